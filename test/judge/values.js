// Forms that make a value of any kind.
import { choice, fired, form } from './form.js';

export const STABLE_SOURCES = [
  form('ref', '', 'useRef(0)'),
  form('setter', '', 'const [, set$] = useState(0);\nset$'),
  form('indexed setter', '', 'useState(0)[1]'),
  form('dispatch', '', 'const [, send$] = useReducer((n) => n + 1, 0);\nsend$'),
  form('transition', '', 'React.useTransition()[1]'),
  form('id', '', 'React.useId()'),
  form('string', '', "'/api'"),
  form('number', '', '7'),
  form('null', '', 'null'),
  form('undefined', '', 'undefined'),
  form('empty memo', '', 'useMemo(() => ({}), [])'),
  form('empty callback', '', 'useCallback(() => {}, [])'),
  form('module constant', '', 'FIXED$', { top: 'const FIXED$ = {};' }),
  form('imported constant', '', 'FIXED$', { other: 'export const FIXED$ = [];' }),
  form('imported function', '', 'act$', { other: 'export function act$() {}' }),
];

export const FRESH_SOURCES = [
  form('new object', '', '({})'),
  form('new array', '', '[]'),
  form('new function', '', '(() => props.n)'),
  form('new instance', '', 'new Map()'),
];

export const CHANGING_SOURCES = [
  form('prop', '', 'props.n'),
  form('object prop', '', 'props.data'),
  form('sometimes absent prop', '', 'props.maybe'),
  form('state', '', `const [state$, set$] = useState(0);\n${fired('set$((n) => n + 1)')}\nstate$`),
  form(
    'reduced state',
    '',
    `const [state$, send$] = useReducer((n) => n + 1, 0);\n${fired('send$()')}\nstate$`,
  ),
  form('state in a pair', '', `const pair$ = useState(0);\n${fired('pair$[1](next())')}\npair$[0]`),
  form(
    'state with a rest',
    '',
    `const [state$, ...rest$] = useState(0);\n${fired('rest$[0](next())')}\nstate$`,
  ),
  form('module let', '', `${fired('count$++')}\ncount$`, { top: 'let count$ = 0;' }),
  form('imported let', '', `${fired('bump$()')}\nheld$`, {
    other: 'export let held$ = {};\nexport function bump$() { held$ = {}; }',
  }),
];

const KEEPERS = [
  form('memo', 'value', 'useMemo(() => ({ of: $a }), [$a])'),
  form('memo of two', 'value value', 'useMemo(() => [$a, $b], [$a, $b])'),
  form('memo of its input', 'value', 'useMemo(() => $a, [$a])'),
  form('memo that lags', 'value value', 'useMemo(() => $a, [$b])'),
  form('memo with inline deps', 'value', 'useMemo(() => [$a], [{ of: $a }])'),
  form('memo with no deps', 'value', 'useMemo(() => [$a])'),
  form('memo with null deps', 'value', 'useMemo(() => [$a], null)'),
  form('memo with named deps', 'value', 'const deps$ = [$a];\nuseMemo(() => ({}), deps$)'),
  form('memo with a list of deps', 'list', 'useMemo(() => ({}), $a)'),
  form('memo with spread deps', 'list value', 'useMemo(() => ({}), [...$a, $b])'),
  choice('memo with chosen deps', 'value value', 'useMemo(() => ({}), props.flag ? [$a] : [$b])'),
  form('callback', 'value', 'useCallback(() => $a, [$a])'),
  form('result of a callback', 'value', 'const get$ = useCallback(() => [$a], []);\nget$()'),
  form('never-set state', 'value', 'const [state$] = useState(() => $a);\nstate$'),
  form('never-sent reducer', 'value', 'useReducer((n) => [n], $a)[0]'),
  form('set state', 'value', `const [state$, set$] = useState(() => $a);\n${fired('set$({})')}\nstate$`),
  form('first ref content', 'value', 'useRef($a).current'),
  form('latest ref content', 'value', 'const ref$ = useRef($a);\nref$.current = $a;\nref$.current'),
  form('previous', 'value', 'const ref$ = useRef();\nuseEffect(() => { ref$.current = $a; });\nref$.current'),
  form(
    'event',
    'value',
    `const ref$ = useRef($a);
    React.useLayoutEffect(() => { ref$.current = $a; });
    useCallback((...args) => ref$.current(...args), [])`,
  ),
];

