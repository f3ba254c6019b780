import { expect } from 'chai';
import { check } from '../../../test/support/cli.js';
import { makeProject } from '../../../test/support/project.js';

const LIBRARIES = {
  'react-redux': ['Provider', 'useDispatch', 'store={it}', 'useDispatch()'],
  jotai: ['Provider', 'useStore', 'store={it}', 'useStore()'],
  '@tanstack/react-query': ['QueryClientProvider', 'useQueryClient', 'client={it}', 'useQueryClient()'],
  '@apollo/client/react': ['ApolloProvider', 'useApolloClient', 'client={it}', 'useApolloClient()'],
  swr: ['SWRConfig', 'useSWRConfig', 'value={{ cache: it }}', 'useSWRConfig().cache'],
  'react-hook-form': ['FormProvider', 'useFormContext', '{...it}', 'useFormContext().reset'],
  formik: ['FormikProvider', 'useFormikContext', 'value={it}', 'useFormikContext().setValues'],
  'react-router': ['RouterProvider', 'useRevalidator', 'router={it}', 'useRevalidator().revalidate'],
};

function messagesFor(library, root) {
  const [provider, hook, props, value] = LIBRARIES[library];
  const folder = makeProject({
    'root.tsx': `import { useMemo, useState } from 'react'; import { ${provider} as Given } from '${library}';
declare function make(id?: number): any;
${root(`<Given ${props} />`)}`,
    'app.tsx': `import { useEffect } from 'react'; import { ${hook} } from '${library}';
export function App() { const it = ${value}; useEffect(() => { String(it); }, []); return null; }`,
  });
  return check(folder, 'app.tsx')[0].messages.map(({ message }) => message);
}

describe("a library's provider in sight", () => {
  for (const library of Object.keys(LIBRARIES))
    it(`withdraws the claims of ${library} when its value changes`, () => {
      const root = (element) =>
        `export function Root({ id }: any) { const it = useMemo(() => make(id), [id]); return ${element}; }`;
      expect(messagesFor(library, root).join()).to.include('root.tsx:3');
    });

  it('is followed through a component that hands a prop on', () => {
    const root = (element) =>
      `const Inner = ({ it }: any) => ${element};\nexport const Root = () => <Inner it={{}} />;`;
    expect(messagesFor('jotai', root).join()).to.include('root.tsx:4');
  });

  it('leaves the claims about a form that is made by its hook', () => {
    const root = (hook, library) => (element) => `import { ${hook} } from '${library}';
export function Root() { const it = ${hook}({} as any); return ${element}; }`;
    expect(messagesFor('react-hook-form', root('useForm', 'react-hook-form'))).to.eql([]);
    expect(messagesFor('formik', root('useFormik', 'formik'))).to.eql([]);
  });

  const harmless = {
    'is made once': (element) => `export function Root() { const [it] = useState(make); return ${element}; }`,
    'is a prop from out of sight': (element) => `export const Root = ({ it }: any) => ${element};`,
    'is made outside any component': (element) =>
      `export function start() { const it = {}; return ${element}; }`,
  };
  for (const [title, root] of Object.entries(harmless))
    it(`leaves them when its value ${title}`, () => expect(messagesFor('jotai', root)).to.eql([]));
});

describe("jotai-scope's ScopeProvider", () => {
  function messagesUnder(props) {
    const folder = makeProject({
      'node_modules/jotai-scope/package.json': { name: 'jotai-scope', version: '0.12.0' },
      'node_modules/jotai-scope/index.d.ts': 'export declare function ScopeProvider(props: any): null;',
      'app.tsx': `import { useEffect } from 'react'; import { atom, useSetAtom } from 'jotai';
import { ScopeProvider } from 'jotai-scope';
declare function family(id: number): any;
const a = atom(0), b = atom(1), both = [a, b];
export function App() { const set = useSetAtom(a); useEffect(() => { set(1); }, []); return null; }
export const Root = ({ id }: { id: number }) => <ScopeProvider ${props}><App /></ScopeProvider>;`,
    });
    return check(folder)[0].messages.map(({ message }) => message);
  }

  for (const props of ['atoms={[a, b]}', 'atoms={both}'])
    it(`leaves jotai's claims with ${props}`, () => expect(messagesUnder(props)).to.eql([]));
  for (const props of ['atoms={[id ? a : b]}', 'atoms={[family(id)]}', 'scope={id ? a : b}'])
    it(`withdraws them with ${props}`, () => expect(messagesUnder(props).join()).to.include('ScopeProvider'));
});

describe("a library's provider on another page", () => {
  it('leaves the claims of a file that it cannot be above', () => {
    const page = (element) =>
      `export default function Page({ id }) { const it = useMemo(() => make(id), [id]); return ${element}; }`;
    expect(messagesFor('jotai', page)).to.eql([]);
  });
});
