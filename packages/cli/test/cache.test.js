import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { check, run, start } from '../../../test/support/cli.js';
import { COMPILER_OPTIONS, makeProject, writeFiles } from '../../../test/support/project.js';
import { appUsing, CHANGING_HOOK, FAULTY, STABLE_HOOK } from '../../../test/support/samples.js';

const cacheFileOf = (folder) => {
  const location = path.join(folder, 'node_modules/.cache/stable-hooks');
  return path.join(location, fs.readdirSync(location)[0]);
};

const declared = (tag) => `/** @react-hook ${tag} */ export declare function useThing(): object;`;
const provider = (value) =>
  `import { Thing } from './context'; export const P = ({ v }: any) => <Thing value={${value}} />;`;
const tsconfig = (target) => ({
  compilerOptions: { ...COMPILER_OPTIONS, paths: { '@hook': [target] } },
  include: ['src'],
});

/** Each file, and the states that it can be in. The first is where it starts; null is absent. */
const STATES = {
  'src/hook/index.ts': [STABLE_HOOK, CHANGING_HOOK],
  'src/hook.ts': [null, CHANGING_HOOK],
  'src/provider.tsx': [provider('1'), provider('v')],
  'outside.jsx': [null, provider('v'), '// nothing'],
  'story.mdx': [null, provider('v')],
  'node_modules/kit/index.d.ts': [declared('true '), declared('false')],
  'node_modules/kit/package.json': [
    { name: 'kit', types: 'index.d.ts' },
    { name: 'kit', types: 'other.d.ts' },
  ],
  'src/node_modules/kit/index.d.ts': [null, declared('false')],
  'node_modules/untyped/dist/index.d.ts': [null, declared('true')],
  'generated/hook.ts': [null, STABLE_HOOK],
  'base.json': [tsconfig('./generated/hook'), tsconfig('./src/hook/index.ts')],
  'stable-hooks.config.json': [null, { infer: false }],
  'package.json': [{ name: 'app' }, { name: 'app', exports: { './*': './src/*' } }],
};

const FIXED = {
  '.gitignore': 'generated\n',
  'generated/.keep': '',
  'tsconfig.json': { extends: './base.json' },
  'node_modules/kit/other.d.ts': declared('false'),
  'node_modules/untyped/package.json': { name: 'untyped', main: 'dist/index.js' },
  'node_modules/untyped/dist/index.js': '',
  'src/context.ts':
    "import { createContext, useContext } from 'react'; export const Thing = createContext(0); export const useThing = () => useContext(Thing);",
  ...Object.fromEntries(
    ['./hook', './context', 'kit', 'untyped', '@hook'].map((module, index) => [
      `src/app${index}.tsx`,
      appUsing(module),
    ]),
  ),
};

