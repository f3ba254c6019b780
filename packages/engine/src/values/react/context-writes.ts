// Readers share one value, so what any of them does with it, or any caller of its hook, concerns them all.
//
//   const { close } = useContext(Menu); send(close);  // no other member is at risk
//   useContext(Menu).close = noop;                    // `close` is, for every reader
//   send(useContext(Menu));                           // all of them are
import type { Analysis } from '../../core/analysis.ts';
import { implementationOf } from '../../program/callee.ts';
import { placesReachedBy } from '../../program/places-reached.ts';
import { enclosingFunction, holderOf, isHook } from '../../syntax/functions.ts';
import { callOf, unwrap } from '../../syntax/nodes.ts';
import type { Call, JsxOpening } from '../../syntax/nodes.ts';
import { bindingDeclaredBy } from '../../syntax/scope.ts';
import { childrenOf } from '../expressions/props.ts';
import { followed, hazardsAround, hazardsToPattern } from '../mutation/mutations-and-escapes.ts';
import type { Hazard } from '../mutation/mutations-and-escapes.ts';
import type { ContextUsers } from './context-users.ts';

const MAX_WRAPPERS = 20;

/** What becomes of a part of the value that a function returns. */
function hazardsFromCallers(
  cx: Analysis,
  users: ContextUsers,
  returned: Hazard,
  wrappersLeft: number,
): Hazard[] {
  const hook = wrappersLeft > 0 ? enclosingFunction(returned.at) : undefined;
  const afterCall = (call: Call): Hazard[] =>
    pastReturns(cx, users, hazardsAround(cx, call, returned.keys), wrappersLeft - 1);
  const helperCalls = hook && users.helperCalls.get(hook);
  if (helperCalls) return helperCalls.flatMap(afterCall);
  const binding = hook && isHook(hook) ? bindingDeclaredBy(hook.name ? hook : holderOf(hook)) : undefined;
  const isOfFactory =
    users.madeAt !== undefined && binding?.owner === implementationOf(cx, users.madeAt.expression);
  const uses = binding && placesReachedBy(cx, binding, { madeAt: isOfFactory ? users.madeAt : undefined });
  if (!uses?.isComplete) return [{ ...returned, kind: 'escape' }];
  const hazards = uses.found.expressions.flatMap((use): Hazard[] => {
    const call = callOf(use);
    return call ? afterCall(call) : [{ ...returned, kind: 'escape', at: use }];
  });
  // Callers outside the program are taken to change nothing, but a ref is there to be filled.
  return uses.found.outside ? [...hazards, { ...returned, kind: 'attach' }] : hazards;
}

function pastReturns(
  cx: Analysis,
  users: ContextUsers,
  hazards: readonly Hazard[],
  wrappersLeft: number,
): Hazard[] {
  return followed(hazards).flatMap((hazard): Hazard[] => {
    const { follow } = hazard;
    if (follow) return [{ ...hazard, follow: () => pastReturns(cx, users, follow(), wrappersLeft) }];
    return hazard.kind === 'return' ? hazardsFromCallers(cx, users, hazard, wrappersLeft) : [hazard];
  });
}

function hazardsFromConsumer(cx: Analysis, consumer: JsxOpening): readonly Hazard[] {
  const [child] = consumer.kind === 'JsxOpeningElement' ? childrenOf(consumer.parent) : [];
  const render = child?.kind === 'JsxExpression' && child.expression ? unwrap(child.expression) : undefined;
  if (render?.kind !== 'ArrowFunction') return [{ kind: 'escape', keys: [], at: consumer }];
  const [parameter] = render.parameters;
  return parameter ? hazardsToPattern(cx, parameter) : [];
}

export function hazardsFromReaders(cx: Analysis, users: ContextUsers): Hazard[] {
  const { readers, consumers } = users;
  const hazards = [
    ...readers.flatMap((reader) => hazardsAround(cx, reader)),
    ...consumers.flatMap((each) => hazardsFromConsumer(cx, each)),
  ];
  return pastReturns(cx, users, hazards, MAX_WRAPPERS);
}
