// Module constants whose members cannot be replaced, even though other code gets hold of them.
//
//   export const TIMING = { debounce: 300 } as const;  // `TIMING.debounce` is stable
//   export const APP = { live: load() } as const;      // `APP.live.count` is not
//   export const TIMING = { debounce: 300 };           // any importer may write to it
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { sightingsOf } from '../../core/search.ts';
import { usesOf } from '../../program/uses.ts';
import { isFunction } from '../../syntax/functions.ts';
import { isArrayOrObject, isLiteralValue } from '../../syntax/kinds.ts';
import { isTransparent, keyOf, unwrap } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { globalNameOf, initializerOf } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';
import { ANY_KEY, followed, hazardsAround } from './mutations-and-escapes.ts';
import type { Hazard } from './mutations-and-escapes.ts';

function isAsConst(expression: Node): boolean {
  for (let node = expression; isTransparent(node); node = node.expression) {
    if (node.kind === 'AsExpression' || node.kind === 'TypeAssertionExpression')
      return node.type?.source === 'const' && isArrayOrObject(unwrap(node));
  }
  return false;
}

function isFrozen(expression: Node): boolean {
  const node = unwrap(expression);
  return node.kind === 'CallExpression' && globalNameOf(node.expression) === 'Object.freeze';
}

/** `as const` reaches only nested literals. What a call makes, or another assertion retypes, can still be written. */
function writableParts(part: Node, keys: readonly string[]): Hazard[] {
  const node = isAsConst(part) ? unwrap(part) : part;
  switch (node.kind) {
    case 'ObjectLiteralExpression':
      return node.properties.flatMap((each) => {
        if (each.kind === 'SpreadAssignment') return writableParts(each.expression, [...keys, ANY_KEY]);
        return each.kind === 'PropertyAssignment'
          ? writableParts(each.initializer, [...keys, keyOf(each.name) ?? ANY_KEY])
          : [];
      });
    case 'ArrayLiteralExpression':
      return node.elements.flatMap((each) =>
        writableParts(each.kind === 'SpreadElement' ? each.expression : each, [...keys, ANY_KEY]),
      );
    default:
      // A variable answers for its own members.
      return isLiteralValue(node) || isFunction(node) || unwrap(node).kind === 'Identifier'
        ? []
        : [{ kind: 'escape', keys, at: node }];
  }
}

export function hazardsToReadonly(cx: Analysis, binding: Binding, hazards: Hazard[]): Hazard[] {
  const initializer = binding.owner || cx.skipsCostlyProofs ? undefined : initializerOf(binding);
  if (!initializer) return hazards;
  const frozen = isFrozen(initializer) ? (unwrap(initializer) as Call).arguments[0] : undefined;
  const isHandedOn = ({ kind }: Hazard): boolean => kind === 'escape' || kind === 'return';
  // A written type may take `readonly` away again.
  if (isAsConst(frozen ?? initializer) && !binding.declarations[0].type) {
    // A cast can write all the same, and one in sight counts.
    const elsewhere = sightingsOf(usesOf(cx, binding)).expressions.filter(
      ({ file }) => file !== initializer.file,
    );
    const onlyWrites = (all: readonly Hazard[]): Hazard[] =>
      followed(all).flatMap((hazard) => {
        const { follow } = hazard;
        return follow
          ? [{ ...hazard, follow: () => onlyWrites(follow()) }]
          : isHandedOn(hazard)
            ? []
            : [hazard];
      });
    return [
      ...onlyWrites([...hazards, ...elsewhere.flatMap((use) => hazardsAround(cx, use))]),
      ...writableParts(unwrap(frozen ?? initializer), []),
    ];
  }
  // Freezing is shallow.
  return frozen
    ? hazards.map((hazard) =>
        isHandedOn(hazard) && hazard.keys.length === 0 ? { ...hazard, keys: [ANY_KEY] } : hazard,
      )
    : hazards;
}
