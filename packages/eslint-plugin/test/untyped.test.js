import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { compilersOf, isRunning, until } from '../../../test/support/cli.js';
import { ROOT } from '../../../test/support/markers.js';
import {
  COMPILER_OPTIONS,
  eslintIn,
  lint,
  makeProject,
  UNTYPED,
  writeFiles,
} from '../../../test/support/project.js';
import { appUsing, CHANGING_HOOK, CLEAN, FAULTY, STABLE_HOOK } from '../../../test/support/samples.js';

describe('the plugin without typed linting', () => {
  it('reads other modules under espree, with no tsconfig', async () => {
    const messagesWith = (hook) =>
      lint(
        { 'tsconfig.json': null, 'app.js': appUsing(), 'hook.js': hook },
        { languageOptions: {} },
        'app.js',
      );
    expect(await messagesWith(STABLE_HOOK)).to.eql([]);
    expect(await messagesWith(CHANGING_HOOK)).to.have.length(1);
  });

  it('gives Flow one clear report', async () => {
    const source =
      '// @flow\ntype P = { a: number };\nfunction App({ a }: P) { useEffect(() => { a; }, []); }';
    const messages = await lint({ 'app.js': source }, { languageOptions: UNTYPED }, 'app.js');
    expect(messages.map(({ message }) => message.split(':')[0])).to.eql([
      'TypeScript cannot parse this file, so its hooks are not checked (Flow is not supported)',
    ]);
  });

  it('gives each of many files its own reports, though it reads ahead', async () => {
    const names = Array.from({ length: 40 }, (_, index) => `app${10 + index}.js`);
    const files = Object.fromEntries(names.map((name) => [name, appUsing()]));
    const folder = makeProject({
      ...files,
      'hook.js': CHANGING_HOOK,
      'app45.js': `${appUsing()}\nlet typed: number;`,
    });
    const results = await eslintIn(folder, { languageOptions: UNTYPED }).lintFiles(names);
    const kindOf = ({ messageId, message }) => (message.includes('cannot parse') ? 'syntax' : messageId);
    expect(results.map(({ messages }) => messages.map(kindOf))).to.eql(
      names.map((name) => [name === 'app45.js' ? 'syntax' : 'missing']),
    );
  });

  it('names a broken tsconfig once, and checks its files', async () => {
    const warnings = [];
    const { warn } = console;
    console.warn = (text) => warnings.push(text);
    try {
      const files = { ...FAULTY, 'tsconfig.json': '{ "extends": "./nowhere.json" }' };
      const messages = await lint(files, { languageOptions: UNTYPED });
      expect(messages.map(({ messageId }) => messageId)).to.eql(['missing']);
    } finally {
      console.warn = warn;
    }
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('nowhere.json');
  });

  describe('in a long-lived process', () => {
    function editor(files) {
      const folder = makeProject(files);
      const eslint = eslintIn(folder, { languageOptions: UNTYPED });
      const count = async (name = 'app.tsx', text = appUsing()) =>
        (await eslint.lintText(text, { filePath: name }))[0].messages.length;
      return { folder, count };
    }

    it('sees unsaved text, and forgets it afterwards', async () => {
      const { count } = editor(FAULTY);
      expect(await count('app.tsx', appUsing().replace('[]', '[thing]'))).to.equal(0);
      await count('hook.ts', STABLE_HOOK);
      expect(await count()).to.equal(1);
    });

    it('lints a file that is not on disk', async () => {
      expect(await editor(CLEAN).count('new.tsx')).to.equal(0);
      expect(await editor(FAULTY).count('new.tsx')).to.equal(1);
    });

    it('notices other files being edited, deleted and created', async () => {
      const { folder, count } = editor(CLEAN);
      await count('hook.ts', `${STABLE_HOOK}// unsaved`);
      expect(await count()).to.equal(0);
      writeFiles(folder, { 'hook.ts': CHANGING_HOOK });
      expect(await count()).to.equal(1);
      writeFiles(folder, { 'hook.ts': STABLE_HOOK });
      expect(await count()).to.equal(0);
      fs.rmSync(path.join(folder, 'hook.ts'));
      expect(await count()).to.equal(1);
      writeFiles(folder, { 'hook/index.ts': STABLE_HOOK });
      expect(await count()).to.equal(0);
    });

    it('notices a change to the tsconfig', async () => {
      const { folder, count } = editor({ ...CLEAN, 'app.tsx': appUsing('@hook') });
      expect(await count('app.tsx', appUsing('@hook'))).to.equal(1);
      writeFiles(folder, {
        'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, paths: { '@hook': ['./hook.ts'] } } },
      });
      expect(await count('app.tsx', appUsing('@hook'))).to.equal(0);
    });

    it('starts the compiler again if it dies', async () => {
      const { count } = editor(CLEAN);
      await count();
      const pids = compilersOf(process.pid);
      expect(pids).not.to.be.empty;
      for (const pid of pids) process.kill(pid, 'SIGKILL');
      await until(() => !pids.some(isRunning));
      expect(await count()).to.equal(0);
    });
  });

  for (const parserOptions of ['{}', "{ project: './tsconfig.json' }"]) {
    it(`works under --fix and --concurrency, with parser options ${parserOptions}`, () => {
      const source = appUsing()
        .replace('App()', 'App({ id }: { id: string })')
        .replace('String(thing)', 'String([thing, id])');
      const folder = makeProject({
        'a.tsx': source,
        'b.tsx': source,
        'hook.ts': STABLE_HOOK,
        'eslint.config.js': `import plugin from 'stable-hooks/eslint'; import ts from 'typescript-eslint';
          export default [plugin.configs.recommended, { files: ['*.tsx'], languageOptions: { parser: ts.parser, parserOptions: ${parserOptions} },
            rules: { 'stable-hooks/exhaustive-deps': ['error', { enableDangerousAutofixThisMayCauseInfiniteLoops: true }] } }];`,
      });
      const { status, stdout } = spawnSync(
        path.join(ROOT, 'node_modules/.bin/eslint'),
        ['--fix', '--concurrency', '2'],
        { cwd: folder, encoding: 'utf8' },
      );
      expect(status, stdout).to.equal(0);
      for (const name of ['a.tsx', 'b.tsx'])
        expect(fs.readFileSync(path.join(folder, name), 'utf8')).to.equal(
          source.replace('}, [])', '}, [id])'),
        );
    });
  }
});
