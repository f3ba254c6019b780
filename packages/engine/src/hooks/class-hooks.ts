// The hooks that a class has, and the types that it inherits or implements.
//
//   class Logger extends Base implements Plugin { useAction() {…} }  // has `useAction`, and what `Base` has
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../core/analysis.ts';
import { declarationsNamedBy } from '../program/callee.ts';
import { expand, inside, memberOf, ownMembersOf, signaturesOf } from '../program/written-type.ts';
import type { Written } from '../program/written-type.ts';
import { isHookName } from '../syntax/functions.ts';
import type { SignatureNode } from '../syntax/functions.ts';
import { kindIn, startsWithKeyword } from '../syntax/kinds.ts';
import { keyOf } from '../syntax/nodes.ts';

export const isClass = kindIn('ClassDeclaration', 'ClassExpression');

function isStatic(member: Node): boolean {
  return member.file.text.slice(member.start, member.name?.start).split(' ').includes('static');
}

export function classNamedBy(cx: Analysis, expression: Node): Node | undefined {
  return declarationsNamedBy(cx, expression).find(isClass);
}

/** Every type that a class extends or implements, directly or through its base classes. */
export function supertypesOf(cx: Analysis, type: Written): Written[] {
  const { node } = type;
  if (node.kind !== 'ClassDeclaration' && node.kind !== 'ClassExpression') return [];
  return node.heritageClauses
    .flatMap((clause) => clause.types.flatMap((each) => expand(cx, inside(type, each))))
    .flatMap((base) => [base, ...supertypesOf(cx, base)]);
}

/** The instance members that are named like hooks, own ones first. */
export function hookMembersOf(cx: Analysis, owner: Node): Node[] {
  const lineage: Node[] = [];
  for (let each: Node | undefined = owner; each && !lineage.includes(each);) {
    lineage.push(each);
    const clause: Node | undefined = each.children.find(
      (child) => child.kind === 'HeritageClause' && startsWithKeyword(child, 'extends'),
    );
    const base: Node | undefined = clause?.children.find(
      (child) => child.kind === 'ExpressionWithTypeArguments',
    );
    each = base && classNamedBy(cx, base);
  }
  return lineage
    .flatMap(({ children }) => children)
    .filter((member) => isHookName(keyOf(member.name)) && !isStatic(member));
}

/** The signatures that a type gives to a member, whether it is a method or a property. */
export function memberSignaturesOf(cx: Analysis, type: Written, key: string): Written<SignatureNode>[] {
  const methods = expand(cx, type).flatMap((part) =>
    ownMembersOf(part).flatMap((member) =>
      member.kind === 'MethodDeclaration' && keyOf(member.name) === key ? [inside(part, member)] : [],
    ),
  );
  return [...methods, ...memberOf(cx, type, key).flatMap((member) => signaturesOf(cx, member))];
}
