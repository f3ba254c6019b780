// Follows a type as its author wrote it. The checker's types would not do: they have forgotten the
// difference between `Stable<T | undefined>` and `Stable<T> | undefined`, and they include what is inferred.
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../core/analysis.ts';
import { isSignature } from '../syntax/functions.ts';
import type { SignatureNode } from '../syntax/functions.ts';
import { isNullishType, startsWithKeyword } from '../syntax/kinds.ts';
import { keyOf } from '../syntax/nodes.ts';

/** A type node, with the arguments of the generic aliases and interfaces that led to it. */
export interface Written<N extends Node = Node> {
  readonly node: N;
  readonly scope: ReadonlyMap<Node, Written>;
  readonly depth: number;
}

/** Ends recursive types. */
const MAX_DEPTH = 60;
const KEEPS_MEMBERS = new Set(['Readonly', 'Required', 'NoInfer']);

export function written<N extends Node>(node: N): Written<N> {
  return { node, scope: new Map(), depth: 0 };
}

export function inside<N extends Node>(outer: Written, node: N): Written<N> {
  return { node, scope: outer.scope, depth: outer.depth + 1 };
}

function referenceIn(node: Node): { name: Node; typeArguments: readonly Node[] } | undefined {
  const { typeArguments } = node as { typeArguments?: readonly Node[] };
  let name: Node | undefined;
  if (node.kind === 'TypeReference') name = node.typeName;
  else if (node.kind === 'ImportType') name = node.qualifier;
  else if (node.kind === 'ExpressionWithTypeArguments') name = node.expression;
  return name && { name: lastName(name), typeArguments: typeArguments ?? [] };
}

/** Whether a type, or one inside it, is a generic of this name that is given arguments. */
export function instantiates(type: Node, name: string): boolean {
  const reference = referenceIn(type);
  const isIt = reference && keyOf(reference.name) === name && reference.typeArguments.length > 0;
  return isIt || type.children.some((child) => instantiates(child, name));
}

function lastName(name: Node): Node {
  if (name.kind === 'QualifiedName') return name.right;
  return name.kind === 'PropertyAccessExpression' ? name.name : name;
}

/** A use of one of TypeScript's own generic types, such as `Pick`. */
function utilityIn(cx: Analysis, type: Written): { name: string; operands: Written[] } | undefined {
  const reference = referenceIn(type.node);
  if (!reference || cx.project.declarationsOf(reference.name).length > 0) return undefined;
  return {
    name: keyOf(reference.name) ?? '',
    operands: reference.typeArguments.map((each) => inside(type, each)),
  };
}

/**
 * What a type stands for, past aliases and other indirections. Several results hold at once, as the parts
 * of an intersection do; none means that nothing is known.
 */
export function expand(cx: Analysis, type: Written): Written[] {
  const { node } = type;
  if (type.depth > MAX_DEPTH) return [];
  switch (node.kind) {
    case 'ParenthesizedType':
    case 'NamedTupleMember':
      return node.type ? expand(cx, inside(type, node.type)) : [];
    case 'TypeOperator':
      return node.type && startsWithKeyword(node, 'readonly') ? expand(cx, inside(type, node.type)) : [type];
    case 'IntersectionType':
      return node.types.flatMap((part) => expand(cx, inside(type, part)));
    case 'IndexedAccessType': {
      const [key, ...others] = literalKeys(cx, inside(type, node.indexType)) ?? [];
      if (key === undefined || others.length > 0) return [];
      return memberOf(cx, inside(type, node.objectType), key).flatMap((member) => expand(cx, member));
    }
    case 'TypeQuery':
      return cx.project.declarationsOf(lastName(node.exprName)).flatMap((declaration) => {
        if (isSignature(declaration)) return [inside(type, declaration)];
        return declaration.type ? expand(cx, inside(type, declaration.type)) : [];
      });
    default:
      return expandReference(cx, type);
  }
}

function expandReference(cx: Analysis, type: Written): Written[] {
  const reference = referenceIn(type.node);
  if (!reference) return [type];
  const utility = utilityIn(cx, type);
  if (utility) {
    const [operand] = utility.operands;
    if (operand && KEEPS_MEMBERS.has(utility.name)) return expand(cx, operand);
    if (operand && utility.name === 'NonNullable')
      return expand(cx, operand).flatMap((each) => withoutNullish(cx, each));
    if (!operand || utility.name !== 'ReturnType') return [type];
    const last = signaturesOf(cx, operand).at(-1);
    return last?.node.type ? expand(cx, inside(last, last.node.type)) : [];
  }
  return cx.project.declarationsOf(reference.name).flatMap((declaration) => {
    if (declaration.kind === 'TypeParameter') {
      const argument = type.scope.get(declaration);
      return argument ? expand(cx, { ...argument, depth: type.depth + 1 }) : [];
    }
    if (!['TypeAliasDeclaration', 'InterfaceDeclaration', 'ClassDeclaration'].includes(declaration.kind))
      return [];
    const scope = new Map<Node, Written>();
    (declaration as { typeParameters: readonly Node[] }).typeParameters.forEach((parameter, index) => {
      const argument = reference.typeArguments[index];
      if (argument) scope.set(parameter, inside(type, argument));
    });
    const target = { node: declaration, scope, depth: type.depth + 1 };
    if (declaration.kind !== 'TypeAliasDeclaration') return [target];
    return declaration.type ? expand(cx, inside(target, declaration.type)) : [];
  });
}

