// The value of a name: a local, a parameter, a captured variable, a module constant or an import.
//
//   const close = setOpen;                         // stable
//   let close = setOpen; if (isModal) close = go;  // changes: it is reassigned
import { isInstalled } from '@stable-hooks/compiler';
import type { Node, NodeOf } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { declarationsOfImport } from '../../program/callee.ts';
import { mayWriteMember } from '../../program/text-search.ts';
import {
  enclosingFunction,
  isComponent,
  isFunction,
  isHookName,
  isRenderFunction,
  isReturned,
  nameOf,
} from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { isLiteralToken, isStringOrNumber, kindIn } from '../../syntax/kinds.ts';
import { destructuredKey, findAncestor, keyOf, labelOf } from '../../syntax/nodes.ts';
import type { Identifier } from '../../syntax/nodes.ts';
import { bindingDeclaredBy, bindingOf, isExported, isReassigned, isReference } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';
import { isModule } from '../../syntax/search.ts';
import { withFallback } from '../model/choice.ts';
import { derive, invocationValue, parameterValue } from '../model/frame.ts';
import { identity, isStable, notFresh } from '../model/identity.ts';
import { retained } from '../model/retained.ts';
import { circular, fresh, primitive, UNDEFINED, unknown, valueOf } from '../model/value.ts';
import type { Value } from '../model/value.ts';
import { guarded } from '../mutation/guard.ts';
import { hazardsAtUse } from '../mutation/mutations-and-escapes.ts';
import { hazardsToReadonly } from '../mutation/readonly-constants.ts';
import { instanceMember } from '../react/class-members.ts';
import { contextMadeAt } from '../react/context-users.ts';
import { lazilyFilledRef } from '../react/lazy-ref.ts';
import { asCompiled, evaluate } from './evaluate.ts';
import { UNSEEN } from './functions.ts';
import { restOfArray, restOfObject } from './literals.ts';
import { withRivalValues } from './twins.ts';

export function referenceValue(cx: Analysis, reference: Identifier): Value {
  const binding = bindingOf(reference);
  if (!binding && reference.text === 'undefined') return UNDEFINED;
  if (!binding && /^(NaN|Infinity)$/.test(reference.text))
    return primitive(identity('stable', 'is a constant'));
  if (!binding || binding.kind === 'import' || binding.kind === 'namespace')
    return symbolValue(cx, reference);

  const value = variableAt(cx, binding, reference);
  const { owner } = binding;
  const reader = enclosingFunction(reference);
  if (!owner || !reader || reader === owner) return value;
  // A factory's variables are constants to the hooks that it makes, provided that it runs just once.
  if (!isRenderFunction(owner) && !isReassigned(binding)) {
    const constant = identity('stable', 'is fixed when its factory is called', binding.identifier);
    const isFixed = (invocation: Value): boolean =>
      isStable(invocation.identity) || (invocation === UNSEEN && isReadByProductOf(owner, reader));
    return derive(invocationValue(owner), [value], (invocation, captured) =>
      isFixed(invocation)
        ? retained(() => withMaker(captured, invocation), constant, { isModuleLevel: true })
        : captured,
    );
  }
  return isComponent(reader) ? valueOf(notFresh(value.identity)) : value;
}

function withMaker(captured: Value, invocation: Value): Value {
  const { context } = captured.facts();
  if (!context || context.madeAt || !enclosingFunction(context.declaration)) return captured;
  return {
    ...captured,
    facts: () => ({
      ...captured.facts(),
      context: contextMadeAt(context.declaration, invocation.facts().calledAt),
    }),
  };
}

/**
 * Whether `reader` lies in a component or hook that the factory makes. However often the factory runs, another
 * component is another instance, and React requires a hook to be the same function on every render.
 */
