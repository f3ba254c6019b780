// Which of a function's arguments end up in a dependency array, at any depth.
//
//   function useFetch(config) { useEffect(load, [config]); }      // `config` is listed
//   function useFetch(config) { useEffect(load, [config.url]); }  // only `config.url` is
import type { Node, NodeOf } from '@stable-hooks/compiler';
import { query } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { dependencyCallsOf } from '../declarations/callback-roles.ts';
import type { DependencyCall } from '../declarations/callback-roles.ts';
import type { Slot } from '../declarations/parameters.ts';
import { functionBehind } from '../declarations/wrappers.ts';
import { calleeOf } from '../program/callee.ts';
import { capturedReads, dottedChain } from '../syntax/captures.ts';
import {
  calledName,
  callsIn,
  enclosingFunction,
  FUNCTIONS,
  isCalledOnTheSpot,
  isFunction,
  isHookName,
} from '../syntax/functions.ts';
import type { FunctionNode } from '../syntax/functions.ts';
import { isLiteralValue, isNameOrMember, isStringOrNumber } from '../syntax/kinds.ts';
import { callOf, unwrap } from '../syntax/nodes.ts';
import type { Call, JsxOpening } from '../syntax/nodes.ts';
import { mayFollowParameter } from '../syntax/possible-origins.ts';
import { forAnyCaller } from '../values/expressions/any-caller.ts';
import { evaluate } from '../values/expressions/evaluate.ts';
import { elementAt, elementsIn } from '../values/expressions/literals.ts';
import { propNodesOf, propsOf } from '../values/expressions/props.ts';
import { isStable } from '../values/model/identity.ts';
import { memberAt } from '../values/model/value.ts';
import type { Value } from '../values/model/value.ts';
import { valueAt } from './dependencies.ts';

export interface CallWithArray extends DependencyCall {
  readonly array: NodeOf<'ArrayLiteralExpression'>;
}

/** A parameter, or a member of one, whose identity a dependency array watches. */
export interface ListedParameter extends Slot {
  readonly target: CallWithArray;
}

/** Hooks such as `useDeepCompareEffect` exist to be given new objects. */
export function comparesByValue({ call, role }: DependencyCall): boolean {
  return role.comparesContents ?? /Deep|Shallow|Compare/.test(calledName(call.expression) ?? '');
}

export function callWithArrayOf(cx: Analysis, call: Call): CallWithArray | undefined {
  const mayList = call.arguments.length > 0 && isHookName(calledName(call.expression));
  const [first] = mayList ? dependencyCallsOf(cx, call) : [];
  const array = first?.deps && unwrap(first.deps);
  return first && array?.kind === 'ArrayLiteralExpression' && !comparesByValue(first)
    ? { ...first, array }
    : undefined;
}

export function setsState(cx: Analysis, { callback, role }: DependencyCall): boolean {
  const body = role.kind === 'effect' && callback ? functionBehind(callback) : undefined;
  const component = body && enclosingFunction(body);
  const reads = component ? capturedReads(body, component) : [];
  return reads.some(
    (read) =>
      /^(setState|dispatch)$/.test(valueAt(cx, read).facts().role ?? '') ||
      (/^set[A-Z]/.test(read.root.text) && callOf(read.root)),
  );
}

function fillsRef(statement: Node): boolean {
  const assignment = statement.kind === 'ExpressionStatement' ? statement.expression : undefined;
  if (assignment?.kind !== 'BinaryExpression' || assignment.operator !== '=') return false;
  const { left, right } = assignment;
  const isContent =
    left.kind === 'PropertyAccessExpression' &&
    left.name.text === 'current' &&
    left.expression.kind === 'Identifier';
  return isContent && (isNameOrMember(right) || isLiteralValue(right));
}

/** `useEffect(() => { ref.current = value; }, [value])` does no harm by running after every render. */
function onlyFillsRefs({ callback, role }: DependencyCall): boolean {
  const body = role.kind === 'effect' && callback ? functionBehind(callback)?.body : undefined;
  return body?.kind === 'Block' && body.statements.length > 0 && body.statements.every(fillsRef);
}

