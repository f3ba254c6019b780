// Variables whose initialiser plainly allocates. `exhaustive-deps` reports these, as React's rule does.
//
//   const options = { url };                    // a construction
//   const options = (ref.current ??= { url });  // none: it happens once
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../core/analysis.ts';
import { isCompiled } from '../program/react-compiler/functions.ts';
import { isFunction } from '../syntax/functions.ts';
import { branchesOf } from '../syntax/nodes.ts';
import { isReassigned } from '../syntax/scope.ts';
import type { Binding } from '../syntax/scope.ts';
import { valueForAnyCaller } from '../values/expressions/any-caller.ts';

export interface Construction {
  readonly declaration: Node;
  /** Words to follow the variable's name. */
  readonly what: string;
  readonly isFunction: boolean;
}

const MADE: Partial<Record<Node['kind'], string>> = {
  ObjectLiteralExpression: 'object',
  NewExpression: 'object',
  ArrayLiteralExpression: 'array',
  ArrowFunction: 'function',
  FunctionExpression: 'function',
  FunctionDeclaration: 'function',
  ClassExpression: 'class',
  ClassDeclaration: 'class',
  JsxElement: 'element',
  JsxSelfClosingElement: 'element',
  JsxFragment: 'element',
  RegularExpressionLiteral: 'regular expression',
};

function outcomesOf(expression: Node): Node[] {
  return branchesOf(expression).flatMap((branch) =>
    branch.kind === 'BinaryExpression' && /^(\?\?|\|\||&&)?=$/.test(branch.operator)
      ? outcomesOf(branch.right)
      : [branch],
  );
}

export function constructionOf(cx: Analysis, binding: Binding): Construction | undefined {
  const [declaration] = binding.declarations;
  const initializer = declaration.kind === 'VariableDeclaration' ? declaration.initializer : undefined;
  const outcomes = initializer ? outcomesOf(initializer) : [declaration];
  const made = outcomes.find(({ kind }) => MADE[kind]);
  if (!made || isCompiled(cx, binding.owner)) return undefined;
  // `ref.current ??= {}` and `stable ?? {}` spell an allocation that does not recur.
  if (initializer && !isReassigned(binding) && valueForAnyCaller(cx, initializer).identity.kind === 'stable')
    return undefined;
  const what = `${outcomes.length > 1 ? 'may be' : 'is'} a new ${MADE[made.kind]}`;
  return { declaration, what, isFunction: outcomes.length === 1 && isFunction(made) };
}
