// Values that a declaration speaks for. Authority goes member by member: the first claim wins.
//
//   /** @react-hook { save: while(key) } */ declare function useDraft(key);
//   useDraft('home').save;     // stable
//   useDraft(props.key).save;  // changes
import type { Node, Type } from '@stable-hooks/compiler';
import type { ArgumentPath, Claim, Shape } from '../../contracts/contract.ts';
import type { Analysis } from '../../core/analysis.ts';
import { lazy } from '../../core/memo.ts';
import { writtenBrands } from '../../declarations/brand.ts';
import type { Brands } from '../../declarations/brand.ts';
import type { Contract, ResultClaims } from '../../declarations/call-contract.ts';
import { slotOf } from '../../declarations/parameters.ts';
import { isAccessor, isReadonlyField, isSurelyObject, isWrittenByItsClass } from '../../program/types.ts';
import { instantiates, written } from '../../program/written-type.ts';
import { calledName } from '../../syntax/functions.ts';
import { labelOf } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { explained, freshIdentity, identity, isAlwaysFresh, notFresh, whileAll } from '../model/identity.ts';
import type { Identity, Named } from '../model/identity.ts';
import { circular, memberAt, unknown, valueOf } from '../model/value.ts';
import type { Facts, Value } from '../model/value.ts';
import { replacedByProvider } from '../react/library-providers.ts';
import { arrayOf, elementAt, elementsIn, elementsOf } from './literals.ts';

/** One source of claims, at one place inside a value. */
interface Layer {
  readonly shape?: Shape;
  readonly brands?: Brands;
  judge(claim: Claim): Identity;
}

interface Place {
  readonly cx: Analysis;
  readonly layers: readonly Layer[];
  /** What can be proved without the claims. */
  readonly inferred: () => Value;
  readonly type: () => Type | undefined;
  /** The identity of the declared-stable object that this is a function member or a `readonly` field of. */
  readonly inherited?: Identity;
  /** It is a `readonly` field, and so vouches for its own members as its object does. */
  readonly isField?: boolean;
}

const BRANDED: Claim = { kind: 'stable', while: [] };

function claimOf({ shape, brands }: Layer): Claim | undefined {
  return shape?.claim ?? (brands?.isBranded ? BRANDED : undefined);
}

function layered(place: Place): Value {
  const { cx, layers, inherited } = place;
  if (layers.length === 0 && !inherited) return place.inferred();
  const inferred = lazy(place.inferred, circular);
  const authority = layers.find(claimOf);
  const claim = authority && claimOf(authority);
  let own = claim ? authority.judge(claim) : inherited;
  const isDenied = claim?.kind === 'changes';
  if (isDenied && !claim.when && inferred().identity.kind === 'fresh') own = inferred().identity;

  // `false` also silences whatever sources of less authority say about the members.
  const heard = isDenied ? layers.slice(0, layers.indexOf(authority!) + 1) : layers;
  const unproved = (): Value =>
    isDenied
      ? valueOf({
          ...explained(notFresh(own!), 'is part of a value', own!.reason.at, 'which'),
          kind: 'unknown',
        })
      : unknown('is not declared stable', own?.reason.at);
  const member = (key: string, fallback: () => Value, isDeclaredOnly: boolean): Value => {
    const inner = heard
      .map((layer) => ({
        ...layer,
        shape: layer.shape?.isDeep ? layer.shape : layer.shape?.members.get(key),
        brands: layer.brands?.member(key),
      }))
      .filter(({ shape, brands }) => shape ?? brands);
    const mayInherit =
      (claim?.kind === 'stable' || place.isField) && own?.kind === 'stable' && !inner.some(claimOf);
    const isField = mayInherit && isReadonlyField(place.type()?.nonNullable.property(key));
    return layered({
      cx,
      layers: inner,
      isField,
      inferred: isDenied && !isDeclaredOnly ? unproved : fallback,
      type: () => place.type()?.property(key)?.type,
      inherited:
        mayInherit &&
        (isField || isFunctionMember(place.type()?.nonNullable, key)) &&
        !inferred().member(key).identity.isOverwritten
          ? own
          : undefined,
    });
  };

  const facts = (): Facts => {
    const known = inferred().facts();
    const isClaimed = (key: string): boolean =>
      heard.some(({ shape, brands }) => shape?.members.has(key) || brands?.member(key)?.isBranded);
    return {
      ...known,
      presence:
        known.presence ?? (own?.kind === 'stable' && isSurelyObject(cx, place.type()) ? 'truthy' : undefined),
      has: (key) => known.has?.(key) ?? (isClaimed(key) || undefined),
      declaredMember: (key) => member(key, () => known.declaredMember?.(key) ?? unproved(), true),
    };
  };
  return valueOf(own ?? inferred().identity, {
    origin: own ? undefined : inferred().origin,
    member: (key) => member(key, () => inferred().member(key), false),
    facts,
  });
}