function isReadByProductOf(factory: FunctionNode, reader: FunctionNode): boolean {
  const runsInRender =
    nameOf(factory) === 'render' ||
    findAncestor(
      factory,
      (outer) => isFunction(outer) && (isRenderFunction(outer) || nameOf(outer) === 'render'),
    );
  for (let fn: FunctionNode | undefined = reader; fn && fn !== factory; fn = enclosingFunction(fn)) {
    if (isComponent(fn)) return true;
    if (!runsInRender && (isHookName(nameOf(fn)) || (isRenderFunction(fn) && isReturned(fn)))) return true;
  }
  return false;
}

/** A variable's value at one use of it, or as other modules see it. */
export function variableAt(cx: Analysis, binding: Binding, use?: Identifier): Value {
  const value = variableValue(cx, binding);
  const hazards = () => hazardsToReadonly(cx, binding, hazardsAtUse(cx, binding, use));
  return (use && lazilyFilledRef(cx, binding, use, value, hazards)) ?? guarded(value, hazards);
}

/** A global is a member of `globalThis`, and an export of a namespace is a member of that. */
function mayBeWrittenAsMember(cx: Analysis, binding: Binding): boolean {
  const { kind, name, scope, identifier } = binding;
  if (kind === 'const') return false;
  const isAmbient =
    scope.file.isDeclaration || findAncestor(identifier, (each) => each.hasModifier('Declare')) !== undefined;
  const isMember = scope.kind === 'ModuleBlock' ? isAmbient || isExported(binding) : !isModule(scope.file);
  if (kind === 'let' || kind === 'var') return isAmbient || isMember;
  return isMember && !isInstalled(scope.file.path) && mayWriteMember(cx, name);
}

const variableValue = query((cx, binding: Binding): Value => {
  if (isReassigned(binding)) return valueOf(identity('changes', 'is reassigned', binding.identifier));
  const declaration =
    binding.declarations.find((each) => isFunction(each) && each.body) ?? binding.declarations[0];
  if (
    binding.kind === 'let' &&
    declaration.kind === 'VariableDeclaration' &&
    declaration.initializer &&
    isLiteralToken(declaration.initializer)
  ) {
    // As in React's rule: a literal in a `let` is a starting value, and one in a `const` is a constant.
    return unknown('is declared with let', declaration);
  }
  if (binding.owner) return declaredBy(cx, declaration);
  if (mayBeWrittenAsMember(cx, binding)) return unknown('may be reassigned', declaration);
  return moduleConstant(() => declaredBy(cx, declaration), binding.identifier);
}, circular);

export function moduleConstant(content: () => Value, at: Node): Value {
  return retained(content, identity('stable', 'is a module constant', at), { isModuleLevel: true });
}

const declaredBy = query((cx, declaration: Node): Value => {
  switch (declaration.kind) {
    case 'VariableDeclaration':
      return declaration.initializer
        ? evaluate(cx, declaration.initializer)
        : unknown('has no initial value', declaration);
    case 'Parameter':
      return withDefault(cx, parameterValue(declaration), declaration);
    case 'BindingElement':
      return withDefault(cx, asCompiled(cx, declaration, destructured(cx, declaration)), declaration);
    case 'FunctionExpression':
      return unknown('is the function that encloses it', declaration);
    case 'ClassDeclaration':
      return fresh('is a new class on every render', declaration, {}, true);
    default:
      return evaluate(cx, declaration);
  }
}, circular);

function escaped(value: Value, at: Node): Value {
  return guarded(value, () => [{ kind: 'escape', keys: [], at }]);
}

function withDefault(
  cx: Analysis,
  value: Value,
  { initializer, name }: NodeOf<'Parameter' | 'BindingElement'>,
): Value {
  return initializer
    ? withFallback(value, evaluate(cx, initializer), 'undefined', labelOf(name), initializer)
    : value;
}