const lazyRef = (name, filling, initial = 'null', traits = {}) =>
  form(name, 'value', `const ref$ = useRef(${initial});\n${filling}\nref$.current`, traits);

const LAZY_REFS = [
  choice(
    'lazy ref that is never filled',
    'value',
    'const ref$ = useRef();\nif (ref$.current === null) ref$.current = [$a];\nref$.current ?? props.n',
  ),
  lazyRef('lazy ref', 'if (ref$.current === null) ref$.current = { of: $a };'),
  lazyRef('lazy ref by falsiness', 'if (!ref$.current) { ref$.current = [$a]; }', ''),
  lazyRef('lazy ref by ??=', 'ref$.current ??= $a;'),
  lazyRef('lazy ref by ||=', 'ref$.current ||= $a;'),
  lazyRef('lazy ref with a sentinel', 'if (ref$.current === NONE$) ref$.current = [$a];', 'NONE$', {
    top: 'const NONE$ = {};',
  }),
  lazyRef('lazy ref, null at first', 'if (!ref$.current) ref$.current = props.n > 1 ? [$a] : null;'),
  lazyRef('lazy ref from a helper', 'ref$.current ??= open$(props.n, $a);', 'null', {
    other: 'export function open$(n, of) { return n > 1 ? { of } : null; }',
  }),
  lazyRef('lazy ref from a lookup', 'ref$.current ??= ROWS$[2 - Math.min(props.n, 2)];', 'null', {
    top: 'const ROWS$ = [{ id: 1 }];',
  }),
  lazyRef('lazy ref, zero at first', 'ref$.current ||= props.n;'),
  lazyRef('lazy ref under a condition', 'if (props.flag) { ref$.current ??= [$a]; }'),
  lazyRef('lazy ref under a bare condition', 'if (props.flag) ref$.current ??= [$a];'),
  lazyRef('lazy ref with two tests', 'if (!ref$.current) { if (props.flag) ref$.current = [$a]; }'),
  lazyRef('lazy ref, refilled', 'if (!ref$.current || props.flag) ref$.current = [$a];'),
  lazyRef('lazy ref, reset', `ref$.current ??= [$a];\n${fired('ref$.current = null')}`),
  lazyRef('lazy ref, escaping', `ref$.current ??= [$a];\n${fired("scramble(ref$, 'current')")}`),
  lazyRef('lazy ref that may throw', 'try { ref$.current ??= [risk(props.n), $a]; } catch {}'),
  form(
    'lazy ref, read early',
    'value',
    'const ref$ = useRef(null);\nconst early$ = ref$.current;\nref$.current ??= [$a];\nearly$',
  ),
];

const called = (name, body) =>
  choice(name, 'value value', 'pick$(props.flag, $a, $b)', {
    other: `export function pick$(flag, a, b) { ${body} }`,
  });

const flagged = (name, filling, traits) =>
  lazyRef(name, `const done$ = useRef(false);\n${filling}`, 'null', traits);
const getter = (name, body, wrap = (fn) => fn) =>
  form(
    name,
    'value',
    `const ref$ = useRef(null);\nconst get$ = ${wrap(`() => { ${body} return ref$.current; }`)};\nget$()`,
  );
const constant = (name, declaration, read, between = '') =>
  choice(name, '', `${between && `${fired(between)}\n`}${read}`, {
    other: `export const ${declaration};`,
    needsTypes: true,
  });

