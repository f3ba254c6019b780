// Matches what a callback reads against what its array lists.
import { exactNeed, excuseFor, isRef, needAt, valueAt, wideNeed } from '../../hooks/needs.ts';
import type { Need } from '../../hooks/needs.ts';
import { argumentAt } from '../../hooks/roles.ts';
import { compilerKnowsStable } from '../../program/react-compiler/known-stable.ts';
import { dottedChain, pathOf, prefixesOf } from '../../syntax/reads.ts';
import type { Read } from '../../syntax/reads.ts';
import { isStable } from '../../values/identity.ts';
import type { Listed, Listing } from './listed.ts';
import type { Site } from './site.ts';
import { outermostNeeds, withoutGuessedOptionals, withoutNarrowedMembers } from './spelling.ts';

export interface Comparison {
  readonly missing: readonly Need[];
  readonly unnecessary: readonly Listed[];
  readonly duplicate: readonly Listed[];
}

export function isRefContent({ cx }: Site, { chain }: Listed): boolean {
  return chain.links.at(-1)?.key === 'current' && isRef(cx, chain, chain.links.length - 1);
}

function needOf({ cx, isForCompiler }: Site, read: Read): Need {
  const exact = exactNeed(cx, read);
  // To React Compiler, every call of a member depends on its object.
  const callsMember =
    isForCompiler && read.use === 'call' && exact.length > 0 && exact.length === read.links.length;
  return callsMember ? needAt(read, exact.length - 1) : exact;
}

function mayBeLeftOut({ cx, isForCompiler }: Site, need: Need): boolean {
  const excuse = excuseFor(cx, need);
  return (
    excuse !== undefined &&
    (!isForCompiler || excuse === 'effectEvent' || compilerKnowsStable(cx, need.read.binding))
  );
}

export function compare(site: Site, { listed, spread }: Listing): Comparison {
  const { call, role, reads, forwarding } = site;
  const passed = (role.alsoListed ?? [])
    .flatMap((slot) => argumentAt(call, slot) ?? [])
    .flatMap((each) => dottedChain(each) ?? []);
  const covered = new Set([
    ...listed.map(({ path }) => path),
    ...passed.map((chain) => pathOf(chain)),
    ...spread,
  ]);
  const coverOf = (path: string): string | undefined =>
    prefixesOf(path).find((prefix) => covered.has(prefix));

  const useful = new Set<string>();
  const uncovered: Need[] = [];
  for (const read of reads) {
    if (forwarding && (forwarding.callbacks.includes(read.binding) || forwarding.deps === read.binding))
      continue;
    // Types and other modules are consulted only for a read that the array does not plainly cover.
    const wide = wideNeed(read);
    const need = coverOf(wide.path) ? wide : needOf(site, read);
    const cover = coverOf(need.path);
    if (cover) useful.add(cover);
    else if (!mayBeLeftOut(site, need)) uncovered.push(withoutNarrowedMembers(site, need));
    else if (read.use === 'call' && !read.links.some(({ key }) => key === 'current'))
      useful.add(coverOf(pathOf(read)) ?? '');
  }

  const missing = outermostNeeds(
    site.isForCompiler ? uncovered.map((need) => withoutGuessedOptionals(site, need)) : uncovered,
  );
  const missingPaths = new Set(missing.map(({ path }) => path));
  const seen = new Set<string>();
  const unnecessary: Listed[] = [];
  const duplicate: Listed[] = [];
  for (const each of listed) {
    if (
      useful.has(each.path) &&
      !each.isOuter &&
      !prefixesOf(each.path).some((prefix) => missingPaths.has(prefix))
    ) {
      if (seen.has(each.path)) duplicate.push(each);
      seen.add(each.path);
    } else if (role.kind === 'memo' || each.isOuter || isRefContent(site, each)) {
      // An effect may list more than it reads, in order to run again when that changes.
      unnecessary.push(each);
    }
  }
  return { missing, unnecessary, duplicate };
}

/** Listed values that are stable, and on which no read of anything unstable relies. */
export function removableStable(site: Site, listed: readonly Listed[]): Listed[] {
  const { cx, reads } = site;
  return listed.filter(({ chain, path, isOuter }) => {
    if (isOuter || !isStable(valueAt(cx, chain).identity)) return false;
    const needs = reads.filter((read) => read.binding === chain.binding).map((read) => needOf(site, read));
    return needs.every((need) => !prefixesOf(need.path).includes(path) || mayBeLeftOut(site, need));
  });
}
