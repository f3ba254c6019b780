// Counts the listed dependencies in real code that we prove stable.
// Usage: node scripts/proofs.js [--list]
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { check } from '../test/support/cli.js';
import { corpusNames, fetchCorpus, sourceFilesIn } from './corpus.js';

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

function stableIn(cwd, settings) {
  const config = path.join(cwd, 'stable-hooks.config.json');
  fs.writeFileSync(
    config,
    JSON.stringify({ ...settings, rules: { 'exhaustive-deps': ['warn', { reportStableDeps: true }] } }),
  );
  try {
    return check(cwd, 'src').flatMap(({ filePath, messages }) =>
      messages
        .filter(({ messageId }) => messageId === 'stable')
        .map(({ line, message }) => ({
          place: `${path.relative(cwd, filePath)}:${line}`,
          message,
          count: message.split(', which')[0].match(/'[^']+'/g).length,
        })),
    );
  } finally {
    fs.rmSync(config);
  }
}

const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
for (const name of corpusNames) {
  const cwd = fetchCorpus(name);
  const [all, withoutInference] = [stableIn(cwd, {}), stableIn(cwd, { infer: false })];
  if (process.argv.includes('--list'))
    for (const { place, message } of all) console.log(`${name}/${place} ${message}`);
  const [stable, known] = [all, withoutInference].map((reports) => total(reports.map(({ count }) => count)));
  console.log(
    `${name}: ${total(sourceFilesIn(path.join(cwd, 'src')).map(countListed))} listed, ${stable} stable, ${stable - known} of them by inference`,
  );
}
