// Changes that are made to a state or a draft in place, at or around one member.
//
//   set((draft) => { draft.on = true; });        // does not touch `actions.light`
//   Object.assign(useActions(), { light: noop }); // does
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { callersInSightOf } from '../../program/uses-in-sight.ts';
import { enclosingFunction, isHook } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { ANY_KEY, hazardsAround, hazardsToPattern } from '../mutation/mutations-and-escapes.ts';
import type { Hazard } from '../mutation/mutations-and-escapes.ts';
import { functionBehind } from './store.ts';

const MAX_DEPTH = 12;

/** Whether one path may lead through the other. */
export function overlap(one: readonly string[], other: readonly string[]): boolean {
  return one.every(
    (key, index) =>
      index >= other.length || key === other[index] || key === ANY_KEY || other[index] === ANY_KEY,
  );
}

export function beneath(keys: readonly string[], hazards: readonly Hazard[]): Hazard[] {
  return hazards.map((hazard) => ({ ...hazard, keys: [...keys, ...hazard.keys] }));
}

/** The hazards that lie on a path or beneath it, past variables, helpers and the callers of hooks. */
export function touching(
  cx: Analysis,
  hazards: readonly Hazard[],
  path: readonly string[],
  depth = 0,
): Hazard[] {
  return hazards
    .filter(({ keys }) => overlap(keys, path))
    .flatMap((hazard): Hazard[] => {
      const { kind, keys, at, follow } = hazard;
      if (!follow && kind !== 'return') return [hazard];
      const escape: Hazard = { kind: 'escape', keys, at };
      if (depth >= MAX_DEPTH || keys.length >= path.length) return [escape];
      if (follow) return touching(cx, beneath(keys, follow()), path, depth + 1);
      const fn = enclosingFunction(at);
      const calls = fn && isHook(fn) ? callersInSightOf(cx, fn).sites : [];
      return [
        escape,
        ...calls.flatMap((call) => touching(cx, hazardsAround(cx, call, keys), path, depth + 1)),
      ];
    });
}

/** What a callback does with the state that it is given first. What it returns goes on to `receiver`, or nowhere. */
export function hazardsInCallback(cx: Analysis, callback: Node, receiver?: Node): Hazard[] {
  const fn = functionBehind(cx, callback);
  const [parameter] = fn?.parameters ?? [];
  if (!fn || parameter?.dotDotDotToken) return [{ kind: 'escape', keys: [], at: callback }];
  return parameter ? pastResult(cx, hazardsToPattern(cx, parameter), fn, receiver) : [];
}

function pastResult(cx: Analysis, hazards: readonly Hazard[], fn: FunctionNode, receiver?: Node): Hazard[] {
  return hazards.flatMap((hazard): Hazard[] => {
    const { follow } = hazard;
    if (follow) return [{ ...hazard, follow: () => pastResult(cx, follow(), fn, receiver) }];
    if (hazard.kind !== 'return' || enclosingFunction(hazard.at) !== fn) return [hazard];
    return receiver ? hazardsAround(cx, receiver, hazard.keys) : [];
  });
}
