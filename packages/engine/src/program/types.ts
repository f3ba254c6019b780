// How far the checker's types can be believed.
import type { Node, Property, Type } from '@stable-hooks/compiler';
import type { Analysis } from '../core/analysis.ts';
import { calledName, enclosingFunction, isFunction, readsThis } from '../syntax/functions.ts';
import { kindIn } from '../syntax/kinds.ts';
import { accessedKey, findAncestor, isAccess, keyOf, outermost, unwrap, writerOf } from '../syntax/nodes.ts';

/** Without `strictNullChecks` no type has `null` in it, and any value may be. */
export function typesTellOfNull({ project: { options } }: Analysis): boolean {
  return options.strictNullChecks ?? options.strict ?? false;
}

/** Never null, undefined or a primitive. */
export function isSurelyObject(cx: Analysis, type: Type | undefined): boolean {
  return typesTellOfNull(cx) && type?.isObject === true;
}

const isAccessorDeclaration = kindIn('GetAccessor', 'SetAccessor');

/** A mapped type, such as `Readonly`, shows an accessor as a plain property. Its declaration still tells. */
export function isAccessor(property: Property): boolean {
  return property.isAccessor || property.declarations.some(isAccessorDeclaration);
}

/** The tree leaves a `this` parameter out of `parameters`, so it is looked for among the children. */
function declaresThis(node: Node): boolean {
  return (node.kind === 'Parameter' && node.name.source === 'this') || node.children.some(declaresThis);
}

const isPlainMember = kindIn('PropertySignature', 'PropertyAssignment', 'ShorthandPropertyAssignment');

/** Declared as a property that holds a function, and not as a method, even behind `Omit` or `Readonly`. */
export function isFunctionProperty(property: Property | undefined): boolean {
  if (!property || property.isMethod || !property.type.nonNullable.isFunction) return false;
  const usesThis = (member: Node): boolean => {
    const given = member.kind === 'PropertyAssignment' ? unwrap(member.initializer) : member;
    return declaresThis(member) || (isFunction(given) && readsThis(given));
  };
  const { declarations } = property;
  return declarations.length > 0 && declarations.every((each) => isPlainMember(each) && !usesThis(each));
}

const isClass = kindIn('ClassDeclaration', 'ClassExpression');

/** Whether a class in sight assigns to this member of its instances once they are made. */
export function isWrittenByItsClass({ declarations }: Property): boolean {
  return declarations.some((member) => {
    const owner = findAncestor(member, isClass);
    const name = keyOf(member.name);
    if (!owner || name === undefined || member.file.isDeclaration) return false;
    return member.file
      .identifiersNamed(name, owner)
      .some(
        ({ parent }) =>
          isAccess(parent) && writerOf(parent) && enclosingFunction(parent)?.kind !== 'Constructor',
      );
  });
}

const THIS = ['ThisKeyword'] as const;
const NOTHING = [] as const;

/** `Object.assign(this, json)` and `this[key] = value` get past `readonly`. */
function writesAnyField(owner: Node): boolean {
  return owner.search(THIS, NOTHING).some((self) => {
    const node = outermost(self);
    const { parent } = node;
    if (enclosingFunction(self)?.kind === 'Constructor') return false;
    if (isAccess(parent)) return accessedKey(parent) === undefined && writerOf(parent) !== undefined;
    return (
      parent.kind === 'CallExpression' &&
      parent.arguments[0] === node &&
      /^(assign\w*|merge\w*|extend|set|define\w+)$/.test(calledName(parent.expression) ?? '')
    );
  });
}

/** Of a class in sight. In an interface, `readonly` only says that this code may not write it. */
export function isReadonlyField(property: Property | undefined): boolean {
  const isField = (each: Node): boolean =>
    (each.kind === 'PropertyDeclaration' || each.kind === 'Parameter') &&
    each.hasModifier('Readonly') &&
    !each.hasModifier('Abstract') &&
    !each.hasModifier('Declare') &&
    !each.file.isDeclaration &&
    !writesAnyField(findAncestor(each, isClass)!);
  return (
    property !== undefined &&
    property.declarations.length > 0 &&
    property.declarations.every(isField) &&
    !isWrittenByItsClass(property)
  );
}
