// Prints every place in real code where our exhaustive-deps and React's disagree.
// Usage: node scripts/compare.js [corpus…]
import path from 'node:path';
import { ESLint } from 'eslint';
import reactHooks from 'eslint-plugin-react-hooks';
import stableHooks from 'stable-hooks/eslint';
import tseslint from 'typescript-eslint';
import { corpusNames, fetchCorpus } from './corpus.js';

const OURS = 'stable-hooks/exhaustive-deps';
const REACTS = 'react-hooks/exhaustive-deps';

async function compare(name) {
  const cwd = fetchCorpus(name);
  const eslint = new ESLint({
    cwd,
    overrideConfigFile: true,
    allowInlineConfig: false,
    overrideConfig: {
      files: ['**/*.{ts,tsx}'],
      languageOptions: {
        parser: tseslint.parser,
        parserOptions: { project: 'tsconfig.json', tsconfigRootDir: cwd },
      },
      plugins: { 'stable-hooks': stableHooks, 'react-hooks': reactHooks },
      rules: { [OURS]: 'warn', [REACTS]: 'warn' },
    },
  });
  const counts = { both: 0, "only React's": 0, 'only ours': 0 };
  const results = await eslint.lintFiles('src/**/*.{ts,tsx}');
  for (const { filePath, messages } of results) {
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

for (const name of process.argv.length > 2 ? process.argv.slice(2) : corpusNames) await compare(name);
