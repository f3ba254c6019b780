// What the catalogue can say beyond a hook's result. The packages are stand-ins, except those pinned for the tests.
import { expect } from 'chai';
import { check, COMPILERS } from '../../../test/support/cli.js';
import { mismatchesIn } from '../../../test/support/markers.js';
import { makeProject } from '../../../test/support/project.js';

const installed = (name, version, files) =>
  Object.fromEntries(
    Object.entries({ 'package.json': { name, version }, ...files }).map(([file, text]) => [
      `node_modules/${name}/${file}`,
      text,
    ]),
  );

const ROUTER =
  'export declare function useRouter(): { push(to: string): void; refresh(): void; prepare(): void; id: string };';
const next = (version) =>
  installed('next', version, {
    'navigation.d.ts': "export * from './dist/client/components/navigation';",
    'router.d.ts': "export * from './dist/client/router';",
    'dist/client/components/navigation.d.ts': ROUTER,
    'dist/client/router.d.ts': ROUTER,
    'context.d.ts': "export declare const AppRouterContext: import('react').Context<unknown>;",
  });

const PACKAGES = {
  ...next('16.3.0'),
  ...installed('@react-navigation/core', '7.0.0', {
    'index.d.ts': 'export declare function useFocusEffect(effect: () => void): void;',
  }),
  ...installed('react-hotkeys-hook', '5.0.0', {
    'index.d.ts': `type Either = { enabled?: boolean } | readonly unknown[];
export declare function useHotkeys(keys: string, run: () => void, a?: Either, b?: Either): void;`,
  }),
  ...installed('@gsap/react', '2.1.2', {
    'index.d.ts': `interface Config { scope?: string; dependencies?: unknown[] }
export function useGSAP(run?: (() => void) | Config, deps?: unknown[] | Config): { contextSafe: (run: () => void) => void };`,
  }),
  ...installed('@react-spring/web', '10.0.0', {
    'index.d.ts': 'export declare function useSpring(props: object, deps?: unknown[]): any;',
  }),
};

const REACT =
  "import { useCallback, useEffect, useMemo, useState } from 'react'; declare function log(...values: unknown[]): void;";

const SOURCES = {
  'navigation.ts': `import { useRouter } from 'next/navigation';
export { useRouter as usePages } from 'next/router';
export { useRouter as useApp } from 'next/navigation';
export const useAlias = useRouter;
export function useNavigation() { const router = useRouter(); return { router }; }`,

  'routers.tsx': `${REACT}
import * as navigation from 'next/navigation';
import { useAlias, useApp, useNavigation, usePages } from './navigation';
export function Routers({ isApp }: { isApp: boolean }) {
  const app = useApp(), alias = useAlias(), pages = usePages(), spelt = navigation.useRouter();
  const { router } = useNavigation();
  const { refresh } = app;
  useEffect(() => { app.push('/'); alias.push('/'); spelt.push('/'); router.push('/'); refresh(); }, []);
  useEffect(() => log(app), []); // expect exhaustive-deps 'app'
  useEffect(() => log(app.id), []); // expect exhaustive-deps 'app.id'
  useEffect(() => app.prepare(), []); // expect exhaustive-deps 'app'
  useEffect(() => pages.push('/'), []); // expect exhaustive-deps 'pages'
  const either = isApp ? app : pages;
  useEffect(() => either.push('/'), []); // expect exhaustive-deps 'either'
  const patched = useApp();
  patched.push = () => log(isApp);
  useEffect(() => patched.push('/'), []); // expect exhaustive-deps
  return null;
}`,

  'results.tsx': `${REACT}
import { useQueries } from '@tanstack/react-query';
import { useForm, useFormContext } from 'react-hook-form';
declare const other: { watch(): object };
export function Form({ name }: { name?: 'a' }) {
  const form = useForm({ defaultValues: { a: {} } });
  const { watch: look, getValues } = useFormContext();
  const all = form.watch(), some = look(['a']), read = getValues();
  const one = form.watch('a'), maybe = getValues(name as 'a'), namesake = other.watch();
  useEffect(() => log(all), [all]); // expect no-unstable-deps 'all'
  useEffect(() => log(some), [some]); // expect no-unstable-deps 'some'
  useEffect(() => log(read), [read]); // expect no-unstable-deps 'read'
  useEffect(() => log(one, maybe, namesake, all.a), [one, maybe, namesake, all.a]);
  useEffect(() => log(one), []); // expect exhaustive-deps 'one'
  return null;
}
export function Queries({ options }: { options: { queries: [] } }) {
  const combine = () => 1;
  const plain = useQueries({ queries: [] });
  const combined = useQueries({ queries: [], combine }), hidden = useQueries(options), spread = useQueries({ ...options });
  useEffect(() => log(plain), [plain]); // expect no-unstable-deps 'plain'
  useEffect(() => log(combined, hidden, spread), [combined, hidden, spread]);
  return null;
}`,

  'atoms.tsx': `${REACT}
import { atom, useAtom, useAtomValue, type Atom } from 'jotai';
import { selectAtom } from 'jotai/utils';
const count = atom(0), double = (n: number) => n * 2;
const useValue = (given: Atom<number>) => useAtomValue(given);
const Child = ({ given }: { given: Atom<number> }) => <p>{useAtomValue(given)}</p>;
export function Atoms({ id }: { id: number }) {
  useAtom(atom(id)); // expect no-unstable-deps loops
  useAtomValue(selectAtom(count, (n) => n + id)); // expect no-unstable-deps loops
  useValue(atom(id)); // expect no-unstable-deps loops
  useAtomValue(selectAtom(count, double));
  useAtomValue(useMemo(() => atom(id), [id]));
  useAtomValue(useState(() => atom(id))[0]);
  const [, setKept] = useAtom(count);
  useEffect(() => setKept(1), []);
  const ids = [id];
  const first = useMemo(() => atom(ids), []); // expect exhaustive-deps 'ids' never [ids]
  useAtomValue(first);
  return <Child given={atom(id)} />; // expect no-unstable-deps settles
}`,

  'focus.tsx': `${REACT}
import { useFocusEffect } from '@react-navigation/core';
export function Screen({ id }: { id: number }) {
  const [rows, setRows] = useState<number[]>([]);
  useFocusEffect(useCallback(() => log(id), [id]));
  useFocusEffect(() => log(id)); // expect no-unstable-deps settles
  useFocusEffect(() => setRows([id])); // expect no-unstable-deps loops
  useFocusEffect(useCallback(() => setRows([...rows]), [rows])); // expect no-unstable-deps loops
  useFocusEffect(useCallback(() => setRows([...rows]), [])); // expect exhaustive-deps 'rows' never [rows]
  return null;
}`,

  'arrays.tsx': `${REACT}
import { useGSAP } from '@gsap/react';
import { useSpring } from '@react-spring/web';
import { useHotkeys } from 'react-hotkeys-hook';
function useKey(run: () => void, deps?: readonly unknown[]) { useHotkeys('a', run, deps); }
export function Arrays({ n, options, ids }: { n: number; options: { enabled: boolean }; ids: number[] }) {
  const copy = ids.map(String);
  useHotkeys('a', () => log(n));
  useHotkeys('a', () => log(n), options);
  useHotkeys('a', () => log(copy), [copy]);
  useHotkeys('a', () => log(n), [], options); // expect exhaustive-deps 'n' => [n]
  useHotkeys('a', () => log(n), options, []); // expect exhaustive-deps 'n' => [n]
  useHotkeys('a', () => log(n), undefined, []); // expect exhaustive-deps 'n'
  useKey(() => log(n));
  useKey(() => log(n), []); // expect exhaustive-deps 'n'
  useGSAP(() => log(n)); // expect exhaustive-deps 'n'
  useGSAP(() => log(n), { scope: 'a' }); // expect exhaustive-deps 'n'
  useGSAP(() => log(n), { dependencies: [] }); // expect exhaustive-deps 'n' => [n]
  useGSAP(() => log(n), { dependencies: [n] });
  const { contextSafe } = useGSAP({ scope: String(n) });
  const [, api] = useSpring(() => ({ x: n }));
  const styles = useSpring({ 1: n });
  useSpring(() => ({ x: 0 }), [n]);
  useEffect(() => log(api, contextSafe), []);
  useEffect(() => log(styles[1]), []); // expect exhaustive-deps 'styles'
  return null;
}`,
};

