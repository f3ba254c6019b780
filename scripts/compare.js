// Prints every place in real code where our exhaustive-deps and React's disagree.
// Usage: node scripts/compare.js <checkout> [source folder…] …
import path from 'node:path';
import reactHooks from 'eslint-plugin-react-hooks';
import stableHooks from 'stable-hooks/eslint';
import { eslintIn, UNTYPED } from '../test/support/project.js';
import { checkoutsIn } from './checkouts.js';

const OURS = 'stable-hooks/exhaustive-deps';
const REACTS = 'react-hooks/exhaustive-deps';

for (const { name, cwd, files } of checkoutsIn(process.argv.slice(2))) {
  const eslint = eslintIn(cwd, {
    languageOptions: UNTYPED,
    allowInlineConfig: false,
    configs: [{ plugins: { 'stable-hooks': stableHooks, 'react-hooks': reactHooks } }],
    rules: { [OURS]: 'warn', [REACTS]: 'warn' },
  });
  const counts = { both: 0, "only React's": 0, 'only ours': 0 };
  const results = await eslint.lintFiles(files);
  for (const { filePath, messages } of results) {
    for (const { message } of messages.filter(({ fatal }) => fatal))
      console.error(`not compared: ${path.relative(cwd, filePath)}: ${message}`);
    const placesOf = (ruleId) =>
      new Set(messages.filter((m) => m.ruleId === ruleId).map((m) => `${m.line}:${m.column}`));
    const [ours, reacts] = [placesOf(OURS), placesOf(REACTS)];
    for (const place of new Set([...ours, ...reacts])) {
      const kind = !ours.has(place) ? "only React's" : !reacts.has(place) ? 'only ours' : 'both';
      counts[kind]++;
      const { message } = messages.find((m) => `${m.line}:${m.column}` === place);
      if (kind !== 'both') console.log(`${kind}: ${path.relative(cwd, filePath)}:${place}\n    ${message}`);
    }
  }
  console.log(`${name}: ${results.length} files`, counts);
}
