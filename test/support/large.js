// Projects that grow along one axis. Each has exactly one finding, which shows that it was analysed.
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const REACT = "import { useCallback, useEffect, useRef, useState } from 'react';\n";
const BASE =
  'export function useLevel0(key: string) { const [n, set] = useState(0); return { n, run: useCallback(() => set(key.length), [key]) }; }\n';
const user = (hook) =>
  `export function App() { const { n, run } = ${hook}('a'); useEffect(() => { run(); String(n); }, []); return null; }\n`;

const context = (name) =>
  `import { createContext, useContext, useState } from 'react';
  const ${name} = createContext<(n: number) => void>(() => {});
  export { ${name} };
  export default function ${name}Provider({ children }: any) { const [, set] = useState(0); return <${name} value={set}>{children}</${name}>; }
  export function use${name}() { return useContext(${name}); }\n`;
/** It is silent only if the context's value is proved stable, which takes a search for its providers. */
const reader = (name, module) =>
  `${REACT}import Provider, { use${name} } from '${module}';
  function Reader() { const set = use${name}(); useEffect(() => set(1), []); return null; }
  export const Page = () => <Provider><Reader /></Provider>;\n`;
const FILES_IN_PACKAGE = 10;

export const GROWTH = {
  contexts: (size) => ({
    'app.tsx': REACT + BASE + user('useLevel0'),
    ...Object.fromEntries(
      times(size, (n) => [
        [`contexts/thing${n}.tsx`, context(`Thing${n}`)],
        [`pages/page${n}.tsx`, reader(`Thing${n}`, `../contexts/thing${n}`)],
      ]).flat(),
    ),
  }),

  'packages of a monorepo': (size) => {
    const tsconfig = { extends: '../../tsconfig.json', include: ['.'] };
    const sharing = `${REACT}import { useLevel0 } from '../shared/hooks';
      import { useShared } from '../shared/context';
      export function App() { const { run } = useLevel0('a'), set = useShared(); useEffect(() => { run(); set(1); }, [set]); return null; }`;
    const packageAt = (n) => [
      [`packages/p${n}/tsconfig.json`, tsconfig],
      [`packages/p${n}/package.json`, { name: `p${n}`, private: true }],
      [`packages/p${n}/own.tsx`, context(`Own${n}`)],
      [`packages/p${n}/page.tsx`, reader(`Own${n}`, './own')],
      ...times(FILES_IN_PACKAGE, (file) => [`packages/p${n}/view${file}.tsx`, sharing]),
    ];
    return {
      'packages/shared/tsconfig.json': tsconfig,
      'packages/shared/hooks.ts': REACT + BASE + user('useLevel0'),
      'packages/shared/context.tsx': context('Shared'),
      ...Object.fromEntries(times(size, packageAt).flat()),
    };
  },

  files: (size) => ({
    'hooks.ts': REACT + BASE,
    'app.tsx': `${REACT}import { useLevel0 } from './hooks';\n${user('useLevel0')}`,
    ...Object.fromEntries(
      times(size, (n) => [
        `more/app${n}.tsx`,
        `${REACT}import { useLevel0 } from '../hooks';\n${user('useLevel0').replace('[]', '[n]')}`,
      ]),
    ),
  }),

  'hook calls in one component': (size) => ({
    'app.tsx': `${REACT}${BASE}${user('useLevel0')}export function Wide(props: Record<string, string>) {
      ${times(size, (n) => `const v${n} = useLevel0('a'); useEffect(() => { v${n}.run(); String(props.p${n}); }, [props.p${n}]);`).join('\n')}
    }`,
  }),

  'depth of a chain of hooks': (size) => ({
    'app.tsx':
      REACT +
      user(`useLevel${size}`) +
      BASE +
      times(
        size,
        (n) =>
          `function useLevel${n + 1}(key: string) { const { n, run } = useLevel${n}(key); return { n, run: useCallback(() => run(), [run]) }; }`,
      ).join('\n'),
  }),

  'width of a diamond of hooks': (size) => {
    const levels = 20;
    const name = (level, n) => (level === 0 ? 'useLevel0' : `useLevel${level}x${n % size}`);
    const hook = (level, n) =>
      `function ${name(level, n)}(key: string) { const a = ${name(level - 1, n * 2)}(key), b = ${name(level - 1, n * 2 + 1)}(key);
        return { n: a.n, run: useCallback(() => [a.run, b.run], [a.run, b.run]) }; }`;
    return {
      'app.tsx':
        REACT +
        user(name(levels, 0)) +
        BASE +
        times(levels, (level) => times(size, (n) => hook(level + 1, n)).join('\n')).join('\n'),
    };
  },
};