function isFunctionMember(owner: Type | undefined, key: string): boolean {
  const property = key === 'current' ? undefined : owner?.property(key);
  return (
    property !== undefined &&
    !property.isOptional &&
    property.type.isFunction &&
    !isAccessor(property) &&
    !isWrittenByItsClass(property)
  );
}

export function declaredResult(
  cx: Analysis,
  call: Call,
  { results, callbacks }: Contract,
  inferred: () => Value,
): Value {
  const layers = results.map((result): Layer => ({
    ...result,
    judge: (claim) => judgeAtCall(cx, call, result, claim),
  }));
  const value = layered({
    cx,
    layers,
    inferred,
    type: () => (cx.skipsCostlyProofs ? undefined : cx.project.typeOf(call)),
  });
  // A stable function around an event callback is a `useEvent`, whose body may be out of sight.
  const wrapsEvent =
    callbacks.some(({ clause }) => clause.kind === 'event') && value.identity.kind === 'stable';
  const facts = (): Facts =>
    cx.project.typeOf(call).isFunction ? { ...value.facts(), role: 'latestCallback' } : value.facts();
  return wrapsEvent && /Event|Callback|Handler/.test(calledName(call.expression) ?? '')
    ? { ...value, facts }
    : value;
}

function judgeAtCall(
  cx: Analysis,
  call: Call,
  { signature, declaration, authority }: ResultClaims,
  claim: Claim,
): Identity {
  const at = declaration ?? call;
  const said = { setting: 'is set as', declaration: 'is declared', catalogue: 'is known to be' }[authority];
  const judged = (): Identity => {
    if (claim.kind === 'fresh' && claim.argument !== undefined) {
      const given = elementAt(elementsIn(cx, call.arguments), claim.argument, call).identity;
      if (!isAlwaysFresh(given)) return identity('changes', `${said} able to change`, at);
    }
    if (claim.kind === 'fresh') return freshIdentity('is new on every render', call);
    if (claim.kind === 'changes')
      return identity('changes', claim.when ? `changes ${claim.when}` : `${said} able to change`, at);
    if (claim.needsProvider && cx.settings.providers === 'may-change') {
      return identity('changes', 'changes when its provider is given another store or client', at);
    }
    const replaced = claim.needsProvider ? replacedByProvider(cx, call) : undefined;
    if (replaced) return replaced;
    const isLeftEmpty = ({ parameter, isEmptyByDefault }: ArgumentPath): boolean =>
      isEmptyByDefault === true &&
      call.arguments.length <= Number(parameter) &&
      call.arguments.every(({ kind }) => kind !== 'SpreadElement');
    const parts = claim.while
      .filter((path) => !isLeftEmpty(path))
      .map((path): Named => {
        const slot = slotOf(signature, path);
        if (!slot)
          return { value: unknown('is not one of its parameters', at), name: String(path.parameter) };
        if (signature?.parameters[slot.index]?.dotDotDotToken && typeof path.parameter === 'string') {
          return {
            value: elementsOf(arrayOf(elementsIn(cx, call.arguments.slice(slot.index)), call)),
            name: path.parameter,
          };
        }
        const argument = call.arguments[slot.index];
        const value = memberAt(elementAt(elementsIn(cx, call.arguments), slot.index, call), slot.keys);
        const isName = argument?.kind === 'Identifier' || slot.keys.length === 0;
        const name =
          [...(argument && isName ? [labelOf(argument)] : []), ...slot.keys].join('.') ||
          String(path.parameter);
        return { value: path.isSpread ? elementsOf(value) : value, name, at: argument };
      });
    return whileAll(parts, { text: `${said} stable`, at });
  };
  return explained(judged(), `comes from ${calledName(call.expression) ?? 'a hook'}`, at, 'where it');
}

/** A value whose written type is a promise that someone else keeps: a prop, a parameter, a context. */
export function promisedValue(
  cx: Analysis,
  brands: Brands | undefined,
  at: Node,
  type: () => Type | undefined,
  inferred: () => Value,
): Value {
  const judge = (): Identity => identity('stable', 'is declared Stable', at);
  return layered({ cx, layers: brands ? [{ brands, judge }] : [], inferred, type });
}

/** `value as Stable<…>`. Any other assertion says nothing, even to a type that has the brand somewhere inside. */
export function assertedValue(cx: Analysis, node: Node, value: Value): Value {
  const brands =
    node.type && node.kind !== 'SatisfiesExpression'
      ? writtenBrands(cx, written(node.type), node)
      : undefined;
  if (!brands || !(brands.isBranded || instantiates(node.type!, 'Stable'))) return value;
  const judge = (): Identity => identity('stable', 'is asserted to be Stable', node);
  return layered({
    cx,
    layers: [{ brands, judge }],
    inferred: () => value,
    type: () => cx.project.typeOf(node),
  });
}
