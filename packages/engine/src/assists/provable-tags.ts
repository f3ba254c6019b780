// The tags that a hook could carry and does not: what its body proves, and its .d.ts would lose.
import type { Type } from '@stable-hooks/compiler';
import { shapeOf } from '../contracts/contract.ts';
import type { Shape } from '../contracts/contract.ts';
import type { Analysis } from '../core/analysis.ts';
import { brandedPaths, writtenBrands } from '../declarations/brand.ts';
import type { Brands } from '../declarations/brand.ts';
import { isSlot, slotsByName } from '../declarations/parameters.ts';
import type { Slot } from '../declarations/parameters.ts';
import { taggedClauses } from '../declarations/tags.ts';
import { wrapperRoles } from '../declarations/wrappers.ts';
import { eventParametersOf } from '../hooks/call-timing.ts';
import { identityGiven } from '../hooks/claim-proof.ts';
import type { Body } from '../hooks/claim-proof.ts';
import { resultTypeOf } from '../hooks/definitions.ts';
import type { Definition } from '../hooks/definitions.ts';
import { inside } from '../program/written-type.ts';
import { keyOf } from '../syntax/nodes.ts';
import { isStable } from '../values/model/identity.ts';
import { memberAt } from '../values/model/value.ts';

const MAX_DEPTH = 4;
const MAX_MEMBERS = 100;
/** Past this, a tag that has to list its exceptions is more noise than help. */
const MAX_EXCEPTIONS = 30;
const isWord = (key: string): boolean => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$|^\d+$/u.test(key);
const isWritable = (key: string): boolean => /^[\p{ID_Continue}$ .:-]+$/u.test(key);
const spell = (key: string): string => (isWord(key) ? key : `"${key}"`);

interface Place {
  readonly keys: readonly string[];
  readonly type: Type | undefined;
  /** What is declared already. */
  readonly shape?: Shape;
  readonly brands?: Brands;
}

/** The text of a shape, and of a second one for the function members that the first must not vouch for. */
interface Found {
  readonly claims?: string;
  readonly exceptions?: string;
}

/** The arguments that a part's stability hangs on, if it is stable whenever they are. */
function conditionsOf(cx: Analysis, body: Body, keys: readonly string[]): Slot[] | undefined {
  const { kind, inputs } = memberAt(body.result(), keys).identity;
  if (kind !== 'stable') return undefined;
  if (isStable(identityGiven(cx, body, keys, []))) return [];
  const slots = inputs.flatMap(({ value: { path } }) => {
    const index = body.node.parameters.findIndex(
      (parameter) => parameter === path?.parameter && !parameter.dotDotDotToken,
    );
    return path && index >= 0 && path.keys.every(isWord) ? [{ index, keys: path.keys }] : [];
  });
  return isStable(identityGiven(cx, body, keys, slots)) ? slots : undefined;
}

function objectText(entries: readonly (readonly [string, string | undefined])[]): string | undefined {
  const written = entries.flatMap(([key, text]) => (text ? [`${spell(key)}: ${text}`] : []));
  return written.length > 0 ? `{ ${written.join(', ')} }` : undefined;
}

