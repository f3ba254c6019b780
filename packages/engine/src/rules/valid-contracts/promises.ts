// What a component or hook asks its callers to keep stable.
//
//   function Row(props: { id: Stable<number> })  // asks for `id`
//   const Lazy = lazy(() => import('./Row'));    // so does this
import type { Node, Type } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { brandedPaths, writtenBrands } from '../../declarations/brand.ts';
import type { Brands } from '../../declarations/brand.ts';
import {
  contextBrands,
  contextCreatedBy,
  parameterType,
  promisedBrands,
} from '../../declarations/promised-brands.ts';
import { calleeOf } from '../../program/callee.ts';
import type { Link } from '../../program/callee.ts';
import { written } from '../../program/written-type.ts';
import type { Written } from '../../program/written-type.ts';
import type { FunctionNode, SignatureNode } from '../../syntax/functions.ts';
import { isNameOrMember } from '../../syntax/kinds.ts';
import { keyOf, unwrap } from '../../syntax/nodes.ts';

export interface Promised {
  readonly keys: readonly string[];
  readonly at: Node;
}

export function promisesIn(brands: Brands | undefined, prefix: readonly string[] = []): Promised[] {
  return brandedPaths(brands).flatMap(({ keys, brands: { isBranded, at } }) =>
    isBranded ? [{ keys: [...prefix, ...keys], at }] : [],
  );
}

const promisesOfParameter = query(
  (cx, parameter: Node) => promisesIn(promisedBrands(cx, parameter)),
  (): Promised[] => [],
);

/** Each path starts with the parameter's position. */
export function promisesOfFunction(cx: Analysis, fn: FunctionNode): Promised[] {
  return fn.parameters.flatMap((parameter, index) =>
    promisesOfParameter(cx, parameter).map(({ keys, at }) => ({ keys: [String(index), ...keys], at })),
  );
}

/** Each path starts with the parameter's position. */
export function promisesOfSignature(
  cx: Analysis,
  signature: Written<SignatureNode>,
  holder: Node,
): Promised[] {
  return signature.node.parameters.flatMap((_, index) =>
    promisesIn(writtenBrands(cx, parameterType(signature, index), holder), [String(index)]),
  );
}

/** For what only the checker can see through, such as `lazy(…)` or a higher-order component. */
export function promisesByChecker(
  cx: Analysis,
  component: Type | undefined,
  names?: readonly string[],
): Promised[] {
  const props = component?.nonNullable.variants.map((each) => each.firstParameterType()).find((each) => each);
  return (names ?? props?.propertyNames() ?? []).flatMap((name) => {
    const property = props?.property(name);
    const [declaration] = property && !property.isOptional ? property.declarations : [];
    return declaration?.type
      ? promisesIn(writtenBrands(cx, written(declaration.type), declaration), [name])
      : [];
  });
}

const promisesOfDeclared = query(
  (cx, { holder, signatures }: Link) =>
    promisesIn(writtenBrands(cx, parameterType(signatures[0]!, 0), holder)),
  (): Promised[] => [],
);

/** What a component asks of its props, and the declaration by which two elements are of one type. */
export function promisesOfComponent(
  cx: Analysis,
  tag: Node,
  names?: readonly string[],
): { type: Node; promises: Promised[] } {
  const name = unwrap(tag);
  if (!isNameOrMember(name)) return { type: name, promises: [] };
  const { implementation, links } = calleeOf(cx, name);
  const props = implementation?.parameters[0];
  if (props && promisedBrands(cx, props))
    return { type: implementation, promises: promisesOfParameter(cx, props) };

  const context = implementation ? undefined : contextCreatedBy(cx, name);
  if (context)
    return {
      type: context,
      promises: keyOf(name.name) === 'Consumer' ? [] : promisesIn(contextBrands(cx, context), ['value']),
    };
  const link = links.find(({ signatures }) => signatures.length > 0);
  if (link?.signatures.length === 1 && link.holder.kind !== 'Parameter')
    return { type: link.holder, promises: promisesOfDeclared(cx, link) };
  return {
    type: links.at(-1)?.holder ?? name,
    promises: names?.length === 0 ? [] : promisesByChecker(cx, cx.project.typeOf(name), names),
  };
}

export function isSamePromise(a: Promised): (b: Promised) => boolean {
  return ({ keys }) => keys.length === a.keys.length && keys.every((key, index) => key === a.keys[index]);
}
