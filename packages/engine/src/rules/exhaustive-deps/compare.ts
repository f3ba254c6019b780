// Matches what a callback reads against what its array lists.
//
//   useMemo(() => user.name, [user]);     // covered
//   useMemo(() => user.name, [user.id]);  // `user.name` is missing, and `user.id` unnecessary
import { argumentAt } from '../../declarations/callback-roles.ts';
import { obstacleAt } from '../../declarations/written-arguments.ts';
import {
  dependencyAt,
  excuseFor,
  isRef,
  narrowestDependency,
  valueAt,
  widestDependency,
} from '../../hooks/dependencies.ts';
import type { Dependency } from '../../hooks/dependencies.ts';
import { compilerKnowsStable } from '../../program/react-compiler/known-stable.ts';
import { dottedChain, pathOf, prefixesOf } from '../../syntax/captures.ts';
import type { Read } from '../../syntax/captures.ts';
import { isStable } from '../../values/model/identity.ts';
import type { ArrayContents, Listed } from './array-elements.ts';
import type { CallSite } from './call-site.ts';
import { arrayDrivesEffect } from './fed-effects.ts';
import { isFollowedByLibrary } from './followed.ts';
import { isWatchedMember } from './refreshers.ts';
import { outermostDependencies, withoutGuessedOptionals, withoutNarrowedMembers } from './spelling.ts';

export interface Comparison {
  readonly missing: readonly Dependency[];
  readonly unnecessary: readonly Listed[];
  readonly duplicate: readonly Listed[];
}

export function isRefContent({ cx }: CallSite, { chain }: Listed): boolean {
  return chain.links.at(-1)?.key === 'current' && isRef(cx, chain, chain.links.length - 1);
}

function dependencyOf({ cx, isForCompiler }: CallSite, read: Read): Dependency {
  const exact = narrowestDependency(cx, read);
  // To React Compiler, every call of a member depends on its object.
  const callsMember =
    isForCompiler && read.use === 'call' && exact.length > 0 && exact.length === read.links.length;
  return callsMember ? dependencyAt(read, exact.length - 1) : exact;
}

function mayBeLeftOut({ cx, isForCompiler }: CallSite, dependency: Dependency): boolean {
  const excuse = excuseFor(cx, dependency);
  return (
    excuse !== undefined &&
    (!isForCompiler || excuse === 'effectEvent' || compilerKnowsStable(cx, dependency.read.binding))
  );
}

/** React Compiler reads no comment of ours, so none changes what it needs. */
const isHeeded = ({ isForCompiler }: CallSite, isExempt: boolean): boolean => isExempt && !isForCompiler;

export function compare(site: CallSite, { listed, spread }: ArrayContents): Comparison {
  const { cx, call, role, reads, forwarding, exemptions } = site;
  exemptions.isJudged = true;
  const passed = (role.alsoListed ?? [])
    .filter((slot) => !obstacleAt(call, slot))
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
  const uncovered: Dependency[] = [];
  for (const read of reads) {
    if (forwarding && (forwarding.callbacks.includes(read.binding) || forwarding.deps === read.binding))
      continue;
    // Types and other modules are consulted only for a read that the array does not plainly cover.
    const wide = widestDependency(read);
    const dependency = coverOf(wide.path) ? wide : dependencyOf(site, read);
    const cover = coverOf(dependency.path);
    if (cover) useful.add(cover);
    else if (!mayBeLeftOut(site, dependency)) {
      if (!isHeeded(site, exemptions.omits(read))) uncovered.push(withoutNarrowedMembers(site, dependency));
    } else if (read.use === 'call' && !read.links.some(({ key }) => key === 'current'))
      useful.add(coverOf(pathOf(read)) ?? '');
  }

  const missing = outermostDependencies(
    site.isForCompiler ? uncovered.map((dependency) => withoutGuessedOptionals(site, dependency)) : uncovered,
  );
  const missingPaths = new Set(missing.map(({ path }) => path));
  const isWatched = (path: string): boolean => covered.has(path) || missingPaths.has(path);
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
    } else if (isHeeded(site, exemptions.triggers(each.path))) {
      continue;
    } else if (each.isOuter || isRefContent(site, each)) {
      unnecessary.push(each);
    } else if (
      role.kind === 'memo' &&
      !isWatchedMember(site, each, isWatched) &&
      !arrayDrivesEffect(cx, site)
    ) {
      // An effect may list more than it reads, in order to run again when that changes.
      unnecessary.push(each);
    }
  }
  const isNeedless = (each: Listed): boolean => isRefContent(site, each) || !isFollowedByLibrary(site, each);
  return { missing, unnecessary: unnecessary.filter(isNeedless), duplicate };
}

/** Listed values that are stable, and on which no read of anything unstable relies. */
export function removableStable(site: CallSite, listed: readonly Listed[]): Listed[] {
  const { cx, reads } = site;
  return listed.filter(({ chain, path, isOuter }) => {
    if (isOuter || !isStable(valueAt(cx, chain).identity)) return false;
    const dependencies = reads
      .filter((read) => read.binding === chain.binding)
      .map((read) => dependencyOf(site, read));
    return dependencies.every(
      (dependency) => !prefixesOf(dependency.path).includes(path) || mayBeLeftOut(site, dependency),
    );
  });
}
