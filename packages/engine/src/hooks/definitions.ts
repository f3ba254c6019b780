// The hooks that a file defines.
//
//   export const useTheme = () => useContext(Theme);  // a hook
//   export const themeOf = (name) => THEMES[name];    // none
import type { Node, SourceFile, Type } from '@stable-hooks/compiler';
import type { Analysis } from '../core/analysis.ts';
import { memberOf, signaturesOf, written } from '../program/written-type.ts';
import type { Written } from '../program/written-type.ts';
import {
  holderOf,
  isFunction,
  isHook,
  isHookName,
  isReturned,
  isSignature,
  nameOf,
} from '../syntax/functions.ts';
import type { SignatureNode } from '../syntax/functions.ts';
import { declaresVariableOrFunction, exportsExpression, startsWithKeyword } from '../syntax/kinds.ts';
import { keyOf, outermost, unwrap } from '../syntax/nodes.ts';
import { bindingDeclaredBy, isExported, referencesTo } from '../syntax/scope.ts';
import { evaluate } from '../values/expressions/evaluate.ts';
import { summaryOf } from '../values/expressions/functions.ts';
import type { Body } from './claim-proof.ts';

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
  /** The body writes the same return type as `signature`, and is checked against that. */
  readonly repeatsResult?: boolean;
}

function siblingsOf(fn: SignatureNode): SignatureNode[] {
  if (fn.kind !== 'FunctionDeclaration' && fn.kind !== 'MethodDeclaration') return [fn];
  const all = fn.kind === 'FunctionDeclaration' ? bindingDeclaredBy(fn)?.declarations : undefined;
  return (
    all ?? fn.parent.children.filter((each) => each.kind === fn.kind && keyOf(each.name) === keyOf(fn.name))
  ).filter(isSignature);
}

function valueGivenTo(node: Node): Node | undefined {
  switch (node.kind) {
    case 'VariableDeclaration':
    case 'PropertyAssignment':
    case 'PropertyDeclaration':
      return node.initializer;
    case 'ShorthandPropertyAssignment':
      return node.name;
    case 'BinaryExpression':
      return node.right;
    case 'ExportAssignment':
      return node.expression;
    default:
      return undefined;
  }
}

/** In `const api: Api = { useThing() {…} }`, callers see the signature that `Api` gives. */
function contextualSignature(cx: Analysis, fn: SignatureNode): Written<SignatureNode> | undefined {
  const member = fn.kind === 'MethodDeclaration' ? fn : outermost(fn).parent;
  const owner =
    member.parent.kind === 'ObjectLiteralExpression' ? outermost(member.parent).parent : undefined;
  const key = keyOf(member.name);
  if (fn.type || owner?.kind !== 'VariableDeclaration' || !owner.type || key === undefined) return undefined;
  return memberOf(cx, written(owner.type), key).flatMap((type) => signaturesOf(cx, type))[0];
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
      signature: contextualSignature(cx, node) ?? written(node),
      body,
      isBehindOverloads: siblings.length > 1 && fn === node,
    };
  }
  const value = valueGivenTo(node);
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

export function functionsAndVariablesIn(file: SourceFile) {
  return file.nodesOf(
    'FunctionDeclaration',
    'FunctionExpression',
    'ArrowFunction',
    'MethodDeclaration',
    'VariableDeclaration',
  );
}

/** A default export or a factory's result gets its name from whoever takes it. */
function isHandedOut(fn: Node): boolean {
  return fn.hasModifier('Default') || isReturned(fn) || holderOf(fn).kind === 'ExportAssignment';
}

export function definesHook(node: Node): boolean {
  const mayBeHook =
    isHookName(nameOf(node)) ||
    (isFunction(node) &&
      (isHook(node) || (node.type !== undefined && nameOf(node) === undefined && isHandedOut(node))));
  return (
    mayBeHook &&
    (node.kind !== 'VariableDeclaration' ||
      node.type !== undefined ||
      (node.initializer !== undefined && !isFunction(unwrap(node.initializer))))
  );
}

export function hookDefinitionsIn(cx: Analysis, file: SourceFile): Definition[] {
  return functionsAndVariablesIn(file)
    .filter(definesHook)
    .map((node) => definitionOf(cx, node));
}

export function isExportedDefinition({ node }: Definition): boolean {
  const declaration =
    node.kind === 'ArrowFunction' || node.kind === 'FunctionExpression' ? holderOf(node) : node;
  if (declaration.kind === 'ExportAssignment' || declaration.kind === 'BinaryExpression')
    return startsWithKeyword(declaration, 'export') || startsWithKeyword(declaration, 'module.exports');
  const binding = declaresVariableOrFunction(declaration) ? bindingDeclaredBy(declaration) : undefined;
  if (!binding || binding.owner) return declaration.hasModifier('Default');
  return isExported(binding) || referencesTo(binding).some(({ parent }) => exportsExpression(parent));
}
