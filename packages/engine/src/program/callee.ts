// What a call calls. Hooks are known by their declarations, whatever the call spells.
//
//   import { useEffect as useAfter } from 'react';  // `useAfter(…)` is React's effect
//   function useEffect() {}                         // `useEffect(…)` is not
import { isInstalled } from '@stable-hooks/compiler';
import type { Node, Project } from '@stable-hooks/compiler';
import { sharedQuery } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { lazy } from '../core/memo.ts';
import { calledName, isComponentWrapper, isFunction, isHookName, isSignature } from '../syntax/functions.ts';
import type { FunctionNode, SignatureNode } from '../syntax/functions.ts';
import { importedBy } from '../syntax/imports.ts';
import type { Imported } from '../syntax/imports.ts';
import { declaresType, declaresVariableOrFunction } from '../syntax/kinds.ts';
import { accessedKey, branchesOf, destructuredKey, isAccess, keyOf, unwrap } from '../syntax/nodes.ts';
import { bindingDeclaredBy, bindingOf, initializerOf, isReassigned } from '../syntax/scope.ts';
import type { Binding } from '../syntax/scope.ts';
import { firstLike } from './module-keys.ts';
import { packageNameOf } from './packages.ts';
import { rivalsOf } from './rivals.ts';
import type { Rival } from './rivals.ts';
import { mayWriteMember } from './text-search.ts';
import { signaturesOf, written } from './written-type.ts';
import type { Written } from './written-type.ts';

export interface ReactHook {
  readonly name: string;
  /** Nothing says what it is but its spelling. */
  readonly isByName: boolean;
}

/** One declaration on the way from a call to the function, such as an alias. */
export interface Link {
  readonly holder: Node;
  /** Several for overloads. */
  readonly signatures: readonly Written<SignatureNode>[];
}

export interface Callee {
  readonly links: readonly Link[];
  readonly imports: readonly Imported[];
  readonly react?: ReactHook;
  /** The function that runs, if it has a body. */
  readonly implementation?: FunctionNode;
  /** The trail ends at something, such as a factory's result, that only the checker can see into. */
  readonly isOpaque?: boolean;
  /** The branches of `canUseDom ? useLayoutEffect : useEffect`. */
  readonly alternatives?: readonly Node[];
  /** Set when a bundler may load another file on the way. Nothing holds of the call unless it holds of each. */
  readonly candidates?: readonly Candidate[];
}

/** One function that a call may reach. All but the one that TypeScript resolves have a `rival`. */
export interface Candidate extends Callee {
  readonly rival?: Rival;
}

const UNRESOLVED: Callee = { links: [], imports: [] };
const REACT_MODULES = new Set(['react', 'react-dom', 'preact', 'preact/hooks', 'preact/compat']);
const REACT_NAMES =
  /^(use(State|Reducer|ActionState|FormState|Optimistic|Transition|Id|Ref|Callback|Memo|Context|DebugValue|ImperativeHandle|(Layout|Insertion)?Effect|EffectEvent)?|createContext|createElement)$/;

export const calleeOf = sharedQuery(
  (cx, expression: Node): Callee => {
    const node = unwrap(expression);
    const callee = resolve(cx, node);
    const name = calledName(node) ?? '';
    if (callee.react || callee.implementation || callee.candidates || !REACT_NAMES.test(name)) return callee;
    const isSpeltAsReacts =
      node.kind === 'Identifier' || (isAccess(node) && node.expression.source === 'React');
    const isUnknown = (): boolean => callee.links.length === 0 || cx.project.typeOf(node).isAny;
    return isSpeltAsReacts && isUnknown() ? { ...callee, react: { name, isByName: true } } : callee;
  },
  () => UNRESOLVED,
);

/** Finding a method costs a type, and an object's method may be replaced. */
function isPlainMethod(expression: Node): boolean {
  const node = unwrap(expression);
  return isAccess(node) && !isHookName(calledName(node)) && !importedBy(node);
}

export function implementationOf(cx: Analysis, expression: Node): FunctionNode | undefined {
  return isPlainMethod(expression) ? undefined : calleeOf(cx, expression).implementation;
}

/** The same for an element's tag, which is mostly a library's, whose declarations need not be loaded. */
export function componentBehind(cx: Analysis, tagName: Node): FunctionNode | undefined {
  let root = tagName;
  while (isAccess(root)) root = root.expression;
  // Finding what `<item.Icon>` is costs a type, and each item may have another.
  if (root !== tagName && root.kind === 'Identifier' && bindingOf(root)?.owner) return undefined;
  const name = importToResolve(cx.project, root);
  return name && cx.project.isOnlyDeclared(name) ? undefined : calleeOf(cx, tagName).implementation;
}

