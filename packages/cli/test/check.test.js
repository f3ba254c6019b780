import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import {
  check,
  CLI,
  compilersOf,
  COMPILERS,
  isRunning,
  run,
  start,
  until,
} from '../../../test/support/cli.js';
import { COMPILER_OPTIONS, makeProject, writeFiles } from '../../../test/support/project.js';
import { appUsing, CHANGING_HOOK, CLEAN, FAULTY, STABLE_HOOK } from '../../../test/support/samples.js';

const messagesIn = (files, ...args) => check(makeProject(files), ...args).flatMap(({ messages }) => messages);
const namesIn = (results) => results.map(({ filePath }) => path.basename(filePath));
const aliased = { ...COMPILER_OPTIONS, paths: { '@hook': ['./src/hook.ts'] } };

describe('stable-hooks check', () => {
  const layouts = {
    "Vite's solution-style root": {
      'tsconfig.json': {
        files: [],
        references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }],
      },
      'tsconfig.node.json': { compilerOptions: COMPILER_OPTIONS, include: ['vite.config.ts'] },
      'tsconfig.app.json': { compilerOptions: aliased, include: ['src'] },
      'vite.config.ts': 'export default {};',
    },
    'a jsconfig': { 'tsconfig.json': null, 'jsconfig.json': { compilerOptions: aliased } },
    'a file that the tsconfig leaves out': {
      'tsconfig.json': { compilerOptions: aliased, files: ['src/hook.ts'] },
    },
    'a reference to a project that was never built': {
      'tsconfig.json': {
        compilerOptions: aliased,
        files: ['src/app.tsx'],
        references: [{ path: 'src/tsconfig.lib.json' }],
      },
      'src/tsconfig.lib.json': {
        compilerOptions: { ...COMPILER_OPTIONS, composite: true, outDir: 'out' },
        files: ['hook.ts'],
      },
    },
    'a tsconfig with comments and extends': {
      'tsconfig.json': '// ours\n{ "extends": "./base.json", }',
      'base.json': { compilerOptions: aliased },
    },
  };
  for (const compiler of COMPILERS) {
    for (const [name, layout] of Object.entries(layouts)) {
      it(`finds imports in ${name} (${compiler})`, () => {
        expect(
          messagesIn(
            { ...layout, 'src/app.tsx': appUsing('@hook'), 'src/hook.ts': STABLE_HOOK },
            '--compiler',
            compiler,
          ),
        ).to.eql([]);
      });
    }

    it(`reports a syntax error and checks the rest (${compiler})`, () => {
      const messages = messagesIn(
        {
          ...FAULTY,
          'broken.ts': 'let = = 1;',
          'loose/also.mjs': '}',
          'tsconfig.json': { compilerOptions: COMPILER_OPTIONS, include: ['*'] },
        },
        '--compiler',
        compiler,
      );
      expect(messages.map(({ ruleId }) => ruleId)).to.eql(['stable-hooks/exhaustive-deps', null, null]);
    });
  }

  it('gives each package of a monorepo its own tsconfig', () => {
    const member = (name, hook) => ({
      [`${name}/tsconfig.json`]: { compilerOptions: aliased },
      [`${name}/src/${name}.tsx`]: appUsing('@hook'),
      [`${name}/src/hook.ts`]: hook,
    });
    const results = check(
      makeProject({ 'tsconfig.json': null, ...member('a', STABLE_HOOK), ...member('b', CHANGING_HOOK) }),
    );
    expect(namesIn(results.filter(({ messages }) => messages.length > 0))).to.eql(['b.tsx']);
  });

  it('prefers the nearest tsconfig to one above that lists the file too', () => {
    const files = {
      'app/tsconfig.json': { compilerOptions: aliased },
      'app/src/app.tsx': appUsing('@hook'),
      'app/src/hook.ts': STABLE_HOOK,
      'faulty.tsx': appUsing('./changing'),
      'changing.ts': CHANGING_HOOK,
    };
    const results = check(makeProject(files));
    expect(namesIn(results.filter(({ messages }) => messages.length > 0))).to.eql(['faulty.tsx']);
  });

  it('gives each of many files its own result, whatever their sizes and however long their paths', () => {
    const folder = `${'é'.repeat(100)}/`.repeat(3);
    const nameOf = (index) => `${index % 7 ? '' : folder}app${index}.tsx`;
    const textOf = (index) =>
      `${`log(${index});\n`.repeat(index % 5 ? index : index * 100)}function useIt(id${index}) { useEffect(() => log(id${index}), []); }`;
    const indexes = Array.from({ length: 80 }, (_, index) => index);
    const results = check(
      makeProject(Object.fromEntries(indexes.map((each) => [nameOf(each), textOf(each)]))),
    );
    const missingByFile = results.map(({ filePath, messages }) => [
      path.basename(filePath),
      messages.map(({ message }) => /'(\w+)'/.exec(message)[1]),
    ]);
    expect(missingByFile).to.have.deep.members(indexes.map((each) => [`app${each}.tsx`, [`id${each}`]]));
  });

  it("tells a folder's index from a file of the same name", () => {
    const files = {
      'hook.ts': STABLE_HOOK,
      'hook/index.ts': CHANGING_HOOK,
      'hook/inner.tsx': appUsing('.'),
      'hook/deeper/inmost.tsx': appUsing('..'),
      'app.tsx': appUsing('./hook'),
    };
    const results = check(makeProject(files));
    expect(namesIn(results.filter(({ messages }) => messages.length > 0))).to.eql([
      'inmost.tsx',
      'inner.tsx',
    ]);
  });

  it('takes --project', () => {
    const files = {
      'other.json': { compilerOptions: aliased },
      'src/app.tsx': appUsing('@hook'),
      'src/hook.ts': STABLE_HOOK,
    };
    expect(messagesIn(files)).to.have.length(1);
    expect(messagesIn(files, '--project', 'other.json')).to.eql([]);
  });

  it('respects .gitignore, ignores and globs', () => {
    const folder = makeProject({
      ...Object.fromEntries(
        ['a.ts', 'dist/b.ts', 'src/c.ts', 'src/d.gen.ts', 'src/e.gen.ts', 'old/f.ts', 'old/g.ts'].map(
          (name) => [name, ''],
        ),
      ),
      '.gitignore': 'dist/\n*.gen.ts\n',
      'src/.gitignore': '!e.gen.ts\n',
      'stable-hooks.config.json': { ignores: ['old/*', '!old/g.ts'] },
    });
    expect(namesIn(check(folder))).to.eql(['a.ts', 'g.ts', 'c.ts', 'e.gen.ts']);
    expect(namesIn(check(folder, 'src/**/c.{ts,tsx}'))).to.eql(['c.ts']);
  });

  it('splits the files among shards', () => {
    const folder = makeProject({ ...FAULTY, 'c.ts': '', 'd.ts': '', 'e.ts': '' });
    expect(['1/3', '2/3', '3/3'].flatMap((shard) => check(folder, '--shard', shard))).to.eql(check(folder));
  });

  it('exits by its findings and the config', () => {
    const statusOf = (files, ...args) => run(makeProject(files), ['check', ...args]).status;
    const withRule = (entry) => ({
      ...FAULTY,
      'stable-hooks.config.json': { rules: { 'exhaustive-deps': entry } },
    });
    expect([statusOf(CLEAN), statusOf(FAULTY), statusOf(FAULTY, '--max-warnings', '1')]).to.eql([0, 1, 0]);
    expect([statusOf(withRule('off')), statusOf(withRule(['error', {}]), '--max-warnings', '9')]).to.eql([
      0, 1,
    ]);
  });

  describe('disable comments', () => {
    const cases = {
      '// eslint-disable-next-line react-hooks/exhaustive-deps -- on purpose': 0,
      '/* eslint-disable-next-line no-console, stable-hooks/exhaustive-deps */': 0,
      '/* eslint-disable */': 0,
      '/* eslint-disable */ /* eslint-enable stable-hooks/exhaustive-deps */': 1,
      '// eslint-disable-next-line no-console': 1,
      '/* eslint react-hooks/exhaustive-deps: "off" */': 0,
      '/* eslint react-hooks/exhaustive-deps: 2 */': 1,
      '// oxlint-disable-next-line react/exhaustive-deps': 0,
      '// eslint-disable-line': 1,
      '// eslint-disable': 1,
      'String("/* eslint-disable */");': 1,
    };
    for (const [comment, expected] of Object.entries(cases)) {
      it(comment, () => {
        expect(
          messagesIn({ ...FAULTY, 'app.tsx': appUsing().replace('  useEffect', `${comment}\n  useEffect`) }),
        ).to.have.length(expected);
      });
    }
  });

  describe('bad input', () => {
    const cases = {
      'a missing path': [{}, ['nowhere.ts'], 'nowhere.ts'],
      'a pattern that matches nothing': [{}, ['**/*.jsx'], '**/*.jsx'],
      'a --project that is not JSON': [
        { 'tsconfig.json': '{ "compilerOptions": ' },
        ['--project', '.'],
        'tsconfig.json',
      ],
      'a --project that extends nothing': [
        { 'tsconfig.json': { extends: './gone.json' } },
        ['--project', '.'],
        'gone.json',
      ],
      'a config that is not JSON': [
        { 'stable-hooks.config.json': '{ rules' },
        [],
        'stable-hooks.config.json:1:3',
      ],
      'an unknown rule': [{ 'stable-hooks.config.json': { rules: { deps: 'off' } } }, [], 'rules.deps'],
      'code too deep for the classic parser': [
        { 'deep.ts': `${'['.repeat(9000)}${']'.repeat(9000)};` },
        ['--compiler', 'classic'],
        'deep.ts nests',
      ],
      'code too deep for the classic binder': [
        { 'deep.ts': `a${'.b()'.repeat(9000)};` },
        ['--compiler', 'classic'],
        'deep.ts nests',
      ],
      'a bad shard': [{}, ['--shard', '3/2'], '--shard'],
      'a bad format': [{}, ['--format', 'xml'], 'xml'],
    };
    for (const [name, [files, args, cause]] of Object.entries(cases)) {
      it(`${name} gets one line and exit 2`, () => {
        const { status, stdout, stderr } = run(makeProject({ ...CLEAN, ...files }), ['check', ...args]);
        expect({ status, stdout }).to.eql({ status: 2, stdout: '' });
        expect(stderr)
          .to.match(/^[^\n]+\n$/)
          .and.include(cause);
      });
    }

    it('output that cannot be written gets one line and exit 2', () => {
      const folder = makeProject(CLEAN);
      const readOnly = fs.openSync(path.join(folder, 'package.json'), 'r');
      const { status, stderr } = spawnSync(process.execPath, [CLI, 'check'], {
        cwd: folder,
        stdio: ['ignore', readOnly, 'pipe'],
        encoding: 'utf8',
      });
      fs.closeSync(readOnly);
      expect(status).to.equal(2);
      expect(stderr).to.match(/^stable-hooks: The output cannot be written[^\n]+\n$/);
    });

    it('a native process that dies gets one line and exit 2', async () => {
      const many = Object.fromEntries(
        Array.from({ length: 1500 }, (_, index) => [`app${index}.tsx`, appUsing()]),
      );
      const child = start(makeProject({ ...CLEAN, ...many }), ['check', '--compiler', 'native']);
      let stderr = '';
      child.stderr.on('data', (chunk) => (stderr += chunk));
      const closed = once(child, 'close');
      process.kill(await until(() => compilersOf(child.pid)[0]), 'SIGKILL');
      expect((await closed)[0]).to.equal(2);
      expect(stderr).to.match(
        /^stable-hooks: [^\n]*native TypeScript compiler[^\n]* (stopped|did not start)[^\n]+\n$/,
      );
    });
  });

  it('--watch follows other files, survives a broken config, and leaves no process behind', async () => {
    const folder = makeProject(CLEAN);
    const child = start(folder, ['check', '--watch']);
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
    const expectNext = async (text) => {
      await until(() => output.includes(text));
      output = '';
    };
    try {
      await expectNext('No problems in 2 files');
      writeFiles(folder, { 'hook.ts': CHANGING_HOOK });
      await expectNext('1 warning in 2 files');
      writeFiles(folder, { 'stable-hooks.config.json': '{' });
      await expectNext('not valid JSON');
      fs.rmSync(path.join(folder, 'stable-hooks.config.json'));
      writeFiles(folder, { 'more.tsx': appUsing() });
      await expectNext('2 warnings in 3 files');
      const [compiler] = compilersOf(child.pid);
      expect(isRunning(compiler)).to.equal(true);
      child.kill();
      await until(() => !isRunning(compiler));
    } finally {
      child.kill();
    }
  });
});
