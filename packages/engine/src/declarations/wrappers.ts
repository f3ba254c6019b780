// Hooks that hand a callback and its dependencies on to an effect or a memo.
//
//   function useLater(run, deps) { useEffect(() => later(run), deps); }  // a wrapper
//   function useLater(run) { useEffect(() => later(run), [run]); }       // none: it takes no array
import type { Node } from '@stable-hooks/compiler';
import { sharedQuery } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { calleeOf } from '../program/callee.ts';
import { capturedReads } from '../syntax/captures.ts';
import {
  calledName,
  callsIn,
  enclosingFunction,
  isFunction,
  isHook,
  isHookName,
  isReturned,
  resultsOf,
} from '../syntax/functions.ts';
import type { FunctionNode } from '../syntax/functions.ts';
import { callOf, unwrap } from '../syntax/nodes.ts';
import type { Call } from '../syntax/nodes.ts';
import { bindingOf, initializerOf, isReassigned, referencesIn, referencesTo } from '../syntax/scope.ts';
import type { Binding } from '../syntax/scope.ts';
import { mayBeAltered } from './altered-array.ts';
import { declaredRoles, dependencyCallsOf } from './callback-roles.ts';
import type { DependencyCall, DependencyRole } from './callback-roles.ts';
import { dependencyListOf } from './dependency-list.ts';
import { isSlot, slotsByName } from './parameters.ts';
import type { Slot } from './parameters.ts';
import { defaultsOf, isComparer, isRestParameter, parameterIn, passedArray } from './passed-array.ts';
import type { PassedArray } from './passed-array.ts';
import { taggedClauses } from './tags.ts';

/** How one effect or memo inside a hook uses the hook's own parameters. */
export interface Forwarding {
  readonly deps: Binding;
  /** The expression, in or instead of the array, that stands for the caller's dependencies. */
  readonly depsNode: Node;
  readonly callbacks: readonly Binding[];
  readonly listed: readonly Binding[];
  /** A caller that gives no array does not get a run on every render. */
  readonly hasDefault: boolean;
  /** The default lists values of the hook, which an array from the caller would replace. */
  readonly hasFilledDefault: boolean;
}

/** The function that a callback argument is or names. */
export function functionBehind(callback: Node): FunctionNode | undefined {
  const node = unwrap(callback);
  const binding = node.kind === 'Identifier' ? bindingOf(node) : undefined;
  const declared =
    binding?.kind === 'function' && !isReassigned(binding)
      ? binding.declarations.at(-1)
      : initializerOf(binding);
  const target = declared ? unwrap(declared) : node;
  return isFunction(target) ? target : undefined;
}

/** Whether a parameter holds only what a caller writes at one place, or a default that captures nothing. */
export function isUpToCallers(parameter: Binding): boolean {
  const fn = parameter.owner!;
  return (
    !isReassigned(parameter) &&
    slotsByName(fn).has(parameter.name) &&
    !isRestParameter(parameter) &&
    defaultsOf(parameter).every((each) => capturedReads(each, fn).length === 0)
  );
}

export function forwardingIn(cx: Analysis, dependencyCall: DependencyCall): Forwarding | undefined {
  const { call, callback, deps, role } = dependencyCall;
  const fn = enclosingFunction(call);
  if (!fn || !callback || deps?.kind === 'SpreadElement' || fn.parameters.length === 0 || !isHook(fn))
    return undefined;
  const elements = dependencyListOf(dependencyCall)?.elements;
  const candidates =
    elements?.filter((each) => each.kind === 'SpreadElement' || isComparer(each)) ??
    (deps ? [unwrap(deps)] : []);
  const passedBy = (node: Node): PassedArray | undefined =>
    passedArray(
      fn,
      node.kind === 'SpreadElement' ? node.expression : node,
      !elements && !role.isEmptyByDefault,
    );
  const depsNode = candidates.find(passedBy);
  if (!depsNode) return undefined;
  const { binding: given, fallbacks } = passedBy(depsNode)!;

  const listed = (elements ?? []).flatMap((element) => parameterIn(fn, element) ?? []);
  const inner = functionBehind(callback);
  const callbacks = referencesIn(inner ?? callback).flatMap((reference) => {
    const binding = parameterIn(fn, reference);
    if (!binding || binding === given || listed.includes(binding) || !isUpToCallers(binding)) return [];
    const isCallback =
      reference === unwrap(callback) ||
      callOf(reference) ||
      cx.project.typeOf(reference).nonNullable.isFunction;
    return isCallback ? [binding] : [];
  });
  if (callbacks.length === 0 || mayBeAltered(cx, given)) return undefined;
  return {
    deps: given,
    depsNode,
    callbacks: [...new Set(callbacks)],
    listed,
    hasDefault:
      role.isEmptyByDefault === true ||
      elements !== undefined ||
      fallbacks.length > 0 ||
      isRestParameter(given),
    hasFilledDefault:
      role.hasFilledDefault === true || fallbacks.some((each) => capturedReads(each, fn).length > 0),
  };
}

