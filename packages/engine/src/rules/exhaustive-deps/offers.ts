// Which edits are offered for an array. Each leaves the program working, or is not offered.
//
//   useEffect(() => log(count), []);           // `[count]`
//   useEffect(() => setCount(count + 1), []);  // an updater, and never `[count]`
import type { Node } from '@stable-hooks/compiler';
import { insertion, replacement } from '../../core/finding.ts';
import type { Suggestion } from '../../core/finding.ts';
import type { DependencyList } from '../../declarations/dependency-list.ts';
import { isRef, valueAt } from '../../hooks/dependencies.ts';
import type { Dependency } from '../../hooks/dependencies.ts';
import { comparesByValue } from '../../hooks/listed-parameters.ts';
import type { Read } from '../../syntax/captures.ts';
import { calledName } from '../../syntax/functions.ts';
import { quoteAll } from '../wording.ts';
import { mayStartLoop } from './added-loops.ts';
import { arraySuggestion } from './array-edit.ts';
import type { CallSite } from './call-site.ts';
import { compare } from './compare.ts';
import type { Comparison } from './compare.ts';
import { effectEventSuggestion } from './effect-event.ts';
import { mayRefresh } from './refreshers.ts';
import { isReadableAt, spellingsOf } from './spelling.ts';
import { updaterFor } from './updater.ts';

export interface Offers {
  readonly suggestions: Suggestion[];
  /** What would keep an effect running if it were listed. */
  readonly endless: readonly Dependency[];
}

export function adviceForEndless(endless: readonly Dependency[]): string {
  return `Listing ${quoteAll(endless.map(({ path }) => path))} could make an effect run without end, as it sets state that renews the value.`;
}

export function offersForMissing(
  site: CallSite,
  array: DependencyList | undefined,
  comparison: Comparison,
): Offers {
  const { cx, call, role, isByName } = site;
  const { missing } = comparison;
  const endless = isByName ? [] : missing.filter((each) => mayStartLoop(cx, site, each));
  const rerunsAlways = (each: Dependency): boolean =>
    role.kind === 'effect' &&
    !isByName &&
    !comparesByValue(site) &&
    valueAt(cx, each.read, each.length).identity.kind === 'fresh';
  const canList = (each: Dependency): boolean =>
    isReadableAt(call, each) && !endless.includes(each) && !rerunsAlways(each);
  const suggestions = missing.every(canList) ? completedArray(site, array, comparison) : [];
  if (!array) return { suggestions, endless };

  const updaters = isByName ? [] : missing.flatMap(({ read }) => updaterFor(site, read.binding) ?? []);
  const rest = missing.filter(({ read }) => !updaters.some(({ state }) => state === read.binding));
  if (updaters.length > 0 && rest.every(canList)) {
    const distinct = [...new Map(updaters.map((each) => [each.state, each])).values()];
    const listing = rest.length > 0 ? arraySuggestion(array, new Set(), spellingsOf(site, rest)).edits : [];
    suggestions.push({
      description: `Use a functional update, which does not need ${quoteAll(distinct.map(({ state }) => state.name))}`,
      edits: [...distinct.flatMap(({ edits }) => edits), ...listing],
      needsReview: true,
    });
  }
  return { suggestions: [...suggestions, ...effectEventSuggestion(site, missing)], endless };
}

function removableNodes(site: CallSite, { unnecessary, duplicate }: Comparison): Set<Node> {
  return new Set(
    [...unnecessary.filter((each) => !mayRefresh(site, each)), ...duplicate].map(({ node }) => node),
  );
}

export function removalSuggestion(
  site: CallSite,
  array: DependencyList,
  comparison: Comparison,
): Suggestion[] {
  const removed = removableNodes(site, comparison);
  return removed.size > 0 ? [arraySuggestion(array, removed, [])] : [];
}

function completedArray(
  site: CallSite,
  array: DependencyList | undefined,
  comparison: Comparison,
): Suggestion[] {
  const { call, deps, role, forwarding } = site;
  const added = spellingsOf(site, comparison.missing);
  if (array) return [arraySuggestion(array, removableNodes(site, comparison), added)];
  // An array of the caller's would replace what the default lists.
  if (!deps && role.hasFilledDefault) return [];
  // Spreading an array that the caller may leave out would throw.
  if (forwarding && site.cx.project.typeOf(deps!).mayBeNullish) return [];
  const text = `[${[...added.toSorted(), ...(forwarding ? [`...${deps!.source}`] : [])].join(', ')}]`;
  const description = `Change the dependencies to ${text}`;
  if (deps) return [{ description, edits: [replacement(deps, text)] }];
  return call.arguments.length === role.deps.index && role.deps.keys.length === 0
    ? [{ description, edits: [insertion(call.arguments.at(-1)!.end, `, ${text}`)] }]
    : [];
}

/** The array for a call that has none, and so runs on every render. */
export function firstArraySuggestion(site: CallSite): Suggestion[] {
  const { cx, call, role, reads, isByName } = site;
  const { missing } = compare(site, { listed: [], spread: new Set() });
  // No array can tell when a ref has changed, so only running on every render keeps up with one.
  const followsRef = (read: Read): boolean =>
    calledName(call.expression) !== 'useCallback' &&
    read.links.some(({ key }, index) => key === 'current' && isRef(cx, read, index));
  const staysEndless = (each: Dependency): boolean => role.kind === 'effect' && mayStartLoop(cx, site, each);
  if (
    !missing.every((each) => isReadableAt(call, each)) ||
    (!isByName && (reads.some(followsRef) || missing.some(staysEndless)))
  )
    return [];
  const array = `[${spellingsOf(site, missing).join(', ')}]`;
  const written = call.arguments[role.deps.index];
  const edit = written ? replacement(written, array) : insertion(call.arguments.at(-1)!.end, `, ${array}`);
  return [{ description: `Add the dependency array ${array}`, edits: [edit] }];
}
