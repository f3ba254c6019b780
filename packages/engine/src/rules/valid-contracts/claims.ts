// Checks what a hook declares against what its body does.
//
//   const useA = (): Stable<F> => useCallback(fn, []);      // fine
//   const useB = (id): Stable<F> => useCallback(fn, [id]);  // reported
import { shapeOf } from '../../contracts/contract.ts';
import type { ArgumentPath, Clause, Shape } from '../../contracts/contract.ts';
import { brandedPaths, writtenBrands } from '../../declarations/brand.ts';
import { isSlot, slotOf } from '../../declarations/parameters.ts';
import { taggedClauses } from '../../declarations/tags.ts';
import { timingOfParameter } from '../../hooks/call-timing.ts';
import { identityGiven } from '../../hooks/claim-proof.ts';
import type { Definition } from '../../hooks/definitions.ts';
import { listedParametersOf } from '../../hooks/listed-parameters.ts';
import { staleCopyOf } from '../../hooks/stale-event.ts';
import { inside } from '../../program/written-type.ts';
import { isSignature } from '../../syntax/functions.ts';
import { isStable } from '../../values/model/identity.ts';
import { phraseOf, placeFrom, relatedTo } from '../wording.ts';
import { partAt } from './messages.ts';
import type { Context } from './messages.ts';
import { promisesOfSignature } from './promises.ts';

function checkClaim(
  { cx, file, report }: Context,
  definition: Definition,
  keys: readonly string[],
  conditions: readonly ArgumentPath[],
): boolean {
  const { body, signature, name: hook, at } = definition;
  if (!body) return true;
  // An overload for one literal is called with nothing else.
  const literals = (signature?.node.parameters ?? []).flatMap(({ type }, index) =>
    type?.kind === 'LiteralType' ? [{ index, keys: [] }] : [],
  );
  const slots = conditions.flatMap((path) => slotOf(signature?.node, path) ?? []);
  // Callers are held to the signature that they see, which may not be the body's own.
  const promised = (
    signature && signature.node !== body.node ? promisesOfSignature(cx, signature, definition.node) : []
  ).map(({ keys: [index, ...inner] }) => ({ index: Number(index), keys: inner }));
  const found = identityGiven(
    cx,
    body,
    keys,
    [...slots, ...literals, ...promised],
    signature?.node.parameters.some((each) => each.dotDotDotToken)
      ? undefined
      : signature?.node.parameters.length,
  );
  if (isStable(found)) return true;

  const data = { hook, part: partAt(keys), why: phraseOf(cx, file, found.reason) };
  const related = relatedTo(keys.join('.') || 'result', found.reason);
  const names = conditions.map(({ parameter, keys: inner }) => [parameter, ...inner].join('.'));
  const condition = names.length > 0 ? ` while(${names.join(', ')})` : '';
  const extras = { related, names: [keys.join('.')] };
  if (found.kind === 'unknown')
    report(at, 'unprovenClaim', { ...data, isJavaScript: file.isJavaScript }, extras);
  else report(at, 'falseClaim', { ...data, condition }, extras);
  return false;
}

export function checkTaggedClaims(
  context: Context,
  definition: Definition,
  clauses: readonly Clause[],
): void {
  function check({ claim, members }: Shape, keys: readonly string[]): void {
    if (claim?.kind === 'stable' && !checkClaim(context, definition, keys, claim.while)) return;
    for (const [key, member] of members) check(member, [...keys, key]);
  }
  const shape = shapeOf(clauses);
  if (shape) check(shape, []);
  for (const clause of clauses) if (clause.kind === 'event') checkEvent(context, definition, clause.callback);
}

const KEEPS = {
  ref: 'keeps it in a ref that is not given each new version',
  state: 'keeps its first version',
  closure: 'keeps an old version in a memo or an effect',
};

function checkEvent(
  { cx, file, report }: Context,
  { body, signature, name: hook, at }: Definition,
  parameter: string | number,
): void {
  const slot = slotOf(signature?.node, { parameter, keys: [] });
  if (!body || !slot) return;
  const timing = timingOfParameter(cx, body.node, slot);
  const listed = listedParametersOf(cx, body.node).find(isSlot(slot));
  const array = listed && (listed.target.deps ?? listed.element);
  const stale = staleCopyOf(cx, body.node, slot);
  const how =
    timing.kind === 'render'
      ? `calls it during render (${placeFrom(cx, file, timing.at!)})`
      : array
        ? `lists it as a dependency (${placeFrom(cx, file, array)})`
        : stale && `${KEEPS[stale.keeper]} (${placeFrom(cx, file, stale.at)})`;
  if (how) report(at, 'falseEvent', { hook, name: String(parameter), how });
}

export function checkBrandedClaims(context: Context, definition: Definition): void {
  const { node, signature, isBehindOverloads } = definition;
  // A variable with no type of its own only passes on a claim that is checked where it is made.
  if (!signature || isBehindOverloads || (!isSignature(node) && !node.type)) return;
  if (
    signature.node !== node &&
    !node.type?.children.includes(signature.node) &&
    node.type !== signature.node
  )
    checkTaggedClaims(context, definition, taggedClauses(signature.node));
  if (definition.repeatsResult) return;
  const type = signature.node.type && inside(signature, signature.node.type);
  const failed: (readonly string[])[] = [];
  for (const { keys, brands } of brandedPaths(writtenBrands(context.cx, type, node))) {
    if (failed.some((prefix) => prefix.every((key, index) => keys[index] === key))) continue;
    if (brands.isLost)
      context.report(brands.at.file === context.file ? brands.at : definition.at, 'lostBrand', undefined);
    else if (!checkClaim(context, definition, keys, [])) failed.push(keys);
  }
}
