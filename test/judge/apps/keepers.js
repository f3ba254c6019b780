// Callbacks that React keeps. Each hands `keep` a reader, and `$array` is its dependency array, full or empty.
import { family, lines } from './part.js';

const RUN = '() => { keep(me$, () => $in); }';
const PARAMETERS = 'run: () => void, deps: unknown[]';

const BUILT_IN = family('hook', {
  effect: (pick) => ({ body: `${pick('useEffect', 'useLayoutEffect')}(${RUN}, $array);` }),
  memo: () => ({ body: 'keep(me$, useMemo(() => ({ read: () => $in }), $array).read);' }),
  callback: () => ({ body: 'keep(me$, useCallback(() => $in, $array));' }),
});

const forwarded = (pick) =>
  pick(
    'useEffect(run, deps);',
    'useEffect(() => { run(); }, deps);',
    'useEffect(() => { run(); }, [...deps]);',
    'useMemo(run, deps);',
  );

const CALL = `useTask$(${RUN}, $array);`;

const WRAPPERS = family('wrapper', {
  plain: (pick) => ({
    library: `export function useTask$(${PARAMETERS}) { ${forwarded(pick)} }`,
    body: CALL,
  }),
  'of a wrapper': (pick) => ({
    library: `export function useInner$(${PARAMETERS}) { ${forwarded(pick)} }
export function useTask$(${PARAMETERS}${pick('', ' = []')}) { useInner$(run, deps); }`,
    body: CALL,
  }),
  'default array': (pick) => ({
    library: pick(
      `export function useTask$(${PARAMETERS} = []) { ${forwarded(pick)} }`,
      `export function useTask$(run: () => void, deps?: unknown[]) { useEffect(run, deps ${pick('??', '||')} []); }`,
    ),
    body: pick(`useTask$(${RUN});`, `useTask$(${RUN}, undefined);`, CALL),
  }),
  'default option': (pick) => ({
    library: `export function useTask$(run: () => void, { deps = [] }: { deps?: unknown[] } = {}) { ${forwarded(pick)} }`,
    body: `useTask$(${RUN}${pick('', ', {}', ', { deps: $array }')});`,
  }),
  options: (pick) => ({
    library: `export function useTask$({ run, deps }: { run: () => void; deps: unknown[] }) { ${forwarded(pick)} }`,
    body: pick(
      `const options$ = { run: ${RUN}, deps: $array };\nuseTask$(options$);`,
      `const options$ = { deps: $array };\nuseTask$({ run: ${RUN}, ...options$ });`,
      `useTask$({ run: ${RUN}, deps: $array });`,
    ),
  }),
  factory: (pick) => ({
    library: `export function makeHook$() { return ${pick(`function useMade(${PARAMETERS})`, `(${PARAMETERS}) =>`)} { ${forwarded(pick)} }; }
export const useTask$ = makeHook$();`,
    body: CALL,
  }),
  interface: (pick) => ({
    library: lines(
      `export interface Tasks$ { useTask(${PARAMETERS}): void }`,
      pick(
        `export const tasks$: Tasks$ = { useTask(run, deps) { ${forwarded(pick)} } };`,
        `export function useTask$(${PARAMETERS}) { ${forwarded(pick)} }\nexport const tasks$: Tasks$ = { useTask: useTask$ };`,
      ),
    ),
    body: `tasks$.useTask(${RUN}, $array);`,
  }),
  'rest arguments': (pick) => ({
    library: `export function useInner$(${PARAMETERS}) { ${forwarded(pick)} }
export function useTask$(...args: [${PARAMETERS}]) { ${pick('useInner$(...args)', 'useEffect(...args)', 'useInner$(args[0], args[1])')}; }`,
    body: CALL,
  }),
  'spread call': (pick) => ({
    library: `export function useTask$(${PARAMETERS}) { ${forwarded(pick)} }`,
    body: `const args$: [${PARAMETERS}] = [${RUN}, $array];\nuseTask$(...args$);`,
  }),
  'own result': (pick) => ({
    library: `export function useAction$(action: () => number, deps: unknown[], x: number) { return { x, run: useCallback(action, deps) }; }`,
    body: `const save$: { x: number; run: () => number } = useAction$(() => ${pick('save$.x', '$in')}, $array, $in);\nkeep(me$, save$.run);`,
  }),
});

const EVENTS = family('event', {
  claim: (pick) => ({
    library: lines(
      '/** @react-hook event(callback) */',
      'export function useHandler$(callback: () => number) {',
      'const saved = useRef(callback);',
      pick(
        '',
        'useEffect(() => { saved.current = callback; });',
        'useLayoutEffect(() => { saved.current = callback; }, [callback]);',
        'useEffect(() => { saved.current = callback; }, []);',
        'if (!saved.current) saved.current = callback;',
      ),
      'return useCallback(() => saved.current(), []); }',
    ),
    body: 'const handle$ = useHandler$(() => $in);\nuseEffect(() => { keep(me$, () => handle$()); }, [handle$]);',
  }),
  'Effect Event': () => ({
    body: 'const on$ = useEffectEvent(() => $in);\nuseEffect(() => { keep(me$, () => on$()); }, []);',
  }),
  'choice of Effect Events': (pick) => ({
    body: lines(
      'const odd$ = useEffectEvent((): number => 1);',
      'const even$ = useEffectEvent((): number => 0);',
      pick(
        'const on$ = $in % 2 ? odd$ : even$;',
        'const on$ = [even$, odd$][$in % 2];',
        'let on$ = even$;\nif ($in % 2) on$ = odd$;',
      ),
      'useEffect(() => { keep(me$, () => on$()); }, []);',
    ),
    truth: '$in % 2',
  }),
});

export const PLAIN_KEEPERS = BUILT_IN;
export const OTHER_KEEPERS = [...WRAPPERS, ...EVENTS];
