// Why a value is stable or not, for `explain` and for hovers.
import type { Node, SourceFile, Type } from '@stable-hooks/compiler';
import type { Analysis, OpenFile } from '../core/analysis.ts';
import type { Range } from '../core/finding.ts';
import { callsHook } from '../declarations/call-contract.ts';
import { argumentAt, declaredSlots, dependencyCallsOf } from '../declarations/callback-roles.ts';
import { functionBehind } from '../declarations/wrappers.ts';
import { excuseFor, narrowestDependency, readsIn, valueAt } from '../hooks/dependencies.ts';
import type { Dependency, Excuse } from '../hooks/dependencies.ts';
import { placeOf, stepsOf } from '../rules/wording.ts';
import type { Step } from '../rules/wording.ts';
import { callsOf } from '../syntax/calls.ts';
import { enclosingFunction } from '../syntax/functions.ts';
import { lineOf } from '../syntax/lines.ts';
import { labelOf, outermost } from '../syntax/nodes.ts';
import type { Call } from '../syntax/nodes.ts';
import { bindingsDeclaredIn } from '../syntax/scope.ts';
import type { Binding } from '../syntax/scope.ts';
import { valueForAnyCaller } from '../values/expressions/any-caller.ts';
import { isStable } from '../values/model/identity.ts';
import type { Value } from '../values/model/value.ts';

export interface Explanation {
  readonly name: string;
  readonly isStable: boolean;
  readonly verdict: string;
  readonly steps: readonly Step[];
  readonly at: Node;
}

const MAY_BE_LEFT_OUT: Record<Excuse, string> = {
  stable: 'stable',
  effectEvent: 'not stable, but must be left out',
  capturesNothing: 'not stable, but may be left out, as it captures only stable values',
};

export function explainValue(name: string, at: Node, { identity }: Value, excuse?: Excuse): Explanation {
  const verdict = excuse ? MAY_BE_LEFT_OUT[excuse] : isStable(identity) ? 'stable' : 'not stable';
  return { name, at, isStable: verdict === 'stable', verdict, steps: stepsOf(identity.reason) };
}

const MAX_MEMBERS = 30;

export function explainMembers(
  prefix: string,
  value: Value,
  type: Type | undefined,
  at: Node,
): Explanation[] {
  const isContainer = type && !type.isAny && !type.isPrimitive && !type.isFunction;
  const keys = isContainer
    ? type.propertyNames().filter((key) => key !== 'length' && !type.property(key)?.isBuiltIn)
    : [];
  return keys
    .slice(0, MAX_MEMBERS)
    .map((key) =>
      explainValue(prefix === '' && /^\d/.test(key) ? `element ${key}` : prefix + key, at, value.member(key)),
    );
}

export function explainDependency(cx: Analysis, dependency: Dependency): Explanation {
  const { read, length, path } = dependency;
  const excuse = excuseFor(cx, dependency);
  const value = valueAt(cx, read, length);
  // In `pair[1]()` it is the element that is stable.
  if (excuse === 'stable' && !isStable(value.identity)) {
    const stable = read.links.findIndex((_, index) => isStable(valueAt(cx, read, index + 1).identity));
    return explainValue(labelOf(read.links[stable]!.node), read.root, valueAt(cx, read, stable + 1));
  }
  return explainValue(path, read.root, value, excuse);
}

export function callbacksOf(cx: Analysis, call: Call): Node[] {
  const once = declaredSlots(cx, call, 'once').map((slot) => argumentAt(call, slot));
  const callbacks = [...dependencyCallsOf(cx, call).map(({ callback }) => callback), ...once];
  return callbacks.flatMap((callback) => (callback ? [functionBehind(callback) ?? callback] : []));
}

/** Undefined for a hook that takes no callback. */
export function explainCaptures(cx: Analysis, call: Call): Explanation[] | undefined {
  const component = enclosingFunction(call);
  const callbacks = callbacksOf(cx, call);
  if (!component || callbacks.length === 0) return undefined;
  const all = callbacks
    .flatMap((body) => readsIn(cx, body, component))
    .map((read) => explainDependency(cx, narrowestDependency(cx, read)));
  return [...new Map(all.map((each) => [each.name, each])).values()];
}

/** Each variable that a hook's result is stored in, or else the result itself. */
export function explainResult(cx: Analysis, call: Call): Explanation[] {
  const holder = outermost(call).parent;
  if (holder.kind !== 'VariableDeclaration')
    return [explainValue('the result', call, valueForAnyCaller(cx, call))];
  return bindingsDeclaredIn(holder).map((binding) => explainBinding(cx, binding));
}

export function explainBinding(cx: Analysis, binding: Binding): Explanation {
  return explainValue(
    binding.name,
    binding.identifier,
    valueAt(cx, { root: binding.identifier, binding, links: [] }),
  );
}

/** The first hook call that starts in a range, or else the innermost one around it. */
function hookCallAt(cx: Analysis, file: SourceFile, { start, end }: Range): Call | undefined {
  const calls = callsOf(file).filter((call) => call.end > start && call.start <= end);
  const hooks = calls.filter((call) => callsHook(cx, call) || dependencyCallsOf(cx, call).length > 0);
  return hooks.find((call) => call.start >= start) ?? hooks.at(-1);
}

/** An explanation as front ends print it: each step has its place as `file:line`. */
export interface PlacedExplanation extends Omit<Explanation, 'steps' | 'at'> {
  readonly steps: readonly { readonly text: string; readonly place?: string }[];
}

export function withPlaces(cx: Analysis, { name, isStable, verdict, steps }: Explanation): PlacedExplanation {
  return {
    name,
    isStable,
    verdict,
    steps: steps.map(({ text, at }) => ({ text, place: at && placeOf(cx, at) })),
  };
}

export interface CallExplanation {
  /** The callee, as written. */
  readonly hook: string;
  readonly line: number;
  readonly about: 'captures' | 'result';
  readonly explanations: readonly PlacedExplanation[];
}

export function explainCall({ cx, file }: OpenFile, range: Range): CallExplanation | undefined {
  const call = hookCallAt(cx, file, range);
  if (!call) return undefined;
  const captures = explainCaptures(cx, call);
  const explanations = (captures ?? explainResult(cx, call)).map((each) => withPlaces(cx, each));
  return {
    hook: call.expression.source,
    line: lineOf(call),
    about: captures ? 'captures' : 'result',
    explanations,
  };
}
