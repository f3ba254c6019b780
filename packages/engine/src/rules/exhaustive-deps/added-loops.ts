// Whether adding a dependency could keep an effect running for ever. Doubt counts as a yes.
//
//   useEffect(() => setName(user.name), []);               // `user.name` may be added
//   useEffect(() => setCount(count + 1), []);              // `count` may not
//   const add = useCallback(() => setRows([...rows]), []); // nor `rows`, if an effect lists `add` and calls it
import type { Node } from '@stable-hooks/compiler';
import { withoutCostlyProofs } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import type { DependencyCall } from '../../declarations/callback-roles.ts';
import { frameInto } from '../../hooks/call-frames.ts';
import { runOf } from '../../hooks/consequences/actions.ts';
import type { Action } from '../../hooks/consequences/actions.ts';
import { mayLoop } from '../../hooks/consequences/loops.ts';
import type { Dependency } from '../../hooks/dependencies.ts';
import { callbackValueOf, callWithArrayOf, comparesByValue } from '../../hooks/listed-parameters.ts';
import { calleeOf } from '../../program/callee.ts';
import { callersInSightOf } from '../../program/uses-in-sight.ts';
import { capturedReads, dottedChain } from '../../syntax/captures.ts';
import { calledName, enclosingFunction, isHook, resultsOf } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { unwrap } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { variableOf } from '../../syntax/scope.ts';
import { evaluate } from '../../values/expressions/evaluate.ts';
import { attributeOf } from '../../values/expressions/props.ts';
import { isStable } from '../../values/model/identity.ts';
import { memberAt } from '../../values/model/value.ts';
import type { Value } from '../../values/model/value.ts';
import { renews } from '../../values/react/renders.ts';
import { arrayDrivesEffect, carriesFrom, effectsFedIn, hookCallsIn, openingsIn } from './fed-effects.ts';
import type { FedEffect } from './fed-effects.ts';

const MAX_LEVELS_UP = 2;
const MAX_CALLERS = 20;

/** The dependency's value, and the state that it is computed from: `count`, for `const next = count + 1`. */
function valuesBehind(cx: Analysis, { read, length }: Dependency): Value[] {
  const keys = read.links.slice(0, length).map(({ key }) => key!);
  const values = [memberAt(evaluate(cx, read.root), keys)];
  const sources = new Map([[read.binding, read.root]]);
  for (const [binding, reference] of sources) {
    const value = evaluate(cx, reference);
    const variable = variableOf(binding.declarations[0]);
    if (value.facts().holds) values.push(value);
    else if (variable.kind === 'VariableDeclaration' && variable.initializer && !isStable(value.identity)) {
      // A memo of React's follows its array, which its value already tells.
      const made = unwrap(variable.initializer);
      if (made.kind === 'CallExpression' && calleeOf(cx, made.expression).react) continue;
      for (const each of capturedReads(made, binding.owner!))
        if (!sources.has(each.binding)) sources.set(each.binding, each.root);
    }
  }
  return values;
}

/** An effect's callback, and those of the component's other effects that its updates run in turn. */
function chainReactionOf(cx: Analysis, first: Value, owner: FunctionNode): Set<Value> {
  const waiting = new Set(
    hookCallsIn(owner)
      .flatMap((call) => callWithArrayOf(cx, call) ?? [])
      .filter(({ role }) => role.kind === 'effect'),
  );
  const running = new Set([first]);
  for (const callback of running) {
    for (const effect of waiting) {
      const isRenewed = (element: Node): boolean =>
        dottedChain(element) !== undefined &&
        mayLoop(cx, { callback, dependency: evaluate(cx, element), element, owner }, 0);
      if (!effect.array.elements.some(isRenewed)) continue;
      waiting.delete(effect);
      running.add(callbackValueOf(cx, effect));
    }
  }
  return running;
}

function renewsAny(
  cx: Analysis,
  { callback, element }: FedEffect,
  values: readonly Value[],
  owner: FunctionNode,
): boolean {
  return [...chainReactionOf(cx, callback(), owner)].some((each) =>
    values.some((dependency) => mayLoop(cx, { callback: each, dependency, element, owner })),
  );
}

/** Whether an effect that lists the result of `source` renews one of the values, here or in a caller. */
function feedsLoop(cx: Analysis, source: Node, values: readonly Value[], levelsLeft: number): boolean {
  const owner = enclosingFunction(source);
  if (!owner) return false;
  const carries = carriesFrom(owner, source);
  // The memo may be stable today, and so look harmless to store, but the edit ends that.
  const storesResult = ({ node, callee }: Action): boolean => {
    const state = callee?.facts().sets;
    return state !== undefined && carries(node) && values.some(({ identity }) => renews(state, identity));
  };
  const loops = (effect: FedEffect): boolean =>
    renewsAny(cx, effect, values, owner) || runOf(cx, effect.callback())?.actions.some(storesResult) === true;
  if (effectsFedIn(cx, owner, carries).some(loops)) return true;
  if (levelsLeft === 0 || !isHook(owner) || !resultsOf(owner).some(carries)) return false;
  return callersInSightOf(cx, owner)
    .sites.slice(0, MAX_CALLERS)
    .some((site) => {
      const frame = frameInto(cx, site, owner);
      return feedsLoop(
        cx,
        site,
        values.map((value) => frame.fill(value)),
        levelsLeft - 1,
      );
    });
}

/** Any consumer of a context may list a function that it provides, and call it. */
function isProvided(call: Call, owner: FunctionNode): boolean {
  const carries = carriesFrom(owner, call);
  return openingsIn(owner).some(
    (opening) =>
      /(Provider|Context)$/.test(calledName(opening.tagName) ?? '') && carries(attributeOf(opening, 'value')),
  );
}

export function mayStartLoop(given: Analysis, hookCall: DependencyCall, dependency: Dependency): boolean {
  const cx = withoutCostlyProofs(given);
  const { call, role } = hookCall;
  const owner = dependency.read.binding.owner!;
  const values = valuesBehind(cx, dependency).filter(
    ({ identity }) => !(identity.freshness && comparesByValue(hookCall)),
  );
  const itself = { element: dependency.read.root, callback: () => callbackValueOf(cx, hookCall) };
  const isRunByEffect = role.kind === 'effect' || arrayDrivesEffect(cx, hookCall) || isProvided(call, owner);
  return (
    (isRunByEffect && renewsAny(cx, itself, values, owner)) ||
    (role.kind === 'memo' && feedsLoop(cx, call, values, MAX_LEVELS_UP))
  );
}
