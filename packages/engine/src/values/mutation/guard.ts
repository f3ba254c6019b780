// A member's proof holds only if nothing can replace that member.
//
//   const box = useMemo(() => ({ set }), []); box.set;             // stable
//   const box = useMemo(() => ({ set }), []); send(box); box.set;  // unknown: `send` may write to it
import { lazy } from '../../core/memo.ts';
import { enclosingFunction, isFunction, isHookName, isRenderFunction } from '../../syntax/functions.ts';
import { findAncestor } from '../../syntax/nodes.ts';
import { derive } from '../model/frame.ts';
import { identity, isAlwaysFresh } from '../model/identity.ts';
import { unknown, valueOf } from '../model/value.ts';
import type { Facts, Value } from '../model/value.ts';
import { ANY_KEY, followed } from './mutations-and-escapes.ts';
import type { Hazard } from './mutations-and-escapes.ts';

const READING_METHODS = new Set(['includes', 'indexOf', 'lastIndexOf', 'join', 'hasOwnProperty', 'toString']);
const MEMBER_EXPOSING_METHODS = /^(map|filter|find\w*|some|every|forEach|slice|concat|flat\w*|reduce\w*|at)$/;

/** The value, with only those members that survive the hazards. */
export function guarded(value: Value, findHazards: () => readonly Hazard[]): Value {
  if (value.isClosed && value.facts().isPrimitive) return value;
  const hazards = lazy(
    () => followed(findHazards()),
    (): Hazard[] => [{ kind: 'escape', keys: [], at: undefined! }],
  );

  function member(subject: Value, key: string): Value {
    const threat = threatTo(subject, key, hazards());
    if (threat?.kind === 'write')
      return valueOf({ ...identity('changes', 'is overwritten', threat.at), isOverwritten: true });
    if (threat && subject.pending) return derive(subject, [], (known) => member(known, key), pathTo(key));
    const inner = (): Hazard[] => hazardsWithin(key, hazards());
    if (!threat || subject.facts().isPrimitive) return guarded(subject.member(key), inner);
    const declared = subject.facts().declaredMember?.(key);
    if (declared?.identity.kind === 'stable') return guarded(declared, inner);
    const unguarded = subject.member(key).identity;
    const isUnprovedAnyway = unguarded.kind === 'changes' || unguarded.kind === 'unknown';
    const verdict = isUnprovedAnyway
      ? unguarded
      : identity('unknown', 'belongs to a value that other code may change', threat.at);
    return declared ? guarded({ ...declared, identity: verdict }, inner) : valueOf(verdict);
  }

  function facts(): Facts {
    const known = value.facts();
    const { has, keeps, elements, declaredMember } = known;
    const isIntact = (key: string): boolean => !threatTo(value, key, hazards());
    return {
      ...known,
      length: known.length !== undefined && isIntact(ANY_KEY) ? known.length : undefined,
      has: has && ((key) => (isIntact(key) ? has(key) : undefined)),
      keeps: keeps && ((key) => keeps(key) && !threatTo(value, key, hazards(), true)),
      // React keeps a dependency array until the next render, so a later change to it counts too.
      elements:
        elements &&
        (() =>
          threatTo(value, ANY_KEY, hazards(), true)
            ? unknown('has dependencies that may be changed')
            : elements()),
      declaredMember:
        declaredMember && ((key) => guarded(declaredMember(key), () => hazardsWithin(key, hazards()))),
    };
  }

  return valueOf(value.identity, {
    origin: value.origin,
    path: value.path,
    isClosed: value.isClosed,
    pending: value.pending && ((frame) => guarded(frame.fill(value), hazards)),
    member: (key) => member(value, key),
    facts,
  });
}

const pathTo = (key: string) => (subject: Value) => ({
  path: subject.path && { ...subject.path, keys: [...subject.path.keys, key] },
});

function matches(written: string | undefined, key: string): boolean {
  // An array's length and its elements change each other.
  return written === key || [written, key].some((each) => each === ANY_KEY || each === 'length');
}

/** `forLife` asks about the whole life of the object, not only the render that made it. */
function threatTo(
  object: Value,
  key: string,
  hazards: readonly Hazard[],
  forLife = false,
): Hazard | undefined {
  const write = hazards.find(
    ({ kind, keys }) => kind === 'write' && keys.length === 1 && matches(keys[0], key),
  );
  // React requires a hook to be the same function on every render, so only a write in plain sight counts.
  if (write || (isHookName(key) && object.member(key).facts().callable)) return write;
  const isShortLived = !forLife && isAlwaysFresh(object.identity);
  return hazards.find((hazard) => {
    if (hazard.keys.length !== (hazard.kind === 'call' ? 1 : 0)) return false;
    if (hazard.kind === 'attach') return key === 'current';
    if (isShortLived && (hazard.isAfterRender || isRenderResult(hazard))) return false;
    return hazard.kind !== 'call' || mayChangeReceiver(object, hazard.keys[0]!);
  });
}

function isRenderResult({ kind, at }: Hazard): boolean {
  const fn = kind === 'return' ? enclosingFunction(at) : undefined;
  return (
    fn !== undefined &&
    isRenderFunction(fn) &&
    !findAncestor(fn, (outer) => isFunction(outer) && isRenderFunction(outer))
  );
}

function mayChangeReceiver(object: Value, method: string): boolean {
  if (method === ANY_KEY) return true;
  const { has, elements } = object.facts();
  if (elements) return !READING_METHODS.has(method) && !MEMBER_EXPOSING_METHODS.test(method);
  return !has?.(method) || object.member(method).facts().readsThis === true;
}

function hazardsWithin(key: string, hazards: readonly Hazard[]): Hazard[] {
  return hazards.flatMap((hazard): Hazard[] => {
    const [first, ...rest] = hazard.keys;
    if (first === undefined) return [hazard];
    if (rest.length === 0 && hazard.kind === 'call') {
      return MEMBER_EXPOSING_METHODS.test(first) ? [{ ...hazard, kind: 'escape', keys: [] }] : [];
    }
    if (!matches(first, key) || (rest.length === 0 && hazard.kind === 'write')) return [];
    return [{ ...hazard, keys: rest }];
  });
}
