// Whether a value that is made on some path is really made again on every render.
//
//   function List({ rows = [] })  // it is, if a parent in sight leaves `rows` out, or none is in sight
//   cache.set(key, new Format());  // it is not: the next call finds it
import type { Node, NodeOf, Type } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { deepestAt } from '../../declarations/callback-roles.ts';
import { isServerComponent } from '../../program/server-components.ts';
import { typesTellOfNull } from '../../program/types.ts';
import { callersInSightOf } from '../../program/uses-in-sight.ts';
import type { CallOrElement } from '../../program/uses-in-sight.ts';
import { dottedChain } from '../../syntax/captures.ts';
import { conditionsAround } from '../../syntax/conditions.ts';
import { calledName, enclosingFunction, isFunction } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { isStatement } from '../../syntax/kinds.ts';
import {
  contains,
  destructuredKey,
  findAncestor,
  isAccess,
  isAssignment,
  isLogical,
  outermost,
  unwrap,
} from '../../syntax/nodes.ts';
import { renderingFunctionOf } from '../../syntax/render-time.ts';
import { bindingDeclaredBy, bindingOf, referencesIn, referencesTo } from '../../syntax/scope.ts';
import { evaluate } from '../../values/expressions/evaluate.ts';
import { attributeOf, attributeValueOf } from '../../values/expressions/props.ts';
import { isAbsent } from '../../values/model/choice.ts';
import { parameterValue } from '../../values/model/frame.ts';
import type { Freshness } from '../../values/model/identity.ts';
import { memberAt } from '../../values/model/value.ts';
import type { Value } from '../../values/model/value.ts';
import { frameOutOf } from '../call-frames.ts';
import { isRuledOut } from './truth.ts';

const mayBeMissing = (type: Type | undefined): boolean => !type || type.isAny || type.mayBeNullish;

interface Default {
  readonly parameter: NodeOf<'Parameter'>;
  readonly keys: readonly string[];
}

/** For `b` in `(a, { b })`, `const { b } = props` and `props.b`: the parameter, and the way into it. */
function placeInParameter(node: Node, keys: readonly string[] = []): Default | undefined {
  if (node.kind === 'Parameter') return { parameter: node, keys };
  if (node.kind === 'BindingElement') {
    const key = destructuredKey(node);
    return key === undefined || node.dotDotDotToken
      ? undefined
      : placeInParameter(node.parent.parent, [key, ...keys]);
  }
  const chain = dottedChain(node.kind === 'VariableDeclaration' ? (node.initializer ?? node) : node);
  const declaration = chain?.binding?.declarations[0];
  const isEarlier = declaration && declaration.end <= node.pos;
  return isEarlier
    ? placeInParameter(declaration, [...chain.links.map(({ key }) => key!), ...keys])
    : undefined;
}

function mayLeaveOut(cx: Analysis, site: CallOrElement, { parameter, keys }: Default): boolean {
  const fn = parameter.parent as FunctionNode;
  const given = memberAt(frameOutOf(cx, site, fn).fill(parameterValue(parameter)), keys);
  const isLeftOut = isAbsent(given.facts(), 'nullish');
  if (isLeftOut !== undefined) return isLeftOut;
  const [name, ...inner] = keys;
  const whole =
    site.kind === 'CallExpression'
      ? site.arguments[fn.parameters.indexOf(parameter)]
      : attributeValueOf(attributeOf(site, name ?? ''));
  const place = whole && deepestAt(whole, site.kind === 'CallExpression' ? keys : inner);
  return !place?.isExact || (typesTellOfNull(cx) && mayBeMissing(cx.project.typeOf(place.node)));
}

function typesRuleOutFallback(cx: Analysis, holder: Node): boolean {
  if (!typesTellOfNull(cx)) return false;
  // The type of `rows[0]` leaves `undefined` out.
  if (holder.kind === 'BinaryExpression')
    return (
      holder.operator === '??' &&
      holder.left.kind !== 'ElementAccessExpression' &&
      !mayBeMissing(cx.project.typeOf(holder.left))
    );
  const owner =
    holder.kind === 'BindingElement' && holder.parent.kind === 'ObjectBindingPattern'
      ? holder.parent.parent
      : undefined;
  if (owner?.kind !== 'VariableDeclaration' || !owner.initializer) return false;
  return !mayBeMissing(
    cx.project.typeOf(owner.initializer).property(destructuredKey(holder as never) ?? '')?.type,
  );
}

function mayTakeFallback(cx: Analysis, site: Node, user: Node): boolean {
  const { parent } = outermost(site);
  const isFallback =
    parent.kind === 'BinaryExpression'
      ? isLogical(parent) && parent.operator !== '&&'
      : parent.kind === 'Parameter' || parent.kind === 'BindingElement';
  if (!isFallback) return true;
  if (typesRuleOutFallback(cx, parent)) return false;
  const place = placeInParameter(parent.kind === 'BinaryExpression' ? parent.left : parent);
  if (!place) return true;
  // Another function takes its default only if this caller passes `undefined`.
  if (!contains(place.parameter.parent, user)) return place.keys.length > 0;
  const { sites, isHandedOn } = callersInSightOf(cx, place.parameter.parent as FunctionNode);
  return isHandedOn || sites.length === 0 || sites.some((each) => mayLeaveOut(cx, each, place));
}

/** Whether the function that makes a value also stores it where a later call can find it. */
function isCached(site: Node): boolean {
  const isStored = (node: Node): boolean => {
    const { parent } = outermost(node);
    const store =
      parent.kind === 'BinaryExpression' && isAssignment(parent)
        ? parent.left
        : parent.kind === 'CallExpression' && /^(set|add|push)$/.test(calledName(parent.expression) ?? '')
          ? parent.expression
          : undefined;
    const root = store && !contains(store, node) ? referencesIn(store)[0] : undefined;
    return (
      root !== undefined && (bindingOf(root)?.owner !== enclosingFunction(node) || isAccess(unwrap(store!)))
    );
  };
  const holder = findAncestor(
    site,
    (each) => each.kind === 'VariableDeclaration' || isStatement(each) || isFunction(each),
  );
  const binding = holder?.kind === 'VariableDeclaration' ? bindingDeclaredBy(holder) : undefined;
  return binding !== undefined && referencesTo(binding).some(isStored);
}

/** `user` is where the value is listed or passed. */
export function recurs(
  cx: Analysis,
  { site, isAlways, frames = [], provider }: Freshness,
  user: Node,
): boolean {
  const maker = renderingFunctionOf(provider ?? user);
  if (maker && isServerComponent(cx, maker)) return false;
  if (isAlways) return true;
  const valueIn = (expression: Node): Value =>
    frames.reduce((value, frame) => frame.fill(value), evaluate(cx, expression));
  return (
    !conditionsAround(site).some((each) => isRuledOut(each, valueIn)) &&
    !isCached(site) &&
    mayTakeFallback(cx, site, user)
  );
}