/** Whether a role looks for the dependencies where the hook takes them. */
export function takesTheArrayOf({ deps }: Forwarding, role: DependencyRole): boolean {
  return (
    isSlot(role.deps)(slotsByName(deps.owner).get(deps.name)) &&
    isRestParameter(deps) === (role.takesRest === true)
  );
}

/** The forwarding, if a tag or inference hands the check to the hook's callers. */
export function trustedForwarding(cx: Analysis, dependencyCall: DependencyCall): Forwarding | undefined {
  const forwarding = forwardingIn(cx, dependencyCall);
  const fn = forwarding?.deps.owner;
  if (!forwarding || !fn) return undefined;
  const clauses = taggedClauses(fn).flatMap((clause) =>
    clause.kind === 'result' ? [] : [{ clause, signature: fn, authority: 'declaration' } as const],
  );
  if (clauses.length === 0) return cx.settings.infer ? forwarding : undefined;
  const slots = slotsByName(fn);
  const isAt = (binding: Binding, slot: Slot): boolean => isSlot(slot)(slots.get(binding.name));
  const roles = declaredRoles(clauses).filter((role) => takesTheArrayOf(forwarding, role));
  const callbacks = forwarding.callbacks.filter((binding) =>
    roles.some(({ callback }) => isAt(binding, callback)),
  );
  return callbacks.length > 0 ? { ...forwarding, callbacks } : undefined;
}

/** Whether the callback's result becomes the effect's own, which React takes for a cleanup function. */
function isResultReturned(callback: Binding, effect: FunctionNode): boolean {
  return referencesTo(callback).some((reference) => {
    const call = callOf(reference);
    return call !== undefined && enclosingFunction(call) === effect && isReturned(call);
  });
}

/** One array may serve several effects, and must be enough for each. */
function strictest(role: DependencyRole, all: readonly DependencyRole[]): DependencyRole {
  const sharing = all.filter(({ deps }) => isSlot(role.deps)(deps));
  return {
    ...role,
    alsoListed: role.alsoListed?.filter((slot) =>
      sharing.every((each) => each.alsoListed?.some(isSlot(slot))),
    ),
    isEmptyByDefault: sharing.some((each) => each.isEmptyByDefault),
    hasFilledDefault: sharing.some((each) => each.hasFilledDefault),
  };
}

/** Whether a call's result is the one that React made together with the callback that it keeps. */
export function givesKeptResult(cx: Analysis, { call, role }: DependencyCall): boolean {
  const seen = new Set<FunctionNode>();
  function gives(each: Call, slot: Slot): boolean {
    const { react, implementation: fn } = calleeOf(cx, each.expression);
    if (react) return react.name === 'useCallback' || react.name === 'useMemo';
    if (!fn || seen.has(fn)) return false;
    seen.add(fn);
    const [result, ...others] = resultsOf(fn).map((node) => node && unwrap(node));
    if (result?.kind !== 'CallExpression' || others.length > 0) return false;
    const isTheCallback = ({ name }: Binding): boolean => isSlot(slot)(slotsByName(fn).get(name));
    return dependencyCallsOf(cx, result).some(
      (inner) => forwardingIn(cx, inner)?.callbacks.some(isTheCallback) && gives(result, inner.role.callback),
    );
  }
  return role.kind === 'memo' && gives(call, role.callback);
}

export const wrapperRoles = sharedQuery(
  (cx, fn: FunctionNode): readonly DependencyRole[] => {
    if (fn.parameters.length === 0 || !isHook(fn)) return [];
    const slots = slotsByName(fn);
    const roles = new Map<string, DependencyRole>();
    const all: DependencyRole[] = [];
    const calls = callsIn(fn).filter(
      (call) => isHookName(calledName(call.expression)) && call.arguments.length > 0,
    );
    for (const inner of calls.flatMap((call) => dependencyCallsOf(cx, call))) {
      const forwarding = forwardingIn(cx, inner);
      const deps = forwarding && slots.get(forwarding.deps.name);
      if (!forwarding || !deps) continue;
      const wrapped = functionBehind(inner.callback!);
      for (const binding of forwarding.callbacks) {
        const callback = slots.get(binding.name);
        const key = `${binding.name} ${forwarding.deps.name}`;
        if (!callback) continue;
        const reachesReact = !wrapped || isResultReturned(binding, wrapped);
        const alsoListed = forwarding.listed.flatMap(({ name }) => slots.get(name) ?? []);
        const allowsAsync = reachesReact ? inner.role.allowsAsync : true;
        const role = {
          kind: inner.role.kind,
          callback,
          deps,
          alsoListed,
          allowsAsync,
          isEmptyByDefault: forwarding.hasDefault,
          takesRest: isRestParameter(forwarding.deps),
          hasFilledDefault: forwarding.hasFilledDefault,
          comparesContents: isComparer(forwarding.depsNode) || inner.role.comparesContents,
          signature: fn,
        };
        all.push(role);
        if (!roles.has(key)) roles.set(key, role);
      }
    }
    return [...roles.values()].map((role) => strictest(role, all));
  },
  () => [],
);
