// How to write a dependency so that reading it during render cannot throw.
import type { Node, Property, Type } from '@stable-hooks/compiler';
import { dependencyAt } from '../../hooks/dependencies.ts';
import type { Dependency } from '../../hooks/dependencies.ts';
import { typesTellOfNull } from '../../program/types.ts';
import { pathOf, prefixesOf, stepOf } from '../../syntax/captures.ts';
import type { Read } from '../../syntax/captures.ts';
import { conditionsAround } from '../../syntax/conditions.ts';
import { calledName, enclosingFunction } from '../../syntax/functions.ts';
import { isTypeCast } from '../../syntax/kinds.ts';
import { findAncestor, withoutParentheses } from '../../syntax/nodes.ts';
import { variableOf } from '../../syntax/scope.ts';
import type { CallSite } from './call-site.ts';
import { isAlwaysThere, unprovenLevelsOf } from './presence.ts';

/** One need for each path, without those that another one covers. */
export function outermostDependencies(dependencies: readonly Dependency[]): Dependency[] {
  const byPath = new Map<string, Dependency>();
  for (const dependency of dependencies)
    if (!byPath.has(dependency.path)) byPath.set(dependency.path, dependency);
  return [...byPath.values()].filter(
    ({ path }) =>
      !prefixesOf(path)
        .slice(0, -1)
        .some((prefix) => byPath.has(prefix)),
  );
}

/** The reads of a callback, and the call that has it, unless that is yet to be written. */
type Reading = Pick<CallSite, 'cx' | 'reads'> &
  Partial<Pick<CallSite, 'isByName' | 'bodies' | 'call' | 'role'>>;

/** For each link of a dependency, whether its object may be missing during render. */
function optionalLinksOf(site: Reading, { read, length }: Dependency): boolean[] {
  if (length === 0) return [];
  const { cx, reads, isByName } = site;
  // The callback may read a member only behind a test, so one sign that its object may be missing is enough.
  const isDoubted = (index: number): boolean =>
    reads.some((each) => {
      const link = each.binding === read.binding ? each.links[index] : undefined;
      const isSign =
        link && (link.isOptional || withoutParentheses(link.object).kind === 'NonNullExpression');
      return isSign && pathOf(each, index) === pathOf(read, index);
    });
  const unproven = isByName ? 0 : unprovenLevelsOf(cx, read.binding);
  const isTypeSilent = (type: Type, index: number): boolean =>
    !isByName &&
    !(index === 0 && isAlwaysThere(read.binding)) &&
    (type.isAny ? !isReadOnEveryRun(site, read) : !typesTellOfNull(cx));

  let type: Type | undefined = cx.project.typeOf(read.binding.identifier);
  return read.links.slice(0, length).map(({ key }, index) => {
    const mayBeMissing =
      !type || type.mayBeNullish || index < unproven || isDoubted(index) || isTypeSilent(type, index);
    type = type?.isAny ? type : type?.nonNullable.property(key!)?.type;
    return mayBeMissing;
  });
}

/** If such a read throws in the array, it has thrown in the callback too. */
function isReadOnEveryRun({ bodies, call, role }: Reading, { root }: Read): boolean {
  if (!bodies || !call || !role) return false;
  const runsAtOnce = role.kind === 'effect' || calledName(call.expression) === 'useMemo';
  const isCaught = findAncestor(root, ({ kind }) => kind === 'TryStatement') !== undefined;
  return (
    runsAtOnce &&
    !isCaught &&
    bodies.includes(enclosingFunction(root)!) &&
    conditionsAround(root).length === 0
  );
}

export function spellingsOf(site: Reading, dependencies: readonly Dependency[]): string[] {
  return dependencies.map((dependency) => {
    const { root, links } = dependency.read;
    const steps = optionalLinksOf(site, dependency).map((isOptional, index) =>
      stepOf(links[index]!, isOptional),
    );
    return root.text + steps.join('');
  });
}

/** A member that only one branch of a union has, or that only a cast gives, cannot be named outside the callback. */
export function withoutNarrowedMembers({ cx, isByName }: Reading, dependency: Dependency): Dependency {
  const { read, length } = dependency;
  let type: Type | undefined =
    length > 0 ? cx.project.typeOf(read.binding.identifier).nonNullable : undefined;
  for (let index = 0; type && index < length; index++) {
    const property: Property | undefined = type.property(read.links[index]!.key!);
    const isCast = !isByName && isTypeCast(withoutParentheses(read.links[index]!.object));
    if (!property && (isCast || type.variants.length > 1)) return dependencyAt(read, index);
    type = property?.type.nonNullable;
  }
  return dependency;
}

/** React Compiler rejects a `?.` that the callback does not have, so the path stops short of one. */
export function withoutGuessedOptionals(site: CallSite, dependency: Dependency): Dependency {
  const isOptional = optionalLinksOf(site, dependency);
  const isReadPlainly = (index: number): boolean =>
    site.reads.some(
      (read) =>
        pathOf(read, index) === pathOf(dependency.read, index) &&
        read.links[index] &&
        !read.links[index].isOptional,
    );
  const stop = isOptional.findIndex((optional, index) => optional && isReadPlainly(index));
  return stop < 0 ? dependency : dependencyAt(dependency.read, stop);
}

/** A variable that is declared further down does not exist yet when the array is read. */
export function isReadableAt(call: Node, { read: { binding } }: Dependency): boolean {
  return binding.kind === 'function' || variableOf(binding.declarations[0]).end <= call.start;
}
