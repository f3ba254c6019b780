// Conditions that constants decide.
//
//   const useRows = (isCopy) => (isCopy ? [...ROWS] : ROWS);
//   useRows(false);         // the first branch is ruled out
//   useRows(props.isCopy);  // neither is
import type { Node, NodeOf } from '@stable-hooks/compiler';
import type { Condition } from '../../syntax/conditions.ts';
import { isNameOrMember } from '../../syntax/kinds.ts';
import { unwrap } from '../../syntax/nodes.ts';
import { isAbsent } from '../../values/model/choice.ts';
import type { Value } from '../../values/model/value.ts';

type Evaluate = (expression: Node) => Value;

function truthOf(expression: Node, valueIn: Evaluate): boolean | undefined {
  const node = unwrap(expression);
  if (node.kind === 'PrefixUnaryExpression' && node.operator === '!') {
    const inner = truthOf(node.operand, valueIn);
    return inner === undefined ? undefined : !inner;
  }
  if (node.kind === 'BinaryExpression') return truthOfBinary(node, valueIn);
  const isFalsy = isNameOrMember(node) ? isAbsent(valueIn(node).facts(), 'falsy') : undefined;
  return isFalsy === undefined ? undefined : !isFalsy;
}

function truthOfBinary(
  { left, operator, right }: NodeOf<'BinaryExpression'>,
  valueIn: Evaluate,
): boolean | undefined {
  if (operator === '&&' || operator === '||') {
    const sides = [left, right].map((side) => truthOf(side, valueIn));
    const decisive = operator === '||';
    if (sides.includes(decisive)) return decisive;
    return sides.includes(undefined) ? undefined : !decisive;
  }
  if (operator !== '===' && operator !== '!==') return undefined;
  // Only a literal's origin is a string.
  const [a, b] = [left, right].map((side) => valueIn(side).origin);
  return typeof a === 'string' && typeof b === 'string' ? (a === b) === (operator === '===') : undefined;
}

export function isRuledOut({ test, wanted }: Condition, valueIn: Evaluate): boolean {
  return wanted !== undefined && truthOf(test, valueIn) === !wanted;
}