export function reactFunctionOf(cx: Analysis, expression: Node): ReactHook | undefined {
  const name = calledName(expression);
  const isOther = name !== undefined && !REACT_NAMES.test(name) && isPlainMethod(expression);
  return isOther ? undefined : calleeOf(cx, expression).react;
}

export function declarationsNamedBy(cx: Analysis, expression: Node): readonly Node[] {
  const node = unwrap(expression);
  if (node.kind === 'PropertyAccessExpression') return cx.project.declarationsOf(node.name);
  if (node.kind === 'ElementAccessExpression') return membersNamed(cx, node.expression, accessedKey(node));
  if (node.kind !== 'Identifier') return [];
  const binding = bindingOf(node);
  if (binding && binding.kind !== 'import' && !importedBy(node)) return binding.declarations;
  const declarations =
    binding?.kind === 'import'
      ? declarationsOfImport(cx, binding)
      : cx.project.declarationsOf(binding?.identifier ?? node);
  return declarations.flatMap((each) =>
    each.kind === 'ExportAssignment' && unwrap(each.expression).kind === 'Identifier'
      ? declarationsNamedBy(cx, each.expression)
      : [each],
  );
}

/** Imports of one name from one module have one answer, and each question to the native compiler is a round trip. */
export function firstImportLike(
  project: Project,
  { identifier, declarations: [declaration] }: Binding,
): Node {
  const imported =
    declaration.kind === 'ImportSpecifier' || declaration.kind === 'ImportClause'
      ? importedBy(identifier)
      : undefined;
  return imported ? firstLike(project, identifier, imported.module, imported.name) : identifier;
}

export function declarationsOfImport({ project }: Analysis, binding: Binding): readonly Node[] {
  return project.declarationsOf(firstImportLike(project, binding));
}

/** The name that `calleeOf` will ask the compiler about, if the expression is a plain import. */
export function importToResolve(project: Project, expression: Node): Node | undefined {
  const binding = expression.kind === 'Identifier' ? bindingOf(expression) : undefined;
  const isAsked = binding?.kind === 'import' && !REACT_MODULES.has(importedBy(expression)?.module ?? '');
  return isAsked ? firstImportLike(project, binding) : undefined;
}

function membersNamed(cx: Analysis, object: Node, key: string | undefined): readonly Node[] {
  return (key === undefined ? undefined : cx.project.typeOf(object).property(key)?.declarations) ?? [];
}

const resolve = sharedQuery(
  (cx, node: Node): Callee => {
    if (isFunction(node))
      return {
        links: [{ holder: node, signatures: [written(node)] }],
        imports: [],
        implementation: node.body && node,
      };

    if (isComponentWrapper(node) && node.arguments[0]) return resolve(cx, unwrap(node.arguments[0]));
    const alternatives = branchesOf(node);
    if (alternatives.length > 1) return { ...UNRESOLVED, alternatives };
    if (node.kind !== 'Identifier' && !isAccess(node)) return { ...UNRESOLVED, isOpaque: true };

    const imported = importedBy(node);
    if (imported && REACT_MODULES.has(imported.module)) {
      return { links: [], imports: [imported], react: { name: imported.name, isByName: false } };
    }
    // The checker reduces `flag ? a : b` to the type of one of them, and would answer for that one alone.
    const object = isAccess(node) ? unwrap(node.expression) : undefined;
    if (object && isOneOfSeveral(object)) return UNRESOLVED;
    const declarations = declarationsNamedBy(cx, node);
    const callee =
      object && declarations.length === 0
        ? { ...UNRESOLVED, isOpaque: true }
        : fromDeclarations(cx, declarations);
    return withRivals(cx, node, imported ? { ...callee, imports: [imported, ...callee.imports] } : callee);
  },
  () => UNRESOLVED,
);

function withRivals(cx: Analysis, node: Node, own: Callee): Callee {
  // A declaration file is taken at its word about the script that it describes.
  const others = rivalsOf(cx, node)
    .filter(({ isDescribed }) => !isDescribed)
    .flatMap((rival): Candidate[] => {
      const callee = rival.keys.length > 0 ? UNRESOLVED : fromDeclarations(cx, rival.declarations);
      return (callee.candidates ?? [callee]).map((each) => ({ rival, ...each }));
    });
  if (others.every(({ react }) => react && react.name === own.react?.name)) return own;
  return { links: own.links, imports: own.imports, candidates: [...(own.candidates ?? [own]), ...others] };
}

