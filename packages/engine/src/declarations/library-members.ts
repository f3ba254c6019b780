// What the catalogue says of a library's objects, wherever they come from. They are known by their types.
//
//   ({ zoom }: { zoom: SharedValue<number> }) => zoom.value;  // Reanimated's member
//   ({ zoom }: { zoom: { value: number } }) => zoom.value;    // a namesake
import type { Node } from '@stable-hooks/compiler';
import { libraries } from '../catalogue/libraries/index.ts';
import type { Library } from '../catalogue/library.ts';
import { sharedQuery } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { installedVersion } from '../program/packages.ts';
import type { Link } from '../syntax/captures.ts';
import { declaredName, librariesOf } from './catalogue-lookup.ts';

type MemberList = 'unlistedMembers' | 'changedInPlace';

const keysIn = (list: MemberList, among: readonly Library[]): string[] =>
  among.flatMap((library) => library[list] ?? []).map((member) => member.split('.')[1]!);

const UNLISTED_KEYS = new Set(keysIn('unlistedMembers', libraries));

/** Types are costly, so they are asked for only where a library with something to say is installed. */
export const librariesInReachOf = sharedQuery(
  (cx, file: string): readonly Library[] =>
    libraries.filter(
      ({ packages, unlistedMembers, changedInPlace, tracking }) =>
        (unlistedMembers ?? changedInPlace ?? tracking) &&
        packages.some((name) => installedVersion(cx, file, name) !== undefined),
    ),
  () => [],
);

function hasMemberIn(cx: Analysis, list: MemberList, object: Node, key: string): boolean {
  const isInList = (declaration: Node): boolean =>
    librariesOf(cx, declaration.file.path).some((each) =>
      each[list]?.includes(declaredName(declaration) ?? ''),
    );
  return cx.project
    .typeOf(object)
    .nonNullable.variants.every((variant) => variant.property(key)?.declarations.some(isInList));
}

export function mayBeUnlisted(key: string | undefined): key is string {
  return key !== undefined && UNLISTED_KEYS.has(key);
}

/** A member that rendering must not read, so that no array may list it. */
export function isUnlistedMember(cx: Analysis, { key, object }: Link): boolean {
  return (
    mayBeUnlisted(key) &&
    keysIn('unlistedMembers', librariesInReachOf(cx, object.file.path)).includes(key) &&
    hasMemberIn(cx, 'unlistedMembers', object, key)
  );
}

/** An object that its library changes in place, and then renders for. */
export function isChangedByLibrary(cx: Analysis, object: Node): boolean {
  return keysIn('changedInPlace', librariesInReachOf(cx, object.file.path)).some((key) =>
    hasMemberIn(cx, 'changedInPlace', object, key),
  );
}
