// A callback that its hook reads on the first render only.
import { isSlot, slotOf, slotsByName } from '../../contracts/parameters.ts';
import type { Slot } from '../../contracts/parameters.ts';
import { taggedClauses } from '../../contracts/tags.ts';
import { exactNeed, excuseFor, readsIn, valueAt } from '../../hooks/needs.ts';
import { argumentAt } from '../../hooks/roles.ts';
import { functionBehind } from '../../hooks/wrappers.ts';
import { enclosingFunction } from '../../syntax/functions.ts';
import { labelOf } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import type { Read } from '../../syntax/reads.ts';
import { reasonsFor } from './advice.ts';
import type { Context } from './site.ts';
import { outermostNeeds } from './spelling.ts';

export function checkReadOnce(context: Context, call: Call, slot: Slot): void {
  const { cx, report } = context;
  const callback = argumentAt(call, slot);
  const component = enclosingFunction(call);
  if (!callback || !component) return;
  const reads = readsIn(cx, functionBehind(callback) ?? callback, component).filter(
    (read) => !isForwardedOnce(read),
  );
  const needs = outermostNeeds(
    reads.map((read) => exactNeed(cx, read)).filter((need) => !excuseFor(cx, need)),
  );
  if (needs.length === 0) return;
  const values = needs.map(({ path, read, length }) => ({ name: path, value: valueAt(cx, read, length) }));
  const { notes, related } = reasonsFor(context, values);
  report(
    callback,
    'readOnce',
    { hook: labelOf(call.expression), names: needs.map(({ path }) => path), notes },
    { related },
  );
}

/** A parameter that the hook around the call declares `once` too, so that its own callers are checked. */
function isForwardedOnce({ binding: { owner, name, kind } }: Read): boolean {
  const own = owner && kind === 'parameter' ? slotsByName(owner).get(name) : undefined;
  return taggedClauses(owner!).some(
    (clause) =>
      clause.kind === 'once' && isSlot(own)(slotOf(owner, { parameter: clause.callback, keys: [] })),
  );
}