const IDIOMS = [
  form('lazy ref by ??', 'value', 'const ref$ = useRef(null);\nref$.current ?? (ref$.current = [$a])'),
  choice(
    'lazy ref by ??, null at first',
    '',
    'const ref$ = useRef(null);\nref$.current ?? (ref$.current = props.maybe)',
  ),
  choice(
    'lazy ref by ||, zero at first',
    '',
    'const ref$ = useRef(null);\nref$.current || (ref$.current = props.n)',
  ),
  flagged('ref with a flag', 'if (!done$.current) { done$.current = true; ref$.current = $a; }'),
  flagged(
    'ref with a flag that is reset',
    `if (!done$.current) { done$.current = true; ref$.current = [$a]; }\n${fired('done$.current = false')}`,
  ),
  flagged(
    'ref with a flag that escapes',
    `if (!done$.current) { done$.current = true; ref$.current = [$a]; }\n${fired('Object.assign(done$, { current: false })')}`,
  ),
  flagged(
    'ref with a flag that is set late',
    'if (!done$.current) { if (props.flag) done$.current = true; ref$.current = [$a]; }',
  ),
  lazyRef('ref with a private sentinel', 'if (ref$.current === NONE$) ref$.current = $a;', 'NONE$', {
    top: 'const NONE$ = Symbol();',
  }),
  lazyRef(
    'ref with a sentinel that is stored',
    'if (ref$.current === NONE$) ref$.current = props.flag ? [$a] : NONE$;',
    'NONE$',
    { top: 'const NONE$ = Symbol();' },
  ),
  getter('lazy getter', 'if (!ref$.current) ref$.current = [$a];'),
  getter('memoised lazy getter', 'ref$.current ??= [$a];', (fn) => `useCallback(${fn}, [])`),
  getter('getter that refills', 'if (!ref$.current || props.flag) ref$.current = [$a];'),
  constant('member of an as-const', 'TABLE$ = { x: { y: 1 } } as const', 'TABLE$.x.y'),
  constant(
    'member of an as-const that is written',
    'TABLE$ = { x: 1 } as const',
    'TABLE$.x',
    '(TABLE$ as any).x = next()',
  ),
  constant(
    'member of a widened as-const',
    'TABLE$: { x: number } = { x: 1 } as const',
    'TABLE$.x',
    "scramble(TABLE$, 'x')",
  ),
  constant(
    'inner member of what a call puts in an as-const',
    'TABLE$ = { x: (() => ({ y: 1 }))() } as const',
    'TABLE$.x.y',
    "scramble(TABLE$.x, 'y')",
  ),
  constant('member of a frozen object', 'TABLE$ = Object.freeze({ x: {} })', 'TABLE$.x'),
  constant(
    'inner member of a frozen object',
    'TABLE$ = Object.freeze({ x: { y: 1 } })',
    'TABLE$.x.y',
    "scramble(TABLE$.x, 'y')",
  ),
  choice('member by a constant key', 'value value', "const key$ = 'y';\n({ x: $a, y: $b })[key$]"),
  choice(
    'member by a changing key',
    'value value',
    "const key$ = props.flag ? 'x' : 'y';\n({ x: $a, y: $b })[key$]",
  ),
];

const BRANCHES = [
  choice(
    'one of two initialisers',
    '',
    'const [state$] = useState(props.flag ? () => null : () => null);\nstate$ ?? props.n',
  ),
  called('var over a parameter', 'if (flag) { var a = b; } return a;'),
  choice('conditional', 'value value', 'props.flag ? $a : $b'),
  choice('conditional of one value', 'value', 'props.flag ? $a : $a'),
  choice('conditional on a value', 'value value', "$a ? $b : 'other'"),
  choice('??', 'value value', '$a ?? $b'),
  choice('||', 'value value', '$a || $b'),
  choice('&&', 'value value', '$a && $b'),
  choice('prop or fallback', 'value', 'props.maybe ?? $a'),
  choice('reassigned', 'value value', 'let held$ = $a;\nif (props.flag) held$ = $b;\nheld$'),
  choice(
    'reassigned in a closure',
    'value',
    'let held$ = $a;\n[1].forEach(() => { held$ = props.n; });\nheld$',
  ),
  choice('reassigned by a pattern', 'value', 'let held$ = $a;\n[held$] = [props.n];\nheld$'),
  choice('var in a branch', 'value', 'if (props.flag) { var held$ = $a; }\nheld$'),
  choice('var declared twice', 'value value', 'var held$ = $a;\nif (props.flag) { var held$ = $b; }\nheld$'),
  called('two returns', 'if (flag) return a; return b;'),
  called('two returns of one value', 'if (flag) return a; return a;'),
  called('falling off the end', 'if (flag) return a;'),
  called('switch', 'switch (flag) { case true: return a; }'),
  called('switch with a break', 'switch (flag) { case true: break; default: return a; }'),
  called('loop', 'while (flag) { return a; }'),
  called('catch', 'try { risk(flag); return a; } catch {}'),
  called('finally', 'try { return a; } finally { if (flag) return b; }'),
  called('labelled break', 'out: { if (flag) break out; return a; }'),
  called('reassigned parameter', 'if (flag) a = b; return a;'),
  called('recursion', 'return flag ? pick$(false, b, a) : a;'),
  called('computed key', 'return [a, b][Number(flag)];'),
];

