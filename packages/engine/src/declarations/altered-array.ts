// Whether a wrapper's array may lose an element that its caller listed.
//
//   warnIfEmpty(deps); useEffect(run, deps);  // intact, if the helper is seen only to read it
//   dropLast(deps); useEffect(run, deps);     // altered
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../core/analysis.ts';
import { implementationOf } from '../program/callee.ts';
import { calledName, isFunction, isHookName } from '../syntax/functions.ts';
import { kindIn } from '../syntax/kinds.ts';
import {
  accessedKey,
  callOf,
  isAccess,
  isAssignment,
  isLogical,
  outermost,
  unwrap,
  writerOf,
} from '../syntax/nodes.ts';
import type { Call } from '../syntax/nodes.ts';
import { bindingDeclaredBy, globalNameOf, referencesTo } from '../syntax/scope.ts';
import type { Binding } from '../syntax/scope.ts';
import { mentionsName } from '../syntax/search.ts';
import { isComparer, isRestParameter } from './passed-array.ts';

const LOSES_ELEMENTS = new Set(['pop', 'shift', 'splice', 'fill', 'copyWithin', 'sort']);
const READERS = new Set(['Array.isArray', 'Array.from', 'JSON.stringify', 'Boolean', 'String']);
const onlyReads = kindIn(
  'SpreadElement',
  'ForOfStatement',
  'IfStatement',
  'PrefixUnaryExpression',
  'TypeOfExpression',
  'TemplateSpan',
  'ExpressionStatement',
);

export function mayBeAltered(cx: Analysis, array: Binding): boolean {
  const holders = new Set([array]);

  function isFollowed(declaration: Node): boolean {
    const holder = bindingDeclaredBy(declaration);
    if (!holder) return declaration.name?.kind === 'ArrayBindingPattern';
    holders.add(holder);
    return !isRestParameter(holder);
  }

  function isHarmlessArgument(call: Call, argument: Node): boolean {
    const global = globalNameOf(call.expression) ?? '';
    if (READERS.has(global) || global.startsWith('console.')) return true;
    const { expression, arguments: all } = call;
    if (isComparer(call as Node)) return true;
    const fn = implementationOf(cx, expression);
    if (!fn) return isHookName(calledName(expression));
    const parameter = fn.parameters[all.indexOf(argument)];
    const isPositional = all.every(({ kind }) => kind !== 'SpreadElement') && !mentionsName(fn, 'arguments');
    return isPositional && parameter !== undefined && isFollowed(parameter);
  }

  function isHarmless(use: Node): boolean {
    const node = outermost(use);
    const { parent } = node;
    if (isAccess(parent)) return !writerOf(parent) && !isAlteringCall(accessedKey(parent), callOf(parent));
    switch (parent.kind) {
      case 'ConditionalExpression':
        return parent.condition === node || isHarmless(parent);
      case 'BinaryExpression':
        return !isAssignment(parent) && (!isLogical(parent) || isHarmless(parent));
      case 'VariableDeclaration':
        return isFollowed(parent);
      case 'CallExpression':
        return isHarmlessArgument(parent, node);
      case 'ArrayLiteralExpression':
        return isHookArgument(parent);
      case 'PropertyAssignment':
      case 'ShorthandPropertyAssignment':
        return isHookArgument(parent.parent);
      default:
        return onlyReads(parent);
    }
  }

  for (const holder of holders) if (!referencesTo(holder).every(isHarmless)) return true;
  return false;
}

function isHookArgument(node: Node): boolean {
  const { parent } = outermost(node);
  return parent.kind === 'CallExpression' && isHookName(calledName(parent.expression));
}

/** `forEach` and its kin give their callback the array itself, after the element and the index. */
function isAlteringCall(method: string | undefined, call: Call | undefined): boolean {
  if (!call) return false;
  const takesArray = call.arguments
    .map(unwrap)
    .some((each) => isFunction(each) && each.parameters.length > 2);
  return method === undefined || LOSES_ELEMENTS.has(method) || takesArray;
}