function isOneOfSeveral(object: Node): boolean {
  if (isAccess(object)) return accessedKey(object) === undefined || isOneOfSeveral(unwrap(object.expression));
  const binding = object.kind === 'Identifier' ? bindingOf(object) : undefined;
  return (
    (binding !== undefined && isReassigned(binding)) ||
    branchesOf(initializerOf(binding) ?? object).length > 1
  );
}

function isOverwrittenMember(cx: Analysis, member: Node, name: string): boolean {
  return member.parent.kind === 'ObjectLiteralExpression' && mayWriteMember(cx, name);
}

function fromDeclarations(cx: Analysis, all: readonly Node[]): Callee {
  const declarations = all.filter((each) => !declaresType(each) && each.kind !== 'ModuleDeclaration');
  const [holder] = declarations;
  if (!holder) return UNRESOLVED;
  const name = keyOf(holder.name) ?? '';
  if (
    isInstalled(holder.file.path) &&
    REACT_NAMES.test(name) &&
    REACT_MODULES.has(packageNameOf(cx, holder.file.path) ?? '')
  ) {
    return { links: [], imports: [], react: { name, isByName: false } };
  }
  const binding =
    declaresVariableOrFunction(holder) || holder.kind === 'BindingElement'
      ? bindingDeclaredBy(holder)
      : undefined;
  const isFixed = binding ? !isReassigned(binding) : !isOverwrittenMember(cx, holder, name);

  if (isSignature(holder)) {
    const functions = declarations.filter(isSignature);
    if (!isFixed) return { ...UNRESOLVED, links: [{ holder, signatures: [] }] };
    const implementation = functions.find(
      (each): each is FunctionNode => isFunction(each) && each.body !== undefined,
    );
    const overloads = functions.length > 1 ? functions.filter((each) => each !== implementation) : functions;
    return { links: [{ holder, signatures: overloads.map(written) }], imports: [], implementation };
  }
  // A member of a union of objects has one declaration in each.
  if (!binding && declarations.length > 1) return { ...UNRESOLVED, links: [] };

  // Following a type such as `FC<Props>` is costly, and most who ask want only the function's body.
  const signatures = lazy(
    () => (holder.type ? signaturesOf(cx, written(holder.type)) : []),
    () => [],
  );
  const own: Link = {
    holder,
    get signatures() {
      return signatures();
    },
  };
  const target = isFixed ? targetOf(cx, holder) : undefined;
  if (target)
    return {
      ...target,
      links: [own, ...target.links],
      candidates: target.candidates?.map((each) => ({ ...each, links: [own, ...each.links] })),
      isOpaque: target.isOpaque && signatures().length === 0,
    };
  // `declare const useLayoutEffect: typeof React.useLayoutEffect`
  const named =
    holder.type?.kind === 'TypeQuery'
      ? fromDeclarations(
          cx,
          signatures().map(({ node }) => node),
        )
      : undefined;
  const isOpaque = isFixed && holder.kind !== 'Parameter' && signatures().length === 0;
  return { links: [own], imports: [], react: named?.react, isOpaque };
}

/** What a variable, property or export was given. */
function targetOf(cx: Analysis, holder: Node): Callee | undefined {
  const through = (expression: Node | undefined): Callee | undefined =>
    expression && resolve(cx, unwrap(expression));
  switch (holder.kind) {
    case 'VariableDeclaration':
    case 'PropertyAssignment':
      return through(holder.initializer);
    case 'ShorthandPropertyAssignment':
      return through(holder.name);
    case 'ExportAssignment':
      return through(holder.expression);
    case 'BinaryExpression':
      return through(holder.right);
    case 'PropertyAccessExpression':
      return holder.parent.kind === 'BinaryExpression' ? through(holder.parent.right) : undefined;
    case 'BindingElement': {
      const owner = holder.parent.parent;
      const object = owner.kind === 'VariableDeclaration' ? owner.initializer : undefined;
      if (!object || holder.initializer || isOneOfSeveral(unwrap(object))) return UNRESOLVED;
      const members = membersNamed(cx, object, destructuredKey(holder));
      if (rivalsOf(cx, object).length > 0) return UNRESOLVED;
      return members.length > 0 ? fromDeclarations(cx, members) : undefined;
    }
    default:
      return undefined;
  }
}
