// Where an element goes from the component that makes it.
//
//   const body = <Theme value={a} />; return <main>{body}</main>;  // it stays in the component's result
//   openDialog(<Theme value={a} />);                               // it may end up anywhere
import type { Node } from '@stable-hooks/compiler';
import { calledName, enclosingFunction, isFunction } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { isJsxOpening } from '../../syntax/kinds.ts';
import { isAssignment, unwrap, writerOf } from '../../syntax/nodes.ts';
import type { JsxOpening } from '../../syntax/nodes.ts';
import { bindingDeclaredBy, bindingOf, referencesTo } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';

const RETURNS_ITS_ELEMENT = /^(createPortal|cloneElement|createElement)$/;

/** The elements that receive it on its way to the component's result. Undefined if it may leave in another way. */
export function receiversOf(element: JsxOpening, component: FunctionNode): JsxOpening[] | undefined {
  const receivers: JsxOpening[] = [];
  const followed = new Set<Binding>();

  function usesStay(binding: Binding | undefined): boolean {
    if (!binding?.owner) return false;
    if (followed.has(binding)) return true;
    followed.add(binding);
    return referencesTo(binding).every((use) => writerOf(use) !== undefined || stays(use));
  }

  function stays(node: Node): boolean {
    const { parent } = node;
    if (node === component) return true;
    if (node.kind === 'FunctionDeclaration' || node.kind === 'VariableDeclaration')
      return usesStay(bindingDeclaredBy(node));
    if (node.kind === 'ReturnStatement') return stays(enclosingFunction(node)!);
    if (node.kind === 'ExpressionStatement' || node.kind === 'SourceFile') return false;
    if (parent.kind === 'IfStatement') return true;
    if (parent.kind === 'BinaryExpression' && isAssignment(parent))
      return parent.left.kind === 'Identifier' && usesStay(bindingOf(parent.left));
    if (parent.kind === 'CallExpression' && parent.expression !== node && !isFunction(unwrap(node)))
      return RETURNS_ITS_ELEMENT.test(calledName(parent.expression) ?? '') && stays(parent);
    const receiver = parent.kind === 'JsxElement' ? parent.children[0]! : parent;
    if (isJsxOpening(receiver) && receiver !== element) receivers.push(receiver);
    return stays(parent);
  }

  return stays(element) ? receivers : undefined;
}
