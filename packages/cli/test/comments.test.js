import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { check, run } from '../../../test/support/cli.js';
import { ROOT } from '../../../test/support/markers.js';
import { makeProject } from '../../../test/support/project.js';

const STALE = 'useEffect(() => { String(id); }, []);';
const component = (...lines) =>
  `import { useEffect } from 'react';\nexport function App({ id }: { id: string }) {\n${lines.join('\n')}\n}\n`;

const placesIn = (folder) =>
  check(folder)
    .flatMap(({ filePath, messages }) => messages.map(({ line }) => `${path.basename(filePath)}:${line}`))
    .sort();

function oxlintPlacesIn(folder, config) {
  fs.writeFileSync(
    path.join(folder, '.oxlintrc.json'),
    JSON.stringify({ categories: { correctness: 'off' }, ...config }),
  );
  const bin = path.join(ROOT, 'node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [bin, '--format', 'json'], {
    cwd: folder,
    encoding: 'utf8',
  });
  return JSON.parse(stdout)
    .diagnostics.map(({ filename, labels }) => `${filename}:${labels[0].span.line}`)
    .sort();
}

function migrated(text) {
  const folder = makeProject({ 'app.tsx': text });
  run(folder, ['migrate', '--write']);
  return fs.readFileSync(path.join(folder, 'app.tsx'), 'utf8');
}

describe("oxlint's disable comments", () => {
  const bodies = [
    [`${STALE} // oxlint-disable-line exhaustive-deps`, STALE],
    ['// oxlint-disable-next-line no-console exhaustive-deps', STALE],
    ['// oxlint-disable-next-line react/exhaustive-deps - once', STALE],
    ['// oxlint-disable-next-line react-hooks/exhaustive-deps--once', STALE],
    ['// oxlint-disable-next-line - once', STALE],
    ['// oxlint-disable-next-line no-console - not exhaustive-deps', STALE],
    ['// oxlint-disable-next-line "exhaustive-deps"', STALE],
    ['// oxlint-disable-next-line not-exhaustive-deps', STALE],
    ['// eslint-disable-next-line no-console exhaustive-deps - once', STALE],
    ['// oxlint-disable exhaustive-deps', STALE, '// oxlint-enable exhaustive-deps', STALE],
    ['// oxlint-disable', STALE, '// oxlint-enable exhaustive-deps', STALE, '// oxlint-enable', STALE],
    [
      '// oxlint-disable exhaustive-deps',
      '// oxlint-enable',
      STALE,
      '// oxlint-enable exhaustive-deps',
      STALE,
    ],
    ['/* oxlint-disable exhaustive-deps */', STALE, '/* oxlint-enable react/exhaustive-deps */', STALE],
  ];

  it('silence what they do in oxlint, before and after migrate', () => {
    const folder = makeProject(
      Object.fromEntries(bodies.map((body, index) => [`${index}.tsx`, component(...body)])),
    );
    const expected = oxlintPlacesIn(folder, {
      plugins: ['react'],
      rules: { 'react/exhaustive-deps': 'warn' },
    });
    expect(expected).to.have.length(7);
    expect(placesIn(folder)).to.eql(expected);

    run(folder, ['migrate', '--write']);
    const filesOf = (places) => places.map((place) => place.split(':')[0]);
    const withPlugin = {
      jsPlugins: [path.join(ROOT, 'dist/eslint.cjs')],
      rules: { 'stable-hooks/exhaustive-deps': 'warn' },
    };
    expect(filesOf(placesIn(folder))).to.eql(filesOf(expected));
    expect(oxlintPlacesIn(folder, withPlugin)).to.eql(placesIn(folder));
  });

  it('keep their spacing and reason when renamed, and go when needless', () => {
    const needed = (name) => [`// oxlint-disable-next-line no-console ${name} - once`, STALE];
    const fine = 'useEffect(() => {}, []);';
    const region = ['// oxlint-disable exhaustive-deps - why', fine, '// oxlint-enable exhaustive-deps'];
    expect(migrated(component(...needed('exhaustive-deps'), ...region))).to.equal(
      component(...needed('stable-hooks/exhaustive-deps'), fine),
    );
  });
});

describe('config comments', () => {
  const LATER = 'useLater(() => { String(id); }, []);';
  const file = (entry, ...lines) =>
    `/* eslint ${entry} */ declare const useLater: any; ${component(...lines)}`;
  const summaryOf = (text, rules = {}) =>
    check(makeProject({ 'app.tsx': text, 'stable-hooks.config.json': { rules } })).flatMap(({ messages }) =>
      messages.map(({ line, severity, message }) => `${line} ${severity} ${message}`),
    );

  for (const entry of [
    'stable-hooks/exhaustive-deps: ["error", { "additionalHooks": "useLater" }] -- why',
    "no-console: 0, react-hooks/exhaustive-deps: [2, { additionalHooks: '^(useLater|useSoon)$' }]",
  ]) {
    it(`count: ${entry}`, () =>
      expect(summaryOf(file(entry, LATER), { 'exhaustive-deps': 'off' }).join('\n')).to.match(
        /^3 2 useLater is missing.*$/,
      ));
  }

  it('keep the options of the settings when they give only a severity', () => {
    const rules = { 'exhaustive-deps': ['warn', { additionalHooks: 'useLater' }] };
    expect(summaryOf(file('stable-hooks/exhaustive-deps: error', LATER), rules).join('\n')).to.match(
      /^3 2 useLater.*$/,
    );
  });

  for (const [setting, cause] of [
    ['[2, { additionalHook: "x" }]', 'additionalHook'],
    ['loud', '"warn"'],
  ]) {
    it(`are reported if invalid, and the file is still checked: ${setting}`, () => {
      const [mistake, finding] = summaryOf(file(`stable-hooks/exhaustive-deps: ${setting}`, STALE));
      expect(mistake)
        .to.match(/^1 2 This setting/)
        .and.include(cause);
      expect(finding).to.match(/^3 1 useEffect is missing/);
    });
  }

  it('make migrate keep a suppression that their options need', () => {
    const under = (plugin) =>
      file(
        `${plugin}/exhaustive-deps: [1, { additionalHooks: "useLater" }]`,
        `${LATER} // eslint-disable-line ${plugin}/exhaustive-deps`,
      );
    expect(migrated(under('react-hooks'))).to.equal(under('stable-hooks'));
  });
});
