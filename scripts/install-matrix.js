// Installs the package outside the checkout, as users would, and lints the example app with it.
// Usage: node scripts/install-matrix.js [--one]     --one tries only the first cell, as CI does.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const root = path.dirname(import.meta.dirname);
const example = path.join(root, 'fixtures/example-app');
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

function install(app, source, packages, manager = ['npm', 'install']) {
  run(app, ...manager, '@types/react@19', ...packages);
  const hasTypeScript = packages.some((name) => name.startsWith('typescript@'));
  const before = hasTypeScript && bin(app, 'tsc', '--version').stdout;
  run(app, ...manager, SOURCES[source]);
  if (hasTypeScript && bin(app, 'tsc', '--version').stdout !== before)
    throw new Error(`tsc is no longer ${before}`);
}

function eslintCell(source, eslint, typescript) {
  const app = newApp();
  install(app, source, [`eslint@${eslint}`, `typescript@${typescript}`, 'typescript-eslint@8']);
  const esm = fs.readFileSync(path.join(example, 'eslint.config.js'), 'utf8');
  const commonJs = esm
    .replace(/import (\w+) from (.*);/g, 'const $1 = require($2);')
    .replace('export default', 'module.exports =');
  for (const [name, text] of [
    ['eslint.config.mjs', esm],
    ['eslint.config.cjs', commonJs],
  ]) {
    fs.writeFileSync(path.join(app, name), text);
    expectOneFinding(bin(app, 'eslint', '--config', name, '--format', 'json', 'src'));
  }
}

const cells = Object.keys(SOURCES).flatMap((source) =>
  ['10', '9'].flatMap((eslint) =>
    ['6.0', '5.9', '5.0'].map((typescript) => [
      `${source}, ESLint ${eslint}, TypeScript ${typescript}, ESM and CommonJS`,
      () => eslintCell(source, eslint, typescript),
    ]),
  ),
);

for (const [name, tryCell] of process.argv.includes('--one') ? cells.slice(0, 1) : cells) {
  try {
    tryCell();
    console.log(`ok      ${name}`);
  } catch (error) {
    console.log(`FAILED  ${name}\n${error.message}`);
    process.exitCode = 1;
  }
}
