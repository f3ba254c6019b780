// The value of a call of a zustand store's hook.
//
//   useLamp((lamp) => lamp.light);                           // stable, if nothing replaces `light`
//   useLamp(useShallow((lamp) => ({ light: lamp.light })));  // stable too
//   useLamp((lamp) => ({ light: lamp.light }));              // changes, though its member does not
import type { Node } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { mayCallHook } from '../../declarations/call-contract.ts';
import { resultsOf } from '../../syntax/functions.ts';
import { keyOf, unwrap } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { promisedValue } from '../expressions/declared.ts';
import { evaluate } from '../expressions/evaluate.ts';
import { resultOf } from '../expressions/functions.ts';
import { derive } from '../model/frame.ts';
import { explained, identity, notFresh, whileAll } from '../model/identity.ts';
import type { Identity } from '../model/identity.ts';
import { circular, unknown, valueOf } from '../model/value.ts';
import type { Value } from '../model/value.ts';
import { ANY_KEY, hazardsAround } from '../mutation/mutations-and-escapes.ts';
import { touching } from './in-place.ts';
import { firstStateOf, identityOfMember, isAction } from './members.ts';
import type { Part } from './members.ts';
import {
  brandsOfStore,
  functionBehind,
  isUseStore,
  shallowSelectorIn,
  storeNamedBy,
  usesZustand,
} from './store.ts';
import type { Store } from './store.ts';
import { writesTo } from './writes.ts';

function memberValue(cx: Analysis, store: Store, path: readonly string[], part: Part | undefined): Value {
  const { name, identifier } = store.binding;
  const isData = part && path.length > 0 && !isAction(part);
  // Data is there to change, which spares the search.
  const own = isData
    ? identity('unknown', 'is data that may be updated', part.at)
    : identityOfMember(cx, store, path);
  const isIntact = (): boolean =>
    path.length === 0 ? writesTo(cx, store).isComplete : own.kind === 'stable';
  return valueOf(explained(own, `comes from the store '${name}'`, identifier, 'where it'), {
    isClosed: true,
    member: (key) =>
      part && !part.isFunction && !isData
        ? memberValue(cx, store, [...path, key], part.member(key))
        : unknown(`is part of a member of the store '${name}'`, part?.at ?? identifier),
    facts: () => ({
      readsThis: own.kind === 'stable' ? part?.readsThis : undefined,
      has: (key) => (part?.member(key) && isIntact() ? true : undefined),
    }),
  });
}

const stateValue = query((cx, store: Store): Value => {
  const { name, identifier } = store.binding;
  const inferred = (): Value => {
    if (cx.settings.infer) return memberValue(cx, store, [], firstStateOf(cx, store));
    return unknown(`comes from the store '${name}'`, identifier);
  };
  return promisedValue(cx, brandsOfStore(cx, store), identifier, () => undefined, inferred);
}, circular);

/** A selector runs when zustand sees fit, and an equality function may keep an earlier result. */
function selected(result: Value, at: Node, judge?: (known: Value) => Identity | undefined): Value {
  return derive(result, [], (known) => {
    const { kind, freshness } = known.identity;
    const plain =
      kind === 'fresh'
        ? identity('unknown', 'is made anew by its selector', freshness?.site ?? at)
        : notFresh(known.identity);
    return valueOf(judge?.(known) ?? plain, {
      origin: known.isClosed ? known.origin : undefined,
      member: (key) => selected(known.member(key), at),
      facts() {
        const { has, readsThis } = known.facts();
        return { readsThis, has: (key) => has?.(key) || undefined };
      },
    });
  });
}

/** `useShallow` keeps an object for as long as its members are the same, and nothing changes the one that it kept. */
function keptWhileEqual(cx: Analysis, call: Call, selector: Node, result: Value): Identity | undefined {
  const fn = functionBehind(cx, selector);
  const [only, ...others] = fn && !fn.asteriskToken && !fn.hasModifier('Async') ? resultsOf(fn) : [];
  const object = only && others.length === 0 ? unwrap(only) : undefined;
  if (object?.kind !== 'ObjectLiteralExpression') return undefined;
  const keys = object.properties.flatMap(({ name }) => keyOf(name) ?? []);
  if (keys.length < object.properties.length) return undefined;
  const parts = keys.map((name) => ({ name, value: result.member(name), at: object }));
  const kept = whileAll(parts, { text: 'is kept by useShallow', at: call });
  const isWritten = (): boolean =>
    touching(cx, hazardsAround(cx, call), [ANY_KEY]).some(({ kind }) => kind === 'write');
  return kept.kind === 'stable' && isWritten() ? undefined : kept;
}

export function storeReadValue(cx: Analysis, call: Call): Value | undefined {
  // No value from a store is called new, which is all that an analysis without proofs asks.
  if (cx.skipsCostlyProofs || !usesZustand(cx, null) || !mayCallHook(call)) return undefined;
  const [named, selector] = isUseStore(cx, call) ? call.arguments : [call.expression, ...call.arguments];
  const store = named && storeNamedBy(cx, named);
  if (!store || selector?.kind === 'SpreadElement') return undefined;
  const state = stateValue(cx, store);
  if (!selector) return state;
  const shallow = shallowSelectorIn(cx, selector);
  const argument = { at: call, isSpread: false, value: () => state };
  const result = resultOf(evaluate(cx, shallow ?? selector), [argument], call);
  return selected(result, call, shallow && ((known) => keptWhileEqual(cx, call, shallow, known)));
}
