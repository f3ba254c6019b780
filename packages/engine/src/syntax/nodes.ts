import type { Node, NodeOf } from '@stable-hooks/compiler';
import { isArrayOrObject } from './kinds.ts';

export type Identifier = NodeOf<'Identifier'>;
export type Call = NodeOf<'CallExpression'>;
export type Access = NodeOf<'PropertyAccessExpression' | 'ElementAccessExpression'>;
export type JsxOpening = NodeOf<'JsxOpeningElement' | 'JsxSelfClosingElement'>;
type Transparent = NodeOf<
  | 'ParenthesizedExpression'
  | 'AsExpression'
  | 'TypeAssertionExpression'
  | 'SatisfiesExpression'
  | 'NonNullExpression'
  | 'ExpressionWithTypeArguments'
>;

/** Syntax that leaves the value inside it as it is. */
export function isTransparent(node: Node): node is Transparent {
  switch (node.kind) {
    case 'ParenthesizedExpression':
    case 'AsExpression':
    case 'TypeAssertionExpression':
    case 'SatisfiesExpression':
    case 'NonNullExpression':
    case 'ExpressionWithTypeArguments':
      return true;
    default:
      return false;
  }
}

export function unwrap(node: Node): Node {
  while (isTransparent(node)) node = node.expression;
  return node;
}

/** The node with all the transparent syntax around it. */
export function outermost(node: Node): Node {
  while (isTransparent(node.parent) && node.parent.expression === node) node = node.parent;
  return node;
}

export function withoutParentheses(node: Node): Node {
  while (node.kind === 'ParenthesizedExpression') node = node.expression;
  return node;
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.file === inner.file && outer.pos <= inner.pos && inner.end <= outer.end;
}

export function findAncestor<T extends Node>(node: Node, test: (node: Node) => node is T): T | undefined;
export function findAncestor(node: Node, test: (node: Node) => boolean): Node | undefined;
export function findAncestor(node: Node, test: (node: Node) => boolean): Node | undefined {
  while (node.kind !== 'SourceFile') {
    node = node.parent;
    if (test(node)) return node;
  }
  return undefined;
}

/** Visits in source order and skips types. Returning false skips a node's children. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.isType || visit(node) === false) continue;
    const { children } = node;
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]!);
  }
}

export function isAccess(node: Node): node is Access {
  return node.kind === 'PropertyAccessExpression' || node.kind === 'ElementAccessExpression';
}

function literalKey(node: Node): string | undefined {
  switch (node.kind) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'NoSubstitutionTemplateLiteral':
      return node.text;
    default:
      return undefined;
  }
}

/** The text of a name, unless it is computed. */
export function keyOf(name: Node | undefined): string | undefined {
  if (!name) return undefined;
  if (name.kind === 'Identifier' || name.kind === 'PrivateIdentifier') return name.text;
  return literalKey(name.kind === 'ComputedPropertyName' ? unwrap(name.expression) : name);
}

export function accessedKey(access: Access): string | undefined {
  return access.kind === 'PropertyAccessExpression'
    ? access.name.text
    : literalKey(unwrap(access.argumentExpression));
}

/** The key that an element of a destructuring pattern reads. */
export function destructuredKey(element: NodeOf<'BindingElement'>): string | undefined {
  const pattern = element.parent;
  if (pattern.kind === 'ArrayBindingPattern') return String(pattern.elements.indexOf(element));
  return keyOf(element.propertyName ?? element.name);
}

export function isUndefined(node: Node): boolean {
  const inner = unwrap(node);
  return (inner.kind === 'Identifier' && inner.text === 'undefined') || inner.kind === 'VoidExpression';
}

export function isAssignment(node: Node): boolean {
  return (
    node.kind === 'BinaryExpression' && /^(?:[-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=$/.test(node.operator)
  );
}

export function isLogical(node: Node): boolean {
  return node.kind === 'BinaryExpression' && ['&&', '||', '??'].includes(node.operator);
}

/** The call whose callee is this expression. */
export function callOf(callee: Node): Call | undefined {
  const outer = outermost(callee);
  return outer.parent.kind === 'CallExpression' && outer.parent.expression === outer
    ? outer.parent
    : undefined;
}

/** The assignment, update, `delete` or loop that writes to this expression. */
export function writerOf(target: Node): Node | undefined {
  const node = outermost(target);
  const { parent } = node;
  switch (parent.kind) {
    case 'BinaryExpression':
      return isAssignment(parent) && parent.left === node ? parent : undefined;
    case 'PrefixUnaryExpression':
    case 'PostfixUnaryExpression':
      return parent.operator === '++' || parent.operator === '--' ? parent : undefined;
    case 'DeleteExpression':
      return parent;
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.initializer === node ? parent : undefined;
    case 'ArrayLiteralExpression':
      return writerOf(parent);
    case 'ShorthandPropertyAssignment':
      return parent.name === node ? writerOf(parent.parent) : undefined;
    case 'SpreadElement':
    case 'SpreadAssignment':
    case 'PropertyAssignment':
      return isArrayOrObject(parent.parent) ? writerOf(parent.parent) : undefined;
    default:
      return undefined;
  }
}

/** The expressions that a conditional or logical expression may yield. */
export function branchesOf(expression: Node): Node[] {
  const branches: Node[] = [];
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = unwrap(next);
    if (node.kind === 'ConditionalExpression') pending.push(node.whenFalse, node.whenTrue);
    else if (node.kind === 'BinaryExpression' && isLogical(node)) pending.push(node.right, node.left);
    else branches.push(node);
  }
  return branches;
}

/** A short name for an expression, to quote in a message. */
export function labelOf(node: Node): string {
  const text = unwrap(node).source.slice(0, 200).replace(/\s+/g, ' ');
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

interface Note {
  readonly topic: unknown;
  readonly value: unknown;
  readonly next: Note | undefined;
}

/** Caches a fact that depends on one file's tree alone. */
export function perNode<K extends Node, V>(compute: (node: K) => V): (node: K) => V {
  return (node) => {
    for (let note = node.notes as Note | undefined; note; note = note.next)
      if (note.topic === compute) return note.value as V;
    const value = compute(node);
    node.notes = { topic: compute, value, next: node.notes as Note | undefined } satisfies Note;
    return value;
  };
}
