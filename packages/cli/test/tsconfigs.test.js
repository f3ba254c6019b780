import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { CLI, COMPILERS, run } from '../../../test/support/cli.js';
import { ROOT } from '../../../test/support/markers.js';
import { COMPILER_OPTIONS, makeProject, writeFiles } from '../../../test/support/project.js';
import { appUsing, CHANGING_HOOK, CLEAN, FAULTY, STABLE_HOOK } from '../../../test/support/samples.js';
import { spawnSync } from 'node:child_process';

const outcomeOf = (files, ...args) => {
  const { status, stderr } = run(makeProject(files), ['check', ...args]);
  return { status, stderr };
};
const withOptions = (options, rest) => ({ compilerOptions: { ...COMPILER_OPTIONS, ...options }, ...rest });
const TYPESCRIPT_5 = { 'node_modules/typescript/package.json': { name: 'typescript', version: '5.9.3' } };
const DECLARED = '/** @react-hook true */\nexport declare function useThing(): object;';

describe('a tsconfig for TypeScript 5', () => {
  // Each is clean only if the import finds the stable hook.
  const projects = {
    baseUrl: {
      'tsconfig.json': withOptions({ baseUrl: 'src' }),
      'app.tsx': appUsing('hook'),
      'src/hook.ts': STABLE_HOOK,
    },
    'paths that start at an inherited baseUrl': {
      'config/base.json': { compilerOptions: { baseUrl: '../src' } },
      'tsconfig.json': withOptions({ paths: { '@/*': ['lib/*'] } }, { extends: './config/base.json' }),
      'app.tsx': appUsing('@/hook'),
      'src/lib/hook.ts': STABLE_HOOK,
      'lib/hook.ts': CHANGING_HOOK,
    },
    'node10, which ignores exports': {
      'tsconfig.json': withOptions({ moduleResolution: 'node' }),
      'app.tsx': appUsing('kit'),
      'node_modules/kit/package.json': { name: 'kit', types: 'old.d.ts', exports: { types: './new.d.ts' } },
      'node_modules/kit/old.d.ts': DECLARED,
      'node_modules/kit/new.d.ts': 'export declare function useThing(): object;',
    },
  };
  for (const compiler of COMPILERS) {
    for (const [name, files] of Object.entries(projects)) {
      it(`resolves ${name} (${compiler})`, () => {
        expect(outcomeOf(files, '--compiler', compiler)).to.eql({ status: 0, stderr: '' });
      });
    }
  }

  it('includes every package under @types when it lists no types', () => {
    const files = {
      'tsconfig.json': withOptions({ types: undefined, typeRoots: ['node_modules/@types'] }),
      'app.tsx': appUsing('kit'),
      'node_modules/@types/ambient/index.d.ts': `declare module 'kit' {\n${DECLARED.replace('declare ', '')}\n}`,
    };
    expect(outcomeOf({ ...files, ...TYPESCRIPT_5 }, '--compiler', 'native')).to.eql({
      status: 0,
      stderr: '',
    });
    expect(outcomeOf(files, '--compiler', 'native').status).to.equal(1);
  });

  it('falls back for an option with no translation, and says so once', () => {
    const files = { ...CLEAN, 'tsconfig.json': withOptions({ moduleResolution: 'classic' }) };
    expect(outcomeOf(files).stderr).to.match(/^stable-hooks: .*classic compiler.*moduleResolution.*\n$/);
    expect(outcomeOf(files, '--compiler', 'native').status).to.equal(2);
  });
});

describe('a broken tsconfig', () => {
  const broken = {
    'is cut short': [{ 'tsconfig.json': '{ "compilerOptions": ' }, 'tsconfig.json'],
    'has a stray brace': [
      { 'tsconfig.json': '{ "compilerOptions": {} }, "files": [] }' },
      'tsconfig.json:1:',
    ],
    'has a broken base': [
      { 'tsconfig.json': { extends: './base.json' }, 'base.json': '{ "a": 1 "b": 2 }' },
      'base.json',
    ],
    'extends nothing': [{ 'tsconfig.json': { extends: './gone.json' } }, 'gone.json'],
    'extends itself': [{ 'tsconfig.json': { extends: './tsconfig.json' } }, 'extends itself'],
    'is a folder': [{ 'tsconfig.json': null, 'tsconfig.json/.keep': '' }, 'cannot be read'],
  };
  for (const [name, [files, cause]] of Object.entries(broken)) {
    it(`that ${name} gets one notice, and its files are checked`, () => {
      const { status, stderr } = outcomeOf({ ...FAULTY, ...files });
      expect(status).to.equal(1);
      expect(stderr)
        .to.match(/^[^\n]+\n$/)
        .and.include(cause);
    });
  }

  for (const compiler of COMPILERS) {
    it(`keeps the paths that can be read (${compiler})`, () => {
      const tsconfig = withOptions(
        { paths: { '@hook': ['./hook.ts'] } },
        { extends: 'absent/tsconfig.json' },
      );
      const files = { ...CLEAN, 'app.tsx': appUsing('@hook'), 'tsconfig.json': tsconfig };
      expect(outcomeOf(files, '--compiler', compiler).status).to.equal(0);
    });
  }

  it('goes unmentioned in a folder with no hooks', () => {
    const files = { ...CLEAN, 'docs/tsconfig.json': { extends: 'absent' }, 'docs/index.ts': 'export {};' };
    expect(outcomeOf(files)).to.eql({ status: 0, stderr: '' });
  });
});

describe('a native compiler that does not start', () => {
  it('gives way to the classic one', () => {
    const binaries = `node_modules/@typescript/typescript-${process.platform}-${process.arch}`;
    const tool = makeProject({
      [`${binaries}/package.json`]: fs.readFileSync(path.join(ROOT, binaries, 'package.json')),
    });
    writeFiles(tool, { [`${binaries}/lib/tsc`]: '#!/bin/sh\nexit 1\n' });
    fs.chmodSync(path.join(tool, binaries, 'lib/tsc'), 0o755);
    fs.cpSync(path.dirname(CLI), path.join(tool, 'dist'), { recursive: true });
    const { status, stderr } = spawnSync(process.execPath, [path.join(tool, 'dist/cli.cjs'), 'check'], {
      cwd: makeProject(FAULTY),
      encoding: 'utf8',
    });
    expect(status).to.equal(1);
    expect(stderr).to.match(/^stable-hooks: .*classic compiler.*did not start\.\n$/);
  });
});
