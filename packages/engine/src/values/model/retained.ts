// Values that are computed once and then kept: memos, first states, refs' first values, module constants.
//
//   useMemo(() => ({ list: [] }), []).list;    // stable: it lasts as long as its object
//   useMemo(() => ({ list: [] }), [id]).list;  // changes with `id`
import { lazy } from '../../core/memo.ts';
import { derive } from './frame.ts';
import { isAlwaysFresh, isStable, notFresh } from './identity.ts';
import type { Identity, Named } from './identity.ts';
import { includesState } from './state.ts';
import { circular, opaqueMember, valueOf } from './value.ts';
import type { Facts, Value } from './value.ts';

interface Retention {
  /** Computed as its module loads, so the variables that a function inside it captures are constants too. */
  readonly isModuleLevel?: boolean;
}

/** `content` is what one computation gives; `keeper` says how long that result is kept. */
export function retained(content: () => Value, lifetime: Identity, retention: Retention = {}): Value {
  const computed = lazy(content, circular);
  const holder = valueOf(lifetime);
  return valueOf(lifetime, {
    isClosed: retention.isModuleLevel,
    member: (key) =>
      derive(computed(), [holder], (inner, outer) => retainedMember(inner, outer.identity, key, retention)),
    facts: () => retainedFacts(computed(), lifetime, retention),
  });
}

/** What renews the object whenever it changes is never out of date inside it. */
function isListed(member: Value, { renewedBy, follows }: Identity): boolean {
  const { path } = member;
  const isMember = ({ value }: Named): boolean =>
    value === member ||
    (path !== undefined &&
      value.path?.parameter === path.parameter &&
      JSON.stringify(value.path.keys) === JSON.stringify(path.keys));
  if (member.pending) return renewedBy.some(isMember);
  const state = follows?.length ? member.facts().holds : undefined;
  return state !== undefined && includesState(follows, state);
}

function retainedMember(content: Value, lifetime: Identity, key: string, retention: Retention): Value {
  const isSameEachTime = isStable(content.identity);
  if (isSameEachTime && !content.facts().keeps?.(key)) return content.member(key);
  if (!content.facts().keeps?.(key)) return opaqueMember(lifetime);
  const member = content.member(key);
  if (isStable(member.identity) || isListed(member, lifetime)) return member;
  // The member stays the same if its object is kept, and also if every computation gives it the same value.
  const isOwnProofBetter = member.identity.kind === 'stable' && !isStable(lifetime);
  if (isOwnProofBetter) return retained(() => member, notFresh(member.identity), retention);
  if (lifetime.kind === 'stable' || isAlwaysFresh(member.identity))
    return retained(() => member, lifetime, retention);
  const follows = member.identity.follows?.filter((state) => includesState(lifetime.follows, state));
  return retained(() => member, { ...notFresh(member.identity), follows }, retention);
}

function retainedFacts(content: Value, lifetime: Identity, retention: Retention): Facts {
  const { callable, elements, declaredMember, role, ...facts } = content.facts();
  return {
    ...facts,
    holds: undefined,
    // A kept Effect Event is one from an earlier render, which is just a function.
    role: role === 'effectEvent' ? undefined : role,
    callable: retention.isModuleLevel ? callable : undefined,
    elements:
      elements && (() => (facts.keeps?.('length') ? valueOf(notFresh(lifetime)) : opaqueMember(lifetime))),
    declaredMember: isStable(content.identity) ? declaredMember : undefined,
  };
}
