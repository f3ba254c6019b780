import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { run } from '../../../test/support/cli.js';
import { makeProject } from '../../../test/support/project.js';

const RULE = 'react-hooks/exhaustive-deps';
const app = (body) => `import { useEffect, useRef } from 'react';
const useBox = () => useRef(0);
export function App({ id, tags = [] }: { id: string; tags?: string[] }) {
  const box = useBox();
${body}
}
`;
const NEEDED = '  useEffect(() => { String(id); }, []);';
const NEEDLESS = '  useEffect(() => { String(box); }, []);';

function migrated(files) {
  const folder = makeProject(files);
  const { status, stderr } = run(folder, ['migrate', '--write']);
  expect(status, stderr).to.equal(0);
  expect(run(folder, ['migrate']).stdout).to.equal('');
  return { stderr, read: (name) => fs.readFileSync(path.join(folder, name), 'utf8') };
}

describe('stable-hooks migrate', () => {
  const rewrites = {
    'renames a needed comment, and keeps its description': [
      `  // eslint-disable-next-line ${RULE} -- once\n${NEEDED}`,
      `  // eslint-disable-next-line stable-hooks/exhaustive-deps -- once\n${NEEDED}`,
    ],
    'removes a needless one': [`  // eslint-disable-next-line ${RULE}\n${NEEDLESS}`, NEEDLESS],
    'removes one after code': [`${NEEDLESS} // eslint-disable-line ${RULE}`, NEEDLESS],
    'keeps other rules': [
      `${NEEDLESS} /* eslint-disable-line ${RULE}, no-new -- why */`,
      `${NEEDLESS} /* eslint-disable-line no-new -- why */`,
    ],
    'names the rule that reports now': [
      `  useEffect(() => { String(tags); }, [tags]); // eslint-disable-line ${RULE}`,
      '  useEffect(() => { String(tags); }, [tags]); // eslint-disable-line stable-hooks/no-unstable-deps',
    ],
    'treats both ends of a region alike': [
      [NEEDLESS, NEEDED]
        .map((line) => `  /* eslint-disable ${RULE} */\n${line}\n  /* eslint-enable ${RULE} */`)
        .join('\n'),
      `${NEEDLESS}\n  /* eslint-disable stable-hooks/exhaustive-deps */\n${NEEDED}\n  /* eslint-enable stable-hooks/exhaustive-deps */`,
    ],
    'removes the braces of a JSX comment': [
      `  return <p>\n    {/* eslint-disable-next-line ${RULE} */}\n    <b />\n  </p>;`,
      '  return <p>\n    <b />\n  </p>;',
    ],
    'renames a comment that turns the rule off': [
      `  /* eslint ${RULE}: 'off' */\n${NEEDED}`,
      `  /* eslint stable-hooks/exhaustive-deps: off */\n${NEEDED}`,
    ],
    'renames one that does so from below, in an array': [
      `${NEEDED}\n  /* eslint-enable */\n  /* eslint no-new: 0 ${RULE}: ["off"] -- why */`,
      `${NEEDED}\n  /* eslint-enable */\n  /* eslint no-new: 0, stable-hooks/exhaustive-deps: off -- why */`,
    ],
    'keeps the other rules that a needless one sets': [
      `  /* eslint ${RULE}: 0 quotes: [2, "single", { avoidEscape: true }] */\n${NEEDLESS}`,
      `  /* eslint quotes: [2, "single", { avoidEscape: true }] */\n${NEEDLESS}`,
    ],
    'passes on a severity and options': [
      `  /* eslint ${RULE}: ["error", { additionalHooks: "(useA|useB)" }] */`,
      '  /* eslint stable-hooks/exhaustive-deps: ["error", { additionalHooks: "(useA|useB)" }] */',
    ],
    'removes the bare end of a needless region, and keeps that of a needed one': [
      [NEEDED, NEEDLESS]
        .map((line) => `  /* eslint-disable ${RULE} */\n${line}\n  /* eslint-enable */`)
        .join('\n'),
      `  /* eslint-disable stable-hooks/exhaustive-deps */\n${NEEDED}\n  /* eslint-enable */\n${NEEDLESS}`,
    ],
    'keeps JSX text apart': [
      `  return <p>\n    $\n    {/* eslint-disable-line ${RULE} */}\n    {/* eslint-disable-line ${RULE} */}\n    0 {/* eslint-disable-line ${RULE} */}\n    <b />\n  </p>;`,
      '  return <p>\n    $\n    {}\n    {}\n    0 {}\n    <b />\n  </p>;',
    ],
    'leaves strings alone': Array(2).fill(`  return '// eslint-disable-line ${RULE}';`),
  };
  for (const [name, [before, after]] of Object.entries(rewrites)) {
    it(name, () => {
      const saved = (body) => `\uFEFF${app(body)}`.replaceAll('\n', '\r\n');
      expect(migrated({ 'app.tsx': saved(before) }).read('app.tsx')).to.equal(saved(after));
    });
  }

  it('only shows a diff without --write', () => {
    const source = app(`${NEEDLESS} // eslint-disable-line ${RULE}`);
    const folder = makeProject({ 'app.tsx': source });
    expect(run(folder, ['migrate']).stdout).to.include(`\n+${NEEDLESS}\n`);
    expect(fs.readFileSync(path.join(folder, 'app.tsx'), 'utf8')).to.equal(source);
  });

  it('keeps comments, and warns, with React Compiler on', () => {
    const source = app(`${NEEDLESS} // eslint-disable-line ${RULE}`);
    const { read, stderr } = migrated({
      'app.tsx': source,
      'stable-hooks.config.json': { reactCompiler: true },
    });
    expect(read('app.tsx')).to.equal(source);
    expect(stderr).to.match(/app\.tsx:5 .*React Compiler/);
  });

  const flatConfig = (config) => ({ 'eslint.config.js': `export default [${config}];` });
  const withOptions = (options) => flatConfig(`{ rules: { '${RULE}': ['warn', ${options}] } }`);

  const compilers = {
    "ESLint's settings turn React Compiler on": flatConfig(
      "{ settings: { 'stable-hooks': { reactCompiler: true } } }",
    ),
    'the root of the workspace has React Compiler': {
      'package.json': { name: 'root', devDependencies: { 'babel-plugin-react-compiler': '1' } },
    },
  };
  for (const [name, files] of Object.entries(compilers)) {
    it(`keeps comments if ${name}`, () => {
      const source = app(`${NEEDLESS} // eslint-disable-line ${RULE}`);
      const { read } = migrated({ ...files, 'web/package.json': { name: 'web' }, 'web/app.tsx': source });
      expect(read('web/app.tsx')).to.equal(source);
    });
  }

  const custom = '  useMine(() => id, []);';
  const needs = {
    "ESLint's additionalHooks": [
      custom,
      { '.eslintrc.yml': `rules:\n  ${RULE}: [warn, { additionalHooks: useMine }]` },
    ],
    "oxlint's additionalHooks": [
      custom,
      { '.oxlintrc.json': { rules: { [RULE]: ['warn', { additionalHooks: 'useMine' }] } } },
    ],
    'an option that is computed': [custom, withOptions("{ additionalHooks: ['useMine'].join('|') }")],
    requireExplicitEffectDeps: ['  useEffect(() => {});', withOptions('{ requireExplicitEffectDeps: true }')],
    "ESLint's settings for us": [NEEDLESS, flatConfig("{ settings: { 'stable-hooks': { infer: false } } }")],
  };
  for (const [name, [line, configs]] of Object.entries(needs)) {
    it(`keeps a comment that is needed only under ${name}`, () => {
      const { read } = migrated({ 'app.tsx': app(`${line} // eslint-disable-line ${RULE}`), ...configs });
      expect(read('app.tsx')).to.include('stable-hooks/exhaustive-deps');
    });
  }

  it('removes a whole line where lines end in CR alone', () => {
    const saved = (body) => app(body).replaceAll('\n', '\r');
    const before = saved(`  // eslint-disable-next-line ${RULE}\n${NEEDLESS}`);
    expect(migrated({ 'app.tsx': before }).read('app.tsx')).to.equal(saved(NEEDLESS));
  });

  it('shows a diff that git can apply to a file with a byte-order mark', () => {
    const folder = makeProject({ 'app.tsx': `\uFEFF/* eslint-disable ${RULE} */\n${app(NEEDLESS)}` });
    execFileSync('git', ['init', '--quiet'], { cwd: folder });
    execFileSync('git', ['apply'], { cwd: folder, input: run(folder, ['migrate']).stdout });
    expect(fs.readFileSync(path.join(folder, 'app.tsx'), 'utf8')).to.equal(`\uFEFF${app(NEEDLESS)}`);
  });

  describe('converts lists of hooks', () => {
    const project = {
      'node_modules/kit/package.json': { name: 'kit', version: '1.0.0', types: 'index.d.ts' },
      'node_modules/kit/index.d.ts':
        'export function useKit(): { run(): void }; export function useWatch(a: string, b: () => void, c: unknown[]): void;',
      'hooks.ts': `import { useState } from 'react';
        export const usePair = () => useState(0);
        export function useOpaque(): object { return (globalThis as any).thing; }`,
      'app.tsx': `import { useKit, useWatch } from 'kit'; import { useOpaque, usePair } from './hooks';
        export function App() { useWatch('', () => {}, []); return [useKit(), useOpaque(), usePair()]; }`,
    };
    const expected = [
      { from: 'file', path: 'hooks.ts', name: 'useOpaque', contract: 'true' },
      { from: 'package', package: 'kit', name: 'useKit', contract: '{ run: true }' },
    ];

    it('from staticHooks, leaving out what is proved or false', () => {
      const config = `const staticHooks = { usePair: [true, true], useOpaque: true, useKit: { run: true }, useGone: true, useOdd: compute() };
        export default [{ rules: { '@grncdr/${RULE}': ['warn', { staticHooks }] } }];`;
      const { read, stderr } = migrated({ ...project, 'eslint.config.js': config });
      expect(JSON.parse(read('stable-hooks.config.json'))).to.eql({ hooks: expected });
      expect(stderr)
        .to.match(/'0' of usePair .*false: it is state/)
        .and.match(/'1' of usePair needs no entry/)
        .and.include('useGone')
        .and.include('useOdd');
    });

    const staticHooks = { rules: { [RULE]: ['warn', { staticHooks: { useOpaque: true } }] } };
    const biomeRules = {
      correctness: {
        useExhaustiveDependencies: { options: { hooks: [{ name: 'useOpaque', stableResult: true }] } },
      },
    };
    const namesakes = { 'a/hooks.ts': project['hooks.ts'], 'b/hooks.ts': project['hooks.ts'] };
    const entry = { from: 'file', path: 'a/hooks.ts', name: 'useOpaque', contract: 'true' };
    const scopes = {
      'a config in a folder': { 'a/.eslintrc.json': staticHooks },
      "ESLint's files": flatConfig(JSON.stringify({ files: ['a/**/*.ts'], ...staticHooks })),
      "ESLint's ignores": flatConfig(JSON.stringify({ ignores: ['b/'], ...staticHooks })),
      "Biome's overrides": {
        'biome.json': { overrides: [{ includes: ['**', '!b'], linter: { rules: biomeRules } }] },
      },
    };
    for (const [name, configs] of Object.entries(scopes)) {
      it(`only for the files that are picked by ${name}`, () => {
        const { read } = migrated({ ...namesakes, ...configs });
        expect(JSON.parse(read('stable-hooks.config.json'))).to.eql({ hooks: [entry] });
      });
    }

    it('with a warning if one name stands for several hooks', () =>
      expect(migrated({ ...namesakes, '.eslintrc.json': staticHooks }).stderr).to.include(
        '2 different hooks',
      ));

    it("into a config at the package's root, from any folder", () => {
      const folder = makeProject({
        ...namesakes,
        'package.json': { name: 'app' },
        '.eslintrc.json': staticHooks,
        '.git/HEAD': '',
      });
      run(path.join(folder, 'a'), ['migrate', '--write']);
      const config = JSON.parse(fs.readFileSync(path.join(folder, 'stable-hooks.config.json'), 'utf8'));
      expect(config).to.eql({ hooks: [entry] });
    });

    it('from Biome, into a config that has comments', () => {
      const hooks = [
        { name: 'useOpaque', stableResult: true },
        { name: 'useKit', stableResult: ['run'] },
        { name: 'usePair', stableResult: [1] },
        { name: 'useWatch', closureIndex: 1, dependenciesIndex: 2 },
      ];
      const biome = {
        linter: {
          rules: { correctness: { useExhaustiveDependencies: { level: 'error', options: { hooks } } } },
        },
      };
      const text = migrated({
        ...project,
        'biome.jsonc': biome,
        'stable-hooks.config.json': '// ours\n{ "infer": true }',
      }).read('stable-hooks.config.json');
      expect(JSON.parse(text.replace('// ours', '')).hooks).to.eql([
        ...expected,
        { from: 'package', package: 'kit', name: 'useWatch', contract: 'effect(1, 2)' },
      ]);
      expect(text).to.include('// ours');
    });
  });
});
