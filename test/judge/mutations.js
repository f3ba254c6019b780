// Forms that change an object in place, during render or between renders.
import { choice, fired } from './form.js';

const WRITE = { other: 'export function write$(target) { target.x = next(); }' };

const BOX_WRITES = [
  [
    'through a callback',
    'visit$($a, (it) => { it.x = next(); })',
    { other: 'export function visit$(it, visitor = (_) => {}) { visitor(it); }' },
  ],
  [
    'through a replaced helper',
    'write$($a)',
    { other: 'export let write$ = (_) => {};\nwrite$ = (it) => { it.x = next(); };' },
  ],
  [
    'through a replaced method',
    'tools$.write($a)',
    { other: 'export const tools$ = { write(_) {} };\ntools$.write = (it) => { it.x = next(); };' },
  ],
  [
    'through an overriding method',
    'new Writer$().visit($a)',
    {
      top: 'class Base$ { visit(it) { this.write(it); } write(_) {} }\nclass Writer$ extends Base$ { write(it) { it.x = next(); } }',
    },
  ],
  [
    'through a helper that declares this',
    'write$($a)',
    { other: 'export function write$(this: void, it) { it.x = next(); }', needsTypes: true },
  ],
  ['directly', '$a.x = next()'],
  ['by a computed key', "$a[['x'][0]] = next()"],
  ['by a pattern', '({ n: $a.x } = { n: next() })'],
  ['by a loop', 'for ($a.x of [next()]);'],
  ['by delete', 'if (props.n > 1) delete $a.x'],
  ['through an alias', 'const alias$ = $a; alias$.x = next()'],
  ['through a choice', '(props.flag ? $a : {}).x = next()'],
  ['through a holder', 'const holder$ = { held: $a }; holder$.held.x = next()'],
  ['through an array', 'for (const each of [$a]) each.x = next()'],
  ['through a closure', 'const get$ = () => $a; get$().x = next()'],
  ['through valueOf', '$a.valueOf().x = next()'],
  ['through a helper', 'write$($a)', WRITE],
  ['through call', 'write$.call(null, $a)', WRITE],
  ['through a returning helper', 'same$($a).x = next()', { other: 'export const same$ = (it) => it;' }],
  ['through arguments', 'write$($a)', { other: 'export function write$() { arguments[0].x = next(); }' }],
  [
    'through a constructor',
    'new Writer$($a)',
    { top: 'class Writer$ { constructor(it) { it.x = next(); } }' },
  ],
  ['through an added method', '$a.bump = function () { this.x = next(); }; $a.bump()'],
  ['by Object.assign', 'Object.assign($a, { x: next() })'],
  ['by Reflect.set', "Reflect.set($a, 'x', next())"],
  ['by unseen code', "scramble($a, 'x')"],
];

const LIST_WRITES = [
  ['by its length', 'if (props.n > 1) $a.length = 0'],
  ['by index', '$a[0] = next()'],
  ['by reverse', '$a.reverse()'],
  ['by fill', '$a.fill(next())'],
  ["through a callback's third argument", '$a.forEach((_, index, all) => { all[index] = next(); })'],
  ['by unseen code', 'scramble($a, 0)'],
];

const mutationsOf = (sort, writes) =>
  writes.flatMap(([how, statement, traits]) => [
    choice(`${sort} written ${how}`, sort, `${statement};\n$a`, traits),
    choice(`${sort} written later ${how}`, sort, `${fired(statement)}\n$a`, traits),
  ]);

const SELF_WRITING = 'useMemo(() => ({ x: $a, bump() { this.x = next(); } }), [])';