const client = (name, parameters, call, key = 'url') =>
  choice(name, 'value', `useClient$(${call})`, {
    other: `export function useClient$(${parameters}) { return useMemo(() => ({}), [${key}]); }`,
  });

const FACTORY =
  'export function make$(seed) { const held = { seed }; return function useMade() { return held; }; }';

const CALLS = [
  form('hook as an argument', '', 'useWith$((n) => [n], props.n)', {
    other: 'export function useWith$(useImpl = useRef, n) { return useImpl(n); }',
  }),
  form('hook as an option', '', 'useWith$({ useImpl: (n) => [n] })', {
    other: 'export function useWith$({ useImpl = useRef }) { return useImpl(0); }',
  }),
  form('replaced hook', '', 'useImpl$(0)', {
    other: 'export let useImpl$ = useRef;\nuseImpl$ = (n) => [n];',
  }),
  form('replaced member hook', '', 'hooks$.useImpl(0)', {
    other: 'export const hooks$ = { useImpl: useRef };\nhooks$.useImpl = (n) => [n];',
  }),
  form('hook chosen at load', '', 'useImpl$(0)', {
    other: "export const useImpl$ = typeof window === 'string' ? useRef : (n) => [n];",
  }),
  form('argument after this', 'value', 'first$(props.n, $a)', {
    other: 'export function first$(this: void, one, two) { return one; }',
    needsTypes: true,
  }),
  client('argument', 'url', '$a'),
  client('option', '{ url }', '{ url: $a, other: props.n }'),
  client('option by path', 'options', '{ url: $a }', 'options.url'),
  client('whole options', 'options', '{ url: $a }', 'options'),
  client('constant default', "url = '/api'", '$a'),
  client('fresh default', 'url = []', '$a'),
  client('default from a parameter', 'base, url = base', '$a'),
  client('default options', "{ url = '/api' } = {}", 'props.flag ? { url: $a } : undefined'),
  client('option with ??', 'options', '{ url: $a }', 'options?.url ?? {}'),
  client('rest arguments', '...parts', '1, $a', '...parts'),
  client('spread arguments', 'base, url', '...[1, $a]'),
  client('overridden option', '{ url }', '{ url: $a, ...props.overrides }'),
  form('hook factory', '', 'useMade$()', { other: FACTORY, top: 'const useMade$ = make$(1);' }),
  form('factory of memos', 'value', 'useMade$($a)', {
    other:
      'const make = (seed) => (input) => useMemo(() => [seed], [seed, input]);\nexport const useMade$ = make({});',
  }),
  form('factory with a counter', '', 'useMade$()', {
    other: 'function make() { let n = 0; return () => n++; }\nexport const useMade$ = make();',
  }),
  form('factory called in render', 'value', 'make$($a)()', {
    other: 'export function make$(seed) { const held = { seed }; return () => held; }',
  }),
  choice(
    'two products of a factory',
    '',
    'const one$ = useOne$();\nconst two$ = useTwo$();\nprops.flag ? one$ : two$',
    {
      other: FACTORY,
      top: 'const useOne$ = make$(1);\nconst useTwo$ = make$(1);',
    },
  ),
  choice(
    'two calls of a hook',
    '',
    'const one$ = useBox$();\nconst two$ = useBox$();\nprops.flag ? one$ : two$',
    {
      other: 'export const useBox$ = () => useRef(0);',
    },
  ),
  form('alias of a React hook', 'value', 'useKept$(() => [$a], [$a])', {
    other: 'export const useKept$ = useMemo;',
  }),
  form('namesake of a React hook', 'value', 'hooks$.useRef($a)', {
    top: 'const hooks$ = { useRef: (current) => ({ current }) };',
  }),
  form('template', 'value', '`${typeof $a}/items`'),
  form('comparison', 'value value', '$a === $b'),
];

export const VALUES = [...KEEPERS, ...LAZY_REFS, ...IDIOMS, ...BRANCHES, ...CALLS];
