// A return type that is inferred can inherit a brand, and `tsc` then writes it into the .d.ts as a claim.
//
//   export const useA = () => useStableSave();                           // fine: it is stable
//   export const useB = (a) => (a ? useStableSave() : useStableSend());  // reported
import { isInstalled } from '@stable-hooks/compiler';
import type { Type } from '@stable-hooks/compiler';
import { identityGiven } from '../../hooks/claim-proof.ts';
import { isExportedDefinition, resultTypeOf } from '../../hooks/definitions.ts';
import type { Definition } from '../../hooks/definitions.ts';
import { BRAND_SYMBOL } from '../../program/text-search.ts';
import { isStable } from '../../values/model/identity.ts';
import { phraseOf } from '../wording.ts';
import { partAt } from './messages.ts';
import type { Context } from './messages.ts';

const MAX_DEPTH = 4;
const MAX_MEMBERS = 500;

function inheritedBrands(root: Type): string[][] {
  const found: string[][] = [];
  const queue = [{ type: root, keys: [] as string[] }];
  for (const { type, keys } of queue) {
    // Like a written brand, it counts only on a path that is always there.
    if (type.isAny || type.mayBeNullish) continue;
    if (type.variants.some((variant) => variant.hasSymbolKey(BRAND_SYMBOL))) found.push(keys);
    if (keys.length >= MAX_DEPTH || queue.length > MAX_MEMBERS || type.isPrimitive || type.isFunction)
      continue;
    for (const key of type.propertyNames()) {
      const property = type.property(key);
      if (!property || property.isBuiltIn || property.isOptional || property.isMethod) continue;
      if (keys.length === 0 || !property.declarations.some(({ file }) => isInstalled(file.path)))
        queue.push({ type: property.type, keys: [...keys, key] });
    }
  }
  return found;
}

export function checkLeaks({ cx, file, report }: Context, definition: Definition): void {
  const { declaration, composite } = cx.project.options;
  const { node, body, signature, name: hook, at } = definition;
  if (
    !(declaration || composite) ||
    !body ||
    definition.isBehindOverloads ||
    node.type ||
    signature?.node.type ||
    !isExportedDefinition(definition)
  )
    return;
  const type = resultTypeOf(cx, definition);
  for (const keys of type ? inheritedBrands(type) : []) {
    const found = identityGiven(cx, body, keys, []);
    if (!isStable(found))
      return report(
        at,
        'leakedBrand',
        { hook, part: partAt(keys), why: phraseOf(cx, file, found.reason) },
        { names: [keys.join('.')] },
      );
  }
}
