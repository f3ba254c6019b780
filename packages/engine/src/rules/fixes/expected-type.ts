// The type that a literal takes from its place, written so that it holds at the top of the module.
//
//   function List({ sort = { by: 'name' } }: Props)  // NonNullable<Props['sort']>
//   function List<T>({ seen = {} }: Props<T>)        // none: `T` is the component's
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { implementationOf } from '../../program/callee.ts';
import { dottedChain } from '../../syntax/captures.ts';
import { kindIn } from '../../syntax/kinds.ts';
import { destructuredKey, findAncestor, keyOf } from '../../syntax/nodes.ts';
import type { JsxOpening } from '../../syntax/nodes.ts';
import { bindingOf, isReference } from '../../syntax/scope.ts';
import type { Maker } from './maker.ts';

const declaresTypeName = kindIn('TypeParameter', 'InterfaceDeclaration', 'TypeAliasDeclaration');

function isInside(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || node.children.some((child) => isInside(child, test));
}

/** Whether the names in some code, types included, mean the same outside the statement that it is in. */
export function holdsAtTop(code: Node, statement: Node): boolean {
  const isLocal = (name: Node): boolean => {
    if (name.kind !== 'Identifier' || !isReference(name)) return name.isType && name.source === 'this';
    const binding = bindingOf(name);
    return (
      (binding !== undefined && binding.scope.kind !== 'SourceFile') ||
      code.file
        .identifiersNamed(name.text, statement)
        .some((each) => declaresTypeName(each.parent) && each.parent.name === each)
    );
  };
  return !isInside(code, isLocal);
}

function memberType(owner: string | undefined, key: string | undefined): string | undefined {
  if (owner === undefined || key === undefined) return undefined;
  return `NonNullable<${owner}[${JSON.stringify(key)}]>`;
}

/** A generic or overloaded function may infer something else once its argument is moved. */
function hasOneSignature(cx: Analysis, callee: Node): boolean {
  const fn = implementationOf(cx, callee);
  return (
    fn !== undefined &&
    !fn.children.some(({ kind }) => kind === 'TypeParameter') &&
    cx.project.typeOf(callee).returnTypes().length === 1
  );
}

/** For an argument, a prop, or a property of either. */
export function passedType(cx: Analysis, value: Node, statement: Node): string | undefined {
  const { parent } = value;
  const parameterType = (callee: Node, index: number): string | undefined =>
    dottedChain(callee) && holdsAtTop(callee, statement) && hasOneSignature(cx, callee)
      ? `Parameters<typeof ${callee.source}>[${index}]`
      : undefined;
  // A member of a union may be missing from some of its branches, or depend on another member.
  const isUnion = (callee: Node): boolean =>
    (cx.project.typeOf(callee).firstParameterType()?.variants.length ?? 0) !== 1;
  if (parent.kind === 'CallExpression' && !parent.arguments.some(({ kind }) => kind === 'SpreadElement')) {
    const type = parameterType(parent.expression, parent.arguments.indexOf(value));
    return type && `NonNullable<${type}>`;
  }
  if (parent.kind === 'PropertyAssignment') {
    const call = parent.parent.parent;
    const isFirst = call.kind === 'CallExpression' && call.arguments[0] === parent.parent;
    if (!isFirst || isUnion(call.expression)) return undefined;
    const isDeclared = cx.project
      .typeOf(call.expression)
      .firstParameterType()
      ?.property(keyOf(parent.name) ?? '');
    return isDeclared && memberType(parameterType(call.expression, 0), keyOf(parent.name));
  }
  if (parent.kind !== 'JsxExpression' || parent.parent.kind !== 'JsxAttribute') return undefined;
  const { tagName } = parent.parent.parent.parent as JsxOpening;
  return isUnion(tagName) ? undefined : memberType(parameterType(tagName, 0), keyOf(parent.parent.name));
}

/** For a variable, a parameter, or an element of the pattern of either. */
export function declaredType(declaration: Node, statement: Node): string | undefined {
  if (declaration.kind === 'BindingElement') {
    const owner = declaration.parent.parent;
    const type = declaredType(owner, statement);
    const isIndexable = owner.type?.kind === 'TypeReference' || owner.type?.kind === 'TypeLiteral';
    return isIndexable ? memberType(type, destructuredKey(declaration)) : undefined;
  }
  const { type } = declaration;
  // A union would no longer be narrowed by what is assigned.
  return type && type.kind !== 'UnionType' && holdsAtTop(type, statement) ? type.source : undefined;
}

export function topStatementOf(node: Node): Node {
  return findAncestor(node, ({ parent }) => parent.kind === 'SourceFile')!;
}

/** A variable of a union type is narrowed by its literal, and not by a constant or a memo of that type. */
export function isNarrowedByItsValue(cx: Analysis, { binding }: Maker): boolean {
  const declaration = binding?.declarations[0];
  const isAnnotated = declaration?.kind === 'VariableDeclaration' && declaration.type !== undefined;
  return isAnnotated && cx.project.typeOf(binding!.identifier).variants.length > 1;
}
