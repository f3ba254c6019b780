import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { check, COMPILERS, run, start, until } from '../../../test/support/cli.js';
import { startEditor } from '../../../test/support/lsp.js';
import {
  COMPILER_OPTIONS,
  eslintIn,
  makeProject,
  UNTYPED,
  writeFiles,
} from '../../../test/support/project.js';
import { appUsing, FAULTY } from '../../../test/support/samples.js';

const listedIn = (folder, ...args) =>
  check(folder, ...args).map(({ filePath }) => path.relative(folder, filePath));

describe('the files that check lists', () => {
  it('are those that git lists', () => {
    const sources = [
      'a.ts',
      'lib/b.ts',
      'src/lib/c.ts',
      'src/d.gen.ts',
      'src/e.gen.ts',
      'local/f.ts',
      'out/g.ts',
      'out/h.ts',
    ];
    const folder = makeProject({
      ...Object.fromEntries(sources.map((name) => [name, ''])),
      '.gitignore': 'lib/\n*.gen.ts\nout/\n',
      'src/.gitignore': '!lib/\n',
    });
    const git = (...args) => execFileSync('git', args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
    git('init');
    writeFiles(folder, { '.git/info/exclude': 'local/\n' });
    git('add', '--force', 'src/e.gen.ts', 'out/g.ts');
    const theirs = git('ls-files', '--cached', '--others', '--exclude-standard', '*.ts').trim().split('\n');
    expect(listedIn(folder))
      .to.have.members(theirs)
      .and.eql(['a.ts', 'out/g.ts', 'src/e.gen.ts', 'src/lib/c.ts']);
  });

  it('leave out minified bundles, unless one is named', () => {
    const bundle = 'function useA(a){useEffect(()=>{a()},[])};'.repeat(2000);
    const folder = makeProject({ 'a.ts': '', 'public/vendor.js': bundle, 'public/small.min.js': 'a()' });
    expect(listedIn(folder)).to.eql(['a.ts']);
    expect(listedIn(folder, 'public/small.min.js')).to.eql(['public/small.min.js']);
  });
});

describe('links that loop', () => {
  function looping() {
    const folder = makeProject({ ...FAULTY, 'sub/a.ts': '' });
    fs.symlinkSync('self.ts', path.join(folder, 'self.ts'));
    fs.symlinkSync('itself', path.join(folder, 'itself'));
    fs.symlinkSync('..', path.join(folder, 'sub/up'));
    fs.symlinkSync('package.json', path.join(folder, 'sub/package.json'));
    return folder;
  }

  for (const compiler of COMPILERS) {
    it(`cost check nothing (${compiler})`, () => {
      const { status, stdout, stderr } = run(looping(), ['check', '--cache', '--compiler', compiler]);
      expect({ status, stderr }).to.eql({ status: 1, stderr: '' });
      expect(stdout).to.include('1 warning');
    });
  }

  it('cost --watch nothing', async () => {
    const folder = looping();
    const child = start(folder, ['check', '--watch']);
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
    try {
      await until(() => output.includes('1 warning'));
      writeFiles(folder, { 'more.tsx': appUsing() });
      await until(() => output.includes('2 warnings'));
      expect(output).not.to.include('ELOOP');
    } finally {
      child.kill();
    }
  });

  it('cost the plugin nothing', async () => {
    const [{ messages }] = await eslintIn(looping(), { languageOptions: UNTYPED }).lintFiles('app.tsx');
    expect(messages.map(({ messageId }) => messageId)).to.eql(['missing']);
  });

  it('cost the language server nothing', async () => {
    const editor = await startEditor(looping());
    editor.open('app.tsx');
    expect(await editor.diagnostics('app.tsx')).to.have.length(1);
    await editor.stop();
    expect(editor.errors).to.eql([]);
  });
});

describe('the built output of a referenced project', () => {
  for (const compiler of COMPILERS) {
    it(`costs nothing (${compiler})`, () => {
      const folder = makeProject({
        ...FAULTY,
        'tsconfig.json': { compilerOptions: COMPILER_OPTIONS, references: [{ path: 'lib' }] },
        'lib/tsconfig.json': {
          compilerOptions: { ...COMPILER_OPTIONS, composite: true, outDir: 'out' },
          files: ['a.ts'],
        },
        'lib/a.ts': 'export function useA() {}',
        'lib/out/a.d.ts': 'export declare function useA(): void;',
      });
      expect(check(folder, '--compiler', compiler).flatMap(({ messages }) => messages)).to.have.length(1);
    });
  }
});
