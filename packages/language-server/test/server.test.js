import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { compilersOf, COMPILERS, isRunning, until } from '../../../test/support/cli.js';
import { startEditor } from '../../../test/support/lsp.js';
import { FIXTURES } from '../../../test/support/markers.js';
import { COMPILER_OPTIONS, makeProject, writeFiles } from '../../../test/support/project.js';
import { appUsing, CHANGING_HOOK, CLEAN, FAULTY, STABLE_HOOK } from '../../../test/support/samples.js';

describe('the language server', () => {
  let editor;
  let folder;
  async function open(files, options) {
    folder = makeProject(files);
    editor = await startEditor(folder, options);
    editor.open('app.tsx');
  }
  const at = (name, text) => ({ position: editor.positionOf(name, text) });
  const actionsAt = (name, text) => {
    const { position } = at(name, text);
    return editor.ask('codeAction', name, {
      range: { start: position, end: position },
      context: { diagnostics: [] },
    });
  };

  afterEach(async () => {
    const compilers = compilersOf(editor.pid);
    await editor.stop();
    await until(() => ![editor.pid, ...compilers].some(isRunning));
    expect(editor.errors).to.eql([]);
  });

  describe('diagnostics', () => {
    it("lead to the hook's definition", async () => {
      await open(FAULTY);
      const [{ code, range, relatedInformation }] = await editor.diagnostics('app.tsx', 1);
      expect({ code, start: range.start }).to.eql({
        code: 'exhaustive-deps',
        start: editor.positionOf('app.tsx', '[]'),
      });
      expect(relatedInformation[0].location).to.deep.include({ uri: editor.uriOf('hook.ts') });
    });

    it("heed comments, and name paths from the editor's folder", async () => {
      const text = `/* eslint stable-hooks/exhaustive-deps: 2 */${appUsing('./lib/hook')}`;
      await open({ 'app.tsx': text, 'lib/hook.ts': CHANGING_HOOK }, { cwd: FIXTURES });
      const [{ severity, message }] = await editor.diagnostics('app.tsx', 1);
      expect(severity).to.equal(1);
      expect(message).to.include('(lib/hook.ts:2)');
      editor.edit('app.tsx', `// oxlint-disable exhaustive-deps - later\n${text}`);
      await editor.diagnostics('app.tsx', 0);
    });

    for (const compiler of COMPILERS) {
      it(`follow an unsaved hook, and the disk again once it is closed (${compiler})`, async () => {
        await open(FAULTY, { args: ['--compiler', compiler] });
        editor.open('hook.ts');
        await editor.diagnostics('app.tsx', 1);
        editor.edit('hook.ts', STABLE_HOOK);
        await editor.diagnostics('app.tsx', 0);
        editor.close('hook.ts');
        await editor.diagnostics('app.tsx', 1);
        writeFiles(folder, { 'hook.ts': STABLE_HOOK });
        expect(await editor.diagnostics('app.tsx', 0)).to.eql([]);
      });
    }

    it('are pulled by a client that asks for that', async () => {
      await open(FAULTY, {
        capabilities: {
          textDocument: { diagnostic: {} },
          workspace: { diagnostics: { refreshSupport: true } },
        },
      });
      expect(editor.capabilities.diagnosticProvider).to.include({ interFileDependencies: true });
      expect((await editor.ask('diagnostic', 'app.tsx')).items).to.have.length(1);
      editor.requests.length = 0;
      editor.open('hook.ts', STABLE_HOOK);
      await until(() => editor.requests.includes('workspace/diagnostic/refresh'));
      expect((await editor.ask('diagnostic', 'app.tsx')).items).to.eql([]);
      expect(editor.published).to.eql([]);
    });

    it('are never those of an earlier text', async () => {
      await open(FAULTY);
      await editor.diagnostics('app.tsx', 1);
      // In version n, the report is on line n + 3.
      for (let version = 2; version <= 40; version++) {
        editor.edit('app.tsx', '\n'.repeat(version - 1) + appUsing());
        await new Promise((resolve) => setTimeout(resolve, version % 12));
      }
      await editor.diagnostics('app.tsx', 1);
      for (const { version, diagnostics } of editor.published)
        expect(diagnostics[0].range.start.line).to.equal(version + 3);
    });

    it('survive half-typed code', async () => {
      await open({ ...CLEAN, 'app.tsx': '' });
      const samples = [
        'stable-props-in-wrappers-lists-and-branches.tsx',
        'hook-returns-a-value-made-once/hooks.ts',
        'hook-result-has-a-member-that-can-be-replaced/hooks.ts',
        'effect-wrapper-forwards-its-dependencies/hooks.ts',
        'missing-dependency.tsx',
        'effect-calls-a-local-function.tsx',
        'tag-checked-against-the-body.ts',
        'stable-return-type-checked-against-the-body.ts',
        'effect-event-handed-to-a-hook-that-calls-it-later.tsx',
      ];
      for (const text of samples.map((name) => fs.readFileSync(path.join(FIXTURES, 'cases', name), 'utf8'))) {
        for (let cut = 200; cut < text.length; cut += 131) {
          editor.edit('app.tsx', cut % 2 ? text.slice(0, cut) : text.slice(0, cut) + text.slice(cut + 9));
          await editor.diagnostics('app.tsx');
        }
      }
      expect(editor.errors).to.eql([]);
    });

    it('keep unsaved text when the native compiler dies', async () => {
      await open(CLEAN);
      editor.open('hook.ts', CHANGING_HOOK);
      await editor.diagnostics('app.tsx', 1);
      const [compiler] = compilersOf(editor.pid);
      process.kill(compiler, 'SIGKILL');
      await until(() => !isRunning(compiler));
      editor.edit('app.tsx', `${appUsing()}\n`);
      expect((await editor.diagnostics('app.tsx'))[0].message).to.include("'thing'");
    });
  });

  describe('follows the disk', () => {
    const announce = () => editor.notify('workspace/didChangeWatchedFiles', { changes: [] });

    it('when files are renamed, created and deleted', async () => {
      await open(CLEAN, {
        capabilities: { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } },
      });
      await editor.diagnostics('app.tsx', 0);
      expect(editor.requests).to.include('client/registerCapability');
      fs.renameSync(path.join(folder, 'hook.ts'), path.join(folder, 'old.ts'));
      announce();
      await editor.diagnostics('app.tsx', 1);
      writeFiles(folder, { 'hook/index.ts': STABLE_HOOK });
      announce();
      await editor.diagnostics('app.tsx', 0);
      fs.rmSync(path.join(folder, 'hook'), { recursive: true });
      announce();
      await editor.diagnostics('app.tsx', 1);
    });

    it('when a file appears in an included folder that had none', async () => {
      await open({
        'app.tsx': appUsing('kit'),
        'tsconfig.json': { compilerOptions: COMPILER_OPTIONS, include: ['app.tsx', '.types/*'] },
      });
      await editor.diagnostics('app.tsx', 1);
      writeFiles(folder, {
        '.types/kit.d.ts':
          "declare module 'kit' {\n/** @react-hook true */\nexport function useThing(): object; }",
      });
      announce();
      await editor.diagnostics('app.tsx', 0);
    });

    it('when the tsconfig or our config changes', async () => {
      await open({ ...CLEAN, 'app.tsx': appUsing('@hook') });
      await editor.diagnostics('app.tsx', 1);
      writeFiles(folder, {
        'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, paths: { '@hook': ['./hook.ts'] } } },
      });
      announce();
      await editor.diagnostics('app.tsx', 0);
      writeFiles(folder, { 'stable-hooks.config.json': { infer: 'maybe' } });
      announce();
      expect((await editor.diagnostics('app.tsx', 1))[0].message).to.include("'infer'");
    });

    it('when the git branch changes, with no event from the client', async () => {
      await open(CLEAN);
      const git = (...args) =>
        execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
          cwd: folder,
          stdio: 'ignore',
        });
      for (const args of [
        ['init', '-b', 'main'],
        ['add', '.'],
        ['commit', '-m', 'stable'],
        ['switch', '-c', 'other'],
      ])
        git(...args);
      writeFiles(folder, { 'hook.ts': CHANGING_HOOK });
      git('commit', '-am', 'changing');
      await editor.diagnostics('app.tsx', 1);
      git('switch', 'main');
      expect(await editor.diagnostics('app.tsx', 0)).to.eql([]);
    });

    it('in several projects and folders at once', async () => {
      await open(CLEAN);
      const other = path.join(
        makeProject({ ...FAULTY, 'stable-hooks.config.json': { preset: 'strict' } }),
        'app.tsx',
      );
      editor.open(other);
      expect((await editor.diagnostics(other, 1))[0].severity).to.equal(1);
      expect(await editor.diagnostics('app.tsx')).to.eql([]);
    });
  });

  describe('quick fixes', () => {
    it('apply each suggestion, or suppress', async () => {
      await open({
        ...FAULTY,
        'app.tsx': appUsing().replace('  useEffect', '  /* 🎣 */ useEffect').replaceAll('\n', '\r\n'),
      });
      const actions = await actionsAt('app.tsx', '[]');
      expect(actions.map(({ title }) => title.split(' ')[0])).to.eql(['Change', 'Read', 'Add', 'Suppress']);
      for (const text of actions.map((action) => editor.applied('app.tsx', action))) {
        editor.edit('app.tsx', text);
        expect(await editor.diagnostics('app.tsx')).to.eql([]);
      }
    });

    it('exempt all dependencies or one, and leave other comments next to their line', async () => {
      const source = [
        "import { useMemo } from 'react';",
        'export function useSum(a: number, b: number, c: number) {',
        '  // eslint-disable-next-line no-var',
        '  var sum = useMemo(() => a + b, [c]);',
        '  return sum;',
        '}',
      ].join('\n');
      await open({ 'app.tsx': source });
      const actions = (await actionsAt('app.tsx', '[c]')).filter(({ title }) => title.startsWith('Add'));
      expect(actions.map(({ title }) => title.split('@react-hook ')[1])).to.eql([
        'omit(a, b) trigger(c)',
        'omit(a)',
        'omit(b)',
        'trigger(c)',
      ]);
      const text = editor.applied('app.tsx', actions[0]);
      expect(text).to.include('  // @react-hook omit(a, b) trigger(c)\n  // eslint-disable-next-line no-var');
      editor.edit('app.tsx', text);
      expect(await editor.diagnostics('app.tsx')).to.eql([]);
    });

    it('suppress inside JSX with a JSX comment', async () => {
      const source =
        "import { useEffect } from 'react';\nfunction A({ a }: { a: object }) { useEffect(() => alert(a), [a]); return null; }\nfunction B() { return <p>\n  <A a={{}} />\n</p>; }";
      await open({ 'app.tsx': source });
      const suppress = (await actionsAt('app.tsx', '{}} />')).at(-1);
      expect(editor.applied('app.tsx', suppress)).to.include(
        '  {/* eslint-disable-next-line stable-hooks/no-unstable-deps */}\n  <A',
      );
    });

    it("declare a hook's contract, from its definition or a call", async () => {
      await open({ ...CLEAN, 'hook.ts': STABLE_HOOK.replace(/\/\*\*.*\n/, '') });
      editor.open('hook.ts');
      for (const [name, text] of [
        ['hook.ts', 'useThing'],
        ['app.tsx', 'useThing()'],
      ]) {
        const [action] = await actionsAt(name, text);
        expect(editor.applied('hook.ts', action)).to.equal(STABLE_HOOK);
      }
    });
  });

  it('hovers give the verdict and its reasons, as text', async () => {
    await open({ 'app.tsx': appUsing('./[a](b)'), '[a](b).ts': STABLE_HOOK });
    editor.open('[a](b).ts');
    const hover = async (name, text) => (await editor.ask('hover', name, at(name, text)))?.contents.value;
    expect(await hover('app.tsx', 'thing);'))
      .to.include("'thing': **stable**")
      .and.include('comes from useThing (\\[a\\](b).ts:3)');
    expect(await hover('app.tsx', 'useThing()')).to.include('useThing returns');
    expect(await hover('app.tsx', 'useEffect(')).to.include('useEffect captures');
    expect(await hover('[a](b).ts', 'useThing')).to.include('is a ref');
    expect(await hover('app.tsx', 'String')).to.equal(undefined);
  });

  it('inlay hints mark stable members, and can be turned off', async () => {
    const source =
      "import { useState } from 'react';\nfunction usePair() { const [n, set] = useState(0); return { n, set }; }\nfunction App() { const pair = usePair(); }";
    await open({ 'app.tsx': source });
    const hints = () =>
      editor.ask('inlayHint', 'app.tsx', {
        range: { start: { line: 0, character: 0 }, end: { line: 9, character: 0 } },
      });
    expect((await hints()).map(({ label }) => label)).to.eql(['stable', 'stable: set']);
    editor.notify('workspace/didChangeConfiguration', { settings: { stableHooks: { inlayHints: false } } });
    expect(await hints()).to.eql([]);
  });
});
