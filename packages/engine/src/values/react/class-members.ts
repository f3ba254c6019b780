// The members of a class component's instance, as its `render` reads them.
//
//   close = () => this.setState({ isOpen: false });  // `this.close` is stable
//   componentDidUpdate() { this.close = …; }         // now it changes
import type { Node, NodeOf } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { pathsWritingMember } from '../../program/text-search.ts';
import { usesInSightOf } from '../../program/uses-in-sight.ts';
import { calledName, enclosingFunction, isFunction, readsThis } from '../../syntax/functions.ts';
import { isJsxOpening, kindIn } from '../../syntax/kinds.ts';
import { accessedKey, contains, isAccess, keyOf, outermost, unwrap, writerOf } from '../../syntax/nodes.ts';
import { bindingDeclaredBy } from '../../syntax/scope.ts';
import { mayMention } from '../../syntax/search.ts';
import { identity } from '../model/identity.ts';
import { circular, unknown, valueOf } from '../model/value.ts';
import type { Value } from '../model/value.ts';

type Class = NodeOf<'ClassDeclaration' | 'ClassExpression'>;

const THIS = ['ThisKeyword'] as const;
const NOTHING = [] as const;

/** The class component whose `render` this is. */
export function classRenderedBy(fn: Node | undefined): Class | undefined {
  const owner = fn?.kind === 'MethodDeclaration' && keyOf(fn.name) === 'render' ? fn.parent : undefined;
  if (owner?.kind !== 'ClassDeclaration' && owner?.kind !== 'ClassExpression') return undefined;
  const extendsComponent = owner.heritageClauses.some(({ types }) =>
    types.some((base) => /^(Pure)?Component$/.test(calledName(base) ?? '')),
  );
  return extendsComponent ? owner : undefined;
}

/** Whether the class may change a member of its instance after the constructor. */
function mayWriteLater(owner: Class, key: string): boolean {
  return owner.search(THIS, NOTHING).some((self) => {
    const { parent } = outermost(self);
    if (isAccess(parent))
      return (
        [key, undefined].includes(accessedKey(parent)) &&
        writerOf(parent) &&
        enclosingFunction(parent)?.kind !== 'Constructor'
      );
    const isDestructured =
      parent.kind === 'VariableDeclaration' && parent.name.kind === 'ObjectBindingPattern';
    return !isDestructured && !bindsOwnMember(parent);
  });
}

/** `this.close.bind(this)`. A function from elsewhere could do anything with the instance. */
function bindsOwnMember(call: Node): boolean {
  if (call.kind !== 'CallExpression') return false;
  const callee = unwrap(call.expression);
  const bound = isAccess(callee) && accessedKey(callee) === 'bind' ? unwrap(callee.expression) : undefined;
  return bound !== undefined && isAccess(bound) && unwrap(bound.expression).kind === 'ThisKeyword';
}

/** A subclass may write any member, or put a getter in its place. Whoever holds a ref may write data. */
function isSharedWithOthers(cx: Analysis, owner: Class, isData: boolean): boolean {
  const binding = bindingDeclaredBy(owner.kind === 'ClassDeclaration' ? owner : outermost(owner).parent);
  return (binding ? usesInSightOf(cx, binding) : []).some((use) => {
    const { parent } = outermost(use);
    if (isJsxOpening(parent)) return isData && mayMention(parent, 'ref');
    return parent.kind === 'HeritageClause';
  });
}

function isWrittenElsewhere(cx: Analysis, owner: Class, member: Node, key: string): boolean {
  if (member.hasModifier('Readonly') || key.startsWith('#')) return false;
  return (
    pathsWritingMember(cx, key).some((path) => path !== owner.file.path) ||
    owner.file
      .identifiersNamed(key, owner.file.root)
      .some(
        ({ parent }) =>
          isAccess(parent) &&
          writerOf(parent) &&
          !(parent.expression.kind === 'ThisKeyword' && contains(owner, parent)),
      )
  );
}

const isFieldOrMethod = kindIn('PropertyDeclaration', 'MethodDeclaration');

const memberValue = query((cx, member: Node): Value => {
  const owner = member.parent as Class;
  const key = keyOf(member.name)!;
  const isDecorated = member.children.some(({ kind }) => (kind as string) === 'Decorator');
  const given =
    member.kind === 'PropertyDeclaration' ? member.initializer && unwrap(member.initializer) : member;
  const isData = !(given && isFunction(given)) && !member.hasModifier('Readonly');
  if (
    isDecorated ||
    mayWriteLater(owner, key) ||
    isWrittenElsewhere(cx, owner, member, key) ||
    (!key.startsWith('#') && isSharedWithOthers(cx, owner, isData))
  )
    return valueOf(identity('changes', 'is a field that may be written', member));
  return valueOf(identity('stable', 'is a field that is never written', member), {
    facts: { readsThis: given && isFunction(given) ? readsThis(given) : undefined },
  });
}, circular);

export function instanceMember(cx: Analysis, access: Node, key: string): Value {
  const owner =
    cx.settings.infer && !cx.skipsCostlyProofs ? classRenderedBy(enclosingFunction(access)) : undefined;
  const member = owner?.members.find(
    (each) => keyOf(each.name) === key && isFieldOrMethod(each) && !each.hasModifier('Static'),
  );
  // React itself replaces these.
  return member && !/^(state|props|context)$/.test(key)
    ? memberValue(cx, member)
    : unknown('is a member of an object that may be changed in place', access);
}
