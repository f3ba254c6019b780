// Reads that give a new answer with no new dependency, which a memo would freeze.
//
//   ({ id, page: page + 1 });  // none
//   ({ id, at: Date.now() });  // one
import type { Node } from '@stable-hooks/compiler';
import { withoutCostlyProofs } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import type { DependencyCall } from '../../declarations/callback-roles.ts';
import { flowsIntoArray, flowsIntoElement, flowsIntoHook } from '../../hooks/consequences/flows.ts';
import { valueAt } from '../../hooks/dependencies.ts';
import { nodeAt, pathOf, readOf } from '../../syntax/captures.ts';
import type { Read } from '../../syntax/captures.ts';
import {
  calledName,
  enclosingFunction,
  isCalledOnTheSpot,
  isFunction,
  isHookName,
} from '../../syntax/functions.ts';
import { isJsxOpening, kindIn } from '../../syntax/kinds.ts';
import {
  contains,
  findAncestor,
  isAssignment,
  isTransparent,
  isUndefined,
  outermost,
  unwrap,
  walk,
  writerOf,
} from '../../syntax/nodes.ts';
import type { JsxOpening } from '../../syntax/nodes.ts';
import {
  bindingOf,
  initializerOf,
  isReassigned,
  isReference,
  referencesIn,
  referencesTo,
} from '../../syntax/scope.ts';
import { isStable } from '../../values/model/identity.ts';
import type { FreshPlace } from './index.ts';
import { makerOf } from './maker.ts';
import { isChangedInPlace, onlyReads } from './shared-safely.ts';

const isComputedFromItsParts = kindIn(
  ...[
    'ObjectLiteralExpression',
    'ArrayLiteralExpression',
    'PropertyAssignment',
    'ShorthandPropertyAssignment',
  ],
  ...[
    'ComputedPropertyName',
    'ConditionalExpression',
    'TemplateExpression',
    'TemplateSpan',
    'TypeOfExpression',
  ],
  ...['BinaryExpression', 'PrefixUnaryExpression', 'SpreadElement', 'SpreadAssignment', 'Identifier'],
  ...['PropertyAccessExpression', 'ArrowFunction', 'Parameter', 'Block', 'ReturnStatement'],
);
const isClassMember = kindIn('PropertyDeclaration', 'GetAccessor', 'Parameter');
const VARYING_GLOBALS = new Set([
  ...['Date', 'performance', 'crypto', 'window', 'document', 'location', 'localStorage', 'sessionStorage'],
]);

function isPlainStep(cx: Analysis, node: Node, code: Node): boolean {
  if (node.kind === 'CallExpression') {
    const callee = unwrap(node.expression);
    if (callee.kind !== 'PropertyAccessExpression' || !onlyReads(callee.name.text)) return false;
    const receiver = cx.project.typeOf(callee.expression).nonNullable;
    const isCalledUnseen = (argument: Node): boolean =>
      !isFunction(unwrap(argument)) && cx.project.typeOf(argument).nonNullable.isFunction;
    return (receiver.isArray || receiver.isPrimitive) && !node.arguments.some(isCalledUnseen);
  }
  if (node.kind === 'PropertyAccessExpression') {
    const property = cx.project.typeOf(node.expression).nonNullable.property(node.name.text);
    return node.name.text !== 'current' && !property?.declarations.some(isClassMember);
  }
  if (node.kind === 'Identifier') return !isReference(node) || isPlainRead(cx, readOf(node), code);
  if (writerOf(node) || isAssignment(node)) return false;
  const isToken = node.children.length === 0 && node.kind !== 'ThisKeyword';
  return isToken || isTransparent(node) || isComputedFromItsParts(node);
}

function isPlainRead(cx: Analysis, read: Read, code: Node): boolean {
  const { root, binding, links, use } = read;
  if (!bindingOf(root)) return isUndefined(root);
  if (use === 'write' || isReassigned(binding)) return false;
  if (contains(code, binding.identifier)) return true;
  const length = links.length - (use === 'call' ? 1 : 0);
  const node = outermost(nodeAt(read, length));
  const isKept = isStable(valueAt(cx, read, length).identity);
  const isLocal = binding.owner === enclosingFunction(code);
  if (cx.project.typeOf(node).nonNullable.isPrimitive) return isLocal || isKept;
  const readsContents =
    use !== 'value' || node.parent.kind === 'SpreadAssignment' || node.parent.kind === 'TemplateSpan';
  if (!readsContents) return isLocal || isKept;
  // An object that is never replaced can only change in place.
  return isLocal && !isKept && !isChangedInPlace(cx, binding, length + 1);
}

/** Whether an expression gives an equal value for as long as what it reads of the component is the same. */
export function followsItsDependencies(cx: Analysis, code: Node): boolean {
  let isPlain = true;
  walk(code, (node) => {
    if (!isPlain) return false;
    // A function that is only stored reads nothing yet.
    if (isFunction(node) && !isCalledOnTheSpot(node)) return false;
    return (isPlain = isPlainStep(cx, node, code));
  });
  return isPlain;
}

function showsMutableRead(cx: Analysis, code: Node, seen: Set<Node>): boolean {
  if (seen.has(code)) return false;
  seen.add(code);
  return referencesIn(code).some((root) => {
    const read = readOf(root);
    const binding = bindingOf(root);
    if (read.links.some(({ key }) => key === 'current')) return true;
    if (!binding) return VARYING_GLOBALS.has(root.text) || pathOf(read) === 'Math.random';
    if (contains(code, binding.identifier)) return false;
    if (isReassigned(binding)) return true;
    const local = binding.kind === 'function' ? binding.declarations[0] : initializerOf(binding);
    if (local && isFunction(unwrap(local))) return showsMutableRead(cx, local, seen);
    const method = read.use === 'call' ? read.links.at(-1) : undefined;
    if (!method) return !binding.owner && read.links.length > 0 && !isStable(valueAt(cx, read).identity);
    const receiver = cx.project.typeOf(method.object).nonNullable;
    return !receiver.isArray && !receiver.isPrimitive;
  });
}

export function isValueMemo({ call, role }: DependencyCall): boolean {
  return role.kind === 'memo' && calledName(call.expression) !== 'useCallback';
}

/** The calls that list this use of a value, directly or through a hook or a component. */
function listersOf(cx: Analysis, use: Node): DependencyCall[] {
  const taker = findAncestor(use, (each) => each.kind === 'CallExpression' || isJsxOpening(each));
  if (!taker) return [];
  const flows =
    taker.kind !== 'CallExpression'
      ? flowsIntoElement(cx, taker as JsxOpening, false)
      : isHookName(calledName(taker.expression))
        ? [...flowsIntoArray(cx, taker), ...flowsIntoHook(cx, taker, false)]
        : [];
  return flows.filter(({ place }) => contains(place.node, use)).map(({ target }) => target);
}

/** Whether the new value is all that keeps a memo of mutable data up to date. */
export function refreshesMemo(cx: Analysis, place: FreshPlace): boolean {
  const binding = makerOf(place)?.binding;
  const uses = binding ? referencesTo(binding) : [place.node];
  return [place.holder ?? [], ...uses.map((use) => listersOf(withoutCostlyProofs(cx), use))]
    .flat()
    .some((each) => isValueMemo(each) && each.callback && showsMutableRead(cx, each.callback, new Set()));
}
