// Whether an expression hands on the array that a hook's caller gave, and what stands in when none is given.
//
//   useEffect(run, deps ?? []);           // handed on, with a default
//   useEffect(run, enabled ? deps : []);  // not: it may be dropped
import type { Node } from '@stable-hooks/compiler';
import { calledName } from '../syntax/functions.ts';
import type { FunctionNode } from '../syntax/functions.ts';
import { destructuredKey, isUndefined, unwrap } from '../syntax/nodes.ts';
import type { Call } from '../syntax/nodes.ts';
import { bindingOf, globalNameOf, isReassigned, variableOf } from '../syntax/scope.ts';
import type { Binding } from '../syntax/scope.ts';
import { slotsByName } from './parameters.ts';
import { writtenAt } from './written-arguments.ts';

export interface PassedArray {
  readonly binding: Binding;
  /** What may be used in its place when the caller gives none. */
  readonly fallbacks: readonly Node[];
}

export function parameterIn(fn: FunctionNode, expression: Node): Binding | undefined {
  const node = unwrap(expression);
  const binding = node.kind === 'Identifier' ? bindingOf(node) : undefined;
  return binding?.kind === 'parameter' && binding.owner === fn && !isReassigned(binding)
    ? binding
    : undefined;
}

export function isRestParameter({ declarations: [declaration] }: Binding): boolean {
  const parameter = variableOf(declaration);
  return parameter.kind === 'Parameter' && parameter.dotDotDotToken !== undefined;
}

/** A call such as `useDeepCompareMemo(deps)`, whose result changes when the contents of the array do. */
export function isComparer(node: Node): node is Call {
  return (
    node.kind === 'CallExpression' &&
    node.arguments.length > 0 &&
    /^use\w*(Deep|Shallow|Compare)/.test(calledName(node.expression) ?? '')
  );
}

/** The defaults of a parameter and of each pattern around it, as far as they may give it a value. */
export function defaultsOf(binding: Binding): Node[] {
  const defaults: Node[] = [];
  const keys: string[] = [];
  for (let node: Node = binding.declarations[0]; ; node = node.parent.parent) {
    const { initializer } = node as { initializer?: Node };
    const place = initializer && writtenAt(initializer, keys);
    if (place && !isUndefined(place.node)) defaults.push(place.node);
    if (node.kind !== 'BindingElement') return defaults;
    keys.unshift(destructuredKey(node) ?? '');
  }
}

/** The operand of a test such as `deps`, `!deps` or `deps === undefined`, and the outcome if it is an array. */
function presenceTest(condition: Node): { subject: Node; outcome: boolean } {
  const node = unwrap(condition);
  if (node.kind === 'PrefixUnaryExpression' && node.operator === '!') {
    const { subject, outcome } = presenceTest(node.operand);
    return { subject, outcome: !outcome };
  }
  if (
    node.kind === 'CallExpression' &&
    globalNameOf(node.expression) === 'Array.isArray' &&
    node.arguments[0]
  )
    return { subject: node.arguments[0], outcome: true };
  const isWithNothing =
    node.kind === 'BinaryExpression' &&
    ['==', '===', '!=', '!=='].includes(node.operator) &&
    (isUndefined(node.right) || node.right.kind === 'NullKeyword');
  return isWithNothing
    ? { subject: node.left, outcome: node.operator.startsWith('!') }
    : { subject: node, outcome: true };
}

/** `mayBeUndefined` says that to pass `undefined` is to run on every render, which leaves nothing stale. */
export function passedArray(
  fn: FunctionNode,
  expression: Node,
  mayBeUndefined: boolean,
): PassedArray | undefined {
  const node = unwrap(expression);
  const withFallback = (given: PassedArray | undefined, fallback: Node): PassedArray | undefined =>
    given && !isUndefined(fallback) ? { ...given, fallbacks: [...given.fallbacks, fallback] } : given;

  if (isComparer(node)) return passedArray(fn, node.arguments[0]!, false);
  if (node.kind === 'BinaryExpression' && (node.operator === '??' || node.operator === '||'))
    return withFallback(passedArray(fn, node.left, false), node.right);
  if (node.kind === 'ConditionalExpression') {
    const { subject, outcome } = presenceTest(node.condition);
    const [taken, other] = outcome ? [node.whenTrue, node.whenFalse] : [node.whenFalse, node.whenTrue];
    const given = passedArray(fn, taken, mayBeUndefined);
    if (given && given.binding === parameterIn(fn, subject)) return withFallback(given, other);
    if (!mayBeUndefined) return undefined;
    if (isUndefined(other)) return given;
    return isUndefined(taken) ? passedArray(fn, other, true) : undefined;
  }
  const binding = parameterIn(fn, node);
  const isWhole = binding && (!isRestParameter(binding) || binding.declarations[0].kind === 'Parameter');
  return isWhole && slotsByName(fn).has(binding.name)
    ? { binding, fallbacks: defaultsOf(binding) }
    : undefined;
}
