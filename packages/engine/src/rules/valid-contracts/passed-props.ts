// What each element passes for the props that its component declares `Stable`.
//
//   <Row id={id} />  or  createElement(Row, { id })  // passes `id`
//   <li id={id} />                                   // nothing is promised
import type { Node, SourceFile } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { deepestAt } from '../../declarations/callback-roles.ts';
import type { Place } from '../../declarations/callback-roles.ts';
import { reactFunctionOf } from '../../program/callee.ts';
import { callsNamed, elementsOf } from '../../syntax/calls.ts';
import { isHostTag } from '../../syntax/kinds.ts';
import { labelOf } from '../../syntax/nodes.ts';
import { forAnyCaller } from '../../values/expressions/any-caller.ts';
import { evaluate } from '../../values/expressions/evaluate.ts';
import { NEW_ARRAY } from '../../values/expressions/literals.ts';
import { attributeOf, attributeValueOf, propsOf } from '../../values/expressions/props.ts';
import { fresh, memberAt, UNDEFINED } from '../../values/model/value.ts';
import type { Value } from '../../values/model/value.ts';
import type { Element } from './keys.ts';
import { placementsOf } from './placements.ts';
import type { Placement } from './placements.ts';
import { promisesOfComponent } from './promises.ts';
import type { Promised } from './promises.ts';

/** One promised prop of one element. */
export interface Passed {
  readonly element: Element;
  readonly type: Node;
  readonly receiver: string;
  readonly promise: Promised;
  readonly part: string;
  readonly value: Value;
  readonly place: Place;
  readonly placements: readonly Placement[];
}

export function elementsMadeIn(cx: Analysis, file: SourceFile): Element[] {
  const calls = callsNamed(file, /createElement/g).filter(
    (call) => call.arguments.length > 0 && reactFunctionOf(cx, call.expression)?.name === 'createElement',
  );
  return [...elementsOf(file), ...calls].sort((a, b) => a.pos - b.pos);
}

export function tagOf(element: Element): Node {
  return element.kind === 'CallExpression' ? element.arguments[0]! : element.tagName;
}

function givenAt(cx: Analysis, element: Element, keys: readonly string[]): { value: Value; place: Place } {
  const [name, ...inner] = keys;
  if (element.kind === 'CallExpression') {
    const [, props, child, ...more] = element.arguments;
    if (name === 'children' && child) {
      const children = more.length > 0 ? fresh(NEW_ARRAY, child) : evaluate(cx, child);
      return { value: memberAt(children, inner), place: deepestAt(child, inner) };
    }
    return {
      value: memberAt(props ? evaluate(cx, props) : UNDEFINED, keys),
      place: deepestAt(props ?? element, keys),
    };
  }
  const attribute = name === undefined ? undefined : attributeOf(element, name);
  const given = attributeValueOf(attribute);
  return {
    value: memberAt(propsOf(cx, element), keys),
    place: given ? deepestAt(given, inner) : { node: attribute ?? element.tagName, isExact: false },
  };
}

/** Undefined when a spread or the children may bring others. */
function propsNamedBy(element: Element): string[] | undefined {
  if (element.kind === 'CallExpression') return undefined;
  const { properties } = element.attributes;
  if (properties.some(({ kind }) => kind === 'JsxSpreadAttribute')) return undefined;
  return [
    ...properties.map(({ name }) => name!.source),
    ...(element.kind === 'JsxOpeningElement' ? ['children'] : []),
  ];
}

export const passedBy = query(
  (cx, element: Element): Passed[] => {
    const tag = tagOf(element);
    if (element.kind !== 'CallExpression' && isHostTag(tag)) return [];
    const { type, promises } = promisesOfComponent(cx, tag, propsNamedBy(element));
    const placements = promises.length > 0 ? placementsOf(cx, element) : [];
    const receiver = element.kind === 'CallExpression' ? labelOf(tag) : `<${tag.source}>`;
    return promises.map((promise) => {
      const { value, place } = givenAt(cx, element, promise.keys);
      const part = promise.keys.join('.') || 'props';
      return { element, type, receiver, promise, part, value: forAnyCaller(cx, value), place, placements };
    });
  },
  (): Passed[] => [],
);
