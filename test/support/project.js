// Small real projects, written to an ignored folder from which React's types and this package resolve.
import fs from 'node:fs';
import path from 'node:path';
import { ESLint } from 'eslint';
import stableHooks from 'stable-hooks/eslint';
import tseslint from 'typescript-eslint';
import { ROOT } from './markers.js';

export const COMPILER_OPTIONS = {
  strict: true,
  allowJs: true,
  jsx: 'react-jsx',
  target: 'es2022',
  lib: ['es2022'],
  module: 'esnext',
  moduleResolution: 'bundler',
  skipLibCheck: true,
  types: [],
};

const SCRATCH = path.join(ROOT, '.scratch', String(process.pid));
process.on('exit', () => fs.rmSync(SCRATCH, { recursive: true, force: true }));

/** An object is written as JSON, and `null` leaves a file out. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    if (content === null) continue;
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(
      file,
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
}

export function makeProject(files) {
  fs.mkdirSync(SCRATCH, { recursive: true });
  const folder = fs.mkdtempSync(path.join(SCRATCH, 'project-'));
  // A repository of its own, so that the .gitignore above it does not apply.
  fs.mkdirSync(path.join(folder, '.git'));
  writeFiles(folder, {
    'package.json': { name: 'app', private: true, type: 'module' },
    'tsconfig.json': { compilerOptions: COMPILER_OPTIONS },
    ...files,
  });
  return folder;
}

export const TYPED = { parser: tseslint.parser, parserOptions: { projectService: true } };
export const UNTYPED = { parser: tseslint.parser };

export function eslintIn(
  cwd,
  { languageOptions = TYPED, configs = [stableHooks.configs.recommended], rules, settings, ...options } = {},
) {
  const own = {
    files: ['**/*.{js,jsx,ts,tsx}'],
    languageOptions,
    rules: rules ?? {},
    settings: settings ?? {},
  };
  const linterOptions = { reportUnusedDisableDirectives: 'off' };
  return new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig: [{ linterOptions }, ...configs, own],
    ...options,
  });
}

/** The messages for one file of a new project. */
export async function lint(files, config, target = 'app.tsx') {
  const [{ messages }] = await eslintIn(makeProject(files), config).lintFiles(target);
  return messages;
}
