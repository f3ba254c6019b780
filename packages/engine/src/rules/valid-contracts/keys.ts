// What an element's key says about a value: a key that changes whenever the value does remounts the element.
//
//   <Row key={`row-${id}`} id={id} />  // the key follows `id`
//   <Row key={id % 2} id={id} />       // it does not
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { argumentAt } from '../../declarations/callback-roles.ts';
import { kindIn } from '../../syntax/kinds.ts';
import { accessedKey, isAccess, unwrap } from '../../syntax/nodes.ts';
import type { Call, JsxOpening } from '../../syntax/nodes.ts';
import { bindingOf, globalNameOf, initializerOf } from '../../syntax/scope.ts';
import { valueForAnyCaller } from '../../values/expressions/any-caller.ts';
import { attributeOf, attributeValueOf } from '../../values/expressions/props.ts';
import { isStable } from '../../values/model/identity.ts';
import { UNDEFINED } from '../../values/model/value.ts';
import type { Value } from '../../values/model/value.ts';

/** A JSX element's opening tag, or a call of `createElement`. */
export type Element = JsxOpening | Call;

/** A key is fixed text, with expressions between. */
type Piece = string | Node;

const MAX_ALIASES = 4;

export function keyGivenTo(element: Element): Node | undefined {
  return element.kind === 'CallExpression'
    ? argumentAt(element, { index: 1, keys: ['key'] })
    : attributeValueOf(attributeOf(element, 'key'));
}

function stringifiedBy({ expression, arguments: [argument] }: Call): Node | undefined {
  if (globalNameOf(expression) === 'String') return argument;
  const callee = unwrap(expression);
  return isAccess(callee) && accessedKey(callee) === 'toString' ? callee.expression : undefined;
}

function piecesOf(cx: Analysis, expression: Node, value: Value, aliasesLeft = MAX_ALIASES): Piece[] {
  const node = unwrap(expression);
  const inner = (part: Node): Piece[] => piecesOf(cx, part, value, aliasesLeft);
  if (valueForAnyCaller(cx, node).origin === value.origin) return [node];
  switch (node.kind) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'NoSubstitutionTemplateLiteral':
      return [node.text];
    case 'TemplateExpression': {
      // The text of a template's parts lies between their delimiters.
      const [head] = node.children;
      const spans = node.templateSpans.flatMap((span, index, { length }) => [
        ...inner(span.expression),
        span.children.at(-1)!.source.slice(1, index === length - 1 ? -1 : -2),
      ]);
      return [head!.source.slice(1, -2), ...spans].filter((piece) => piece !== '');
    }
    case 'BinaryExpression':
      return isConcatenation(node)
        ? [...inner(node.left), ...inner(node.right)].filter((piece) => piece !== '')
        : [node];
    case 'CallExpression': {
      const operand = stringifiedBy(node);
      return operand ? inner(operand) : [node];
    }
    case 'Identifier': {
      const initializer = aliasesLeft > 0 ? initializerOf(bindingOf(node)) : undefined;
      return initializer ? piecesOf(cx, initializer, value, aliasesLeft - 1) : [node];
    }
    default:
      return [node];
  }
}

const isText = kindIn('StringLiteral', 'NoSubstitutionTemplateLiteral', 'TemplateExpression');

function isConcatenation(node: Node): boolean {
  return (
    node.kind === 'BinaryExpression' &&
    node.operator === '+' &&
    [node.left, node.right].map(unwrap).some((side) => isText(side) || isConcatenation(side))
  );
}

/** How the key is built from the value, if it is. Under one pattern, equal keys mean equal values. */
export function keyPattern(cx: Analysis, element: Element, value: Value): string | undefined {
  const key = keyGivenTo(element);
  const pieces = key ? piecesOf(cx, key, value) : [];
  const isValue = (piece: Piece): boolean => {
    if (typeof piece === 'string' || valueForAnyCaller(cx, piece).origin !== value.origin) return false;
    // Different objects turn into the same text.
    return cx.project.typeOf(piece).nonNullable.variants.every((type) => !type.isObject);
  };
  const mayVary = (piece: Piece | undefined): boolean =>
    typeof piece === 'object' && !isStable(valueForAnyCaller(cx, piece).identity);
  // With nothing between them, 1 and 23 read like 12 and 3.
  const runsTogether = pieces.some((piece, index) => mayVary(piece) && mayVary(pieces[index + 1]));
  if (runsTogether || !pieces.some(isValue)) return undefined;
  return JSON.stringify(pieces.map((piece) => (typeof piece === 'string' ? piece : isValue(piece))));
}

/** Whether the keys of two elements can never be equal. */
export function keysDiffer(cx: Analysis, a: Element, b: Element): boolean {
  const [first, second] = [keyGivenTo(a), keyGivenTo(b)];
  if (!first || !second) return first !== second;
  const [one, other] = [first, second].map((key) => valueForAnyCaller(cx, key).origin);
  // The origin of a constant is its type and its text, and React compares only the text.
  const textOf = (origin: string): string => origin.slice(origin.indexOf(' '));
  if (typeof one === 'string' && typeof other === 'string') return textOf(one) !== textOf(other);
  const [start, otherStart] = [first, second].map((key) => piecesOf(cx, key, UNDEFINED)[0]);
  return (
    typeof start === 'string' &&
    typeof otherStart === 'string' &&
    !start.startsWith(otherStart) &&
    !otherStart.startsWith(start)
  );
}
