// Tells an argument that is left out from one that is out of sight.
//
//   useTask(run, { delay });    // `deps` is left out
//   useTask(run, { ...rest });  // it may be anything
import type { Node } from '@stable-hooks/compiler';
import { isUndefined, keyOf, unwrap } from '../syntax/nodes.ts';
import type { Call } from '../syntax/nodes.ts';
import type { Place } from './callback-roles.ts';
import type { Slot } from './parameters.ts';

/** The value at some keys, or else the expression that hides it. Undefined if there is surely none. */
export function writtenAt(expression: Node, [key, ...rest]: readonly string[]): Place | undefined {
  if (key === undefined) return { node: expression, isExact: true };
  const node = unwrap(expression);
  if (isUndefined(node)) return undefined;
  if (node.kind === 'ArrayLiteralExpression') return amongElements(node.elements, Number(key), rest);
  if (node.kind !== 'ObjectLiteralExpression') return { node, isExact: false };
  const last = node.properties.findLast(({ name }) => (keyOf(name) ?? key) === key);
  if (!last) return undefined;
  if (keyOf(last.name) === undefined || last.kind === 'GetAccessor') return { node: last, isExact: false };
  return writtenAt(last.kind === 'PropertyAssignment' ? last.initializer : last, rest);
}

function amongElements(elements: readonly Node[], index: number, keys: readonly string[]): Place | undefined {
  const spread = elements.slice(0, index + 1).find(({ kind }) => kind === 'SpreadElement');
  if (spread) return { node: spread, isExact: false };
  return elements[index] && writtenAt(elements[index], keys);
}

export function argumentPlace(call: Call, { index, keys }: Slot): Place | undefined {
  return amongElements(call.arguments, index, keys);
}

/** The spread, variable or other expression that hides what a call passes at a slot. */
export function obstacleAt(call: Call, slot: Slot): Node | undefined {
  const place = argumentPlace(call, slot);
  return place?.isExact === false ? place.node : undefined;
}
