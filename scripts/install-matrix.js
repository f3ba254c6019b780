// Installs the package outside the checkout, as users would, and lints the example app with it.
// Usage: node scripts/install-matrix.js [--one | pattern]     --one tries only the first cell, as CI does.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const root = path.dirname(import.meta.dirname);
const example = path.join(root, 'fixtures/example-app');
const CONFIG = fs.readFileSync(path.join(example, 'eslint.config.js'), 'utf8');
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'stable-hooks-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
const bin = (cwd, name, ...args) =>
  spawnSync(path.join(cwd, 'node_modules/.bin', name), args, { cwd, encoding: 'utf8' });

run(root, 'npm', 'pack', '--pack-destination', scratch);
const SOURCES = {
  tarball: path.join(scratch, fs.readdirSync(scratch)[0]),
  // Installs the last commit, not the working tree.
  git: `git+${pathToFileURL(root)}`,
};

function newApp() {
  const app = fs.mkdtempSync(path.join(scratch, 'app-'));
  for (const name of ['src', 'tsconfig.json', 'package.json'])
    fs.cpSync(path.join(example, name), path.join(app, name), { recursive: true });
  return app;
}

function expectOneFinding({ stdout, stderr }) {
  const messages = stdout.startsWith('[') ? JSON.parse(stdout).flatMap((result) => result.messages) : [];
  if (
    messages.length !== 1 ||
    !messages[0].message.includes("'open'") ||
    messages[0].message.includes("'toggle'")
  ) {
    throw new Error(`Expected one report, about 'open' alone:\n${stdout}${stderr}`);
  }
}

function expectNoInstallScript(app) {
  const { scripts } = JSON.parse(fs.readFileSync(path.join(app, 'node_modules/stable-hooks/package.json')));
  const listed = ['preinstall', 'install', 'postinstall', 'prepare'].filter((name) => name in scripts);
  if (listed.length > 0) throw new Error(`The package lists an install script: ${listed}`);
}

function install(app, source, packages, manager = ['npm', 'install']) {
  run(app, ...manager, '@types/react@19', ...packages);
  const hasTypeScript = packages.some((name) => name.startsWith('typescript@'));
  const before = hasTypeScript && bin(app, 'tsc', '--version').stdout;
  run(app, ...manager, SOURCES[source]);
  expectNoInstallScript(app);
  if (hasTypeScript && bin(app, 'tsc', '--version').stdout !== before)
    throw new Error(`tsc is no longer ${before}`);
}

function eslintCell(source, eslint, typescript) {
  const app = newApp();
  install(app, source, [`eslint@${eslint}`, `typescript@${typescript}`, 'typescript-eslint@8']);
  const commonJs = CONFIG.replace(/import (\w+) from (.*);/g, 'const $1 = require($2);').replace(
    'export default',
    'module.exports =',
  );
  for (const [name, text] of [
    ['eslint.config.mjs', CONFIG],
    ['eslint.config.cjs', commonJs],
  ]) {
    fs.writeFileSync(path.join(app, name), text);
    expectOneFinding(bin(app, 'eslint', '--config', name, '--format', 'json', 'src'));
  }
  return app;
}

const cells = Object.keys(SOURCES).flatMap((source) =>
  ['10', '9'].flatMap((eslint) =>
    ['6.0', '5.9', '5.0'].map((typescript) => [
      `${source}, ESLint ${eslint}, TypeScript ${typescript}, ESM and CommonJS`,
      () => eslintCell(source, eslint, typescript),
    ]),
  ),
);

function eslint8Cell() {
  const app = eslintCell('tarball', '8.57', '5.9');
  fs.writeFileSync(
    path.join(app, 'src/Suppressed.tsx'),
    `import { useEffect } from 'react';
export function Suppressed({ id }: { id: string }) {
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useEffect(() => console.log(id), []);
}`,
  );
  fs.writeFileSync(path.join(app, 'eslint.config.js'), CONFIG.replace('recommended', 'switch'));
  expectOneFinding(bin(app, 'eslint', '--report-unused-disable-directives', '--format', 'json', 'src'));
}

function checkCell(packages, manager) {
  const app = newApp();
  install(app, 'tarball', packages, manager);
  for (const compiler of ['native', 'classic'])
    expectOneFinding(bin(app, 'stable-hooks', 'check', '--compiler', compiler, '--format', 'json'));
}

function noBinaryCell() {
  const app = newApp();
  install(app, 'tarball', [], ['npm', 'install', '--omit=optional']);
  const result = bin(app, 'stable-hooks', 'check', '--format', 'json');
  expectOneFinding(result);
  if (!result.stderr.includes('classic compiler')) throw new Error('The fallback was silent.');
}

