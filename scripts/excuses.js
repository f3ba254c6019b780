// Empties every dependency array in memory, and lists what React's rule then demands and ours does not, by our reason.
// Usage: node scripts/excuses.js <checkout> [source folder…] …
import fs from 'node:fs';
import path from 'node:path';
import reactHooks from 'eslint-plugin-react-hooks';
import ts from 'typescript';
import { importSource } from '../test/support/internals.js';
import { eslintIn, UNTYPED } from '../test/support/project.js';
import { checkoutsIn } from './checkouts.js';

const REACTS = 'react-hooks/exhaustive-deps';
const HOOKS = /^(React\.)?use(Effect|LayoutEffect|Memo|Callback|ImperativeHandle)$/;
const UNEXPLAINED = 'NO REASON GIVEN';

/**
 * Blanks keep every offset and line as it is in the checkout.
 * A memo with an empty array would be stable, so it lists a global in place of its own elements.
 */
function withEmptyArrays(file) {
  let text = fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const calls = [];
  (function visit(node) {
    const array = ts.isCallExpression(node) && HOOKS.test(node.expression.getText()) && node.arguments.at(-1);
    if (array && ts.isArrayLiteralExpression(array)) {
      const [from, to] = [array.getStart() + 1, array.end - 1];
      const blanks = text.slice(from, to).replace(/[^\r\n]/g, ' ');
      const isMemo = array.elements.length > 0 && !node.expression.getText().endsWith('Effect');
      text = text.slice(0, from) + (isMemo ? blanks.replace(' ', 'Ω') : blanks) + text.slice(to);
      calls.push({ start: node.getStart(), end: node.end, array: from - 1 });
    }
    node.forEachChild(visit);
  })(source);
  return { file, text, source, calls };
}

/** Both rules quote the names in the first sentence of the report. */
function missingIn(message) {
  const list =
    /missing (?:the )?dependenc(?:y|ies):? ((?:'[^']+'(?:, and |, | and )?)+)/.exec(message)?.[1] ?? '';
  return [...list.matchAll(/'([^']+)'/g)].map(([, name]) => plain(name));
}

const plain = (name) => name.replaceAll('?.', '.');
const isWithin = (name, object) => `${name}.`.startsWith(`${object}.`);

/** Names and numbers are left out, so that like reasons fall into one group. */
function reasonOf({ verdict, steps }) {
  return `${verdict}: ${steps.at(-1)?.text ?? ''}`.replace(/'[^']*'/g, "'…'").replace(/\d+/g, 'N');
}

/** React's rule may demand an object where we look at each member that is read. */
function excusesFor(name, demanded, explanations) {
  if (demanded.some((ours) => isWithin(name, ours))) return [];
  const reads = explanations.filter(
    (each) => isWithin(plain(each.name), name) || isWithin(name, plain(each.name)),
  );
  if (reads.length === 0) return [{ name, reason: UNEXPLAINED }];
  return reads
    .filter((read) => !demanded.some((ours) => isWithin(plain(read.name), ours)))
    .map((read) => ({
      name: read.name,
      reason: read.verdict === 'not stable' ? UNEXPLAINED : reasonOf(read),
    }));
}

async function excusesIn(session, eslint, { file, text, source, calls }) {
  const [{ messages }] = await eslint.lintText(text, { filePath: file });
  const checked = session.checkBuffer(file);
  const failure = messages.find(({ fatal }) => fatal) ?? checked?.obstacle;
  if (failure) {
    console.error(`not compared: ${file}: ${failure.message}`);
    return [];
  }
  const offsetOf = ({ line, column }) => source.getPositionOfLineAndCharacter(line - 1, column - 1);
  return calls.flatMap((call) => {
    const namesAt = (reports, startOf) =>
      reports
        .filter((each) => [call.array, call.start].includes(startOf(each)))
        .flatMap(({ message }) => missingIn(message));
    const reacts = namesAt(messages, offsetOf);
    if (reacts.length === 0) return [];
    const ours = namesAt(checked?.problems ?? [], ({ start }) => start);
    const { explanations = [] } = session.explain(file, call) ?? {};
    const line = source.getLineAndCharacterOfPosition(call.start).line + 1;
    return reacts
      .flatMap((name) => excusesFor(name, ours, explanations))
      .map((each) => ({ ...each, file, line }));
  });
}

const checkouts = checkoutsIn(process.argv.slice(2));
const { Session } = await importSource('packages/engine/src/session/session.ts');
for (const { name, cwd, files } of checkouts) {
  const eslint = eslintIn(cwd, {
    languageOptions: UNTYPED,
    allowInlineConfig: false,
    configs: [{ plugins: { 'react-hooks': reactHooks } }],
    rules: { [REACTS]: 'warn' },
  });
  const emptied = files
    .map((file) => withEmptyArrays(path.join(cwd, file)))
    .filter(({ calls }) => calls.length > 0);
  const session = new Session({ cwd });
  const excuses = [];
  try {
    for (const each of emptied) session.setText(each.file, each.text);
    for (const each of emptied) excuses.push(...(await excusesIn(session, eslint, each)));
  } finally {
    session.close();
  }
  for (const reason of new Set(excuses.map((each) => each.reason).sort())) {
    const group = excuses.filter((each) => each.reason === reason);
    console.log(`${reason} (${group.length})`);
    for (const each of group) console.log(`    ${path.relative(cwd, each.file)}:${each.line} ${each.name}`);
  }
  const arrays = emptied.flatMap(({ calls }) => calls).length;
  console.log(`${name}: ${arrays} arrays emptied, ${excuses.length} dependencies excused`);
}
