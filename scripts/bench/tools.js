// How each tool is run on a corpus.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../corpus.js';

export const CLI = [process.execPath, path.join(ROOT, 'dist/cli.cjs')];
const bin = (name) => path.join(ROOT, 'node_modules/.bin', name);

const RULES = {
  ours: ['stable-hooks/eslint', 'plugin.configs.recommended'],
  reacts: [
    'eslint-plugin-react-hooks',
    "{ plugins: { 'react-hooks': plugin }, rules: { 'react-hooks/exhaustive-deps': 'warn' } }",
  ],
};

function write(cwd, name, text) {
  fs.writeFileSync(path.join(cwd, name), text);
  return name;
}

export function eslintCommand(cwd, rules, isTyped) {
  const [module, config] = RULES[rules];
  const file = write(
    cwd,
    `${rules}-${isTyped ? 'typed' : 'untyped'}.config.mjs`,
    `import plugin from '${module}';
import parser from '@typescript-eslint/parser';
export default [{ files: ['**/*.{ts,tsx}'], languageOptions: { parser, parserOptions: { projectService: ${isTyped} } } }, ${config}];`,
  );
  // A run that cannot parse the files would be quick, and mean nothing.
  return [bin('eslint'), '--config', file, '--no-inline-config', '--exit-on-fatal-error', 'src'];
}

export function biomeCommand(cwd) {
  const rules = { recommended: false, correctness: { useExhaustiveDependencies: 'warn' } };
  write(cwd, 'biome.json', JSON.stringify({ linter: { rules } }));
  return [bin('biome'), 'lint', '--max-diagnostics=none', 'src'];
}

export function oxlintCommand(cwd) {
  const config = {
    plugins: ['react'],
    categories: { correctness: 'off' },
    rules: { 'react/exhaustive-deps': 'warn' },
  };
  return [bin('oxlint'), '--config', write(cwd, 'oxlint.json', JSON.stringify(config)), 'src'];
}
