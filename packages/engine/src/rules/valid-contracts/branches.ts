// React matches elements by their place and key, not by the line that made them. Two branches that render
// one component in one place therefore share an instance, whose props change when the branch does.
//
//   isHot ? <Dial key="hot" min={30} /> : <Dial key="cold" min={0} />  // fine
//   isHot ? <Dial min={30} /> : <Dial min={0} />                       // reported
import type { Node } from '@stable-hooks/compiler';
import { enclosingFunction, isReturned } from '../../syntax/functions.ts';
import { isLiteralToken } from '../../syntax/kinds.ts';
import { lineOf } from '../../syntax/lines.ts';
import { isLogical, outermost, unwrap, writerOf } from '../../syntax/nodes.ts';
import type { JsxOpening } from '../../syntax/nodes.ts';
import { bindingDeclaredBy, bindingOf, referencesTo } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';
import { attributeOf, attributeValueOf, childrenOf } from '../../values/expressions/props.ts';
import type { Value } from '../../values/model/value.ts';
import type { Context } from './messages.ts';

/** One promised prop of one element, whose value is stable by itself. */
export interface Rendered {
  readonly opening: JsxOpening;
  readonly type: Node;
  readonly receiver: string;
  readonly part: string;
  readonly value: Value;
  readonly key: Value | undefined;
  readonly at: Node;
}

const MAX_VARIABLES_FOLLOWED = 4;

function elementOf(opening: Node): Node {
  return opening.kind === 'JsxOpeningElement' ? opening.parent : opening;
}

function labelOfElement(opening: JsxOpening): string {
  const key = attributeValueOf(attributeOf(opening, 'key'));
  return `${opening.tagName.source}${key && isLiteralToken(key) ? `#${key.source}` : ''}`;
}

/** The places in the rendered tree that an expression may end up in, as strings to compare. */
function placesOf(expression: Node, variablesLeft = MAX_VARIABLES_FOLLOWED): string[] {
  const node = outermost(expression);
  const { parent } = node;
  const within = (outer: Node, step: string): string[] =>
    placesOf(outer, variablesLeft).map((place) => `${place}/${step}`);
  const throughVariable = (binding: Binding | undefined): string[] =>
    binding && variablesLeft > 0
      ? referencesTo(binding).flatMap((use) => (writerOf(use) ? [] : placesOf(use, variablesLeft - 1)))
      : [];

  if (isReturned(node)) return [`result of ${enclosingFunction(node)?.pos}`];
  switch (parent.kind) {
    case 'ConditionalExpression':
    case 'JsxExpression':
      return placesOf(parent, variablesLeft);
    case 'BinaryExpression': {
      const target = unwrap(parent.left);
      if (isLogical(parent)) return placesOf(parent, variablesLeft);
      return target.kind === 'Identifier' ? throughVariable(bindingOf(target)) : [];
    }
    case 'VariableDeclaration':
      return throughVariable(bindingDeclaredBy(parent));
    case 'JsxElement':
      return within(parent, `${labelOfElement(parent.openingElement)}[${childrenOf(parent).indexOf(node)}]`);
    case 'JsxFragment': {
      const index = childrenOf(parent).indexOf(node);
      // React looks through a fragment around a component's whole result.
      return index === 0 && isReturned(parent)
        ? placesOf(parent, variablesLeft)
        : within(parent, `[${index}]`);
    }
    case 'JsxAttribute':
      return within(
        elementOf(parent.parent.parent),
        `${labelOfElement(parent.parent.parent as JsxOpening)}.${parent.name.source}`,
      );
    case 'ArrayLiteralExpression':
      return within(parent, `[${parent.elements.indexOf(node)}]`);
    case 'PropertyAssignment':
      // A table of elements, from which one is picked.
      return [`table ${parent.parent.pos}`];
    default:
      return [`at ${node.pos}`];
  }
}

function keysDiffer({ key: a }: Rendered, { key: b }: Rendered): boolean {
  if (!a || !b) return a !== b;
  return typeof a.origin === 'string' && typeof b.origin === 'string' && a.origin !== b.origin;
}

export function checkBranches({ report }: Context, all: readonly Rendered[]): void {
  const byPlace = new Map<string, Rendered[]>();
  for (const rendered of all) {
    const { opening, type, receiver, part, value, at } = rendered;
    const places = [...new Set(placesOf(elementOf(opening)))].map((place) => `${part} ${place}`);
    const earlier = places.flatMap((place) => byPlace.get(place) ?? []);
    const rival = earlier.find(
      (each) => each.type === type && each.value.origin !== value.origin && !keysDiffer(each, rendered),
    );
    if (rival) report(at, 'branchesDiffer', { receiver, part, line: lineOf(rival.opening) });
    for (const place of places) byPlace.set(place, [...(byPlace.get(place) ?? []), rendered]);
  }
}
