import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The engine's folders, from the top floor down. Each imports only from those after it. */
const FLOORS = [
  'session',
  'assists',
  'baseline',
  'rules',
  'hooks',
  'values',
  'declarations',
  'program',
  'suppressions',
  'syntax',
  'settings',
  'catalogue',
  'contracts',
  'core',
];

const restricting = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});
const NO_TOOLS = {
  group: ['typescript*', 'eslint'],
  message: 'The engine knows no compiler and no front end.',
};

const floors = FLOORS.map((floor, index) =>
  restricting(`packages/engine/src/${floor}/**`, NO_TOOLS, {
    regex: `^(\\.\\./)+(${['index\\.ts$', ...FLOORS.slice(0, index).map((above) => `${above}/`)].join('|')})`,
    message: `${floor}/ imports only from the floors below it.`,
  }),
);

export default defineConfig(
  globalIgnores(['**/dist', 'fixtures', '.scratch']),
  js.configs.recommended,
  { files: ['**/*.{ts,cts}'], extends: [tseslint.configs.recommended] },
  { languageOptions: { globals: globals.node } },
  { files: ['**/test/**'], languageOptions: { globals: globals.mocha } },
  restricting('packages/engine/src/**', NO_TOOLS),
  ...floors,
  restricting('packages/{cli,eslint-plugin,language-server}/src/**', {
    regex: 'engine/',
    message: "A front end knows only the engine's entry.",
  }),
);
