// Where a number starts, and how it is carried within one component.
import { fired } from '../form.js';
import { family, lines, part } from './part.js';

export const SOURCES = [
  part('prop', () => ({ out: 'n' })),
  part('constant', () => ({ body: 'const seven$ = 7;', out: 'seven$' })),
  part('state', () => ({
    body: lines('const [count$, setCount$] = useState(0);', fired('setCount$((was) => was + 1)')),
    out: 'count$',
  })),
];

const PLAIN = family('local', {
  alias: () => ({ body: 'const alias$ = $in;', out: 'alias$' }),
  callback: () => ({ body: 'const get$ = useCallback(() => $in, [$dep]);', out: 'get$()' }),
  'first value': () => ({ body: 'const [first$] = useState($in);', out: 'first$' }),
  hook: (pick) => ({
    library: `export function useBox$(x: number) { return ${pick('{ x }', 'useMemo(() => ({ x }), [x])', 'useState({ x })[0]')}; }`,
    body: 'const { x: boxed$ } = useBox$($in);',
    out: 'boxed$',
  }),
  child: () => ({ element: '<Next$ n={n} v$={$in} />', props: { v$: 'number' }, out: 'v$' }),
  'overwritten member': (pick) => ({
    library: lines(
      pick('/** @react-hook true */', ''),
      'export function useInstance$(options: { get: () => number }) {',
      'const [instance] = useState(() => ({ ...options }));',
      pick('instance.get = options.get;', 'Object.assign(instance, options);', ''),
      'return instance; }',
    ),
    body: 'const { get: get$ } = useInstance$({ get: () => $in });',
    out: 'get$()',
  }),
  method: (pick) => ({
    library: lines(
      "export class Client$ { token = ''; constructor(readonly id: number) {} load() { return this.id; } }",
      `export function useClient$(id: number): ${pick("Omit<Client$, 'token'>", 'Readonly<Client$>', "Pick<Client$, 'load'>", 'Required<Client$>', 'Client$')} {`,
      `return ${pick('useMemo(() => new Client$(id), [id])', 'useState(() => new Client$(id))[0]')}; }`,
    ),
    body: 'const client$ = useClient$($in);',
    out: 'client$.load()',
  }),
});

const IMPLEMENTATIONS = family(
  'Stable interface',
  {
    class: (pick) => (action) =>
      `export class Logger$ ${pick('implements Plugin$', '')} { useAction(id: number) { return ${action}; } }
export const plugin$: Plugin$ = new Logger$();`,
    subclass: () => (action) =>
      `export abstract class Base$ { abstract useAction(id: number): Stable<() => number>; }
export class Logger$ extends Base$ { useAction(id: number) { return ${action}; } }
export const plugin$: Base$ = new Logger$();`,
    object: () => (action) =>
      `export const plugin$: Plugin$ = { useAction(id: number) { return ${action}; } };`,
  },
  (implement, pick) => ({
    library: lines(
      'export interface Plugin$ { useAction(id: number): Stable<() => number> }',
      implement(pick('useCallback(() => id, [id])', 'useCallback(() => 1, [])')),
    ),
    body: 'const act$ = plugin$.useAction($in);',
    out: 'act$()',
  }),
);

const VARIABLES = family(
  'variable',
  {
    global: (pick) => ({
      top: 'declare global { var tenant$: number; }\nglobalThis.tenant$ = 0;',
      read: 'tenant$',
      write: pick(
        'globalThis.tenant$ = $in',
        "globalThis['tenant$'] = $in",
        'Object.assign(globalThis, { tenant$: $in })',
      ),
    }),
    namespace: () => ({
      top: 'namespace Shared$ { export let level = 0; export function useLevel() { return level; } }',
      read: 'Shared$.useLevel()',
      write: 'Shared$.level = $in',
    }),
    module: () => ({
      library: 'export let level$ = 0;\nexport function setLevel$(to: number) { level$ = to; }',
      read: 'level$',
      write: 'setLevel$($in)',
    }),
  },
  ({ read, write, ...code }, pick) => ({
    ...code,
    body: lines(`const read$ = ${read};`, pick(fired(write), fired(write), '')),
    out: 'read$',
  }),
);

export const LOCAL_CARRIERS = [...PLAIN, ...IMPLEMENTATIONS, ...VARIABLES];
