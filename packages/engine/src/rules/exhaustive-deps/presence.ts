// Variables that may be missing although their type says that they are there.
//
//   const first = rows[0];            // may be undefined
//   const config = stored as Config;  // so may it, and each of its members
//   const point = { x, y };           // is there
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { functionBehind } from '../../declarations/wrappers.ts';
import { isProps } from '../../hooks/dependencies.ts';
import { calleeOf } from '../../program/callee.ts';
import { calledName, isHookName, resultsOf } from '../../syntax/functions.ts';
import { isArrayOrObject, isTypeCast } from '../../syntax/kinds.ts';
import {
  accessedKey,
  isAccess,
  isLogical,
  isTransparent,
  unwrap,
  withoutParentheses,
  writerOf,
} from '../../syntax/nodes.ts';
import { bindingOf, initializerOf, isReassigned, referencesTo, variableOf } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';

const MAX_STEPS = 6;

export function isAlwaysThere(binding: Binding): boolean {
  const initializer = initializerOf(binding);
  const made = initializer && unwrap(initializer);
  return isProps(binding) || (made !== undefined && (isArrayOrObject(made) || made.kind === 'NewExpression'));
}

/** How many objects along a path from this variable the checker only takes on trust. */
export function unprovenLevelsOf(cx: Analysis, binding: Binding, stepsLeft = MAX_STEPS): number {
  const [declaration] = binding.declarations;
  const variable = variableOf(declaration);
  if (variable.kind !== 'VariableDeclaration') return 0;
  const sources = [
    variable.initializer,
    ...(isReassigned(binding) ? referencesTo(binding).map((each) => assignedBy(writerOf(each))) : []),
  ];
  const levels = Math.max(...sources.map((source) => levelsIn(cx, source, stepsLeft)));
  if (!variable.initializer) return Math.max(levels, 1);
  if (declaration.kind !== 'BindingElement') return levels;
  const isOfHook = isHookCall(unwrap(variable.initializer));
  if (declaration.parent.kind === 'ObjectBindingPattern') return Math.max(levels - 1, 0);
  return isOfHook && declaration.parent === variable.name
    ? levels
    : Math.max(levels, declaration.initializer ? 0 : 1);
}

const assignedBy = (writer: Node | undefined): Node | undefined =>
  writer?.kind === 'BinaryExpression' ? writer.right : undefined;
const isHookCall = (node: Node): boolean =>
  node.kind === 'CallExpression' && isHookName(calledName(node.expression));

function levelsIn(cx: Analysis, expression: Node | undefined, stepsLeft: number): number {
  if (!expression || stepsLeft === 0) return 0;
  const node = withoutParentheses(expression);
  const most = (nodes: readonly (Node | undefined)[]): number =>
    Math.max(0, ...nodes.map((each) => levelsIn(cx, each, stepsLeft - 1)));
  if (isTypeCast(node) && node.type?.source !== 'const') return Infinity;
  if (node.kind === 'NonNullExpression') return Math.max(1, most([node.expression]));
  if (isTransparent(node)) return most([node.expression]);
  if (isAccess(node)) {
    const key = accessedKey(node);
    const object = cx.project.typeOf(node.expression).nonNullable;
    const isDeclared = key !== undefined && (object.isAny || object.property(key) !== undefined);
    return Math.max(isDeclared ? 0 : 1, most([node.expression]) - 1);
  }
  switch (node.kind) {
    case 'Identifier': {
      const binding = bindingOf(node);
      return binding ? unprovenLevelsOf(cx, binding, stepsLeft - 1) : 0;
    }
    case 'ConditionalExpression':
      return most([node.whenTrue, node.whenFalse]);
    case 'BinaryExpression':
      return isLogical(node) ? most([node.right]) : 0;
    case 'CallExpression': {
      const { react, implementation } = calleeOf(cx, node.expression);
      if (!react) return implementation ? most(resultsOf(implementation)) : 0;
      const given = /^use(State|Memo|DeferredValue)$/.test(react.name) ? node.arguments[0] : undefined;
      const compute = given && functionBehind(given);
      return most(compute ? resultsOf(compute) : [given]);
    }
    default:
      return 0;
  }
}
