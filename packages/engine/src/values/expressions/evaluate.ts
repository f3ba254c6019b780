// The evaluator's entry: one case for each kind of expression.
//
//   const label = `${useId()}-label`;   // stable: made from stable parts
//   const label = `${props.id}-label`;  // changes
//   const style = { color };            // fresh
import type { Node, NodeOf } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { isCompiled } from '../../program/react-compiler/functions.ts';
import { calledName, enclosingFunction, isFunction, isHookName } from '../../syntax/functions.ts';
import { isNameOrMember } from '../../syntax/kinds.ts';
import { accessedKey, isTransparent, labelOf, unwrap } from '../../syntax/nodes.ts';
import type { Access } from '../../syntax/nodes.ts';
import { bindingOf } from '../../syntax/scope.ts';
import { oneOf, withFallback } from '../model/choice.ts';
import { identity, isStable, whileAll } from '../model/identity.ts';
import type { Named } from '../model/identity.ts';
import { circular, fresh, literal, primitive, UNDEFINED, unknown } from '../model/value.ts';
import type { Value } from '../model/value.ts';
import { instanceMember } from '../react/class-members.ts';
import { isFillingChoice } from '../react/lazy-ref.ts';
import { callValue } from './calls.ts';
import { assertedValue } from './declared.ts';
import { functionValue } from './functions.ts';
import { arrayOf, elementsIn, NEW_OBJECT, objectLiteral } from './literals.ts';
import { isNamespace, referenceValue, symbolValue } from './variables.ts';

/** An expression's value, in terms of the parameters of the functions around it. */
export const evaluate = query(
  (cx, node: Node): Value => asCompiled(cx, node, valueOfExpression(cx, node)),
  circular,
);

/** React Compiler memoises what a component makes, though not what its hooks return. */
export function asCompiled(cx: Analysis, node: Node, value: Value): Value {
  if (!value.identity.freshness) return value;
  const isMadeHere =
    node.kind === 'CallExpression'
      ? !isHookName(calledName(node.expression))
      : value.identity.freshness.site === node;
  if (!isMadeHere || !isCompiled(cx, enclosingFunction(node))) return value;
  return {
    ...value,
    identity: identity(
      'changes',
      'is made again by React Compiler whenever what it is made from changes',
      node,
    ),
  };
}

function valueOfExpression(cx: Analysis, node: Node): Value {
  if (isTransparent(node)) return assertedValue(cx, node, evaluate(cx, node.expression));
  if (isFunction(node)) return functionValue(cx, node);
  switch (node.kind) {
    case 'Identifier':
      return referenceValue(cx, node);
    case 'StringLiteral':
    case 'NoSubstitutionTemplateLiteral':
      return literal(node.text, node);
    case 'NumericLiteral':
      return literal(Number(node.text), node);
    case 'BigIntLiteral':
      return primitive(identity('stable', 'is a constant', node));
    case 'TrueKeyword':
    case 'FalseKeyword':
      return literal(node.kind === 'TrueKeyword', node);
    case 'NullKeyword':
      return literal(null, node);
    case 'VoidExpression':
    case 'OmittedExpression':
      return UNDEFINED;

    case 'ObjectLiteralExpression':
      return objectLiteral(cx, node);
    case 'ArrayLiteralExpression':
      return arrayOf(elementsIn(cx, node.elements), node);
    case 'NewExpression':
      return fresh(NEW_OBJECT, node, { facts: { presence: 'truthy', isInstance: true } });
    case 'RegularExpressionLiteral':
      return fresh(NEW_OBJECT, node);
    case 'ClassExpression':
      return fresh('is a new class on every render', node, {}, true);
    case 'JsxElement':
    case 'JsxSelfClosingElement':
    case 'JsxFragment':
      return fresh('is a new element on every render', node);

    case 'PropertyAccessExpression':
    case 'ElementAccessExpression': {
      const key = accessedKey(node) ?? constantKeyOf(cx, node);
      if (key === undefined) return unknown('is read with a computed key', node);
      if (node.expression.kind === 'ThisKeyword') return instanceMember(cx, node, key);
      if (node.name && isNamespace(cx, node.expression)) return symbolValue(cx, node.name);
      return evaluate(cx, node.expression).member(key);
    }
    case 'CallExpression':
      return callValue(cx, node);
    case 'ConditionalExpression':
      return oneOf([evaluate(cx, node.whenTrue), evaluate(cx, node.whenFalse)], node, () =>
        named(cx, node.condition),
      );
    case 'BinaryExpression':
      return binaryValue(cx, node);
    case 'PrefixUnaryExpression':
      if (node.operator === '++' || node.operator === '--') break;
      return computed(cx, node, [node.operand], node.operator !== '!');
    case 'TypeOfExpression': {
      const operand = unwrap(node.expression);
      const isEnvironment =
        operand.kind === 'Identifier' && !bindingOf(operand) && /^(window|document)$/.test(operand.text);
      return computed(cx, node, isEnvironment ? [] : [operand], false);
    }
    case 'TemplateExpression':
      return computed(
        cx,
        node,
        node.templateSpans.map((span) => span.expression),
        true,
      );
  }
  return unknown('is computed in a way that proves nothing', node);
}

