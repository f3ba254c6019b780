// Values that are computed once and then kept: memos, first states, refs' first values, module constants.
import { lazy } from '../memo.ts';
import { derive } from './frame.ts';
import { isAlwaysFresh, isStable, notFresh } from './identity.ts';
import type { Identity } from './identity.ts';
import { circular, opaqueMember, valueOf } from './value.ts';
import type { Facts, Value } from './value.ts';

interface Keeping {
  /** Computed as its module loads, so the variables that a function inside it captures are constants too. */
  readonly isModuleLevel?: boolean;
}

/** `content` is what one computation gives; `keeper` says how long that result is kept. */
export function kept(content: () => Value, keeper: Identity, keeping: Keeping = {}): Value {
  const computed = lazy(content, circular);
  const holder = valueOf(keeper);
  return valueOf(keeper, {
    isClosed: keeping.isModuleLevel,
    member: (key) =>
      derive(computed(), [holder], (inner, outer) => keptMember(inner, outer.identity, key, keeping)),
    facts: () => keptFacts(computed(), keeper, keeping),
  });
}

function keptMember(content: Value, keeper: Identity, key: string, keeping: Keeping): Value {
  const isSameEachTime = isStable(content.identity);
  if (isSameEachTime && !content.facts().keeps?.(key)) return content.member(key);
  if (!content.facts().keeps?.(key)) return opaqueMember(keeper);
  const member = content.member(key);
  if (isStable(member.identity)) return member;
  // The member stays the same if its object is kept, and also if every computation gives it the same value.
  const isOwnProofBetter = member.identity.kind === 'stable' && !isStable(keeper);
  if (isOwnProofBetter) return kept(() => member, notFresh(member.identity), keeping);
  if (keeper.kind === 'stable' || isAlwaysFresh(member.identity)) return kept(() => member, keeper, keeping);
  return kept(() => member, notFresh(member.identity), keeping);
}

function keptFacts(content: Value, keeper: Identity, keeping: Keeping): Facts {
  const { callable, elements, declaredMember, role, ...facts } = content.facts();
  return {
    ...facts,
    // A kept Effect Event is one from an earlier render, which is just a function.
    role: role === 'effectEvent' ? undefined : role,
    callable: keeping.isModuleLevel ? callable : undefined,
    elements:
      elements && (() => (facts.keeps?.('length') ? valueOf(notFresh(keeper)) : opaqueMember(keeper))),
    declaredMember: isStable(content.identity) ? declaredMember : undefined,
  };
}