export function listedArgumentsOf(cx: Analysis, call: Call, onlyEffects = false): readonly ListedParameter[] {
  const isWorthAsking =
    isHookName(calledName(call.expression)) && call.arguments.some((each) => !isStringOrNumber(each));
  const hook = isWorthAsking ? calleeOf(cx, call.expression).implementation : undefined;
  return hook ? listedParametersOf(cx, hook, onlyEffects) : [];
}

export function namesComponent({ tagName }: JsxOpening): boolean {
  if (tagName.kind === 'PropertyAccessExpression') return tagName.name.text !== 'Provider';
  return tagName.kind === 'Identifier' && /^\p{Lu}/u.test(tagName.text);
}

export function listedPropsOf(
  cx: Analysis,
  opening: JsxOpening,
  onlyEffects: boolean,
): readonly ListedParameter[] {
  const component = namesComponent(opening) ? calleeOf(cx, opening.tagName).implementation : undefined;
  return component
    ? listedParametersOf(cx, component, onlyEffects).filter(
        ({ index, keys }) => index === 0 && keys.length > 0,
      )
    : [];
}

export function argumentValue(cx: Analysis, call: Call, { index, keys }: Slot): Value {
  return memberAt(elementAt(elementsIn(cx, call.arguments), index, call), keys);
}

const listedByAnyHook = query(
  (cx, fn: FunctionNode) => findListedParameters(cx, fn, false),
  () => [],
);
const listedByEffects = query(
  (cx, fn: FunctionNode) => findListedParameters(cx, fn, true),
  () => [],
);

/** Most arrays are those of memos, so `onlyEffects` spares most of the work. */
export function listedParametersOf(
  cx: Analysis,
  fn: FunctionNode,
  onlyEffects = false,
): readonly ListedParameter[] {
  return (onlyEffects ? listedByEffects : listedByAnyHook)(cx, fn);
}

function findListedParameters(
  cx: Analysis,
  fn: FunctionNode,
  onlyEffects: boolean,
): readonly ListedParameter[] {
  if (fn.parameters.length === 0 || !fn.body || !cx.settings.infer) return [];
  const bySlot = new Map<string, ListedParameter>();
  function add(value: Value, target: CallWithArray): void {
    for (const { value: input } of value.identity.renewedBy) {
      const index = fn.parameters.findIndex((parameter) => parameter === input.path?.parameter);
      // Where `Stable` is promised, valid-contracts speaks.
      if (index < 0 || isStable(forAnyCaller(cx, input).identity)) continue;
      const { keys } = input.path!;
      const key = JSON.stringify([index, keys]);
      if (bySlot.get(key)?.target.role.kind !== 'effect') bySlot.set(key, { index, keys, target });
    }
  }

  for (const call of callsIn(fn).filter(
    (each) => isHookName(calledName(each.expression)) && mayFollowParameter(each.arguments),
  )) {
    const own = [callWithArrayOf(cx, call)].find(
      (each) => each && (!onlyEffects || each.role.kind === 'effect') && !onlyFillsRefs(each),
    );
    for (const element of own?.array.elements ?? [])
      if (dottedChain(element) && mayFollowParameter([element])) add(evaluate(cx, element), own!);
    for (const listed of listedArgumentsOf(cx, call, onlyEffects))
      add(argumentValue(cx, call, listed), listed.target);
  }
  for (const opening of (fn.file.path.endsWith('.ts') ? [] : elementsUnder(fn.body)).filter(
    (each) => namesComponent(each) && mayFollowParameter(propNodesOf(each)),
  )) {
    for (const { keys, target } of listedPropsOf(cx, opening, onlyEffects))
      add(memberAt(propsOf(cx, opening), keys), target);
  }
  return [...bySlot.values()];
}

const ELEMENTS_AND_FUNCTIONS = ['JsxOpeningElement', 'JsxSelfClosingElement', ...FUNCTIONS] as const;

function elementsUnder(body: Node): JsxOpening[] {
  return body.search(ELEMENTS_AND_FUNCTIONS, FUNCTIONS).flatMap((node) => {
    if (!isFunction(node)) return node;
    return isCalledOnTheSpot(node) ? node.children.flatMap(elementsUnder) : [];
  });
}
