// A component or hook with `Stable` parameters may go only where its callers are still checked.
//
//   const Fast = memo(Plot);    // fine: each <Fast> is checked
//   <Route component={Plot} />  // reported, unless the type of `component` makes the same promise

import type { Node, SourceFile } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { sightingsOf } from '../../core/search.ts';
import { contextCreatedBy } from '../../declarations/promised-brands.ts';
import { isClass } from '../../hooks/class-hooks.ts';
import type { Definition } from '../../hooks/definitions.ts';
import { calleeOf, implementationOf } from '../../program/callee.ts';
import { usesOf } from '../../program/uses.ts';
import { memberOf, signaturesOf, written } from '../../program/written-type.ts';
import {
  calledName,
  componentWrapperOf,
  enclosingFunction,
  isComponentWrapper,
  isFunction,
  isHookName,
  isRenderFunction,
  isReturned,
  nameOf,
} from '../../syntax/functions.ts';
import { exportsExpression, isJsxOpening, isJsxTag, kindIn } from '../../syntax/kinds.ts';
import {
  accessedKey,
  callOf,
  findAncestor,
  isAccess,
  isAssignment,
  isLogical,
  keyOf,
  labelOf,
  outermost,
  unwrap,
} from '../../syntax/nodes.ts';
import type { JsxOpening } from '../../syntax/nodes.ts';
import { bindingDeclaredBy, bindingOf, isReassigned, isReference, referencesTo } from '../../syntax/scope.ts';
import { relatedAt } from '../wording.ts';
import { plainNameOf } from '../../syntax/words.ts';
import type { Context } from './messages.ts';
import {
  isSamePromise,
  promisesByChecker,
  promisesOfComponent,
  promisesOfFunction,
  promisesOfSignature,
} from './promises.ts';
import type { Promised } from './promises.ts';

const isCapitalised = (name = ''): boolean => /^\p{Lu}/u.test(name);
const isCheckedName = (name: string | undefined): boolean => isHookName(name) || isCapitalised(name);
const onlyLooks = kindIn('IfStatement', 'PrefixUnaryExpression', 'TypeOfExpression', 'ExpressionStatement');

const asFirstParameter = (promises: readonly Promised[]): Promised[] =>
  promises.map(({ keys, at }) => ({ keys: ['0', ...keys], at }));

function promisesOfValue(cx: Analysis, node: Node): Promised[] {
  const { implementation, links, isOpaque } = calleeOf(cx, node);
  if (implementation) return isRenderFunction(implementation) ? promisesOfFunction(cx, implementation) : [];
  const name = calledName(node);
  // A context is handed around to be read. Only its provider takes a value.
  if (contextCreatedBy(cx, node))
    return name === 'Provider' ? asFirstParameter(promisesOfComponent(cx, node).promises) : [];
  const link = links.find(({ signatures }) => signatures.length > 0);
  if (link) return link.signatures.flatMap((each) => promisesOfSignature(cx, each, link.holder));
  return isOpaque && isCapitalised(name)
    ? asFirstParameter(promisesByChecker(cx, cx.project.typeOf(node)))
    : [];
}

function promisesOfType(cx: Analysis, type: Node): Promised[] {
  return [
    ...signaturesOf(cx, written(type)).flatMap((each) => promisesOfSignature(cx, each, type)),
    ...asFirstParameter(promisesByChecker(cx, cx.project.typeOf(type))),
  ];
}

/** What a callback returns, such as a route's `lazy`, goes to whoever was given the callback. */
function isCallback(fn: Node): boolean {
  const node = outermost(fn);
  const { parent } = node;
  if (parent.kind === 'CallExpression') return parent.expression !== node;
  return parent.kind === 'PropertyAssignment' || parent.kind === 'ObjectLiteralExpression';
}

/** Whether the members of an object are reached only by name, which leads back to what they were given. */
function isNamespaceObject(cx: Analysis, object: Node, key: string): boolean {
  const { parent } = outermost(object);
  if (isComponentWrapper(parent) || exportsExpression(parent)) return true;
  if (isReturned(object)) return isHookName(key) || !isCallback(enclosingFunction(object)!);
  const binding = parent.kind === 'VariableDeclaration' ? bindingDeclaredBy(parent) : undefined;
  if (!binding) return false;
  // Callers outside the program are checked by their own run, so the uses that are found suffice.
  const uses = [...referencesTo(binding), ...sightingsOf(usesOf(cx, binding)).expressions];
  return uses.every((use) => {
    const user = outermost(use).parent;
    if (user.kind === 'VariableDeclaration') return user.name.kind === 'ObjectBindingPattern';
    return exportsExpression(user) || (isAccess(user) && accessedKey(user) !== undefined);
  });
}

