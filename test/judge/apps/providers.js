// Numbers that travel through a context: where its provider stands, and who writes to its value.
import { fired } from '../form.js';
import { family, lines, part } from './part.js';

const NEXT = '<Next$ n={n} />';
const CALLER = 'function Call$({ render }: { render: () => ReactNode }) { return render(); }';

/** Each is given `provide(value, child)`, which writes the provider. */
const PLACES = {
  direct: (provide) => ({ element: provide('$in') }),
  list: (provide) => ({ element: `[$in].map((item, at) => <div key={at}>{${provide('item')}}</div>)` }),
  'nested list': (provide) => ({
    element: `[$in].map((item, at) => <div key={at}>{['a', 'b'].map((row) => <div key={row}>{${provide('item')}}</div>)}</div>)`,
  }),
  loop: (provide) => ({
    body: `const rows$: ReactNode[] = [];\nfor (const item of [$in]) rows$.push(<Call$ key={rows$.length} render={() => ${provide('item')}} />);`,
    top: CALLER,
    element: 'rows$',
  }),
  'render prop': (provide, pick) => ({
    top: lines(
      CALLER,
      'function Give$({ x, children }: { x: number; children: (x: number) => ReactNode }) { return children(x); }',
    ),
    element: `<Give$ x={$in}>{(item) => ${deeper(provide('item'), pick)}}</Give$>`,
  }),
  'class render': (provide, pick) => ({
    top: `${CALLER}
class Panel$ extends Component<{ n: number; x: number }> {
render() { const { n, x } = this.props; return ${deeper(provide('x'), pick)}; } }`,
    element: '<Panel$ n={n} x={$in} />',
  }),
  helper: (provide, pick) => ({
    top: `${CALLER}\nfunction draw$(n: number, x: number) { ${pick('const item = x;', 'const item = 3;')} return ${deeper(provide('item'), pick)}; }`,
    element: 'draw$(n, $in)',
  }),
  branches: (provide, pick) => ({ element: `$in % 2 ? ${provide('1')} : ${provide(pick('2', '1'))}` }),
  component: (provide) => ({
    top: `function Provide$({ x, children }: { x: number; children: ReactNode }) { return ${provide('x', '{children}')}; }`,
    element: `<Provide$ x={$in}>${NEXT}</Provide$>`,
  }),
  'one of two': (provide) => ({ element: `<>{${provide('$in')}}${NEXT}</>` }),
};

/** The same element, perhaps written one closure further in. */
const deeper = (element, pick) =>
  pick(
    `<Call$ render={() => ${element}} />`,
    `['a'].map((row) => <div key={row}>{${element}}</div>)`,
    element,
  );

const PLACED = Object.entries(PLACES).map(([name, place]) =>
  part(`provider: ${name}`, (pick) => {
    const [shape, pattern] = pick([(x) => x, 'given$'], [(x) => `{ x: ${x} }`, '{ x: given$ }']);
    const tag = pick('Context$.Provider', 'Context$');
    const code = place((x, child = NEXT) => `<${tag} value={${shape(x)}}>${child}</${tag}>`, pick);
    const [hook, read] = pick(
      ['', 'useContext(Context$)'],
      ['', 'use(Context$)'],
      ['function useGiven$() { return useContext(Context$); }', 'useGiven$()'],
    );
    return {
      ...code,
      top: lines(
        `${pick('', '', '', 'export ')}const Context$ = createContext(${shape('0')});`,
        hook,
        code.top,
      ),
      inner: `const ${pattern} = ${read};`,
      out: 'given$',
    };
  }),
);

const UNPROVIDED = part('consumer: perhaps no provider', (pick) => {
  const next = '<Next$ n={n} own$={$in} />';
  return {
    top: `const Context$ = createContext<{ x?: number }>({});
export function Group$({ children }: { children: ReactNode }) { return <Context$.Provider value={{ x: 12 }}>{children}</Context$.Provider>; }`,
    element: pick(next, `<Group$>${next}</Group$>`, `<><Group$>${next}</Group$>${next}</>`),
    props: { own$: 'number' },
    inner: lines(
      'const group$ = useContext(Context$);',
      pick(
        'const { x: size$ } = { x: own$, ...group$ };',
        'const { x: size$ = own$ } = group$;',
        'const size$ = group$.x ?? own$;',
      ),
    ),
    out: 'size$',
  };
});

const REF = { type: 'RefObject<number>', make: 'useRef(0)', read: '.current' };
const HELD = 'const held = useContext(Context$)!;';

/** `writer` is the body of a component beside the consumer, with the number as `x`. */
const WRITTEN = family(
  'context write',
  {
    direct: () => ({ ...REF, writer: lines(HELD, fired('held.current = x')) }),
    'hook result': (pick) => {
      const [result, pattern] = pick(
        ['{ held }', '{ held }'],
        ['[held] as const', '[held]'],
        ['held', 'held'],
      );
      return {
        ...REF,
        top: `function useHeld$() { ${HELD} return ${result}; }`,
        writer: lines(`const ${pattern} = useHeld$();`, fired('held.current = x')),
      };
    },
    helper: () => ({
      ...REF,
      top: 'function fill$(target: RefObject<number>, x: number) { target.current = x; }',
      writer: lines(HELD, fired('fill$(held, x)')),
    }),
    push: (pick) => ({
      type: 'number[]',
      make: pick('useMemo<number[]>(() => [], [])', 'useState<number[]>([])[0]'),
      read: '.length',
      writer: lines(HELD, fired(pick('held.push(x)', 'held.unshift(x)', 'held.splice(0, 0, x)'))),
    }),
    'this method': (pick) => ({
      top: 'class Store$ { x = 0; set(x: number) { this.x = x; } }',
      type: '{ x: number; set(x: number): void }',
      make: pick(
        'useMemo(() => ({ x: 0, set(x: number) { this.x = x; } }), [])',
        'useState(() => new Store$())[0]',
      ),
      read: '.x',
      writer: lines(HELD, fired('held.set(x)')),
    }),
    'ref given to a child': (pick) => ({
      ...REF,
      top: `function Box$({ into, x }: { into: RefObject<number>; x: number }) {
${pick(fired('into.current = x'), 'useImperativeHandle(into, () => x, [x]);')} return null; }`,
      writer: HELD,
      renders: '<Box$ into={held} x={x} />',
    }),
    useImperativeHandle: () => ({ ...REF, writer: lines(HELD, 'useImperativeHandle(held, () => x, [x]);') }),
    none: () => ({ ...REF, writer: HELD }),
  },
  ({ type, make, read, top, writer, renders = 'null' }) => ({
    top: lines(
      `const Context$ = createContext<${type} | null>(null);`,
      top,
      `function Writer$({ x }: { x: number }) {\n${writer}\nreturn ${renders}; }`,
    ),
    body: `const held$ = ${make};`,
    element: `<Context$.Provider value={held$}><Writer$ x={$in} />${NEXT}</Context$.Provider>`,
    inner: `const read$ = useContext(Context$)!${read};`,
    out: 'read$',
  }),
);

export const CONTEXT_CARRIERS = [...PLACED, UNPROVIDED, ...WRITTEN];
