import { expect } from 'chai';
import { check, COMPILERS, run } from '../../../test/support/cli.js';
import { makeProject } from '../../../test/support/project.js';
import fs from 'node:fs';

const REACT = "import { createContext, useContext, useEffect, useState } from 'react';\n";
const FIXED = 'export function useIt() { return 0; }';
const SETTER = `${REACT}export function useIt() { return useState(0)[1]; }`;
const STATE = `${REACT}export function useIt() { const [n, set] = useState(0); useEffect(() => set(1), []); return n; }`;
const reader = (imports = "{ useIt } from './it'", value = 'useIt()') =>
  `${REACT}import ${imports};\nexport function App() { const it = ${value}; useEffect(() => { String(it); }, []); return null; }`;
const CONSTANT = reader("{ IT } from './it'", 'IT');
const CONTEXT = `${REACT}export const It = createContext(0); export const Root = () => <It value={1} />;`;
const manifest = (fields) => ({ name: 'kit', type: 'module', ...fields });

/** Each has the file that a report must name, or `true` for any report, or `false` for none. */
const CASES = {
  'a platform file that disagrees': ['it.ios.ts', { 'it.ts': FIXED, 'it.ios.ts': STATE }],
  'platform files that agree': [false, { 'it.ts': FIXED, 'it.native.ts': SETTER }],
  'a platform file that is named': [
    false,
    { 'it.ts': STATE, 'it.web.ts': FIXED, 'app.tsx': reader("{ useIt } from './it.web'") },
  ],
  'a twin of an index': ['index.web.ts', { 'it/index.ts': FIXED, 'it/index.web.ts': STATE }],
  'a twin beside a folder': ['it.android.ts', { 'it/index.ts': FIXED, 'it.android.ts': STATE }],
  'a twin behind a barrel': [
    'a.ios.ts',
    { 'it.ts': "export * from './a';", 'a.ts': FIXED, 'a.ios.ts': STATE },
  ],
  'a twin behind a barrel that imports': [
    'a.ios.ts',
    { 'it.ts': "import { useIt } from './a'; export { useIt };", 'a.ts': FIXED, 'a.ios.ts': STATE },
  ],
  'a twin of a barrel': [
    'it.ios.ts',
    {
      'it.ts': "export * from './a';",
      'it.ios.ts': "export { useIt } from './b';",
      'a.ts': FIXED,
      'b.ts': STATE,
    },
  ],
  'a namespace': [
    'it.ios.ts',
    { 'it.ts': FIXED, 'it.ios.ts': STATE, 'app.tsx': reader("* as all from './it'", 'all.useIt()') },
  ],
  'a tag in one file only': [
    'it.ios.ts',
    { 'it.ts': `/** @react-hook true */ ${FIXED}`, 'it.ios.ts': STATE },
  ],
  'a script beside its namesake': ['it.js', { 'it.ts': FIXED, 'it.js': STATE }],
  'compiled output': [
    false,
    {
      'it.ts': FIXED,
      'it.js': `${FIXED}\n//# sourceMappingURL=it.js.map`,
      'it.js.map': { sources: ['it.ts'] },
    },
  ],
  'output of an older source': [
    'it.js',
    {
      'it.ts': FIXED,
      'it.js': `${STATE}\n//# sourceMappingURL=it.js.map`,
      'it.js.map': { sources: ['it.ts'], sourcesContent: [STATE] },
    },
  ],
  'constants that differ': [
    false,
    { 'it.ts': 'export const IT = 1;', 'it.ios.ts': 'export const IT = 2;', 'app.tsx': CONSTANT },
  ],
  'a constant that is a variable in the script': [
    'it.js',
    {
      'it.d.ts': 'export const IT: number;',
      'it.js': 'export let IT = 1; export const bump = () => IT++;',
      'app.tsx': CONSTANT,
    },
  ],
  'a constant in the script too': [
    false,
    { 'it.d.ts': 'export const IT: number;', 'it.js': 'export const IT = 1;', 'app.tsx': CONSTANT },
  ],
  'a tag on the declaration of a script': [
    false,
    { 'it.d.ts': '/** @react-hook true */ export function useIt(): number;', 'it.js': FIXED },
  ],
  'a context with a twin': [
    'it.ios.tsx',
    { 'it.tsx': CONTEXT, 'it.ios.tsx': CONTEXT, 'app.tsx': reader("{ It } from './it'", 'useContext(It)') },
  ],
  'conditions in imports': [
    'b.ts',
    {
      'package.json': manifest({ imports: { '#it': { 'react-native': './b.ts', default: './a.ts' } } }),
      'a.ts': FIXED,
      'b.ts': STATE,
      'app.tsx': reader("{ useIt } from '#it'"),
    },
  ],
  'conditions with a pattern': [
    'phone/it.ts',
    {
      'package.json': manifest({
        exports: { './*': { 'react-native': './phone/*.ts', default: './web/*.ts' } },
      }),
      'web/it.ts': FIXED,
      'phone/it.ts': STATE,
      'app.tsx': reader("{ useIt } from 'kit/it'"),
    },
  ],
  'a condition for the build': [
    false,
    {
      'package.json': manifest({ exports: { types: './src/it.ts', default: './dist/it.js' } }),
      'src/it.ts': FIXED,
      'app.tsx': reader("{ useIt } from 'kit'"),
    },
  ],
  'a browser map': [
    'b.ts',
    { 'package.json': manifest({ browser: { './it.ts': './b.ts' } }), 'it.ts': FIXED, 'b.ts': STATE },
  ],
  'a wrapper in the twin alone': [
    true,
    {
      'it.ts': 'export function useIt(run: () => void, deps: unknown[]) {}',
      'it.ios.ts': `${REACT}export function useIt(run: () => void, deps: unknown[]) { useEffect(run, deps); }`,
      'app.tsx':
        "import { useIt } from './it'; export function App({ it }: any) { useIt(() => { String(it); }, []); return null; }",
    },
  ],
};

describe('twins of an imported file', () => {
  const files = Object.values(CASES).flatMap(([, own], index) =>
    Object.entries({ 'app.tsx': reader(), ...own }).map(([name, text]) => [`case${index}/${name}`, text]),
  );
  for (const compiler of COMPILERS)
    describe(compiler, () => {
      let results;
      before(() => (results = check(makeProject(Object.fromEntries(files)), '--compiler', compiler)));
      Object.entries(CASES).forEach(([title, [expected]], index) =>
        it(`${expected ? 'reports' : 'excuses'} with ${title}`, () => {
          const messages = results
            .filter(({ filePath }) => filePath.endsWith(`case${index}/app.tsx`))
            .flatMap((each) => each.messages)
            .map(({ message }) => message);
          expect(messages).to.have.length(expected ? 1 : 0);
          if (expected) expect(messages[0]).to.include(expected === true ? "'it'" : expected);
        }),
      );
    });

  it('lets annotate write only what every twin proves', () => {
    const folder = makeProject({
      'a.ts': SETTER,
      'a.ios.ts': SETTER,
      'b.ts': SETTER,
      'b.ios.ts': STATE,
      'c.ts': SETTER,
      'c.js': STATE,
    });
    run(folder, ['annotate', '--write']);
    const isTagged = (name) => fs.readFileSync(`${folder}/${name}`, 'utf8').includes('@react-hook');
    expect(['a.ts', 'a.ios.ts', 'b.ts', 'c.ts'].filter(isTagged)).to.eql(['a.ts', 'a.ios.ts']);
  });
});
