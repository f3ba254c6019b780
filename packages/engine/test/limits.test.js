// Each run is capped in memory and time, so a hang or a blow-up fails it.
import { spawnSync } from 'node:child_process';
import { expect } from 'chai';
import { CLI } from '../../../test/support/cli.js';
import { GROWTH } from '../../../test/support/large.js';
import { makeProject } from '../../../test/support/project.js';

function messagesFor(files) {
  const args = ['--max-old-space-size=700', CLI, 'check', '--format', 'json'];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    cwd: makeProject(files),
    encoding: 'utf8',
    timeout: 100_000,
    maxBuffer: 2 ** 28,
  });
  expect(status, stderr).to.be.oneOf([0, 1]);
  return JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ message }) => message));
}

const app = (declarations, value) => ({
  'app.tsx': `import { useEffect, useMemo, useRef } from 'react';\n${declarations}
    export function App({ p }: any) { const v = ${value}; useEffect(() => { String(v); }, []); }`,
});

const SMALLER = { 'width of a diamond of hooks': 30, contexts: 200, 'packages of a monorepo': 12 };

describe('large and odd code', () => {
  for (const [axis, grow] of Object.entries(GROWTH)) {
    it(`is still proved as it grows: ${axis}`, () => {
      const messages = messagesFor(grow(SMALLER[axis] ?? 1000));
      expect(messages.map((message) => message.split('. ')[0])).to.eql([
        "useEffect is missing the dependency 'n'",
      ]);
    });
  }

  const unknowable = {
    'hooks that call each other': app(
      'function useA(): any { return useB(); } function useB(): any { return useA(); }',
      'useA()',
    ),
    'aliases of each other': app('const useA: any = useB, useB: any = useA;', 'useA()'),
    'a variable made from itself': app('', 'useMemo(() => v, [v, p])'),
    'an object that holds itself': app(
      'function useA() { const a: any = { b: () => a, get c() { return a.c; } }; return a.b().b().c; }',
      'useA()',
    ),
    'types that hold themselves': app(
      "import type { Stable } from 'stable-hooks'; type A = B; type B = A & { a: A; s?: Stable<1> }; declare function useA(): A;",
      'useA().a.a',
    ),
    'a function that calls itself for ever': app('const spin = (f: any) => f(f);', 'spin(spin)'),
    'a tag that nests too deeply': app(
      `/** @react-hook ${'['.repeat(100_000)} */ declare function useA(): object;`,
      'useA()',
    ),
    'a tag that is too long': app(
      `/** @react-hook [${'true, '.repeat(100_000)}] */ declare function useA(): object[];`,
      'useA()[0]',
    ),
    'a sum of very many terms': app('', `p${' + 1'.repeat(20_000)}`),
    'a sum of very many variables': app(
      '',
      `[p${' + p'.repeat(50_000)}].concat(useMemo(() => p${' + p'.repeat(50_000)}, []))`,
    ),
    'very many tags': app(
      `/**\n${Array.from({ length: 20_000 }, (_, index) => ` * @react-hook { a${index}: true }\n`).join('')} */ declare function useA(): any;`,
      'useA()',
    ),
    'very many nested conditions': app('', `${'p ? 1 : '.repeat(5000)}0`),
    'very many nested arrays': app('', `${'['.repeat(3000)}p${']'.repeat(3000)}${'[0]'.repeat(3000)}`),
  };
  for (const [name, files] of Object.entries(unknowable)) {
    it(`excuses nothing in ${name}`, () =>
      expect(messagesFor(files).join()).to.match(/missing the dependency 'v'|too deeply to be checked/));
  }
});
