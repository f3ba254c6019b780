// Module constants whose members cannot be replaced, even though other code gets hold of them.
//
//   export const TIMING = { debounce: 300 } as const;  // `TIMING.debounce` is stable
//   export const TIMING = { debounce: 300 };           // any importer may write to it
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { usesInSightOf } from '../../program/uses-in-sight.ts';
import { isArrayOrObject } from '../../syntax/kinds.ts';
import { isTransparent, unwrap } from '../../syntax/nodes.ts';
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

export function hazardsToReadonly(cx: Analysis, binding: Binding, hazards: Hazard[]): Hazard[] {
  const initializer = binding.owner || cx.skipsCostlyProofs ? undefined : initializerOf(binding);
  if (!initializer) return hazards;
  const frozen = isFrozen(initializer) ? (unwrap(initializer) as Call).arguments[0] : undefined;
  const isHandedOn = ({ kind }: Hazard): boolean => kind === 'escape' || kind === 'return';
  // A written type may take `readonly` away again.
  if (isAsConst(frozen ?? initializer) && !binding.declarations[0].type) {
    // A cast can write all the same, and one in sight counts.
    const elsewhere = usesInSightOf(cx, binding).filter(({ file }) => file !== initializer.file);
    const onlyWrites = (all: readonly Hazard[]): Hazard[] =>
      followed(all).flatMap((hazard) => {
        const { follow } = hazard;
        return follow
          ? [{ ...hazard, follow: () => onlyWrites(follow()) }]
          : isHandedOn(hazard)
            ? []
            : [hazard];
      });
    return onlyWrites([...hazards, ...elsewhere.flatMap((use) => hazardsAround(cx, use))]);
  }
  // Freezing is shallow.
  return frozen
    ? hazards.map((hazard) =>
        isHandedOn(hazard) && hazard.keys.length === 0 ? { ...hazard, keys: [ANY_KEY] } : hazard,
      )
    : hazards;
}
