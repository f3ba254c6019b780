// Counts the listed dependencies in real code that we prove stable.
// Usage: node scripts/proofs.js [--list] <checkout> [source folder…] …
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import stableHooks from 'stable-hooks/eslint';
import ts from 'typescript';
import { eslintIn, UNTYPED } from '../test/support/project.js';
import { checkoutsIn } from './checkouts.js';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { list: { type: 'boolean' } } });

function countListed(file) {
  let listed = 0;
  (function visit(node) {
    const isHook =
      ts.isCallExpression(node) &&
      /\buse(\w*Effect|Memo|Callback|ImperativeHandle)$/.test(node.expression.getText());
    const array = isHook ? node.arguments.at(-1) : undefined;
    if (array && ts.isArrayLiteralExpression(array)) listed += array.elements.length;
    node.forEachChild(visit);
  })(ts.createSourceFile(file, fs.readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true));
  return listed;
}

/** Through ESLint, which takes settings with no config file in the checkout. */
async function stableIn({ cwd, files }, settings) {
  const eslint = eslintIn(cwd, {
    languageOptions: UNTYPED,
    allowInlineConfig: false,
    configs: [{ plugins: { 'stable-hooks': stableHooks } }],
    rules: { 'stable-hooks/exhaustive-deps': ['warn', { reportStableDeps: true }] },
    settings: { 'stable-hooks': settings },
  });
  return (await eslint.lintFiles(files)).flatMap(({ filePath, messages }) =>
    messages
      .filter(({ messageId }) => messageId === 'stable')
      .map(({ line, message }) => ({
        place: `${path.relative(cwd, filePath)}:${line}`,
        message,
        count: message.split(', which')[0].match(/'[^']+'/g).length,
      })),
  );
}

const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
for (const checkout of checkoutsIn(positionals)) {
  const { name, cwd, files } = checkout;
  const [all, withoutInference] = [await stableIn(checkout, {}), await stableIn(checkout, { infer: false })];
  if (values.list) for (const { place, message } of all) console.log(`${name}/${place} ${message}`);
  const [stable, known] = [all, withoutInference].map((reports) => total(reports.map(({ count }) => count)));
  console.log(
    `${name}: ${total(files.map((file) => countListed(path.join(cwd, file))))} listed, ${stable} stable, ${stable - known} of them by inference`,
  );
}
