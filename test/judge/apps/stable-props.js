// Ways to hand a component a `Stable` prop, truly and falsely.
import { family } from './part.js';

const next = (value, key) => `<Next$ ${key ? `key={${key}} ` : ''}n={n} v$={${value}} />`;
const PROPS = '{ n: number; v$: Stable<number> }';

/** Two elements that may take one place in turn. Different keys, or the same value, make that harmless. */
const pair = (pick) =>
  pick([next(1), next(2)], [next(1), next(2)], [next(1, "'a'"), next(2, "'b'")], [next(1), next(1)]);

const keyOf = (pick) => pick('$in', "'row' + $in", 'String($in)', '$in > 1 ? 1 : 0', '$in % 2', "'same'");

const through = (pick, tag) =>
  pick(
    { element: `<${tag} n={n} v$={$in} />` },
    { body: 'const props$ = { n, v$: $in };', element: `<${tag} {...props$} />` },
  );

const shared = (write) => (pick) => write(...pair(pick), pick);

export const STABLE_PROP_CARRIERS = family(
  'Stable prop',
  {
    direct: (pick) => through(pick, 'Next$'),
    function: (pick) => ({
      body: `const get$ = ${pick('useCallback(() => $in, [$dep])', '() => $in', 'useCallback(() => 1, [])')};`,
      element: next('get$'),
      props: { v$: 'Stable<() => number>' },
      out: 'v$()',
    }),
    'own key': (pick) => ({ element: next('$in', keyOf(pick)) }),
    'parent key': (pick) => ({ element: `<div key={${keyOf(pick)}}>${next('$in')}</div>` }),
    list: (pick) => ({ element: `[$in].map((item, at) => ${next('item', pick('at', 'item'))})` }),
    branches: shared((one, other, pick) => ({
      element: pick(
        `$in % 2 ? ${one} : ${other}`,
        `$in % 2 ? <div>${one}</div> : <div>${other}</div>`,
        `($in % 2 === 1 && ${one}) || ${other}`,
      ),
    })),
    'early return': shared((one, other) => ({
      top: `function Choose$({ n, x }: { n: number; x: number }) { if (x % 2) return ${one}; return ${other}; }`,
      element: '<Choose$ n={n} x={$in} />',
    })),
    table: shared((one, other, pick) =>
      pick(
        { body: `const steps$ = [${one}, ${other}];`, element: 'steps$[$in % 2]' },
        { body: `const tabs$ = { a: ${one}, b: ${other} };`, element: "tabs$[$in % 2 ? 'a' : 'b']" },
      ),
    ),
    'render helpers': shared((one, other) => ({
      top: `const drawOne$ = (n: number) => ${one};\nconst drawOther$ = (n: number) => ${other};`,
      element: '$in % 2 ? drawOne$(n) : drawOther$(n)',
    })),
    'shared slot': shared((one, other, pick) =>
      pick(
        {
          top: 'function Either$(props: { at: number; one: ReactNode; other: ReactNode }) { return props.at % 2 ? props.one : props.other; }',
          element: `<Either$ at={$in} one={${one}} other={${other}} />`,
        },
        {
          top: 'function Tabs$({ at, children }: { at: number; children: ReactNode[] }) { return children[at % 2]; }',
          element: `<Tabs$ at={$in}>${one}${other}</Tabs$>`,
        },
      ),
    ),
    siblings: shared((one, other) => ({ element: `<div>${one}${other}</div>` })),
    HOC: (pick) => ({
      top: `function withFrame$<P extends object>(Inner: ComponentType<P>) { return (props: P) => <div><Inner {...props} /></div>; }
const Framed$ = withFrame$(Next$);`,
      ...through(pick, 'Framed$'),
    }),
    memo: (pick) => ({ top: 'const Kept$ = memo(Next$);', ...through(pick, 'Kept$') }),
    lazy: (pick) => ({
      top: 'const Lazy$ = lazy(() => loaded({ default: Next$ }));',
      ...through(pick, 'Lazy$'),
    }),
    'component as a value': (pick) => ({
      top: `function Route$({ view: View, n, x }: { view: ComponentType<${pick('{ n: number; v$: number }', PROPS)}>; n: number; x: number }) { return <View n={n} v$={x} />; }`,
      element: '<Route$ view={Next$} n={n} x={$in} />',
    }),
    'no JSX': (pick) => ({
      element: pick('createElement(Next$, { n, v$: $in })', `cloneElement(${next(1)}, { v$: $in })`),
    }),
  },
  (code) => ({ props: { v$: 'Stable<number>' }, out: 'v$', ...code }),
);