function destructured(cx: Analysis, element: NodeOf<'BindingElement'>): Value {
  const pattern = element.parent as NodeOf<'ObjectBindingPattern' | 'ArrayBindingPattern'>;
  const source = declaredBy(cx, pattern.parent);
  const key = destructuredKey(element);
  const isOfInstance =
    pattern.parent.kind === 'VariableDeclaration' && pattern.parent.initializer?.kind === 'ThisKeyword';
  if (isOfInstance && key !== undefined && !element.dotDotDotToken) return instanceMember(cx, element, key);
  const others = pattern.elements.flatMap((each) =>
    each.kind === 'BindingElement' && each !== element ? [each] : [],
  );
  const taken = others.filter((each) => !each.dotDotDotToken).map(destructuredKey);
  if (!element.dotDotDotToken) {
    if (key === undefined) return unknown('has a computed key', element);
    // Another name in the pattern may hold the same object, and change it.
    const isShared = taken.includes(key) || taken.includes(undefined);
    return isShared ? escaped(source.member(key), element) : source.member(key);
  }
  if (pattern.kind === 'ArrayBindingPattern') return restOfArray(source, Number(key), element);
  return restOfObject(source, taken, element);
}

function declarationsOf(cx: Analysis, name: Node): readonly Node[] {
  const binding = name.kind === 'Identifier' && isReference(name) ? bindingOf(name) : undefined;
  return binding?.kind === 'import' ? declarationsOfImport(cx, binding) : cx.project.declarationsOf(name);
}

/** The value of a name that only the checker can resolve: a global, an import, or a member of a namespace or enum. */
export function symbolValue(cx: Analysis, name: Node): Value {
  const declarations = declarationsOf(cx, name);
  const declaration = declarations.find((each) => !each.isType);
  return declaration
    ? withRivalValues(cx, name, exportedValue(cx, declaration))
    : unknown('has no declaration that shows it to be constant', name);
}

const declaresBinding = kindIn(
  'VariableDeclaration',
  'BindingElement',
  'FunctionDeclaration',
  'ClassDeclaration',
);

export const exportedValue = query((cx, declaration: Node): Value => {
  const constant = identity('stable', 'is a module constant', declaration);
  switch (declaration.kind) {
    case 'EnumMember':
      return primitive(
        identity('stable', 'is an enum member', declaration),
        {
          asKey:
            declaration.children[1] && isStringOrNumber(declaration.children[1])
              ? keyOf(declaration.children[1])
              : undefined,
        },
        `${declaration.file.path}:${declaration.pos}`,
      );
    case 'EnumDeclaration':
      if (enclosingFunction(declaration)) return unknown('is a local enum', declaration);
      return valueOf(constant, {
        isClosed: true,
        member(key) {
          const member = declaration.children.find(
            (each) => each.kind === 'EnumMember' && each.name?.source === key,
          );
          return member ? exportedValue(cx, member) : unknown('is not a member of the enum', declaration);
        },
      });
    case 'SourceFile':
    case 'ModuleDeclaration':
      return valueOf(constant, { isClosed: true });
    case 'ExportAssignment':
      return escaped(
        moduleConstant(() => evaluate(cx, declaration.expression), declaration),
        declaration,
      );
  }
  const binding = declaresBinding(declaration) ? bindingDeclaredBy(declaration) : undefined;
  if (binding && binding.kind !== 'import' && !binding.owner) return variableAt(cx, binding);
  const isAnonymousDefault = declaration.kind === 'FunctionDeclaration';
  return isAnonymousDefault
    ? moduleConstant(() => evaluate(cx, declaration), declaration)
    : unknown('may be reassigned', declaration);
}, circular);

/** Whether an expression names a module or a namespace, whose members are variables and not properties. */
export function isNamespace(cx: Analysis, node: Node): boolean {
  if (node.kind === 'PropertyAccessExpression') {
    if (!isNamespace(cx, node.expression)) return false;
  } else {
    const kind = node.kind === 'Identifier' ? bindingOf(node)?.kind : undefined;
    if (kind !== 'import' && kind !== 'namespace') return false;
  }
  const declarations = declarationsOf(cx, node.kind === 'PropertyAccessExpression' ? node.name : node);
  return declarations.some(
    ({ kind }) => kind === 'SourceFile' || kind === 'ModuleDeclaration' || kind === 'EnumDeclaration',
  );
}
