// Renders and lints the catalogue's entries against the lowest and the highest version of each range.
// Usage: node scripts/libraries.js [--newest] [name | name@version …]     after `npm run build`
// A name is that of a scenario in packages/library-tests. --newest takes only the highest versions.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import semver from 'semver';
import { entries, names, PACKAGE } from '../packages/library-tests/test/support/catalogue.js';
import { needsOf } from '../packages/library-tests/test/support/needs.js';
import { npm, view } from './npm.js';

const INSTALLS = path.join(os.tmpdir(), 'stable-hooks-libraries');
const MOCHA = path.join(import.meta.dirname, '../node_modules/mocha/bin/mocha.js');

const { values, positionals } = parseArgs({
  options: { newest: { type: 'boolean' } },
  allowPositionals: true,
});

/** Each side of a `||` has two ends of its own. */
function endsOf(packageName, ranges) {
  const published = [view(packageName, 'versions')].flat();
  const ends = ranges
    .flatMap((range) => range.split('||'))
    .flatMap((range) => {
      const highest = semver.maxSatisfying(published, range);
      if (!highest) throw new Error(`No version of ${packageName} is in ${range}.`);
      return values.newest ? [highest] : [semver.minSatisfying(published, range), highest];
    });
  return semver.sort([...new Set(ends)]);
}

function reactFor(packageName, version) {
  const range = view(`${packageName}@${version}`, 'peerDependencies')?.react ?? '*';
  return semver.intersects(range, '19') ? '19' : '18';
}

/** The folder is named after what it holds, so that later runs find it. */
function install(packageName, version, others = {}) {
  const react = others.react ?? reactFor(packageName, version);
  const types = String(semver.minVersion(react).major);
  const devDependencies = {
    react,
    'react-dom': react,
    '@types/react': types,
    '@types/react-dom': types,
    ...others,
    [packageName]: version,
  };
  const manifest = JSON.stringify({ private: true, type: 'module', devDependencies });
  const hash = createHash('sha256').update(manifest).digest('hex').slice(0, 8);
  const folder = path.join(INSTALLS, `${packageName.replace('/', '-')}-${version}-${hash}`);
  if (fs.existsSync(folder)) return folder;

  // An install that is cut short must not be taken for a whole one.
  fs.mkdirSync(INSTALLS, { recursive: true });
  const draft = fs.mkdtempSync(`${folder}-`);
  try {
    fs.writeFileSync(path.join(draft, 'package.json'), manifest);
    npm(
      ['install', '--include=dev', '--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--no-fund'],
      draft,
    );
    if (!fs.existsSync(folder)) fs.renameSync(draft, folder);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

async function test(name, packageName, version, ends) {
  const folder = install(packageName, version, (await needsOf(name, version)).install);
  const options = ['--no-config', '--exit', '--timeout', '60000', '--reporter', 'dot'];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [MOCHA, ...options, 'test/render.test.js', 'test/lint.test.js'],
    {
      cwd: PACKAGE,
      encoding: 'utf8',
      env: { ...process.env, LIBRARY_NAME: name, LIBRARY_INSTALL: folder, LIBRARY_ENDS: ends.join(' ') },
    },
  );
  if (status !== 0) throw new Error(`in ${folder}\n${stdout}${stderr}`);
  console.log(`ok      ${name} ${version}: ${/\d+ passing/.exec(stdout)}`);
}

function fail(what, error) {
  console.log(`FAILED  ${what}: ${error.message}`);
  process.exitCode = 1;
}

for (const wanted of positionals.length > 0 ? positionals : names) {
  try {
    const [name, only] = wanted.split('@');
    const own = entries.filter(({ library }) => library === name);
    if (own.length === 0) throw new Error(`No such scenario. There are: ${names.join(', ')}.`);
    if (only !== undefined && !semver.valid(only)) throw new Error('Give a whole version, such as 2.3.0.');
    const [{ packageName }] = own;
    const ranges = own.map(({ versions }) => versions);
    const ends = endsOf(packageName, ranges);
    for (const version of only ? [only] : ends)
      await test(name, packageName, version, ends).catch((error) => fail(`${name} ${version}`, error));
  } catch (error) {
    fail(wanted, error);
  }
}
