// Turns the parameter names in a contract into positions.
import type { Node } from '@stable-hooks/compiler';
import type { ArgumentPath } from '../contracts/contract.ts';
import type { SignatureNode } from '../syntax/functions.ts';
import { destructuredKey } from '../syntax/nodes.ts';

export interface Slot {
  readonly index: number;
  readonly keys: readonly string[];
}

/** Every name in a parameter list, including destructured ones. */
export function slotsByName(signature: SignatureNode | undefined): Map<string, Slot> {
  const slots = new Map<string, Slot>();
  function add(name: Node | undefined, slot: Slot): void {
    if (name?.kind === 'Identifier') slots.set(name.text, slot);
    if (name?.kind !== 'ObjectBindingPattern' && name?.kind !== 'ArrayBindingPattern') return;
    for (const element of name.elements) {
      const key =
        element.kind === 'BindingElement' && !element.dotDotDotToken ? destructuredKey(element) : undefined;
      if (key !== undefined) add(element.name, { index: slot.index, keys: [...slot.keys, key] });
    }
  }
  signature?.parameters.forEach((parameter, index) => add(parameter.name, { index, keys: [] }));
  return slots;
}

export function slotOf(
  signature: SignatureNode | undefined,
  { parameter, keys }: Pick<ArgumentPath, 'parameter' | 'keys'>,
): Slot | undefined {
  if (typeof parameter === 'number') return { index: parameter, keys };
  const slot = slotsByName(signature).get(parameter);
  return slot && { index: slot.index, keys: [...slot.keys, ...keys] };
}

export function isSlot(wanted: Slot | undefined): (slot: Slot | undefined) => boolean {
  return (slot) =>
    slot !== undefined && slot.index === wanted?.index && slot.keys.join() === wanted.keys.join();
}