function describeResult(cx: Analysis, body: Body, nameOfSlot: (slot: Slot) => string, place: Place): Found {
  const { keys, type, shape, brands } = place;
  if (shape?.claim || brands?.isBranded || (type && type.variants.every((variant) => variant.mayBeNullish)))
    return {};
  const known = type && !type.isAny ? type : undefined;
  const names =
    known && !known.isPrimitive ? known.propertyNames().filter((key) => !known.property(key)?.isBuiltIn) : [];

  const changesItself = names
    .slice(0, MAX_MEMBERS)
    .some((key) => memberAt(body.result(), [...keys, key]).facts().readsThis);
  const conditions = conditionsOf(cx, body, keys);
  if (conditions) {
    // A tag on an object vouches for its function members too, which the body may not prove.
    // That includes a getter, which the .d.ts may show as a plain property.
    const isFunction = (key: string): boolean =>
      key !== 'current' && known?.property(key)?.type.isFunction === true;
    const isUnproved = (key: string): boolean =>
      isFunction(key) && (changesItself || !isStable(identityGiven(cx, body, [...keys, key], conditions)));
    const unproved = names.filter(isUnproved);
    const isGeneric =
      known !== undefined && !known.isObject && !known.nonNullable.isObject && !known.nonNullable.isPrimitive;
    if (
      unproved.length > MAX_EXCEPTIONS ||
      !unproved.every(isWritable) ||
      (isGeneric && conditions.length > 0)
    )
      return {};
    const claims =
      conditions.length > 0 ? `while(${[...new Set(conditions.map(nameOfSlot))].join(', ')})` : 'true';
    return { claims, exceptions: objectText(unproved.map((key) => [key, 'false'])) };
  }
  if (keys.length >= MAX_DEPTH || known?.isFunction || changesItself) return {};

  const length =
    memberAt(body.result(), keys).facts().length ??
    names.filter((key) => known?.isArray && /^\d+$/.test(key)).length;
  const members =
    length > 0
      ? Array.from({ length }, (_, index) => String(index))
      : names.filter((key) => key !== 'current' && isWritable(key));
  const found = members.slice(0, MAX_MEMBERS).map((key) => {
    const inner = {
      keys: [...keys, key],
      type: known?.property(key)?.type,
      shape: shape?.members.get(key),
      brands: brands?.member(key),
    };
    return {
      key,
      isDeclared: inner.shape !== undefined || brandedPaths(inner.brands).length > 0,
      ...describeResult(cx, body, nameOfSlot, inner),
    };
  });
  const last = found.findLastIndex(({ claims }) => claims);
  // `false` holds a place in a tuple, but would overrule what is declared there.
  const isTuple = length > 0 && last >= 0 && !found.some(({ isDeclared }) => isDeclared);
  return {
    claims: isTuple
      ? `[${found
          .slice(0, last + 1)
          .map(({ claims }) => claims ?? 'false')
          .join(', ')}]`
      : objectText(found.map(({ key, claims }) => [key, claims])),
    exceptions: objectText(found.map(({ key, exceptions }) => [key, exceptions])),
  };
}

/** The text that follows `@react-hook` in each missing tag. */
export function missingTags(cx: Analysis, definition: Definition): string[] {
  const { node, body, signature, isBehindOverloads } = definition;
  if (!body || !signature || isBehindOverloads) return [];
  const declared = taggedClauses(node);
  const { parameters, type: returnType } = signature.node;
  const nameOfSlot = ({ index, keys }: Slot): string =>
    [keyOf(parameters[index]?.name) ?? index, ...keys].join('.');
  const brands = writtenBrands(cx, returnType && inside(signature, returnType), node);
  const result = describeResult(cx, body, nameOfSlot, {
    keys: [],
    type: resultTypeOf(cx, definition),
    shape: shapeOf(declared),
    brands,
  });

  const named = [...slotsByName(signature.node)];
  const parameterAt = (slot: Slot): string | undefined =>
    named.find(([, each]) => isSlot(slot)(each))?.[0] ??
    (parameters[slot.index] && slot.keys.length === 0 ? String(slot.index) : undefined);
  const hasCallbackTags = declared.some(({ kind }) => kind !== 'result');
  const roles = hasCallbackTags ? [] : wrapperRoles(cx, body.node);
  const events =
    hasCallbackTags || body.node !== signature.node
      ? []
      : eventParametersOf(cx, body.node).map((name) => `event(${name})`);
  const callbacks = roles.flatMap(({ kind, callback, deps }) => {
    const names = [callback, deps].map(parameterAt);
    return names.includes(undefined) ? [] : [`${kind}(${names.join(', ')})`];
  });
  return [result.claims ?? [], result.exceptions ?? [], callbacks, events].flat();
}