function withoutNullish(cx: Analysis, type: Written): Written[] {
  if (type.node.kind !== 'UnionType') return [type];
  const [only, ...others] = type.node.types.filter((each) => !isNullishType(each));
  return only && others.length === 0 ? expand(cx, inside(type, only)) : [type];
}

function literalKeys(cx: Analysis, type: Written | undefined): string[] | undefined {
  const [only] = type ? expand(cx, type) : [];
  if (only?.node.kind === 'LiteralType') return [keyOf(only.node.literal) ?? ''];
  if (only?.node.kind !== 'UnionType') return undefined;
  const keys = only.node.types.map((each) => literalKeys(cx, inside(only, each)));
  return keys.includes(undefined) ? undefined : (keys as string[][]).flat();
}

/** The branches of a type that is one of several, such as a union. */
export function alternativesOf(type: Written): Written[] | undefined {
  const { node } = type;
  if (node.kind === 'UnionType') return node.types.map((each) => inside(type, each));
  return node.kind === 'ConditionalType'
    ? [inside(type, node.trueType), inside(type, node.falseType)]
    : undefined;
}

function basesOf(type: Written): Written[] {
  const { node } = type;
  if (node.kind !== 'InterfaceDeclaration' && node.kind !== 'ClassDeclaration') return [];
  const clauses = node.heritageClauses.filter((clause) => startsWithKeyword(clause, 'extends'));
  return clauses.flatMap((clause) => clause.types.map((base) => inside(type, base)));
}

export function ownMembersOf({ node }: Written): readonly Node[] {
  const hasMembers =
    node.kind === 'TypeLiteral' || node.kind === 'InterfaceDeclaration' || node.kind === 'ClassDeclaration';
  return hasMembers ? node.members : [];
}

/** The written types of a member that is required. Unions are left to the caller. */
export function memberOf(cx: Analysis, type: Written, key: string): Written[] {
  return expand(cx, type).flatMap((part) => memberOfExpanded(cx, part, key));
}

export function memberOfExpanded(cx: Analysis, type: Written, key: string): Written[] {
  const { node } = type;
  if (node.kind === 'TupleType') {
    const upTo = /^\d+$/.test(key) ? node.elements.slice(0, Number(key) + 1) : [];
    const element = upTo[Number(key)];
    return element && upTo.every(isRequiredElement) ? [inside(type, element)] : [];
  }
  const source = sourceOfMember(cx, type, key);
  if (source) return memberOf(cx, source, key);

  const own = ownMembersOf(type).filter((member) => keyOf(member.name) === key);
  if (own.length === 0) return basesOf(type).flatMap((base) => memberOf(cx, base, key));
  return own.flatMap((member) => {
    if ('questionToken' in member && member.questionToken) return [];
    if (member.kind === 'MethodSignature') return [inside(type, member)];
    const isProperty = member.kind === 'PropertySignature' || member.kind === 'PropertyDeclaration';
    return isProperty && member.type ? [inside(type, member.type)] : [];
  });
}

function isRequiredElement(element: Node): boolean {
  if (element.kind === 'NamedTupleMember') return !element.questionToken && !element.dotDotDotToken;
  return element.kind !== 'OptionalType' && element.kind !== 'RestType';
}

/** For a type that copies members from another, such as `Pick<T, 'a'>`: that other type. */
export function sourceOfMember(cx: Analysis, type: Written, key?: string): Written | undefined {
  const { node } = type;
  if (node.kind === 'MappedType') {
    const copied = node.type?.kind === 'IndexedAccessType' ? node.type : undefined;
    const isPlainCopy =
      copied?.indexType.source === node.typeParameter.name?.source &&
      node.typeParameter.constraint?.source === `keyof ${copied?.objectType.source}`;
    return copied && isPlainCopy && !node.questionToken && !node.nameType
      ? inside(type, copied.objectType)
      : undefined;
  }
  const utility = utilityIn(cx, type);
  if (utility?.name !== 'Pick' && utility?.name !== 'Omit') return undefined;
  const isKept =
    key === undefined || literalKeys(cx, utility.operands[1])?.includes(key) === (utility.name === 'Pick');
  return isKept ? utility.operands[0] : undefined;
}

/** The keys that a type spells out, in any of its branches. */
export function keysOf(cx: Analysis, type: Written): string[] {
  return expand(cx, type).flatMap((part) => {
    if (part.node.kind === 'TupleType') return part.node.elements.map((_, index) => String(index));
    const source = sourceOfMember(cx, part);
    const related = alternativesOf(part) ?? (source ? [source] : basesOf(part));
    const own = ownMembersOf(part).flatMap((member) => keyOf(member.name) ?? []);
    return [...own, ...related.flatMap((each) => keysOf(cx, each))];
  });
}

export function signaturesOf(cx: Analysis, type: Written): Written<SignatureNode>[] {
  return expand(cx, type).flatMap((part) => {
    if (isSignature(part.node)) return [inside(part, part.node)];
    const own = ownMembersOf(part).flatMap((member) =>
      member.kind === 'CallSignature' ? [inside(part, member)] : [],
    );
    return [...own, ...basesOf(part).flatMap((base) => signaturesOf(cx, base))];
  });
}
