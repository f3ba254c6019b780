// Reads `Stable<T>` from a written type.
//
//   function useFeed(): { clear: Stable<() => void> }   // `clear` is claimed
//   function useFeed(): { clear?: Stable<() => void> }  // it is not: it may come and go
import { isInstalled } from '@stable-hooks/compiler';
import type { Node } from '@stable-hooks/compiler';
import { query } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { dependsOn, packageOf } from '../program/packages.ts';
import { BRAND_SYMBOL, markedPathsOf } from '../program/text-search.ts';
import {
  alternativesOf,
  expand,
  inside,
  keysOf,
  memberOfExpanded,
  ownMembersOf,
} from '../program/written-type.ts';
import type { Written } from '../program/written-type.ts';

const OUR_PACKAGES = ['stable-hooks', '@stable-hooks/types'];
const MAX_PATH_LENGTH = 8;
const MAX_PATHS_VISITED = 2000;

/** The brands in a type, found as they are asked for. */
export interface Brands {
  readonly isBranded: boolean;
  /** `Stable<any>` or `Stable<unknown>`, which TypeScript reduces to a type with no brand. */
  readonly isLost: boolean;
  readonly at: Node;
  keys(): string[];
  member(key: string): Brands | undefined;
}

/** Most programs have no brand, and so need no type followed. */
export function usesBrand(cx: Analysis): boolean {
  return markedPathsOf(cx.project).withBrand.length > 0;
}

function isMarker(type: Written): boolean {
  return ownMembersOf(type).some(
    ({ name }) =>
      name?.kind === 'ComputedPropertyName' && name.expression.source.split('.').at(-1) === BRAND_SYMBOL,
  );
}

function bare(node: Node): Node {
  return node.kind === 'ParenthesizedType' && node.type ? bare(node.type) : node;
}

/** The `T` of `T | (T & Marker)`. */
function brandedOperand(cx: Analysis, type: Written): Written | undefined {
  if (type.node.kind !== 'UnionType' || type.node.types.length !== 2) return undefined;
  const branches = type.node.types.map(bare);
  const marked = branches.find((each) => each.kind === 'IntersectionType');
  const plain = branches.find((each) => each !== marked);
  if (!marked || !plain) return undefined;
  const parts = marked.types.map(bare);
  const hasMarker = parts.some((part) => expand(cx, inside(type, part)).some(isMarker));
  return hasMarker && parts.some((part) => part.source === plain.source) ? inside(type, plain) : undefined;
}

function anyOf(all: Brands[]): Brands | undefined {
  const [first] = all;
  if (!first || all.length === 1) return first;
  return {
    isBranded: all.some((each) => each.isBranded),
    isLost: all.some((each) => each.isLost),
    at: first.at,
    keys: () => all.flatMap((each) => each.keys()),
    member: (key) => anyOf(all.flatMap((each) => each.member(key) ?? [])),
  };
}

/** In a union, a brand counts only if every branch has it. */
function everyOf(branches: (Brands | undefined)[]): Brands | undefined {
  const all = branches.filter((each) => each !== undefined);
  const [first] = all;
  if (!first || all.length < branches.length) return undefined;
  return {
    ...first,
    isBranded: all.every((each) => each.isBranded),
    member: (key) => everyOf(all.map((each) => each.member(key))),
  };
}

function brandsOfExpanded(cx: Analysis, type: Written, at: Node): Brands | undefined {
  const operand = brandedOperand(cx, type);
  if (operand) {
    const isLost = expand(cx, operand).some(
      ({ node }) => node.kind === 'AnyKeyword' || node.kind === 'UnknownKeyword',
    );
    const inner = brandsOf(cx, operand);
    return {
      isBranded: !isLost,
      isLost,
      at,
      keys: () => inner?.keys() ?? [],
      member: (key) => inner?.member(key),
    };
  }
  const alternatives = alternativesOf(type);
  if (alternatives) return everyOf(alternatives.map((each) => brandsOf(cx, each)));
  return {
    isBranded: isMarker(type),
    isLost: false,
    at,
    keys: () => keysOf(cx, type),
    member: (key) => anyOf(memberOfExpanded(cx, type, key).flatMap((member) => brandsOf(cx, member) ?? [])),
  };
}

function brandsOf(cx: Analysis, type: Written): Brands | undefined {
  return anyOf(expand(cx, type).flatMap((part) => brandsOfExpanded(cx, part, type.node) ?? []));
}

/** The brands in a type that `declaration` writes or refers to. */
export function writtenBrands(
  cx: Analysis,
  type: Written | undefined,
  declaration: Node,
): Brands | undefined {
  const brands =
    type && usesBrand(cx) && meansItsBrands(cx, declaration.file.path) ? brandsOf(cx, type) : undefined;
  return brands && !declaration.file.isDeclaration ? onlyChecked(brands) : brands;
}

/** A brand that `brandedPaths` does not reach is never checked, and so must not be trusted. */
function onlyChecked(root: Brands): Brands {
  let checked: Set<string> | undefined;
  const isChecked = (keys: readonly string[]): boolean =>
    keys.length < 2 ||
    (checked ??= new Set(brandedPaths(root).map((path) => JSON.stringify(path.keys)))).has(
      JSON.stringify(keys),
    );
  const limited = (brands: Brands, keys: readonly string[]): Brands => ({
    ...brands,
    isBranded: brands.isBranded && isChecked(keys),
    member(key) {
      const member = brands.member(key);
      return member && limited(member, [...keys, key]);
    },
  });
  return limited(root, []);
}

/** `tsc` writes an inherited brand into a `.d.ts` as if the author had, even one who never heard of it. */
const meansItsBrands = query(
  (cx, file: string): boolean => {
    const owner = cx.project.file(file)?.isDeclaration ? packageOf(cx, file) : undefined;
    if (!owner) return !isInstalled(file) || !/\.d\.[cm]?ts$/.test(file) || definesBrand(cx, file);
    if (`${cx.project.root}/`.startsWith(`${owner.directory}/`)) return true;
    return (
      OUR_PACKAGES.some((name) => dependsOn(owner, name)) ||
      markedPathsOf(cx.project).withBrand.some(
        (each) => packageOf(cx, each)?.directory === owner.directory && definesBrand(cx, each),
      )
    );
  },
  () => false,
);

function definesBrand(cx: Analysis, file: string): boolean {
  return cx.project.textOf(file).includes(`const ${BRAND_SYMBOL}`);
}

export interface BrandedPath {
  readonly keys: readonly string[];
  readonly brands: Brands;
}

/** Every path that carries a brand, or has lost one, shortest first. */
export function brandedPaths(root: Brands | undefined): BrandedPath[] {
  const queue = root ? [{ keys: [] as string[], brands: root, seen: [root.at] }] : [];
  for (const { keys, brands, seen } of queue) {
    if (keys.length >= MAX_PATH_LENGTH || queue.length > MAX_PATHS_VISITED) break;
    // Installed types, such as the DOM's and React's, are vast and describe no promise of this hook.
    if (keys.length > 1 && isInstalled(brands.at.file.path)) continue;
    for (const key of new Set(brands.keys())) {
      const member = brands.member(key);
      if (member && (keys.length === 0 || !seen.includes(member.at)))
        queue.push({ keys: [...keys, key], brands: member, seen: [...seen, member.at] });
    }
  }
  return queue.filter(({ brands }) => brands.isBranded || brands.isLost);
}