/** The promises to which callers are held once the value has gone where this expression takes it. */
function promisesAfter(cx: Analysis, expression: Node): Promised[] | 'all' {
  const node = outermost(expression);
  const { parent } = node;
  if (isJsxTag(parent) || isJsxOpening(parent) || exportsExpression(parent) || onlyLooks(parent))
    return 'all';
  if (isAccess(parent)) return ['call', 'apply', 'bind'].includes(accessedKey(parent) ?? '') ? [] : 'all';
  if (isReturned(node)) {
    const type = enclosingFunction(node)?.type;
    return type ? promisesOfType(cx, type) : 'all';
  }
  switch (parent.kind) {
    case 'CallExpression': {
      if (parent.expression === node) return isHookName(calledName(node)) ? 'all' : [];
      if (componentWrapperOf(node)) return promisesAfter(cx, parent);
      const isType = parent.arguments[0] === node && calledName(parent.expression) === 'createElement';
      if (isType) return 'all';
      const declared = implementationOf(cx, parent.expression)?.parameters[parent.arguments.indexOf(node)]
        ?.type;
      return [
        ...(declared ? promisesOfType(cx, declared) : []),
        // A higher-order component that keeps the type of the props passes the promise on to its own callers.
        ...asFirstParameter(promisesByChecker(cx, cx.project.typeOf(parent))),
      ];
    }
    case 'VariableDeclaration': {
      const binding = bindingDeclaredBy(parent);
      if (binding && isCheckedName(binding.name) && !isReassigned(binding)) return 'all';
      return parent.type ? promisesOfType(cx, parent.type) : [];
    }
    case 'PropertyAssignment':
    case 'ShorthandPropertyAssignment':
    case 'ObjectLiteralExpression': {
      const member = parent.kind === 'ObjectLiteralExpression' ? node : parent;
      const key = keyOf(member.name) ?? '';
      const owner = outermost(member.parent).parent;
      if (owner.kind !== 'VariableDeclaration' || !owner.type)
        return isCheckedName(key) && isNamespaceObject(cx, member.parent, key) ? 'all' : [];
      return memberOf(cx, written(owner.type), key).flatMap((type) => [
        ...signaturesOf(cx, type).flatMap((each) => promisesOfSignature(cx, each, owner)),
        ...asFirstParameter(promisesByChecker(cx, cx.project.typeOf(owner.name).property(key)?.type)),
      ]);
    }
    case 'JsxExpression': {
      const attribute = parent.parent;
      if (attribute.kind !== 'JsxAttribute') return [];
      const { tagName } = attribute.parent.parent as JsxOpening;
      const prop = cx.project.typeOf(tagName).firstParameterType()?.property(attribute.name.source);
      return asFirstParameter(promisesByChecker(cx, prop?.type));
    }
    case 'ConditionalExpression':
      return parent.condition === node ? 'all' : [];
    case 'BinaryExpression': {
      if (!isAssignment(parent))
        return isLogical(parent) && !(parent.operator === '&&' && parent.left === node) ? [] : 'all';
      const target = unwrap(parent.left);
      const isStatic = isAccess(target) && !enclosingFunction(parent) && isCheckedName(accessedKey(target));
      return parent.left === node || isStatic || target.source === 'module.exports' ? 'all' : [];
    }
    default:
      return [];
  }
}

function namesAndFunctionsIn(file: SourceFile): Node[] {
  const names = file
    .identifiersContaining(/use|\p{Lu}/gu)
    .filter((name) => isCheckedName(name.text))
    .flatMap((name): Node[] => {
      const { parent } = name;
      if (parent.kind === 'PropertyAccessExpression' && parent.name === name) return [parent];
      return isReference(name) && bindingOf(name) ? [name] : [];
    });
  const functions = file
    .nodesOf('ArrowFunction', 'FunctionExpression', 'MethodDeclaration')
    .filter((fn) => fn.parameters.length > 0 && isRenderFunction(fn))
    .filter((fn) => fn.kind !== 'MethodDeclaration' || fn.parent.kind === 'ObjectLiteralExpression');
  const isValue = (node: Node): boolean =>
    !findAncestor(node, (each) => each.isType || each.kind === 'ImportDeclaration');
  return [...new Set([...names, ...functions])].filter(isValue);
}

function reportDropped(
  { report }: Context,
  at: Node,
  name: string,
  promised: Promised[],
  kept: Promised[],
): void {
  const dropped = promised.find((promise) => !kept.some(isSamePromise(promise)));
  if (!dropped) return;
  const [index, ...keys] = dropped.keys;
  const part = keys.length > 0 ? `'${keys.join('.')}'` : `argument ${Number(index) + 1}`;
  report(
    at,
    'handedOn',
    { name, part },
    { related: [relatedAt(dropped.at, 'It is declared Stable here')], names: [plainNameOf(at)] },
  );
}

export function checkHandedOn(context: Context): void {
  const { cx, file, checkEach } = context;
  checkEach(
    namesAndFunctionsIn(file),
    (node) => node,
    (node) => {
      const { parent } = node;
      const isUsedOnTheSpot =
        isJsxTag(parent) || isJsxOpening(parent) || (callOf(node) && isHookName(calledName(node)));
      const promised = isUsedOnTheSpot ? [] : promisesOfValue(cx, node);
      const kept = promised.length > 0 ? promisesAfter(cx, node) : 'all';
      if (kept === 'all') return;
      if (isFunction(node))
        reportDropped(
          context,
          node.name ?? node.parameters[0]!,
          nameOf(node) ?? 'This function',
          promised,
          kept,
        );
      else reportDropped(context, node, labelOf(node), promised, kept);
    },
  );
}

/** A method may not ask more of its callers than the type through which they call it. */
export function checkOverride(context: Context, { node, signature, name, at }: Definition): void {
  const { cx } = context;
  if (!signature || !isFunction(node) || !findAncestor(node, isClass)) return;
  reportDropped(context, at, name, promisesOfFunction(cx, node), promisesOfSignature(cx, signature, node));
}
