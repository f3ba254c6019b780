// Which of a function's arguments end up in a dependency array, at any depth.
//
//   function useFetch(config) { useEffect(load, [config]); }      // `config` is listed
//   function useFetch(config) { useEffect(load, [config.url]); }  // only `config.url` is
import type { Node } from '@stable-hooks/compiler';
import { query } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { dependencyCallsOf } from '../declarations/callback-roles.ts';
import type { DependencyCall } from '../declarations/callback-roles.ts';
import { dependencyListOf } from '../declarations/dependency-list.ts';
import type { DependencyList } from '../declarations/dependency-list.ts';
import type { Slot } from '../declarations/parameters.ts';
import { functionBehind } from '../declarations/wrappers.ts';
import { calleeOf, componentBehind } from '../program/callee.ts';
import type { CallOrElement } from '../program/uses-in-sight.ts';
import { dottedChain } from '../syntax/captures.ts';
import {
  calledName,
  callsIn,
  componentWrapperOf,
  FUNCTIONS,
  holderOf,
  isCalledOnTheSpot,
  isFunction,
  isHookName,
} from '../syntax/functions.ts';
import type { FunctionNode } from '../syntax/functions.ts';
import { isLiteralValue, isNameOrMember, isStringOrNumber } from '../syntax/kinds.ts';
import type { Call, JsxOpening } from '../syntax/nodes.ts';
import { mayFollowParameter } from '../syntax/possible-origins.ts';
import { bindingDeclaredBy, referencesTo } from '../syntax/scope.ts';
import { forAnyCaller } from '../values/expressions/any-caller.ts';
import { evaluate } from '../values/expressions/evaluate.ts';
import { elementAt, elementsIn } from '../values/expressions/literals.ts';
import { propNodesOf, propsOf } from '../values/expressions/props.ts';
import type { Frame } from '../values/model/frame.ts';
import { isStable } from '../values/model/identity.ts';
import { memberAt, unknown } from '../values/model/value.ts';
import type { Value } from '../values/model/value.ts';
import { frameInto } from './call-frames.ts';

export interface CallWithArray extends DependencyCall {
  readonly array: DependencyList;
}

/** A parameter, or a member of one, whose identity a dependency array watches. */
export interface ListedParameter extends Slot {
  readonly target: CallWithArray;
  /** The element of the target's array that it reaches. */
  readonly element: Node;
  /** Puts a value of the target's function in terms of the parameters of the function that has this one. */
  lift(inner: Value): Value;
}

/** Hooks such as `useDeepCompareEffect` exist to be given new objects. */
export function comparesByValue({ call, role }: DependencyCall): boolean {
  return role.comparesContents ?? /Deep|Shallow|Compare/.test(calledName(call.expression) ?? '');
}

export function callWithArrayOf(cx: Analysis, call: Call): CallWithArray | undefined {
  const mayList = call.arguments.length > 0 && isHookName(calledName(call.expression));
  const [first] = mayList ? dependencyCallsOf(cx, call) : [];
  const array = first && dependencyListOf(first);
  return first && array && !comparesByValue(first) ? { ...first, array } : undefined;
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
  return hook ? listedParametersOf(cx, hook, onlyEffects).map((each) => seenFrom(cx, call, hook, each)) : [];
}

export function namesComponent({ tagName }: JsxOpening): boolean {
  if (tagName.kind === 'PropertyAccessExpression') return tagName.name.text !== 'Provider';
  return tagName.kind === 'Identifier' && /^\p{Lu}/u.test(tagName.text);
}

/** A comparator exists to be given new objects. */
function hasComparator(component: FunctionNode): boolean {
  const binding = bindingDeclaredBy(
    component.kind === 'FunctionDeclaration' ? component : holderOf(component),
  );
  return [component, ...(binding ? referencesTo(binding) : [])].some((start) => {
    for (let call = componentWrapperOf(start); call; call = componentWrapperOf(call))
      if (calledName(call.expression) === 'memo' && call.arguments.length > 1) return true;
    return false;
  });
}

export function listedPropsOf(
  cx: Analysis,
  opening: JsxOpening,
  onlyEffects: boolean,
): readonly ListedParameter[] {
  const component = namesComponent(opening) ? componentBehind(cx, opening.tagName) : undefined;
  const listed = component
    ? listedParametersOf(cx, component, onlyEffects).filter(
        ({ index, keys }) => index === 0 && keys.length > 0,
      )
    : [];
  return listed.length > 0 && hasComparator(component!)
    ? []
    : listed.map((each) => seenFrom(cx, opening, component!, each));
}

function seenFrom(
  cx: Analysis,
  site: CallOrElement,
  callee: FunctionNode,
  inner: ListedParameter,
): ListedParameter {
  let frame: Frame | undefined;
  return { ...inner, lift: (value) => (frame ??= frameInto(cx, site, callee)).fill(inner.lift(value)) };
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
  const bySlot = new Map<string, ListedParameter[]>();
  function add(value: Value, inner: Omit<ListedParameter, keyof Slot>): void {
    for (const { value: input } of value.identity.renewedBy) {
      const index = fn.parameters.findIndex((parameter) => parameter === input.path?.parameter);
      // Where `Stable` is promised, valid-contracts speaks.
      if (index < 0 || isStable(forAnyCaller(cx, input).identity)) continue;
      const { keys } = input.path!;
      const key = JSON.stringify([index, keys]);
      const known = bySlot.get(key) ?? [];
      if (!known.some(({ target }) => target.call === inner.target.call))
        bySlot.set(key, [...known, { ...inner, index, keys }]);
    }
  }

  for (const call of callsIn(fn).filter(
    (each) => isHookName(calledName(each.expression)) && mayFollowParameter(each.arguments),
  )) {
    const target = callWithArrayOf(cx, call);
    if (target && (!onlyEffects || target.role.kind === 'effect') && !onlyFillsRefs(target)) {
      for (const element of target.array.elements.filter(
        (each) => dottedChain(each) && mayFollowParameter([each]),
      ))
        add(evaluate(cx, element), { target, element, lift: (same) => same });
    }
    for (const listed of listedArgumentsOf(cx, call, onlyEffects))
      add(argumentValue(cx, call, listed), listed);
  }
  const openings = fn.file.path.endsWith('.ts') ? [] : elementsUnder(fn.body);
  for (const opening of openings.filter(
    (each) => namesComponent(each) && mayFollowParameter(propNodesOf(each)),
  )) {
    for (const listed of listedPropsOf(cx, opening, onlyEffects))
      add(memberAt(propsOf(cx, opening), listed.keys), listed);
  }
  const isMemo = ({ target }: ListedParameter): number => Number(target.role.kind === 'memo');
  return [...bySlot.values()].flatMap((all) =>
    all.sort((a, b) => isMemo(a) - isMemo(b)).slice(0, MAX_ARRAYS_FOR_ONE_SLOT),
  );
}

export function callbackValueOf(cx: Analysis, { callback, call }: DependencyCall): Value {
  return callback ? evaluate(cx, callback) : unknown('is absent', call);
}

const MAX_ARRAYS_FOR_ONE_SLOT = 4;
const ELEMENTS_AND_FUNCTIONS = ['JsxOpeningElement', 'JsxSelfClosingElement', ...FUNCTIONS] as const;

function elementsUnder(body: Node): JsxOpening[] {
  return body.search(ELEMENTS_AND_FUNCTIONS, FUNCTIONS).flatMap((node) => {
    if (!isFunction(node)) return node;
    return isCalledOnTheSpot(node) ? node.children.flatMap(elementsUnder) : [];
  });
}
