// Everything that may give a store's member another value.
//
//   set({ on: true });           // replaces `on`, and nothing else
//   set(produce((d) => { … }));  // whatever is written to the draft
//   set(next, true);             // anything, so the search is incomplete
import type { Node } from '@stable-hooks/compiler';
import { sharedQuery } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { incomplete, searched, sightingsOf } from '../../core/search.ts';
import type { Incomplete, Search } from '../../core/search.ts';
import { calleeOf } from '../../program/callee.ts';
import { isUndefined, unwrap } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { hazardsAround } from '../mutation/mutations-and-escapes.ts';
import type { Hazard } from '../mutation/mutations-and-escapes.ts';
import { EntryReader } from './entries.ts';
import type { Entry } from './entries.ts';
import { hazardsInCallback } from './in-place.ts';
import { stackOf } from './middleware.ts';
import type { Restoration, Stack } from './middleware.ts';
import { functionBehind, shallowSelectorIn } from './store.ts';
import type { Store } from './store.ts';
import { usersOfStore } from './users.ts';

export interface Writes {
  /** For each key, an update that sets it. */
  readonly updated: Map<string, Node>;
  readonly restorations: readonly Restoration[];
  /** To objects that other code is free to change: drafts, and constants that go into the state. */
  readonly toDrafts: Hazard[];
  /** To the state itself, which zustand forbids changing in place. */
  readonly toState: Hazard[];
}

export const stackOfStore = sharedQuery(
  (cx, { creator }: Store): Stack => stackOf(cx, creator),
  (): Stack => ({ bases: [], restorations: [], listeners: [], hasDrafts: false }),
);

export function firstEntries(reader: EntryReader, { bases, creator }: Stack): Entry[] {
  return [
    ...bases.flatMap((base) => reader.of(base)),
    ...(creator ? reader.ofResults(creator, creator, []) : []),
  ];
}

/** The recipe in immer's `produce(recipe)`. */
function recipeIn(cx: Analysis, update: Node): Node | undefined {
  const call = unwrap(update);
  if (call.kind !== 'CallExpression' || call.arguments.length !== 1) return undefined;
  const { imports, candidates } = calleeOf(cx, call.expression);
  const isProduce = imports.some(
    ({ module, name }) => module === 'immer' && (name === 'produce' || name === '*'),
  );
  return isProduce && !candidates ? call.arguments[0] : undefined;
}

function addUpdate(
  cx: Analysis,
  call: Call,
  reader: EntryReader,
  stack: Stack,
  writes: Writes,
): Incomplete | undefined {
  const [given, replace] = call.arguments;
  if (!given || (replace && !isUndefined(replace) && unwrap(replace).kind !== 'FalseKeyword'))
    return incomplete('an update may replace the whole state', call);
  const recipe = recipeIn(cx, given);
  const update = recipe ?? given;
  const updater = functionBehind(cx, update);
  const isDraft = updater !== undefined && (stack.hasDrafts || recipe !== undefined);
  if (updater) (isDraft ? writes.toDrafts : writes.toState).push(...hazardsInCallback(cx, update));
  const entries = updater
    ? reader.ofResults(updater, update, updater.parameters.slice(0, 1))
    : reader.of(given);
  for (const entry of entries) if (entry.kind === 'member') writes.updated.set(entry.key, entry.at);
  const unclear = entries.find(({ kind }) => kind === 'unknown');
  if (unclear) return incomplete('the keys of an update cannot be told', unclear.at);
  // What is not an object becomes the state.
  const empty = isDraft ? undefined : entries.find(({ kind }) => kind === 'nothing');
  return empty && incomplete('an update may replace the whole state', empty.at);
}

const noWrites = (): Writes => ({ updated: new Map(), restorations: [], toDrafts: [], toState: [] });

export const writesTo = sharedQuery(
  (cx, store: Store): Search<Writes> => {
    const stack = stackOfStore(cx, store);
    const writes = { ...noWrites(), restorations: stack.restorations };
    if (!stack.creator)
      return searched(writes, stack.gap ?? incomplete('its creator is out of sight', store.creator));
    const search = usersOfStore(cx, store.binding, stack.creator);
    const { updates, snapshots, reads, listeners, isMixed } = sightingsOf(search);
    const reader = new EntryReader(cx, isMixed ? undefined : snapshots);
    firstEntries(reader, stack);
    const gaps = updates.map((call) => addUpdate(cx, call, reader, stack, writes));
    writes.toDrafts.push(...reader.hazards());
    writes.toState.push(
      ...[...snapshots].flatMap((call) => hazardsAround(cx, call)),
      ...[...listeners, ...stack.listeners].flatMap((listener) => hazardsInCallback(cx, listener)),
      ...reads.flatMap(({ call, selector }) =>
        selector
          ? hazardsInCallback(cx, shallowSelectorIn(cx, selector) ?? selector, call)
          : hazardsAround(cx, call),
      ),
    );
    return searched(writes, stack.gap ?? (search.isComplete ? gaps.find(Boolean) : search));
  },
  (): Search<Writes> => searched(noWrites(), incomplete('it is defined in terms of itself')),
);
