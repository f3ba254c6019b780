// Dependencies that a callback does not read, and that still make something happen.
//
//   useMemo(() => shelf.find(id), [shelf, shelf.books, id]);  // `shelf.books` tells that `shelf` has changed inside
//   useMemo(() => id, [id, shelf.books]);                     // here it does nothing
import type { Node } from '@stable-hooks/compiler';
import { isProps, valueAt } from '../../hooks/dependencies.ts';
import { pathOf } from '../../syntax/captures.ts';
import { referencesIn } from '../../syntax/scope.ts';
import { isStable } from '../../values/model/identity.ts';
import type { Listed } from './array-elements.ts';
import type { CallSite } from './call-site.ts';
import { carriesFrom, effectsFedIn } from './fed-effects.ts';

/** A member of an object that the callback uses, where the object's own identity would not show a change. */
export function isWatchedMember(
  { cx, reads, isByName }: CallSite,
  { chain }: Listed,
  isListed: (path: string) => boolean,
): boolean {
  return (
    !isByName &&
    chain.links.some(({ object }, length) => {
      const path = pathOf(chain, length);
      // React makes new props whenever one of them changes.
      const isFrozen = length === 0 && isProps(chain.binding!);
      return (
        !isFrozen &&
        reads.some((read) => read.binding === chain.binding && pathOf(read, length) === path) &&
        (isListed(path) || isStable(valueAt(cx, chain, length).identity)) &&
        !cx.project.typeOf(object).isAny
      );
    })
  );
}

/** Whether removing a dependency that is reported as unnecessary could stop a refresh. */
export function mayRefresh(
  { cx, call, role, component, bodies, isByName }: CallSite,
  { chain, isOuter }: Listed,
): boolean {
  if (isByName) return false;
  if (!isOuter)
    return role.kind === 'memo' && effectsFedIn(cx, component, carriesFrom(component, call)).length > 0;
  const usesObject = (body: Node): boolean => referencesIn(body).some(({ text }) => text === chain.root.text);
  return chain.links.length > 0 && bodies.some(usesObject) && !isStable(valueAt(cx, chain).identity);
}
