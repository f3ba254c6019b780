// The props object that a JSX element makes.
//
//   <List onPick={setRow} />              // `onPick` is stable
//   <List onPick={setRow} {...others} />  // `onPick` is unknown
import type { Node } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import { isJsxTag } from '../../syntax/kinds.ts';
import { keyOf } from '../../syntax/nodes.ts';
import type { JsxOpening } from '../../syntax/nodes.ts';
import { circular, fresh, literal, UNDEFINED } from '../model/value.ts';
import type { Value } from '../model/value.ts';
import { evaluate } from './evaluate.ts';
import { NEW_ARRAY, objectOf } from './literals.ts';
import type { Entry } from './literals.ts';

function isBlankLines({ file, pos, end }: Node): boolean {
  const text = file.text.slice(pos, end);
  return text.includes('\n') && text.trim() === '';
}

/** The children that React sees: not blank lines, and not comments. */
export function childrenOf(element: Node): Node[] {
  return element.children.filter((child) => {
    if (child.kind === 'JsxText') return !isBlankLines(child);
    return child.kind === 'JsxExpression' ? child.expression !== undefined : !isJsxTag(child);
  });
}

export function attributeOf(opening: JsxOpening, name: string): Node | undefined {
  return opening.attributes.properties.findLast((each) => keyOf(each.name) === name);
}

/** The expression that an attribute is given. */
export function attributeValueOf(attribute: Node | undefined): Node | undefined {
  const initializer = attribute?.kind === 'JsxAttribute' ? attribute.initializer : undefined;
  return initializer?.kind === 'JsxExpression' ? initializer.expression : initializer;
}

export function propNodesOf(opening: JsxOpening): Node[] {
  return [
    ...opening.attributes.properties,
    ...(opening.kind === 'JsxOpeningElement' ? childrenOf(opening.parent) : []),
  ];
}

export const propsOf = query((cx, opening: JsxOpening): Value => {
  const valueOf = (node: Node | undefined): Value => {
    if (node?.kind === 'JsxText') return literal(node.text, node);
    if (node?.kind === 'JsxExpression') return node.expression ? evaluate(cx, node.expression) : UNDEFINED;
    return node ? evaluate(cx, node) : literal(true, opening);
  };
  const entries = opening.attributes.properties.map((at): Entry => {
    if (at.kind === 'JsxSpreadAttribute') return { at, spread: () => evaluate(cx, at.expression) };
    return {
      at,
      key: at.name!.source,
      value: () => valueOf(at.kind === 'JsxAttribute' ? at.initializer : undefined),
    };
  });
  const [child, ...more] = opening.kind === 'JsxOpeningElement' ? childrenOf(opening.parent) : [];
  if (child)
    entries.push({
      at: child,
      key: 'children',
      value: () => (more.length > 0 ? fresh(NEW_ARRAY, child) : valueOf(child)),
    });
  return objectOf(entries, opening);
}, circular);
