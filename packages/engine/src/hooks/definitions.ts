// The hooks that a file defines.
import type { Node, SourceFile, Type } from '@stable-hooks/compiler';
import type { Analysis } from '../analysis.ts';
import type { Body } from '../contracts/proof.ts';
import { signaturesOf, written } from '../contracts/written-type.ts';
import type { Written } from '../contracts/written-type.ts';
import { holderOf, isFunction, isHookName, isSignature, nameOf } from '../syntax/functions.ts';
import type { SignatureNode } from '../syntax/functions.ts';
import { keyOf, unwrap } from '../syntax/nodes.ts';
import { bindingDeclaredBy, isExported, referencesTo } from '../syntax/scope.ts';
import { evaluate } from '../values/evaluate.ts';
import { summaryOf } from '../values/functions.ts';

/** One declaration that can carry a contract: a function, one of its overloads, a variable or a member. */
export interface Definition {
  readonly node: Node;
  readonly name: string;
  /** Where to report. */
  readonly at: Node;
  readonly signature?: Written<SignatureNode>;
  readonly body?: Body;
  /** The implementation behind overloads, which no call resolves to. */
  readonly isBehindOverloads?: boolean;
}

function siblingsOf(fn: SignatureNode): SignatureNode[] {
  if (fn.kind !== 'FunctionDeclaration' && fn.kind !== 'MethodDeclaration') return [fn];
  const all = fn.kind === 'FunctionDeclaration' ? bindingDeclaredBy(fn)?.declarations : undefined;
  return (
    all ?? fn.parent.children.filter((each) => each.kind === fn.kind && keyOf(each.name) === keyOf(fn.name))
  ).filter(isSignature);
}

export function definitionOf(cx: Analysis, node: Node): Definition {
  const isExpression = node.kind === 'ArrowFunction' || node.kind === 'FunctionExpression';
  const at = node.name ?? (isExpression ? holderOf(node).name : undefined) ?? node;
  const name = nameOf(node) ?? 'This hook';
  if (isSignature(node)) {
    const siblings = siblingsOf(node);
    const fn = siblings.filter(isFunction).find(({ body }) => body);
    const body = fn && { node: fn, result: () => summaryOf(cx, fn) };
    return {
      node,
      name,
      at,
      signature: written(node),
      body,
      isBehindOverloads: siblings.length > 1 && fn === node,
    };
  }
  const value =
    'initializer' in node
      ? node.initializer
      : node.kind === 'BinaryExpression'
        ? node.right
        : 'expression' in node
          ? node.expression
          : undefined;
  const body = value && evaluate(cx, value).facts().callable;
  const [signature] = node.type ? signaturesOf(cx, written(node.type)) : [];
  return { node, name, at, body, signature: signature ?? (body && written(body.node)) };
}

/** The checker's type for what a definition returns. */
export function resultTypeOf(cx: Analysis, { node }: Definition): Type | undefined {
  if (isSignature(node) && node.type) return cx.project.typeOf(node.type);
  const named = node.kind === 'FunctionDeclaration' || !isSignature(node) ? node.name : undefined;
  return cx.project.typeOf(named ?? node).returnTypes()[0];
}

export function hookDefinitionsIn(cx: Analysis, file: SourceFile): Definition[] {
  const nodes = file.nodesOf(
    'FunctionDeclaration',
    'FunctionExpression',
    'ArrowFunction',
    'MethodDeclaration',
    'VariableDeclaration',
  );
  const isOwnDefinition = (node: Node): boolean =>
    node.kind !== 'VariableDeclaration' ||
    node.type !== undefined ||
    (node.initializer !== undefined && !isFunction(unwrap(node.initializer)));
  return nodes
    .filter((node) => isHookName(nameOf(node)) && isOwnDefinition(node))
    .map((node) => definitionOf(cx, node));
}

export function isExportedDefinition({ node }: Definition): boolean {
  const declaration =
    node.kind === 'ArrowFunction' || node.kind === 'FunctionExpression' ? holderOf(node) : node;
  if (declaration.kind === 'ExportAssignment' || declaration.kind === 'BinaryExpression')
    return /^(export|module\.exports)/.test(declaration.source);
  const binding = /^(Function|Variable)Declaration$/.test(declaration.kind)
    ? bindingDeclaredBy(declaration)
    : undefined;
  if (!binding || binding.owner) return false;
  return (
    isExported(binding) ||
    referencesTo(binding).some(({ parent }) => /^Export(Specifier|Assignment)$/.test(parent.kind))
  );
}
