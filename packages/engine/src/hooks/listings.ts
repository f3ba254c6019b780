// Which of a function's arguments end up in a dependency array, at any depth.
import type { Node, NodeOf } from '@stable-hooks/compiler';
import { query } from '../analysis.ts';
import type { Analysis } from '../analysis.ts';
import type { Slot } from '../contracts/parameters.ts';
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
import { callOf, unwrap } from '../syntax/nodes.ts';
import type { Call, JsxOpening } from '../syntax/nodes.ts';
import { capturedReads, dottedChain } from '../syntax/reads.ts';
import { mayFollowParameter } from '../syntax/sources.ts';
import { evaluate } from '../values/evaluate.ts';
import { isStable } from '../values/identity.ts';
import { elementAt, elementsIn } from '../values/literals.ts';
import { propNodesOf, propsOf } from '../values/props.ts';
import { settle } from '../values/settle.ts';
import { memberAt } from '../values/value.ts';
import type { Value } from '../values/value.ts';
import { calleeOf } from './callee.ts';
import { valueAt } from './needs.ts';
import { dependencyCallsOf } from './roles.ts';
import type { DependencyCall } from './roles.ts';
import { functionBehind } from './wrappers.ts';

export interface ListingCall extends DependencyCall {
  readonly array: NodeOf<'ArrayLiteralExpression'>;
}

/** A parameter, or a member of one, whose identity a dependency array watches. */
export interface Listing extends Slot {
  readonly target: ListingCall;
}

/** Hooks such as `useDeepCompareEffect` exist to be given new objects. */
export function comparesByValue({ call, role }: DependencyCall): boolean {
  return role.comparesContents ?? /Deep|Shallow|Compare/.test(calledName(call.expression) ?? '');
}

export function listingCallOf(cx: Analysis, call: Call): ListingCall | undefined {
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

/** `useEffect(() => { ref.current = value; }, [value])` does no harm by running after every render. */
function onlyFillsRefs({ callback, role }: DependencyCall): boolean {
  const body = role.kind === 'effect' && callback ? functionBehind(callback)?.body : undefined;
  const fillsRef = (statement: Node): boolean =>
    statement.kind === 'ExpressionStatement' && /^[\w$]+\.current\s*=\s*[\w$.]+;?$/.test(statement.source);
  return body?.kind === 'Block' && body.statements.length > 0 && body.statements.every(fillsRef);
}

export function hookListings(cx: Analysis, call: Call, onlyEffects = false): readonly Listing[] {
  const isWorthAsking =
    isHookName(calledName(call.expression)) &&
    call.arguments.some(({ kind }) => !/(String|Numeric)Literal$/.test(kind));
  const hook = isWorthAsking ? calleeOf(cx, call.expression).implementation : undefined;
  return hook ? listingsOf(cx, hook, onlyEffects) : [];
}

export function namesComponent({ tagName }: JsxOpening): boolean {
  if (tagName.kind === 'PropertyAccessExpression') return tagName.name.text !== 'Provider';
  return tagName.kind === 'Identifier' && /^\p{Lu}/u.test(tagName.text);
}

export function componentListings(
  cx: Analysis,
  opening: JsxOpening,
  onlyEffects: boolean,
): readonly Listing[] {
  const component = namesComponent(opening) ? calleeOf(cx, opening.tagName).implementation : undefined;
  return component
    ? listingsOf(cx, component, onlyEffects).filter(({ index, keys }) => index === 0 && keys.length > 0)
    : [];
}

export function argumentValue(cx: Analysis, call: Call, { index, keys }: Slot): Value {
  return memberAt(elementAt(elementsIn(cx, call.arguments), index, call), keys);
}

const allListingsOf = query(
  (cx, fn: FunctionNode) => findListings(cx, fn, false),
  () => [],
);
const effectListingsOf = query(
  (cx, fn: FunctionNode) => findListings(cx, fn, true),
  () => [],
);

/** Most arrays are those of memos, so `onlyEffects` spares most of the work. */
export function listingsOf(cx: Analysis, fn: FunctionNode, onlyEffects = false): readonly Listing[] {
  return (onlyEffects ? effectListingsOf : allListingsOf)(cx, fn);
}

function findListings(cx: Analysis, fn: FunctionNode, onlyEffects: boolean): readonly Listing[] {
  if (fn.parameters.length === 0 || !fn.body || !cx.settings.infer) return [];
  const bySlot = new Map<string, Listing>();
  function add(value: Value, target: ListingCall): void {
    for (const { value: input } of value.identity.renewedBy) {
      const index = fn.parameters.findIndex((parameter) => parameter === input.path?.parameter);
      // Where `Stable` is promised, valid-contracts speaks.
      if (index < 0 || isStable(settle(cx, input).identity)) continue;
      const { keys } = input.path!;
      const key = JSON.stringify([index, keys]);
      if (bySlot.get(key)?.target.role.kind !== 'effect') bySlot.set(key, { index, keys, target });
    }
  }

  for (const call of callsIn(fn).filter(
    (each) => isHookName(calledName(each.expression)) && mayFollowParameter(each.arguments),
  )) {
    const own = [listingCallOf(cx, call)].find(
      (each) => each && (!onlyEffects || each.role.kind === 'effect') && !onlyFillsRefs(each),
    );
    for (const element of own?.array.elements ?? [])
      if (dottedChain(element) && mayFollowParameter([element])) add(evaluate(cx, element), own!);
    for (const listing of hookListings(cx, call, onlyEffects))
      add(argumentValue(cx, call, listing), listing.target);
  }
  for (const opening of (fn.file.path.endsWith('.ts') ? [] : elementsUnder(fn.body)).filter(
    (each) => namesComponent(each) && mayFollowParameter(propNodesOf(each)),
  )) {
    for (const { keys, target } of componentListings(cx, opening, onlyEffects))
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
