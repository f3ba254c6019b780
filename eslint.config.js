import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['**/dist', 'fixtures', '.scratch']),
  js.configs.recommended,
  { files: ['**/*.{ts,cts}'], extends: [tseslint.configs.recommended] },
  { languageOptions: { globals: globals.node } },
  { files: ['**/test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['packages/engine/src/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { group: ['typescript*', 'eslint'], message: 'The engine knows no compiler and no front end.' },
          ],
        },
      ],
    },
  },
);