function plugAndPlayCell() {
  const home = fs.mkdtempSync(path.join(scratch, 'yarn-'));
  run(home, 'npm', 'install', '--prefix', home, '@yarnpkg/cli-dist@4');
  const app = newApp();
  const yarnPath = path.join(home, 'node_modules/.bin/yarn');
  const yarn = (...args) => spawnSync(yarnPath, args, { cwd: app, encoding: 'utf8' });
  const settings = {
    nodeLinker: 'pnp',
    globalFolder: path.join(home, 'global'),
    enableTelemetry: false,
    npmRegistryServer: run(app, 'npm', 'config', 'get', 'registry').trim(),
  };
  fs.writeFileSync(path.join(app, '.yarnrc.yml'), JSON.stringify(settings));
  const packages = ['@types/react@19', 'eslint@9', 'typescript@5.9', 'typescript-eslint@8'];
  const added = yarn('add', ...packages, `stable-hooks@file:${SOURCES.tarball}`);
  if (added.status !== 0) throw new Error(added.stdout + added.stderr);

  // Only the package's declaration, inside a zip archive, tells that `send` is stable.
  fs.writeFileSync(
    path.join(app, 'src/Declared.tsx'),
    `import { useEffect } from 'react';
import type { Stable } from 'stable-hooks';
declare function useSend(): Stable<() => void>;
export function Declared() {
  const send = useSend();
  useEffect(() => send(), []);
}`,
  );
  const result = yarn('stable-hooks', 'check', '--format', 'json');
  expectOneFinding(result);
  if (!result.stderr.includes('classic compiler') || !result.stderr.includes("Plug'n'Play"))
    throw new Error(`Expected a notice of the fallback:\n${result.stderr}`);
  for (const isTyped of [true, false]) {
    const config = CONFIG.replace('projectService: true', `projectService: ${isTyped}`);
    fs.writeFileSync(path.join(app, 'eslint.config.js'), config);
    expectOneFinding(yarn('eslint', '--format', 'json', 'src'));
  }
}

function overriddenCell() {
  const app = newApp();
  run(app, 'npm', 'pkg', 'set', 'overrides.typescript=7');
  install(app, 'tarball', []);
  const native = bin(app, 'stable-hooks', 'check', '--format', 'json');
  expectOneFinding(native);
  if (native.stderr !== '') throw new Error(`Expected no notice:\n${native.stderr}`);
  const { status, stderr } = bin(app, 'stable-hooks', 'check', '--compiler', 'classic');
  if (status !== 2 || !stderr.includes('TypeScript 7') || /^\s+at /m.test(stderr))
    throw new Error(`Expected exit code 2 and a plain error, got ${status}:\n${stderr}`);
}

function tsgoCell() {
  const app = newApp();
  install(app, 'tarball', [
    'eslint@10',
    'typescript@6.0',
    'typescript-eslint@8',
    '@typescript/native@npm:typescript@7.1',
  ]);
  fs.writeFileSync(
    path.join(app, 'eslint.config.js'),
    CONFIG.replace('projectService: true', "projectService: { EXPERIMENTAL_backend: 'tsgo' }"),
  );
  expectOneFinding(bin(app, 'eslint', '--format', 'json', 'src'));
}

function babelCell() {
  const app = newApp();
  install(app, 'tarball', [
    'eslint@9',
    ...['core', 'eslint-parser', 'preset-typescript', 'preset-flow'].map((name) => `@babel/${name}@7`),
  ]);
  fs.writeFileSync(
    path.join(app, 'flow.js'),
    'function App({ a }: {| a: ?number |}) { useEffect(() => a, []); }',
  );
  fs.writeFileSync(
    path.join(app, 'eslint.config.js'),
    `import parser from '@babel/eslint-parser';
import stableHooks from 'stable-hooks/eslint';
const parserOptions = { requireConfigFile: false, babelOptions: { presets: ['@babel/preset-typescript'], overrides: [{ test: /\\.js$/, presets: ['@babel/preset-flow'] }] } };
export default [{ files: ['**/*.{js,ts,tsx}'], languageOptions: { parser, parserOptions } }, stableHooks.configs.recommended];`,
  );
  expectOneFinding(bin(app, 'eslint', '--format', 'json', 'src'));
  const [{ messages }] = JSON.parse(bin(app, 'eslint', '--format', 'json', 'flow.js').stdout);
  if (messages.length !== 1 || !messages[0].message.includes('cannot parse'))
    throw new Error(JSON.stringify(messages));
}

cells.push(
  ['ESLint 8.57 with a flat config', eslint8Cell],
  ["check and ESLint under Yarn Plug'n'Play", plugAndPlayCell],
  ['check with typescript overridden to 7', overriddenCell],
  ["Babel's parser, with TypeScript and with Flow", babelCell],
  ['check in an empty project', () => checkCell([])],
  ['check beside TypeScript 7 alone', () => checkCell(['typescript@7'])],
  ['check under pnpm', () => checkCell(['typescript@7'], ['npx', '--yes', 'pnpm@10', 'add'])],
  ['check with no native binary', noBinaryCell],
  ["typescript-eslint's tsgo backend", tsgoCell],
);

const [, , filter = ''] = process.argv;
for (const [name, tryCell] of filter === '--one'
  ? cells.slice(0, 1)
  : cells.filter(([name]) => new RegExp(filter).test(name))) {
  try {
    tryCell();
    console.log(`ok      ${name}`);
  } catch (error) {
    console.log(`FAILED  ${name}\n${error.message}`);
    process.exitCode = 1;
  }
}
