// Whether a member of a store keeps the value that the store was made with.
//
//   create((set) => ({
//     light: () => set({ on: true }),         // stable
//     onDone: () => {},                       // changes, since…
//     whenDone: (onDone) => set({ onDone }),  // …this replaces it
//   }));
import type { Node } from '@stable-hooks/compiler';
import { sharedQuery } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { lazy, memoized } from '../../core/memo.ts';
import { sightingsOf } from '../../core/search.ts';
import { mayWriteMember } from '../../program/text-search.ts';
import { isFunction, readsThis } from '../../syntax/functions.ts';
import { isArrayOrObject, isLiteralValue } from '../../syntax/kinds.ts';
import { identity } from '../model/identity.ts';
import type { Identity } from '../model/identity.ts';
import { hazardsAround } from '../mutation/mutations-and-escapes.ts';
import type { Hazard } from '../mutation/mutations-and-escapes.ts';
import { EntryReader, heldBy } from './entries.ts';
import type { Entry } from './entries.ts';
import { beneath, touching } from './in-place.ts';
import type { Restoration } from './middleware.ts';
import { functionBehind } from './store.ts';
import type { Store } from './store.ts';
import { firstEntries, stackOfStore, writesTo } from './writes.ts';

/** A part of the first state. */
export interface Part {
  readonly path: readonly string[];
  readonly at: Node;
  readonly isFunction: boolean;
  readonly readsThis?: boolean;
  readonly keys: readonly string[];
  /** Undefined unless it is surely there, as plain data. */
  member(key: string): Part | undefined;
  /** To the objects that it lies in, and to its own, from their methods and from the constants that hold them. */
  hazards(): readonly Hazard[];
}

const THIS = ['ThisKeyword'] as const;
const MAX_NESTING = 8;

function hazardsFromMethods(cx: Analysis, entries: readonly Entry[]): Hazard[] {
  return entries.flatMap(({ kind, at }) => {
    const held = heldBy(at);
    const fn = kind !== 'member' ? undefined : isFunction(held) ? held : functionBehind(cx, held);
    const uses = fn?.body && readsThis(fn) ? fn.body.search(THIS, []) : [];
    return uses.flatMap((use) => hazardsAround(cx, use));
  });
}

function objectPart(
  cx: Analysis,
  path: readonly string[],
  at: Node,
  entries: readonly Entry[],
  outer: () => readonly Hazard[],
): Part {
  const hazards = lazy(
    () => [...outer(), ...beneath(path, hazardsFromMethods(cx, entries))],
    (): Hazard[] => [{ kind: 'escape', keys: [], at }],
  );
  function member(key: string): Part | undefined {
    const last = entries.findLast((each) => each.kind !== 'member' || each.key === key);
    if (last?.kind !== 'member' || !last.isSure || /^[GS]etAccessor$/.test(last.at.kind)) return undefined;
    const [held, inner] = [heldBy(last.at), [...path, key]];
    const fn = isFunction(held) ? held : functionBehind(cx, held);
    const leaf = { path: inner, at: last.at, keys: [], member: () => undefined, hazards };
    if (fn) return { ...leaf, isFunction: true, readsThis: readsThis(fn) };
    const reader = new EntryReader(cx);
    const own = inner.length < MAX_NESTING ? reader.of(held) : [];
    if (own.some(({ kind }) => kind === 'member'))
      return objectPart(cx, inner, last.at, own, () => [...hazards(), ...beneath(inner, reader.hazards())]);
    const isData = isLiteralValue(held) || isArrayOrObject(held);
    return { ...leaf, isFunction: !isData && cx.project.typeOf(held).isFunction };
  }
  const keys = entries.flatMap((each) => (each.kind === 'member' ? [each.key] : []));
  return { path, at, isFunction: false, keys, member: memoized(member, () => undefined), hazards };
}

export const firstStateOf = sharedQuery(
  (cx, store: Store): Part =>
    objectPart(
      cx,
      [],
      store.binding.identifier,
      firstEntries(new EntryReader(cx), stackOfStore(cx, store)),
      () => [],
    ),
  ({ binding }): Part => ({
    path: [],
    at: binding.identifier,
    isFunction: false,
    keys: [],
    member: () => undefined,
    hazards: () => [],
  }),
);

/** A function, or an object that holds some, such as `actions`. */
export function isAction(part: Part): boolean {
  return part.isFunction || part.keys.some((key) => part.member(key)?.isFunction);
}

function restorationOf({ path, isFunction }: Part, { by, at, entries }: Restoration): Identity | undefined {
  const isLeftOutOfJson = isFunction && path.length === 1;
  const stored = entries.find((entry) => {
    if (entry.kind === 'state') return !isLeftOutOfJson && !entry.except.includes(path[0]);
    return entry.kind === 'member' ? entry.key === path[0] : entry.kind === 'unknown';
  });
  if (stored?.kind === 'unknown') return identity('unknown', `may be among what ${by} restores`, stored.at);
  return stored && identity('changes', `is replaced when ${by} restores '${path[0]}' from JSON`, at);
}

function changeInPlace(
  cx: Analysis,
  part: Part,
  toDrafts: readonly Hazard[],
  toState: readonly Hazard[],
): Identity | undefined {
  const { path } = part;
  const around = touching(cx, [...toDrafts, ...part.hazards()], path);
  const shared = touching(cx, toState, path);
  const write = [...around, ...shared].find(
    ({ kind, keys }) => kind === 'write' && keys.length <= path.length,
  );
  if (write) return { ...identity('changes', 'is overwritten', write.at), isOverwritten: true };
  // A change anywhere inside a draft renews the objects around it.
  const threat = around.find(({ kind, keys }) =>
    kind === 'call'
      ? !part.isFunction && keys.length > path.length
      : !part.isFunction || keys.length < path.length,
  );
  if (threat) return identity('unknown', 'belongs to an object that other code may change', threat.at);
  // Code out of sight is taken to leave the state alone, unless the project assigns to such a member somewhere.
  const escape = shared.find(
    ({ kind, keys }) => kind === 'escape' && path.slice(keys.length).some((key) => mayWriteMember(cx, key)),
  );
  return (
    escape && identity('unknown', 'belongs to a state that is handed on, and may be assigned to', escape.at)
  );
}

/** Why the store may not be proved to keep anything, if that is so. */
function doubtAbout(cx: Analysis, store: Store): Identity | undefined {
  const search = writesTo(cx, store);
  return search.isComplete
    ? undefined
    : identity('unknown', `may be replaced, as ${search.why}`, search.at ?? store.binding.identifier);
}

export function identityOfMember(cx: Analysis, store: Store, path: readonly string[]): Identity {
  const { identifier } = store.binding;
  if (path.length === 0)
    return identity('changes', 'is the whole state, which each update renews', identifier);
  const { updated, restorations, toDrafts, toState } = sightingsOf(writesTo(cx, store));
  const update = updated.get(path[0]!);
  if (update) return identity('changes', `is replaced by an update of '${path[0]}'`, update);
  const doubt = doubtAbout(cx, store);
  if (doubt) return doubt;
  const part = path.reduce<Part | undefined>((outer, key) => outer?.member(key), firstStateOf(cx, store));
  if (!part) return identity('unknown', 'is not seen to be a plain member of the first state', identifier);
  return (
    restorations.map((each) => restorationOf(part, each)).find(Boolean) ??
    changeInPlace(cx, part, toDrafts, toState) ??
    identity('stable', 'is made with the store, and nothing replaces it', part.at)
  );
}
