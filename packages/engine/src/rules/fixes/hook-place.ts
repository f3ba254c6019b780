// Where a call of a hook may be added.
//
//   const style = { width };                          // here
//   if (!open) return null; const style = { width };  // not here: some renders would skip it
import type { Node } from '@stable-hooks/compiler';
import { calledName, FUNCTIONS, isHookName, isRenderFunction } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { kindIn } from '../../syntax/kinds.ts';
import { contains, isTransparent } from '../../syntax/nodes.ts';

const EXITS = ['ReturnStatement', 'ThrowStatement'] as const;

const alwaysRunsItsParts = kindIn(
  ...['VariableDeclaration', 'VariableDeclarationList', 'VariableStatement', 'ExpressionStatement'],
  ...['ReturnStatement', 'PropertyAssignment', 'ObjectLiteralExpression', 'JsxExpression', 'JsxAttribute'],
  ...['JsxAttributes', 'JsxOpeningElement', 'JsxSelfClosingElement', 'JsxElement', 'JsxFragment'],
);

export function mayCallHookAt(node: Node, component: FunctionNode): boolean {
  const { body } = component;
  if (!body || !contains(body, node) || !isRenderFunction(component) || component.hasModifier('Async'))
    return false;
  for (let inner = node; inner !== body; inner = inner.parent) {
    const parent: Node = inner.parent;
    const isHookCall =
      parent.kind === 'CallExpression' &&
      !parent.questionDotToken &&
      isHookName(calledName(parent.expression));
    const isBody = parent === body && body.kind === 'Block';
    if (!isBody && !isHookCall && !isTransparent(parent) && !alwaysRunsItsParts(parent)) return false;
  }
  return body.search(EXITS, FUNCTIONS).every((exit) => exit.end > node.start);
}
