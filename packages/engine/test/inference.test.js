import { expect } from 'chai';
import { check } from '../../../test/support/cli.js';
import { COMPILER_OPTIONS, makeProject } from '../../../test/support/project.js';

const CONTEXT = `import { createContext, useContext, useState } from 'react';
export const Setter = createContext<unknown>(null);
export const useSetter = () => useContext(Setter);
export function Provider() { const [, set] = useState(0); return <Setter value={set} />; }`;
const READER = `import { useEffect } from 'react';
import { useSetter } from './context';
export function App() { const set = useSetter(); useEffect(() => { String(set); }, []); return null; }`;

const isExcused = (files) =>
  check(makeProject({ 'src/context.tsx': CONTEXT, 'src/app.tsx': READER, ...files }), 'src/app.tsx')[0]
    .messages.length === 0;

describe('inference', () => {
  it('is turned off by `infer: false`, which leaves claims checked', () => {
    const config = { 'stable-hooks.config.json': { infer: false } };
    expect(isExcused(config)).to.equal(false);
    expect(
      isExcused({
        ...config,
        'src/app.tsx': `${READER.replace('useSetter();', 'useOwn();')}\n/** @react-hook true */ function useOwn() { return useSetter(); }`,
      }),
    ).to.equal(true);
  });

  describe('trusts the providers of a context', () => {
    const library = { name: 'kit', exports: { '.': './dist/index.js' } };
    it('in an app', () => expect(isExcused({})).to.equal(true));
    it('in a library that exports only its hook', () => {
      expect(
        isExcused({ 'package.json': library, 'src/index.ts': "export { useSetter } from './context';" }),
      ).to.equal(true);
    });

    const outOfSight = {
      "a package's entry exports it": {
        'package.json': library,
        'src/index.ts': "export * from './context';",
      },
      'the entry exports its module': {
        'package.json': library,
        'src/index.ts': "export * as all from './context';",
      },
      'every file is an entry': { 'package.json': { exports: { './*': './dist/*.js' } } },
      'the project is composite': {
        'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, composite: true } },
      },
      'a file outside the program names it': {
        'tsconfig.json': { compilerOptions: COMPILER_OPTIONS, include: ['src'] },
        'legacy.jsx':
          "import { Setter } from './src/context'; export const Old = ({ v }) => <Setter value={v} />;",
      },
      'a barrel renames it for another provider': {
        'src/barrel.ts': "export { Setter as default } from './context';",
        'src/other.tsx':
          "import Any from './barrel'; export const Other = ({ v }: any) => <Any.Provider value={v} />;",
      },
      'its module is handed around': {
        'src/other.ts': "import * as all from './context'; export const list = Object.values(all);",
      },
      'it is imported dynamically': {
        'src/other.ts':
          "export const load = async () => { const { Setter: S } = await import('./context'); return S; };",
      },
    };
    for (const [name, files] of Object.entries(outOfSight))
      it(`unless ${name}`, () => expect(isExcused(files)).to.equal(false));
  });
});