describe('check --cache', () => {
  const newProject = () =>
    makeProject({
      ...FIXED,
      ...Object.fromEntries(Object.entries(STATES).map(([name, [first]]) => [name, first])),
    });
  const setState = (folder, name, state) =>
    state === null
      ? fs.rmSync(path.join(folder, name), { force: true })
      : writeFiles(folder, { [name]: state });

  it('answers from the cache when nothing changed, even if files were touched', () => {
    const folder = makeProject(FAULTY);
    const first = check(folder, '--cache');
    const { ino } = fs.statSync(cacheFileOf(folder));
    writeFiles(folder, { ...FAULTY, 'notes.txt': '' });
    expect(check(folder, '--cache')).to.eql(first);
    expect(fs.statSync(cacheFileOf(folder)).ino).to.equal(ino);
  });

  it('notices each kind of change', () => {
    const folder = newProject();
    const atStart = check(folder, '--cache', 'src');
    for (const [name, [first, second]] of Object.entries(STATES)) {
      setState(folder, name, second);
      expect(check(folder, '--cache', 'src'), name).not.to.eql(atStart);
      setState(folder, name, first);
      expect(check(folder, '--cache', 'src'), name).to.eql(atStart);
    }
  });

  const places = {
    'a folder beside the project': ['../shared', 'shared/empty/new.tsx'],
    'a folder that does not exist yet': ['../types/**/*', 'types/deep/new.tsx'],
    'a hidden folder': ['**/.stories/*', 'app/src/.stories/new.tsx'],
    'a linked folder': ['src', 'linked/empty/new.tsx'],
  };
  for (const [name, [pattern, file]] of Object.entries(places)) {
    it(`notices a new file that the tsconfig includes from ${name}`, () => {
      const root = makeProject({
        '.gitignore': '.stories',
        'app/tsconfig.json': { extends: './base.json' },
        'app/base.json': { compilerOptions: COMPILER_OPTIONS, include: ['src', pattern] },
        'app/src/context.ts': FIXED['src/context.ts'],
        'app/src/provider.tsx': provider('1'),
        'app/src/app.tsx': appUsing('./context'),
        'app/src/.stories/.keep': '',
        'shared/empty/.keep': '',
        'linked/empty/.keep': '',
      });
      const folder = path.join(root, 'app');
      fs.symlinkSync(path.join(root, 'linked'), path.join(folder, 'src/link'), 'junction');
      const before = check(folder, '--cache', 'src/app.tsx');
      const module = JSON.stringify(path.join(folder, 'src/context'));
      writeFiles(root, { [file]: provider('v').replace("'./context'", module) });
      expect(check(folder, '--cache', 'src/app.tsx'))
        .to.eql(check(folder, 'src/app.tsx'))
        .and.not.eql(before);
    });
  }

  it('agrees with a cold run after random edits', () => {
    const edit = fc.tuple(fc.constantFrom(...Object.keys(STATES)), fc.nat(2));
    const property = fc.property(fc.array(edit, { minLength: 6, maxLength: 6 }), (edits) => {
      const folder = newProject();
      check(folder, '--cache', 'src');
      for (const [name, index] of edits) {
        setState(folder, name, STATES[name][index % STATES[name].length]);
        expect(check(folder, '--cache', 'src')).to.eql(check(folder, 'src'));
      }
    });
    fc.assert(property, { seed: 7, numRuns: 3, endOnFailure: true });
  });

  describe('in a monorepo', () => {
    const config = { compilerOptions: COMPILER_OPTIONS };
    const MONOREPO = {
      'hooks/hook.ts': [STABLE_HOOK, CHANGING_HOOK],
      'shop/app.tsx': [appUsing('../hooks/hook'), `// edited\n${appUsing('../hooks/hook')}`],
      'shop/extra.tsx': ['export const extra = 1;', provider('v').replace('./context', '../blog/context')],
      'blog/provider.tsx': [provider('1'), provider('v')],
      'blog/tsconfig.json': [config, { ...config, extends: './absent.json' }],
    };
    const newMonorepo = () =>
      makeProject({
        'tsconfig.json': { files: [] },
        'hooks/tsconfig.json': config,
        'shop/tsconfig.json': config,
        'blog/context.ts': FIXED['src/context.ts'],
        'blog/app.tsx': appUsing('./context'),
        ...Object.fromEntries(Object.entries(MONOREPO).map(([name, [first]]) => [name, first])),
      });

    /** Marks the stored results, so that a run shows which ones it has not made anew. */
    function reusedAfter(folder, name) {
      check(folder, '--cache');
      const stored = JSON.parse(fs.readFileSync(cacheFileOf(folder), 'utf8').split('\n')[1]);
      for (const { results } of stored.parts) results[0].messages = [{ message: 'stored', severity: 1 }];
      const body = JSON.stringify(stored);
      fs.writeFileSync(cacheFileOf(folder), `${createHash('sha1').update(body).digest('base64')}\n${body}`);
      setState(folder, name, MONOREPO[name][1]);
      return check(folder, '--cache')
        .filter(({ messages }) => messages[0]?.message === 'stored')
        .map(({ filePath }) => path.basename(path.dirname(filePath)));
    }

    for (const [name, reused] of [
      ['shop/app.tsx', ['blog', 'hooks']],
      ['hooks/hook.ts', ['blog']],
      ['blog/provider.tsx', ['hooks', 'shop']],
      ['shop/extra.tsx', ['hooks']],
    ]) {
      it(`runs again only what ${name} can affect`, () => {
        expect(reusedAfter(newMonorepo(), name)).to.eql(reused);
      });
    }

    it('agrees with a cold run after random edits, notices included', () => {
      const edit = fc.tuple(fc.constantFrom(...Object.keys(MONOREPO)), fc.nat(1));
      const property = fc.property(fc.array(edit, { minLength: 6, maxLength: 6 }), (edits) => {
        const folder = newMonorepo();
        const outcome = (...flags) => {
          const { status, stdout, stderr } = run(folder, ['check', ...flags]);
          return { status, stdout, stderr };
        };
        outcome('--cache');
        for (const [name, index] of edits) {
          setState(folder, name, MONOREPO[name][index]);
          expect(outcome('--cache')).to.eql(outcome());
        }
      });
      fc.assert(property, { seed: 3, numRuns: 2, endOnFailure: true });
    });
  });

  it('is not harmed by a damaged file, or by two runs at once', async () => {
    const folder = makeProject(FAULTY);
    const runs = await Promise.all([0, 1].map(() => once(start(folder, ['check', '--cache']), 'exit')));
    expect(runs.map(([code]) => code)).to.eql([1, 1]);
    const expected = check(folder);
    for (const damage of [
      (text) => text.slice(0, 100),
      (text) => text.replace('missing', 'present'),
      () => '',
    ]) {
      fs.writeFileSync(cacheFileOf(folder), damage(fs.readFileSync(cacheFileOf(folder), 'utf8')));
      expect(check(folder, '--cache')).to.eql(expected);
    }
  });
});