export const BOX_MUTATIONS = [
  ...mutationsOf('box', BOX_WRITES),
  choice(
    'written through super',
    'value',
    `const box$ = useMemo(() => ({ x: $a, bump() { super.x = next(); } }), []);\n${fired('box$.bump()')}\nbox$`,
  ),
  choice(
    'written by a conversion',
    'value',
    `const box$ = useMemo(() => ({ x: $a, toString() { this.x = next(); return ''; } }), []);\n${fired('String(box$)')}\nbox$`,
  ),
  choice(
    'written as its ref is filled',
    'value',
    'const ref$ = useRef(null);\nconst box$ = (ref$.current ??= { x: $a });\nbox$.x = next();\nref$.current',
  ),
  choice(
    'written as its ref is tested',
    'value',
    'const ref$ = useRef(null);\nref$.current ??= { x: $a };\nref$.current.x = next();\nref$.current',
  ),
  choice(
    'written through ??=',
    'box',
    'const outer$ = { inner: $a };\n(outer$.other ??= outer$.inner).x = next();\nouter$.inner',
  ),
  choice('written through this', 'value', `const box$ = ${SELF_WRITING};\n${fired('box$.bump()')}\nbox$`),
  choice('written through a tag', 'value', `const box$ = ${SELF_WRITING};\n${fired('box$.bump``')}\nbox$`),
  choice(
    'written through a setter',
    'value',
    `const box$ = useMemo(() => ({ x: $a, set y(to) { this.x = to; } }), []);\n${fired('box$.y = next()')}\nbox$`,
  ),
  choice('written by its module', '', `${fired('bump$()')}\nSTORE$`, {
    other: 'export const STORE$ = { x: 0 };\nexport function bump$() { STORE$.x++; }',
  }),
  choice('written by another hook', 'box', 'useWrite$($a);\n$a', {
    other: `export function useWrite$(box) { ${fired('box.x = next()')} }`,
  }),
  choice('written through a nested hook', 'box', 'const useSame$ = () => $a;\nuseSame$().x = next();\n$a'),
  choice(
    'written inside a holder',
    'box',
    `const outer$ = { inner: $a };\n${fired('outer$.inner.x = next()')}\nouter$.inner`,
  ),
  choice(
    'written through a copy',
    'box',
    `const outer$ = { inner: $a };\n${fired('({ ...outer$ }).inner.x = next()')}\nouter$.inner`,
  ),
  choice(
    'written as an element',
    'box',
    `const all$ = [$a];\n${fired('all$.forEach((each) => { each.x = next(); })')}\nall$[0]`,
  ),
];

export const LIST_MUTATIONS = mutationsOf('list', LIST_WRITES);

/** The member is read by one route and written by another. */
export const READS_BESIDE_WRITES = [
  choice(
    'member named like a hook',
    '',
    `const box$ = useMemo(() => ({ useCache: false }), []);\n${fired("scramble(box$, 'useCache')")}\nbox$.useCache`,
  ),
  choice('length of a growing list', 'list', '$a[props.n + 2] = 1;\n$a.length'),
  choice('length of a list that grows at one index', 'list', 'if (props.n > 1) $a[5] = 1;\n$a.length'),
  choice('read before a write', 'box', 'const read$ = $a.x;\n$a.x = next();\nread$'),
  choice(
    'read while the caller writes',
    'box',
    'const [read$, box$] = useBoth$($a);\nbox$.x = next();\nread$',
    {
      other: 'export function useBoth$(box) { return [box.x, box]; }',
    },
  ),
  choice(
    'read and written through one pattern',
    'box',
    `const { inner: box$, inner: { x: read$ } } = { inner: $a };\n${fired('box$.x = next()')}\nread$`,
  ),
  choice('read and written through two parameters', 'box', 'both$($a, $a)', {
    other: 'export function both$(one, two) { one.x = next(); return two.x; }',
  }),
  choice('read and written through arguments', 'box', 'both$($a)', {
    other: 'export function both$(box) { arguments[0].x = next(); return box.x; }',
  }),
  choice(
    'ref written by the caller',
    'value',
    `const ref$ = useHeld$($a);\n${fired('ref$.current = next()')}\nref$.current`,
    {
      other: 'export const useHeld$ = (first) => useRef(first);',
    },
  ),
  choice('member of a setter', '', `const [, set$] = useState(0);\n${fired("scramble(set$, 'x')")}\nset$.x`),
];
