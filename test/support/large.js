// Projects that grow along one axis. Each has exactly one finding, which shows that it was analysed.
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const REACT = "import { useCallback, useEffect, useRef, useState } from 'react';\n";
const BASE =
  'export function useLevel0(key: string) { const [n, set] = useState(0); return { n, run: useCallback(() => set(key.length), [key]) }; }\n';
const user = (hook) =>
  `export function App() { const { n, run } = ${hook}('a'); useEffect(() => { run(); String(n); }, []); return null; }\n`;

export const GROWTH = {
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
