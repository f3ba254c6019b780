import type { Node, NodeOf } from '@stable-hooks/compiler';
import { findAncestor, keyOf, outermost, perNode, unwrap, walk } from './nodes.ts';
import type { Call } from './nodes.ts';
import { containsBreak, containsJsx, mayMention } from './search.ts';

export const FUNCTIONS = [
  'ArrowFunction',
  'FunctionExpression',
  'FunctionDeclaration',
  'MethodDeclaration',
  'GetAccessor',
  'SetAccessor',
  'Constructor',
] as const;

export type FunctionNode = NodeOf<(typeof FUNCTIONS)[number]>;
export type SignatureNode = FunctionNode | NodeOf<'MethodSignature' | 'CallSignature' | 'FunctionType'>;

const FUNCTION_KINDS: ReadonlySet<string> = new Set(FUNCTIONS);

export function isFunction(node: Node): node is FunctionNode {
  return FUNCTION_KINDS.has(node.kind);
}

export function isSignature(node: Node): node is SignatureNode {
  return isFunction(node) || ['MethodSignature', 'CallSignature', 'FunctionType'].includes(node.kind);
}

export function enclosingFunction(node: Node): FunctionNode | undefined {
  return findAncestor(node, isFunction);
}

export function isHookName(name: string | undefined): boolean {
  return name !== undefined && /^(?:\w+_)?use(?:[A-Z0-9]|$)/.test(name);
}

/** The last name in a callee: `useEffect` in `React.useEffect`. */
export function calledName(callee: Node): string | undefined {
  const node = unwrap(callee);
  if (node.kind === 'PropertyAccessExpression') return node.name.text;
  return node.kind === 'Identifier' ? node.text : undefined;
}

const MAKES_COMPONENT = /^(memo|forwardRef|observer)$/;

/** The `memo(…)`, `forwardRef(…)` or `Object.assign(…)` call that takes this expression. */
export function componentWrapperOf(node: Node): Call | undefined {
  const { parent } = outermost(node);
  return isComponentWrapper(parent) && parent.arguments[0] === outermost(node) ? parent : undefined;
}

export function isComponentWrapper(node: Node): node is Call {
  if (node.kind !== 'CallExpression') return false;
  const name = calledName(node.expression) ?? '';
  return MAKES_COMPONENT.test(name) || (name === 'assign' && node.expression.source === 'Object.assign');
}

/** The variable, property or export that holds a function expression. */
export function holderOf(fn: Node): Node {
  let node = fn;
  for (let wrapper = componentWrapperOf(node); wrapper; wrapper = componentWrapperOf(node)) node = wrapper;
  return outermost(node).parent;
}

export const nameOf = perNode((fn: Node): string | undefined => {
  if (fn.name) return keyOf(fn.name);
  const holder = holderOf(fn);
  if (holder.kind === 'BinaryExpression') return calledName(holder.left);
  return fn.kind === 'FunctionDeclaration' ? undefined : keyOf(holder.name);
});

const CALL = ['CallExpression'] as const;
const RETURN = ['ReturnStatement'] as const;

/** The calls in some code, leaving out the functions inside it. */
export function callsUnder(code: Node): Call[] {
  return code.search(CALL, FUNCTIONS);
}

export const callsIn = perNode((fn: FunctionNode): readonly Call[] => (fn.body ? callsUnder(fn.body) : []));

export function isComponent(fn: FunctionNode): boolean {
  const name = nameOf(fn);
  if (name !== undefined && /^\p{Lu}/u.test(name)) return true;
  if (isHookName(name)) return false;
  const isDefaultExport =
    name === undefined && (fn.hasModifier('Default') || holderOf(fn).kind === 'ExportAssignment');
  return (
    MAKES_COMPONENT.test(calledName(componentWrapperOf(fn)?.expression ?? fn) ?? '') ||
    (isDefaultExport && containsJsx(fn))
  );
}

/** A component or a hook: it runs again on every render. */
export const isRenderFunction = perNode(
  (fn: FunctionNode): boolean =>
    isHookName(nameOf(fn)) ||
    isComponent(fn) ||
    (mayMention(fn, 'use') && callsIn(fn).some((call) => isHookName(calledName(call.expression)))),
);

export function isHook(fn: FunctionNode): boolean {
  return isRenderFunction(fn) && !isComponent(fn);
}

/** Each expression that a function may return; `undefined` stands for returning nothing. */
export function resultsOf(fn: FunctionNode): (Node | undefined)[] {
  if (!fn.body) return [];
  if (fn.body.kind !== 'Block') return [fn.body];
  const results = fn.body.search(RETURN, FUNCTIONS).map((statement) => statement.expression);
  return alwaysExits(fn.body) ? results : [...results, undefined];
}

export function isReturned(expression: Node): boolean {
  const node = outermost(expression);
  return (
    node.parent.kind === 'ReturnStatement' ||
    (node.parent.kind === 'ArrowFunction' && node.parent.body === node)
  );
}

export function alwaysExits(statement: Node | undefined): boolean {
  switch (statement?.kind) {
    case 'ReturnStatement':
    case 'ThrowStatement':
      return true;
    case 'Block':
      return statement.statements.some(alwaysExits);
    case 'IfStatement':
      return alwaysExits(statement.thenStatement) && alwaysExits(statement.elseStatement);
    case 'TryStatement':
      return (
        alwaysExits(statement.tryBlock) &&
        (!statement.catchClause || alwaysExits(statement.catchClause.block))
      );
    case 'SwitchStatement': {
      const { clauses } = statement.caseBlock;
      const hasDefault = clauses.some((clause) => clause.kind === 'DefaultClause');
      return hasDefault && !containsBreak(statement) && clauses.at(-1)!.statements.some(alwaysExits);
    }
    default:
      return false;
  }
}

export const readsThis = perNode((fn: FunctionNode): boolean => {
  if (fn.kind === 'ArrowFunction' || !(mayMention(fn, 'this') || mayMention(fn, 'super'))) return false;
  let found = false;
  walk(fn, (node) => {
    found ||= node.kind === 'ThisKeyword' || node.kind === 'SuperKeyword';
    return node === fn || node.kind === 'ArrowFunction' || !isFunction(node);
  });
  return found;
});

/** A function that runs where it is written: one that is called at once, or given to `map` and its kin. */
export function isCalledOnTheSpot(fn: Node): boolean {
  const { parent } = outermost(fn);
  if (parent.kind !== 'CallExpression') return false;
  return (
    parent.expression === outermost(fn) ||
    /^(map|flatMap|filter|forEach|reduce|some|every|find\w*|sort|from)$/.test(
      calledName(parent.expression) ?? '',
    )
  );
}
