// Which code runs again whenever a component renders.
//
//   const rowOf = (id) => <Row id={id} />; ids.map(rowOf);  // a render helper: it does
//   <List renderRow={(id) => <Row id={id} />} />            // a render prop: it does
//   <List onPick={(id) => show(<Row id={id} />)} />         // a handler: it does not
import type { Node } from '@stable-hooks/compiler';
import { calledName, enclosingFunction, isCalledOnTheSpot, isRenderFunction, nameOf } from './functions.ts';
import type { FunctionNode } from './functions.ts';
import { keyOf, outermost } from './nodes.ts';
import { bindingDeclaredBy, referencesTo } from './scope.ts';

const MAX_HELPERS = 4;

/** The expression stands for a function. */
function isCalledInRender(expression: Node, helpersLeft: number): boolean {
  const { parent } = outermost(expression);
  const isRenderProp =
    parent.kind === 'JsxExpression' && !/^(on[A-Z]|ref$)/.test(keyOf(parent.parent.name) ?? '');
  if (isRenderProp || isCalledOnTheSpot(expression))
    return renderingFunctionOf(parent, helpersLeft) !== undefined;
  if (parent.kind === 'CallExpression' && calledName(parent.expression) === 'useCallback')
    return isCalledInRender(parent, helpersLeft);
  const holder =
    expression.kind === 'FunctionDeclaration' ? expression : parent.kind === 'VariableDeclaration' && parent;
  const binding = holder && helpersLeft > 0 ? bindingDeclaredBy(holder) : undefined;
  return binding !== undefined && referencesTo(binding).some((use) => isCalledInRender(use, helpersLeft - 1));
}

/** The component, hook or module-level helper with each render of which a node runs. */
export function renderingFunctionOf(node: Node, helpersLeft = MAX_HELPERS): FunctionNode | undefined {
  const fn = enclosingFunction(node);
  if (!fn || isRenderFunction(fn) || (fn.kind === 'MethodDeclaration' && nameOf(fn) === 'render')) return fn;
  if (!isCalledInRender(fn, helpersLeft)) return undefined;
  return enclosingFunction(fn) ? renderingFunctionOf(fn, helpersLeft) : fn;
}