function constantKeyOf(cx: Analysis, access: Access): string | undefined {
  const index =
    access.kind === 'ElementAccessExpression' && !cx.skipsCostlyProofs
      ? access.argumentExpression
      : undefined;
  const key = index && isNameOrMember(unwrap(index)) ? evaluate(cx, index) : undefined;
  return key && isStable(key.identity) ? key.facts().asKey : undefined;
}

export function named(cx: Analysis, node: Node): Named {
  return { value: evaluate(cx, node), name: labelOf(node), at: node };
}

function binaryValue(cx: Analysis, node: NodeOf<'BinaryExpression'>): Value {
  const { left, right, operator } = node;
  switch (operator) {
    case ',':
      return evaluate(cx, right);
    case '??':
    case '||':
      if (isFillingChoice(node)) return evaluate(cx, left);
      return withFallback(
        evaluate(cx, left),
        evaluate(cx, right),
        operator === '??' ? 'nullish' : 'falsy',
        labelOf(left),
        right,
      );
    case '&&': {
      const test = named(cx, left);
      if (test.value.facts().presence === 'truthy') return evaluate(cx, right);
      // The left side is the result only when it is falsy, and so a primitive.
      return oneOf(
        [primitive(whileAll([test], { text: 'is a condition', at: left })), evaluate(cx, right)],
        node,
        () => test,
      );
    }
    case '??=':
    case '||=':
      // Only a ref that this very expression fills has a value here; any other target counts as overwritten.
      return evaluate(cx, left);
    case '===':
    case '!==':
      return computed(cx, node, [left, right], false);
    case '==':
    case '!=':
      return computed(cx, node, [left, right], unwrap(right).kind !== 'NullKeyword');
    default:
      if (/^(?:[-+*/%&|^]|\*\*|<<|>>>?|[<>]=?)$/.test(operator))
        return computed(cx, node, [left, right], true);
      return unknown('is computed in a way that proves nothing', node);
  }
}

/** A primitive made from operands. An object that is converted may give another result once it is mutated. */
function computed(cx: Analysis, node: Node, operands: readonly Node[], converts: boolean): Value {
  if (cx.skipsCostlyProofs) return primitive(identity('unknown', 'is computed', node));
  const parts = operands.map((operand) => named(cx, operand));
  const result = whileAll(parts, { text: 'is computed', at: node });
  const isPrimitive = ({ value, at }: Named): boolean =>
    value.facts().isPrimitive ?? cx.project.typeOf(at!).isPrimitive;
  const isProved = result.kind !== 'stable' || !converts || parts.every(isPrimitive);
  return primitive(
    isProved ? result : identity('unknown', 'is computed from an object that may be changed in place', node),
  );
}