const page = (marker) => `${REACT} import { useRouter } from 'next/navigation';
export function Page() {
  const router = useRouter();
  useEffect(() => router.push('/'), []); ${marker}
  return null;
}`;

describe('entries of the catalogue', () => {
  const mismatches = (files, compiler = 'native') => {
    const folder = makeProject(files);
    return mismatchesIn(folder, check(folder, '--compiler', compiler));
  };
  const TYPED_ROUTES = {
    'link.d.ts': `declare module 'next/navigation' { ${ROUTER.replace('declare ', '')} }`,
  };

  for (const compiler of COMPILERS) {
    it(`tell sub-paths, forms of call and listed arguments apart on the ${compiler} compiler`, () => {
      expect(mismatches({ ...PACKAGES, ...SOURCES }, compiler)).to.eql([]);
    });

    it(`know a sub-path that is declared again, on the ${compiler} compiler`, () => {
      expect(mismatches({ ...next('15.0.0'), ...TYPED_ROUTES, 'page.tsx': page('') }, compiler)).to.eql([]);
    });
  }

  it('say nothing of such a declaration outside their range', () => {
    const files = {
      ...next('13.4.0'),
      ...TYPED_ROUTES,
      'page.tsx': page("// expect exhaustive-deps 'router'"),
    };
    expect(mismatches(files)).to.eql([]);
  });

  it("withdraw a bound method when the app provides a changing value in the library's context", () => {
    const layout = `import { AppRouterContext } from 'next/context'; import { Page } from './page';
export const Layout = () => <AppRouterContext.Provider value={{}}><Page /></AppRouterContext.Provider>;`;
    const files = {
      ...next('15.0.0'),
      'layout.tsx': layout,
      'page.tsx': page("// expect exhaustive-deps 'router.push'"),
    };
    expect(mismatches(files)).to.eql([]);
  });

  it("advise no memo round a form's values, which would go stale", () => {
    const folder = makeProject({ 'results.tsx': SOURCES['results.tsx'] });
    const [{ message, suggestions = [] }] = check(folder)[0].messages;
    expect(message).to.include('Depend on just the members');
    expect(suggestions).to.eql([]);
  });
});
