// The conditions under which a piece of code runs, within its function.
//
//   if (!user) return; load();  // `load()` runs if `!user` is false
//   isOpen && load();           // and here if `isOpen` is true
import type { Node } from '@stable-hooks/compiler';
import { alwaysExits, FUNCTIONS, isFunction } from './functions.ts';
import { isStatement } from './kinds.ts';
import { isLogical } from './nodes.ts';

export interface Condition {
  readonly test: Node;
  /** What the test must give. Undefined for a `switch` or a `??`, which do not test for truth. */
  readonly wanted?: boolean;
}

function earlyExitsBefore(statement: Node, siblings: readonly Node[]): Condition[] {
  return siblings.slice(0, siblings.indexOf(statement)).flatMap((earlier): Condition[] => {
    if (earlier.kind !== 'IfStatement') return [];
    if (alwaysExits(earlier.thenStatement)) return [{ test: earlier.expression, wanted: false }];
    if (alwaysExits(earlier.elseStatement)) return [{ test: earlier.expression, wanted: true }];
    const mayReturn = earlier.search(RETURN, FUNCTIONS).length > 0;
    return mayReturn ? earlier.search(IF, FUNCTIONS).map(({ expression }) => ({ test: expression })) : [];
  });
}

const RETURN = ['ReturnStatement'] as const;
const IF = ['IfStatement'] as const;

function conditionsFromParent(node: Node): Condition[] {
  const { parent } = node;
  switch (parent.kind) {
    case 'IfStatement':
      return node === parent.expression
        ? []
        : [{ test: parent.expression, wanted: node === parent.thenStatement }];
    case 'ConditionalExpression':
      return node === parent.condition ? [] : [{ test: parent.condition, wanted: node === parent.whenTrue }];
    case 'BinaryExpression':
      if (node !== parent.right || !isLogical(parent)) return [];
      return [{ test: parent.left, wanted: parent.operator === '??' ? undefined : parent.operator === '&&' }];
    case 'SwitchStatement':
      return node === parent.expression ? [] : [{ test: parent.expression }];
    case 'Block':
    case 'CaseClause':
    case 'DefaultClause':
      return parent.statements.includes(node) ? earlyExitsBefore(node, parent.statements) : [];
    default:
      return [];
  }
}

export function conditionsAround(start: Node): Condition[] {
  const conditions: Condition[] = [];
  for (let node = start; !isFunction(node.parent) && node.kind !== 'SourceFile'; node = node.parent)
    conditions.push(...conditionsFromParent(node));
  return conditions;
}

/** Whether a node lies in the test of an `if` or a `?:`. */
export function isTested(start: Node): boolean {
  for (
    let node = start;
    !isFunction(node) && !isStatement(node) && node.kind !== 'SourceFile';
    node = node.parent
  ) {
    const { parent } = node;
    if (
      parent.kind === 'IfStatement' ||
      (parent.kind === 'ConditionalExpression' && parent.condition === node)
    )
      return true;
  }
  return false;
}
