// Forms that put values into objects and arrays, pass those on, and take the values out again.
import { choice, form } from './form.js';

export const BOX_MAKERS = [
  form('object', 'value', '({ x: $a })'),
  form('object of two', 'value value', '({ x: $a, y: $b })'),
  form('memoised object', 'value', 'useMemo(() => ({ x: $a }), [$a])'),
  form('object memoised for two', 'value value', 'useMemo(() => ({ x: $a, y: $b }), [$a, $b])'),
  form('object made once', 'value', 'useMemo(() => ({ x: $a }), [])'),
  form('object in state', 'value', 'useState(() => ({ x: $a }))[0]'),
  form('object in a ref', 'value', 'useRef({ x: $a }).current'),
  form(
    'object in a lazy ref',
    'value',
    'const ref$ = useRef(null);\nref$.current ??= { x: $a };\nref$.current',
  ),
  form('module object', '', 'STORE$', { top: 'const STORE$ = { x: {} };' }),
  form('imported object', '', 'STORE$', { other: 'export const STORE$ = { x: {} };' }),
  form('object behind a function', '', 'store$()', {
    other: 'const STORE = { x: {} };\nexport const store$ = () => STORE;',
  }),
  form('getter', 'value', 'useMemo(() => ({ get x() { return [$a]; }, set x(_) {} }), [])'),
  form('inherited member', 'value', '({ __proto__: { x: $a } })'),
  form('repeated key', 'value value', '({ x: $a, x: $b })'),
  choice('computed key in an object', 'value value', "({ x: $a, [props.flag ? 'x' : 'y']: $b })"),
];

export const BOX_CARRIERS = [
  form('spread', 'box', '({ ...$a })'),
  form('spread over a member', 'value box', '({ x: $a, ...$b })'),
  form('member over a spread', 'box value', '({ ...$a, x: $b })'),
  choice('conditional spread', 'value box', '({ x: $a, ...(props.flag && $b) })'),
  choice('spread of a choice', 'box', '({ ...(props.flag ? $a : {}) })'),
  form('object rest', 'box', 'const { y: y$, ...rest$ } = $a;\nrest$'),
  form('assigned copy', 'box box', 'Object.assign({}, $a, $b)'),
  form('kept box', 'box', 'useState($a)[0]'),
  form('box in a ref', 'box', 'useRef($a).current'),
  form('box in a memo', 'box value', 'useMemo(() => $a, [$b])'),
  form('nested box', 'box', 'const outer$ = { inner: $a };\nouter$.inner'),
  form('box in a tuple', 'box', 'const [inner$] = [$a];\ninner$'),
  choice('one of two boxes', 'box box', 'props.flag ? $a : $b'),
];

export const LIST_MAKERS = [
  form('tuple', 'value value', '[$a, $b]'),
  form('memoised tuple', 'value', 'useMemo(() => [$a, 1], [$a])'),
  form('tuple in state', 'value', 'useState([$a, 1])[0]'),
  form('module tuple', '', 'PAIR$', { top: 'const PAIR$ = [{}, {}];' }),
];

export const LIST_CARRIERS = [
  form('array spread', 'list', '[...$a]'),
  form('array rest', 'list', 'const [, ...rest$] = [0, ...$a];\nrest$'),
  choice(
    'shifted by a spread',
    'value value',
    '[...(props.flag ? [$b] : []), $a, ...(props.flag ? [] : [$b])]',
  ),
  choice('one of two lists', 'list list', 'props.flag ? $a : $b'),
];

export const READERS = [
  form('member', 'box', '$a.x'),
  form('quoted member', 'box', "$a['x']"),
  form('destructured', 'box', 'const { x: x$ } = $a;\nx$'),
  form('selected', 'box', 'select$($a)', { other: 'export const select$ = ({ x }) => x;' }),
  choice('destructured with a default', 'box', 'const { x: x$ = [] } = $a;\nx$'),
  choice('optional member', 'box', '(props.flag ? $a : null)?.x'),
  choice('computed member', 'box', "$a[props.flag ? 'x' : 'y']"),
  form('element', 'list', '$a[0]'),
  form('destructured element', 'list', 'const [first$] = $a;\nfirst$'),
];
