// Hooks that hand a callback and its dependencies on to an effect or a memo.
//
//   function useLater(run, deps) { useEffect(() => later(run), deps); }  // a wrapper
//   function useLater(run) { useEffect(() => later(run), [run]); }       // none: it takes no array
import type { Node } from '@stable-hooks/compiler';
import { sharedQuery } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import {
  calledName,
  callsIn,
  enclosingFunction,
  isFunction,
  isHook,
  isHookName,
  isReturned,
} from '../syntax/functions.ts';
import type { FunctionNode } from '../syntax/functions.ts';
import { branchesOf, callOf, isUndefined, unwrap } from '../syntax/nodes.ts';
import type { Call } from '../syntax/nodes.ts';
import { bindingOf, initializerOf, isReassigned, referencesIn, referencesTo } from '../syntax/scope.ts';
import type { Binding } from '../syntax/scope.ts';
import { declaredRoles, dependencyCallsOf } from './callback-roles.ts';
import type { DependencyCall, DependencyRole } from './callback-roles.ts';
import { isSlot, slotsByName } from './parameters.ts';
import type { Slot } from './parameters.ts';
import { taggedClauses } from './tags.ts';

/** How one effect or memo inside a hook uses the hook's own parameters. */
export interface Forwarding {
  readonly deps: Binding;
  /** The expression, in or instead of the array, that stands for the caller's dependencies. */
  readonly depsNode: Node;
  readonly callbacks: readonly Binding[];
  readonly listed: readonly Binding[];
}

function parameterIn(fn: FunctionNode, expression: Node): Binding | undefined {
  const node = unwrap(expression);
  const binding = node.kind === 'Identifier' ? bindingOf(node) : undefined;
  return binding?.kind === 'parameter' && binding.owner === fn && !isReassigned(binding)
    ? binding
    : undefined;
}

function isEmptyArray(node: Node): boolean {
  return node.kind === 'ArrayLiteralExpression' && node.elements.length === 0;
}

/** A call such as `useDeepCompareMemo(deps)`, whose result changes when the contents of the array do. */
function isComparer(node: Node): node is Call {
  return (
    node.kind === 'CallExpression' &&
    node.arguments.length > 0 &&
    /^use\w*(Deep|Shallow|Compare)/.test(calledName(node.expression) ?? '')
  );
}

/** `deps`, `deps ?? []` or `deps ? deps : undefined`. */
function depsParameterIn(fn: FunctionNode, expression: Node): Binding | undefined {
  if (isComparer(expression)) return depsParameterIn(fn, expression.arguments[0]!);
  const [only, ...others] = branchesOf(expression).filter(
    (each) => !isEmptyArray(each) && !isUndefined(each),
  );
  const binding = only && others.length === 0 ? parameterIn(fn, only) : undefined;
  const declaration = binding?.declarations[0];
  return declaration && 'dotDotDotToken' in declaration && declaration.dotDotDotToken ? undefined : binding;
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

export function forwardingIn(cx: Analysis, { call, callback, deps }: DependencyCall): Forwarding | undefined {
  const fn = enclosingFunction(call);
  if (!fn || !callback || !deps || fn.parameters.length === 0 || !isHook(fn)) return undefined;
  const array = unwrap(deps);
  const elements = array.kind === 'ArrayLiteralExpression' ? array.elements : undefined;
  const candidates = elements?.filter((each) => each.kind === 'SpreadElement' || isComparer(each)) ?? [array];
  const parameterOf = (node: Node): Binding | undefined =>
    depsParameterIn(fn, node.kind === 'SpreadElement' ? node.expression : node);
  const depsNode = candidates.find(parameterOf);
  if (!depsNode) return undefined;

  const listed = (elements ?? []).flatMap((element) => parameterIn(fn, element) ?? []);
  const inner = functionBehind(callback);
  const callbacks = referencesIn(inner ?? callback).flatMap((reference) => {
    const binding = parameterIn(fn, reference);
    if (!binding || binding === parameterOf(depsNode) || listed.includes(binding)) return [];
    const isCallback =
      reference === unwrap(callback) ||
      callOf(reference) ||
      cx.project.typeOf(reference).nonNullable.isFunction;
    return isCallback ? [binding] : [];
  });
  return callbacks.length > 0
    ? { deps: parameterOf(depsNode)!, depsNode, callbacks: [...new Set(callbacks)], listed }
    : undefined;
}

/** The forwarding, if the hook's callers are checked in its place. */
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
  const roles = declaredRoles(clauses).filter(({ deps }) => isAt(forwarding.deps, deps));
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

export const wrapperRoles = sharedQuery(
  (cx, fn: FunctionNode): readonly DependencyRole[] => {
    if (fn.parameters.length === 0 || !isHook(fn)) return [];
    const slots = slotsByName(fn);
    const roles = new Map<Binding, DependencyRole>();
    const calls = callsIn(fn).filter(
      (call) => isHookName(calledName(call.expression)) && call.arguments.length > 0,
    );
    for (const inner of calls.flatMap((call) => dependencyCallsOf(cx, call))) {
      const forwarding = forwardingIn(cx, inner);
      const deps = forwarding && slots.get(forwarding.deps.name);
      if (!forwarding || !deps) continue;
      const { initializer } = forwarding.deps.declarations[0] as { initializer?: Node };
      const isEmptyByDefault =
        inner.role.isEmptyByDefault ||
        forwarding.depsNode.kind === 'SpreadElement' ||
        branchesOf(initializer ?? forwarding.depsNode).some(isEmptyArray);
      const wrapped = functionBehind(inner.callback!);
      for (const binding of forwarding.callbacks) {
        const callback = slots.get(binding.name);
        if (!callback || roles.has(binding)) continue;
        const reachesReact = !wrapped || isResultReturned(binding, wrapped);
        const alsoListed = forwarding.listed.flatMap(({ name }) => slots.get(name) ?? []);
        const allowsAsync = reachesReact ? inner.role.allowsAsync : true;
        roles.set(binding, {
          kind: inner.role.kind,
          callback,
          deps,
          alsoListed,
          allowsAsync,
          isEmptyByDefault,
          comparesContents: isComparer(forwarding.depsNode) || inner.role.comparesContents,
          signature: fn,
        });
      }
    }
    return [...roles.values()];
  },
  () => [],
);
