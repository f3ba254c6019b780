// How each tool is run on a checkout. Configs and caches go to a temporary folder.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import stableHooks from 'stable-hooks/eslint';
import { ROOT } from '../../test/support/markers.js';

export const CLI = [process.execPath, path.join(ROOT, 'dist/cli.cjs')];
const bin = (name) => path.join(ROOT, 'node_modules/.bin', name);

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'stable-hooks-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));
export const newFolder = () => fs.mkdtempSync(path.join(scratch, 'tool-'));

function write(name, text) {
  const file = path.join(newFolder(), name);
  fs.writeFileSync(file, text);
  return file;
}

export function outputOf({ cwd }, [file, ...args], ...more) {
  const { stdout, stderr, status } = spawnSync(file, [...args, ...more], { cwd, maxBuffer: 2 ** 30 });
  if ((status !== 0 && status !== 1) || stdout.length === 0)
    throw new Error(`${path.basename(file)} exited with ${status}\n${stderr}`);
  process.stderr.write(stderr);
  return JSON.parse(stdout);
}

/** Results in ESLint's format with suppressed reports put back, as a team's comments say nothing about a tool. */
export function resultsOf(checkout, command) {
  return outputOf(checkout, command, '--format', 'json')
    .filter(({ filePath }) => checkout.files.includes(path.relative(checkout.cwd, filePath)))
    .map(({ filePath, messages, suppressedMessages }) => ({
      filePath,
      messages: [...messages, ...suppressedMessages].filter(({ ruleId }) => ruleId),
    }));
}

export const checkCommand = ({ sources }, ...flags) => [...CLI, 'check', ...sources, ...flags];

const RULES = {
  ours: ['stable-hooks/eslint', 'plugin.configs.recommended'],
  reacts: [
    'eslint-plugin-react-hooks',
    "{ plugins: { 'react-hooks': plugin }, rules: { 'react-hooks/exhaustive-deps': 'warn' } }",
  ],
};

export function eslintCommand({ cwd, files }, rules, isTyped) {
  const [module, config] = RULES[rules];
  const urlOf = (name) => JSON.stringify(import.meta.resolve(name));
  const file = write(
    'eslint.config.mjs',
    `import plugin from ${urlOf(module)};
import parser from ${urlOf('./parser.js')};
const parserOptions = { projectService: ${isTyped}, tsconfigRootDir: ${JSON.stringify(cwd)} };
export default [{ files: ['**/*.{js,jsx,ts,tsx}'], languageOptions: { parser, parserOptions } }, ${config}];`,
  );
  // A run that cannot parse the files would be quick, and mean nothing.
  return [bin('eslint'), '--config', file, '--no-inline-config', '--exit-on-fatal-error', ...files];
}

export function biomeCommand({ files }) {
  const rules = { recommended: false, correctness: { useExhaustiveDependencies: 'warn' } };
  const config = write('biome.json', JSON.stringify({ linter: { rules } }));
  return [bin('biome'), 'lint', `--config-path=${config}`, '--max-diagnostics=none', ...files];
}

export function oxlintCommand({ files }) {
  const config = {
    plugins: ['react'],
    categories: { correctness: 'off' },
    options: { respectEslintDisableDirectives: false },
    rules: { 'react/exhaustive-deps': 'warn' },
  };
  return [bin('oxlint'), '--config', write('oxlint.json', JSON.stringify(config)), ...files];
}

export function oxlintWithUsCommand({ files }) {
  const config = {
    plugins: [],
    jsPlugins: [path.join(ROOT, 'dist/eslint.cjs')],
    categories: { correctness: 'off' },
    options: { respectEslintDisableDirectives: false },
    rules: stableHooks.configs.recommended.rules,
  };
  return [bin('oxlint'), '--config', write('oxlint.json', JSON.stringify(config)), ...files];
}

/** The bundle lies in the repository, from where the native compiler is found. */
export function loadCommand({ files }) {
  const outfile = path.join(ROOT, 'node_modules/.cache/stable-hooks-bench/load.cjs');
  buildSync({
    entryPoints: [path.join(import.meta.dirname, 'load.js')],
    outfile,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(outfile).href) },
  });
  return [process.execPath, outfile, files.find((file) => file.endsWith('.tsx')) ?? files[0]];
}
