// How to write a dependency so that reading it during render cannot throw.
import type { Node, Property, Type } from '@stable-hooks/compiler';
import { dependencyAt } from '../../hooks/dependencies.ts';
import type { Dependency } from '../../hooks/dependencies.ts';
import { pathOf, prefixesOf } from '../../syntax/captures.ts';
import { withoutParentheses } from '../../syntax/nodes.ts';
import { variableOf } from '../../syntax/scope.ts';
import type { CallSite } from './call-site.ts';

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

export function spellingsOf({ cx, reads }: CallSite, dependencies: readonly Dependency[]): string[] {
  // The callback may read a member only behind a test, so one sign that its object may be missing is enough.
  const doubted = new Set<string>();
  for (const read of reads) {
    read.links.forEach(({ object, isOptional }, index) => {
      if (isOptional || withoutParentheses(object).kind === 'NonNullExpression')
        doubted.add(pathOf(read, index));
    });
  }
  return dependencies.map(({ read, length }) => {
    let type: Type | undefined = length > 0 ? cx.project.typeOf(read.binding.identifier) : undefined;
    let text = read.root.text;
    read.links.slice(0, length).forEach(({ key }, index) => {
      const mayBeMissing = doubted.has(pathOf(read, index)) || !type || type.mayBeNullish;
      text += `${mayBeMissing ? '?.' : '.'}${key}`;
      type = type?.isAny ? type : type?.nonNullable.property(key!)?.type;
    });
    return text;
  });
}

/** A member that only one branch of a union has cannot be named outside the test that picks that branch. */
export function withoutNarrowedMembers({ cx }: CallSite, dependency: Dependency): Dependency {
  const { read, length } = dependency;
  let type: Type | undefined =
    length > 0 ? cx.project.typeOf(read.binding.identifier).nonNullable : undefined;
  for (let index = 0; type && index < length; index++) {
    const property: Property | undefined = type.property(read.links[index]!.key!);
    if (!property && type.variants.length > 1) return dependencyAt(read, index);
    type = property?.type.nonNullable;
  }
  return dependency;
}

/** React Compiler rejects a `?.` that the callback does not have, so the path stops short of one. */
export function withoutGuessedOptionals(site: CallSite, dependency: Dependency): Dependency {
  const isOptional = [...spellingsOf(site, [dependency])[0]!.matchAll(/\??\./g)].map(([dot]) => dot === '?.');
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
