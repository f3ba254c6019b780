// Arguments that a library's hook lists in an effect of its own, which is out of sight.
//
//   useFocusEffect(useCallback(load, [id]));  // runs again when `id` changes
//   useFocusEffect(() => load(id));           // runs again after every render
//   useAtomValue(atom(0));                    // in jotai 2, loops: each new atom renders the hook again
import { LISTINGS } from '../contracts/contract.ts';
import type { Analysis } from '../core/analysis.ts';
import { argumentAt, declaredSlots, positionalRole } from '../declarations/callback-roles.ts';
import type { Call } from '../syntax/nodes.ts';
import { identity } from '../values/model/identity.ts';
import { stateOf } from '../values/model/state.ts';
import { valueOf } from '../values/model/value.ts';
import { renews } from '../values/react/renders.ts';
import type { Identity } from '../values/model/identity.ts';
import type { Loop } from './consequences/loops.ts';
import type { ListedParameter } from './listed-parameters.ts';

export function listedByLibrary(cx: Analysis, call: Call): ListedParameter[] {
  return LISTINGS.flatMap((listing) =>
    declaredSlots(cx, call, listing).flatMap((slot): ListedParameter[] => {
      const element = argumentAt(call, slot);
      if (!element) return [];
      const role = { ...positionalRole('effect', slot.index), deps: slot };
      const callback = listing === 'reruns' ? element : undefined;
      const target = { call, role, callback, deps: element, listing };
      return [{ ...slot, target, element, lift: (same) => same }];
    }),
  );
}

/** A subscription sets the hook's own state. That renews the argument unless an element lies between the two. */
export function loopOfSubscription(
  { target: { call }, lift }: Pick<ListedParameter, 'target' | 'lift'>,
  argument: Identity,
): Loop | undefined {
  const setter = valueOf(identity('stable', 'is a state setter', call), { facts: { sets: stateOf(call) } });
  const state = lift(setter).facts().sets;
  return state && renews(state, argument)
    ? { state, update: call.expression, isAfterFailure: false, followsState: false }
    : undefined;
}
