// Objects and arrays that are written out: the container is new, and each member is what it was given.
//
//   const { save } = { save: setDraft };           // stable
//   const { save } = { save: setDraft, ...rest };  // unknown: `rest` may replace it
import type { Node, NodeOf } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { lazy } from '../../core/memo.ts';
import { isFunction, readsThis } from '../../syntax/functions.ts';
import { keyOf, labelOf, unwrap } from '../../syntax/nodes.ts';
import { derive } from '../model/frame.ts';
import { identity, renewedByAny, whileAll } from '../model/identity.ts';
import type { Named } from '../model/identity.ts';
import { circular, fresh, literal, UNDEFINED, unknown, valueOf } from '../model/value.ts';
import type { Value } from '../model/value.ts';
import { evaluate } from './evaluate.ts';

export const NEW_OBJECT = 'is a new object on every render';
export const NEW_ARRAY = 'is a new array on every render';

/** One entry of an object literal or of a JSX element's attributes. */
export type Entry =
  | { readonly key: string; readonly at: Node; value(): Value }
  | { readonly key?: undefined; readonly at: Node; readonly spread?: () => Value };

export function objectLiteral(cx: Analysis, node: NodeOf<'ObjectLiteralExpression'>): Value {
  const accessors = node.properties.filter(
    (each) => each.kind === 'GetAccessor' || each.kind === 'SetAccessor',
  );
  // Merely reading such an object, or converting it, may change it.
  const runsUnasked = (each: Node): boolean =>
    accessors.includes(each as never) ||
    /^(toString|valueOf|toJSON|undefined)$/.test(String(keyOf(each.name)));
  const functionIn = (each: Node): Node =>
    each.kind === 'PropertyAssignment' ? unwrap(each.initializer) : each;
  const hidden = node.properties.filter(runsUnasked).map(functionIn);
  if (hidden.some((fn) => isFunction(fn) && readsThis(fn))) return fresh(NEW_OBJECT, node);

  const entries = node.properties.map((property): Entry => {
    if (property.kind === 'SpreadAssignment')
      return { at: property, spread: () => evaluate(cx, property.expression) };
    const key = keyOf(property.name);
    if (key === undefined || key === '__proto__') return { at: property };
    const value = (): Value => {
      if (accessors.includes(property as never)) return unknown('is an accessor', property);
      if (property.kind === 'PropertyAssignment') return evaluate(cx, property.initializer);
      return evaluate(cx, property.kind === 'ShorthandPropertyAssignment' ? property.name : property);
    };
    return { key, at: property, value };
  });
  const isAccessor = (key: string): boolean => accessors.some((accessor) => keyOf(accessor.name) === key);
  return objectOf(entries, node, (key) => !isAccessor(key));
}

export function objectOf(
  entries: readonly Entry[],
  site: Node,
  keeps: (key: string) => boolean = () => true,
): Value {
  const named = new Map<string, number>();
  entries.forEach(({ key }, index) => key !== undefined && named.set(key, index));
  const unnamed = entries.flatMap((entry, index) => (entry.key === undefined ? [{ ...entry, index }] : []));

  function member(key: string): Value {
    const index = named.get(key) ?? -1;
    const entry = entries[index];
    let value = entry?.key === undefined ? absent(key, site) : entry.value();
    for (const { spread, at } of unnamed.filter((each) => each.index > index)) {
      value = spread ? overlaid(spread(), value, key, at) : unknown('may be replaced by a computed key', at);
    }
    return value;
  }

  function has(key: string): boolean | undefined {
    if (named.has(key)) return true;
    const answers = unnamed.map(({ spread }) => spread && hasKey(spread(), key));
    if (answers.includes(true)) return true;
    return answers.includes(undefined) ? undefined : false;
  }

  return fresh(NEW_OBJECT, site, { member, facts: { presence: 'truthy', has, keeps } });
}

function absent(key: string, site: Node): Value {
  return key in Object.prototype ? unknown('is inherited', site) : UNDEFINED;
}

function hasKey(object: Value, key: string): boolean | undefined {
  const { has, presence, mayBeDefault } = object.facts();
  if (mayBeDefault) return undefined;
  return presence === 'undefined' || presence === 'null' || presence === 'falsy' ? false : has?.(key);
}

/** The member `key` after `...top` is spread over what was there. */
function overlaid(top: Value, beneath: Value, key: string, at: Node): Value {
  if (beneath === UNDEFINED && top.pending) return top.member(key);
  return derive(top, [beneath], (spread, earlier) => {
    const has = hasKey(spread, key);
    if (has === false) return earlier;
    return has || earlier === UNDEFINED ? spread.member(key) : unknown('may be replaced by a spread', at);
  });
}

/** What `...rest` collects in an object pattern. */
export function restOfObject(source: Value, taken: readonly (string | undefined)[], site: Node): Value {
  const text = 'is a new rest object on every render';
  if (taken.includes(undefined)) return fresh(text, site);
  return fresh(text, site, {
    member: (key) => (taken.includes(key) ? absent(key, site) : source.member(key)),
    facts: {
      presence: 'truthy',
      has: (key) => !taken.includes(key) && hasKey(source, key),
      keeps: () => true,
    },
  });
}

/** What `...rest` collects in an array pattern. */
export function restOfArray(source: Value, offset: number, site: Node): Value {
  return fresh('is a new rest array on every render', site, {
    member: (key) =>
      /^\d+$/.test(key) ? source.member(String(Number(key) + offset)) : unknown('is not an element', site),
  });
}

export interface Element {
  readonly at: Node;
  readonly isSpread: boolean;
  value(): Value;
}

export function elementsIn(cx: Analysis, nodes: readonly Node[]): Element[] {
  return nodes.map((node) => {
    const at = node.kind === 'SpreadElement' ? node.expression : node;
    return { at, isSpread: at !== node, value: () => evaluate(cx, at) };
  });
}

export function elementAt(elements: readonly Element[], index: number, site: Node): Value {
  for (const { isSpread, value } of elements) {
    const length = isSpread ? value().facts().length : 1;
    if (length === undefined) return unknown('follows a spread of unknown length', site);
    if (index < length) return isSpread ? value().member(String(index)) : value();
    index -= length;
  }
  return UNDEFINED;
}

export function arrayOf(elements: readonly Element[], site: Node): Value {
  const length = elements.some(({ isSpread }) => isSpread) ? undefined : elements.length;
  const all = lazy(() => {
    const parts = elements.map(({ at, isSpread, value }): Named => ({
      value: isSpread ? elementsOf(value()) : value(),
      name: labelOf(at),
      at,
    }));
    const text = parts.length > 0 ? 'is memoised' : 'is memoised with no dependencies';
    return valueOf(renewedByAny(whileAll(parts, { text, at: site }), parts));
  }, circular);
  return fresh(NEW_ARRAY, site, {
    member(key) {
      if (/^\d+$/.test(key)) return elementAt(elements, Number(key), site);
      return key === 'length' && length !== undefined
        ? literal(length, site)
        : unknown('is not an element', site);
    },
    facts: { presence: 'truthy', length, elements: all, keeps: () => true },
  });
}

/** A stand-in for a dependency array: it is stable when every element is. */
export function elementsOf(array: Value): Value {
  return derive(array, [], (known) => {
    const { elements, presence } = known.facts();
    const { at } = known.identity.reason;
    if (presence === 'undefined') return valueOf(identity('changes', 'has no dependency array', at));
    return elements?.() ?? unknown('has dependencies that are not known', at);
  });
}
