// Values that are one of several: branches, returns and defaults.
//
//   const set = IS_TEST ? setA : setB;    // stable: so are both, and the choice
//   const set = props.isA ? setA : setB;  // changes
import type { Node } from '@stable-hooks/compiler';
import { derive } from './frame.ts';
import {
  dependingOn,
  distinct,
  explained,
  identity,
  isAlwaysFresh,
  isStable,
  notFresh,
  sometimes,
} from './identity.ts';
import type { Identity, Named } from './identity.ts';
import { UNDEFINED, unknown, valueOf } from './value.ts';
import type { Facts, Value } from './value.ts';

/** One of `branches`. It is stable if they are all one value, or if they and what chooses among them are. */
export function oneOf(branches: readonly Value[], at: Node, chooser?: () => Named): Value {
  const [first] = branches;
  if (!first) return unknown('is never returned', at);
  if (branches.length === 1) return first;
  const isOneValue = branches.every((branch) => branch.origin === first.origin);
  if (isOneValue && (first.pending || first.isClosed)) return first;
  return valueOf(isOneValue ? first.identity : chosenIdentity(branches, at, chooser), {
    origin: isOneValue ? first.origin : undefined,
    member: (key) =>
      oneOf(
        branches.map((branch) => branch.member(key)),
        at,
        chooser,
      ),
    facts() {
      if (isOneValue) return first.facts();
      const shared = sharedFacts(branches.map((branch) => branch.facts()));
      // Each Effect Event calls its own latest callback, and knows nothing of the choice.
      const isStale = shared.role === 'effectEvent' && !(chooser && isStable(chooser().value.identity));
      return isStale ? { ...shared, role: undefined } : shared;
    },
  });
}

function chosenIdentity(branches: readonly Value[], at: Node, chooser?: () => Named): Identity {
  const all = branches.map((branch) => branch.identity);
  const fresh = all.find((each) => each.kind === 'fresh');
  if (fresh) return all.every(isAlwaysFresh) ? fresh : sometimes(fresh);
  const unstable = all.find((each) => each.kind === 'changes') ?? all.find((each) => each.kind === 'unknown');
  if (unstable) return notFresh(unstable);

  const choice = chooser?.();
  if (!choice) return identity('changes', 'differs from one return to another', at);
  if (choice.value.identity.kind !== 'stable') return notFresh(dependingOn(choice));
  const inputs = distinct([choice.value.identity, ...all].flatMap((each) => each.inputs));
  return { ...identity('stable', 'is always the same one of several stable values', at), inputs };
}

function sharedFacts(all: readonly Facts[]): Facts {
  const agreed = <T>(pick: (facts: Facts) => T): T | undefined =>
    all.every((each) => pick(each) === pick(all[0]!)) ? pick(all[0]!) : undefined;
  const isDefined = all.every(({ presence }) => presence !== undefined && presence !== 'undefined');
  return {
    presence: agreed((each) => each.presence) ?? (isDefined ? 'defined' : undefined),
    isPrimitive: agreed((each) => each.isPrimitive),
    role: agreed((each) => each.role),
    readsThis: all.some((each) => each.readsThis) || agreed((each) => each.readsThis),
    mayBeDefault: all.some((each) => each.mayBeDefault),
    isInstance: all.some((each) => each.isInstance),
    has: (key) => agreed((each) => each.has?.(key)),
    keeps: (key) => all.every((each) => each.keeps?.(key)),
  };
}

/** What makes a default, `??` or `||` take its fallback. */
export type Absence = 'undefined' | 'nullish' | 'falsy';

export function isAbsent({ presence }: Facts, absence: Absence): boolean | undefined {
  if (presence === undefined) return undefined;
  if (presence === 'undefined' || presence === 'truthy') return presence === 'undefined';
  if (absence === 'undefined') return false;
  return presence === 'defined' ? undefined : presence === 'null' || absence === 'falsy';
}

export function withFallback(
  subject: Value,
  fallback: Value,
  absence: Absence,
  name: string,
  at: Node,
): Value {
  if (isAbsent(subject.facts(), absence) === false) return subject;
  return derive(
    subject,
    [fallback],
    (given, otherwise = UNDEFINED) => {
      const absent = isAbsent(given.facts(), absence);
      if (absent !== undefined) return absent ? otherwise : given;
      const chosen = oneOf([given, otherwise], at, () => ({ value: given, name, at }));
      if (otherwise.identity.kind !== 'fresh' || given.identity.kind === 'fresh') return chosen;
      return { ...chosen, identity: explained(chosen.identity, 'has a default', at, 'which') };
    },
    (given, otherwise = UNDEFINED) => ({
      path: given.path,
      facts: { presence: isAbsent(otherwise.facts(), 'undefined') === false ? 'defined' : undefined },
    }),
  );
}
