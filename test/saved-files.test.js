// However a file is saved, the finding is the same, and its suggestion lands in the right place.
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { check, COMPILERS } from './support/cli.js';
import { applyFix } from './support/markers.js';
import { COMPILER_OPTIONS, eslintIn, makeProject, TYPED, UNTYPED } from './support/project.js';
import { appUsing, CHANGING_HOOK, STABLE_HOOK } from './support/samples.js';

const APP = appUsing('./crème brûlée/hook')
  .replace('  useEffect', "  '🎣é'; useEffect")
  .replace('String(thing)', 'String([thing, id])')
  .replace('App()', 'App({ id }: any)');
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const WAYS = {
  plain: (text) => text,
  'a byte-order mark': (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'UTF-16LE': utf16,
  'UTF-16BE': (text) => utf16(text).swap16(),
};

describe('files as people save them', () => {
  for (const [way, save] of Object.entries(WAYS)) {
    it(way, async () => {
      const folder = makeProject({
        'my app.tsx': save(APP),
        'crème brûlée/hook.ts': save(STABLE_HOOK),
        'tsconfig.json': save(`// ours\n{ "compilerOptions": ${JSON.stringify(COMPILER_OPTIONS)}, }\n`),
        'stable-hooks.config.json': save('// ours\n{ "infer": false }\n'),
      });
      // ESLint itself reads only UTF-8.
      const modes = way.startsWith('UTF') ? [] : [TYPED, UNTYPED];
      const linted = await Promise.all(
        modes.map((languageOptions) => eslintIn(folder, { languageOptions }).lintFiles('my app.tsx')),
      );
      const text = way === 'CRLF' ? save(APP) : APP;
      for (const [{ messages }] of [
        ...COMPILERS.map((compiler) => check(folder, 'my app.tsx', '--compiler', compiler)),
        ...linted,
      ]) {
        expect(messages.map(({ line, column }) => [line, column])).to.eql([
          [5, APP.split('\n')[4].indexOf('[])') + 1],
        ]);
        expect(applyFix(text, messages[0].suggestions[0].fix)).to.equal(text.replace('[])', '[id])'));
      }
    });
  }

  const firstLines = {
    'a comment in an encoding that is not Unicode':
      '// Gr\xf6\xdfe \x93caf\xe9\x94 \xf0\x9f\x98 \xed\xa0\x80 \xc3\xa9',
    'two byte-order marks': '\xef\xbb\xbf'.repeat(2),
  };
  for (const [name, firstLine] of Object.entries(firstLines))
    it(name, async () => {
      const text = `${firstLine}
      import { useEffect, useRef } from 'react';
      export function App() { let ref = useRef(0); ref = { current: 1 }; useEffect(() => { String(ref); }, []); }`;
      const folder = makeProject({ 'app.tsx': Buffer.from(text, 'latin1') });
      const linted = await eslintIn(folder, { languageOptions: UNTYPED }).lintFiles('app.tsx');
      // ESLint's ranges leave out the marks, but its `source` has them.
      linted[0].source = linted[0].source.replace(/^\uFEFF+/, '');
      for (const [{ messages, source }] of [
        ...COMPILERS.map((each) => check(folder, '--compiler', each)),
        linted,
      ]) {
        expect(messages.map(({ line }) => line)).to.eql([3]);
        expect(applyFix(source, messages[0].suggestions[0].fix)).to.include('{ String(ref); }, [ref]); }');
      }
    });

  it('a package that is a symbolic link, and a project that is reached through one', () => {
    for (const [hook, count] of [
      [STABLE_HOOK.replace(/\/\*\*.*/, ''), 0],
      [CHANGING_HOOK, 1],
    ]) {
      const folder = makeProject({
        'app/app.tsx': appUsing('kit'),
        'kit/package.json': { name: 'kit', types: 'hook.ts' },
        'kit/hook.ts': hook,
        'node_modules/.keep': '',
      });
      fs.symlinkSync('../kit', path.join(folder, 'node_modules/kit'));
      fs.symlinkSync('app', path.join(folder, 'link'));
      for (const compiler of COMPILERS) {
        for (const target of ['app', 'link'])
          expect(check(folder, target, '--compiler', compiler)[0].messages).to.have.length(count);
      }
    }
  });
});
