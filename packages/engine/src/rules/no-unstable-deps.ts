// Values that are new on every render, and reach a dependency array.
//
//   useFetch(OPTIONS);  // fine
//   useFetch({ url });  // reported, if `useFetch` lists its argument
import type { Node, SourceFile, Type } from '@stable-hooks/compiler';
import * as v from 'valibot';
import { withoutCostlyProofs } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { perObject } from '../core/memo.ts';
import { deepestAt } from '../declarations/callback-roles.ts';
import type { Place } from '../declarations/callback-roles.ts';
import { constructionOf } from '../hooks/constructions.ts';
import { valueAt } from '../hooks/dependencies.ts';
import {
  argumentValue,
  callWithArrayOf,
  listedArgumentsOf,
  listedPropsOf,
  namesComponent,
  setsState,
} from '../hooks/listed-parameters.ts';
import type { CallWithArray, ListedParameter } from '../hooks/listed-parameters.ts';
import { typesTellOfNull } from '../program/types.ts';
import { validate } from '../settings/validate.ts';
import { elementsOf, hookCallsOf } from '../syntax/calls.ts';
import { dottedChain, pathOf } from '../syntax/captures.ts';
import { enclosingFunction, runsOnEveryRender } from '../syntax/functions.ts';
import { isJsxElement, isJsxOpening } from '../syntax/kinds.ts';
import { contains, destructuredKey, labelOf, outermost } from '../syntax/nodes.ts';
import type { Call, JsxOpening } from '../syntax/nodes.ts';
import { mayBeFresh } from '../syntax/possible-origins.ts';
import { forAnyCaller } from '../values/expressions/any-caller.ts';
import { attributeOf, attributeValueOf, childrenOf, propsOf } from '../values/expressions/props.ts';
import type { Freshness } from '../values/model/identity.ts';
import { memberAt } from '../values/model/value.ts';
import type { Value } from '../values/model/value.ts';
import { defineRule } from './rule.ts';
import type { RuleContext } from './rule.ts';
import { phraseOf, placeFrom, relatedAt, relatedTo } from './wording.ts';

interface Reach {
  readonly why: string;
  readonly hook: string;
  readonly outcome: string;
  readonly fix: string;
}

const messages = {
  listed: ({ name, why, hook, outcome, fix }: Reach & { name: string }) =>
    `'${name}' ${why}. ${hook} lists it, so ${outcome}. ${fix}`,
  passed: ({ subject, why, hook, place, outcome, fix }: Reach & { subject: string; place: string }) =>
    `${subject} ${why}. It reaches the dependency array of ${hook} (${place}), so ${outcome}. ${fix}`,
};

const options = v.strictObject({ report: v.optional(v.picklist(['likely-bugs', 'all']), 'likely-bugs') });
type Context = RuleContext<typeof messages, v.InferOutput<typeof options>>;

export const noUnstableDeps = defineRule({
  name: 'no-unstable-deps',
  description: 'Disallow values that are new on every render from reaching a dependency array',
  messages,
  parseOptions: (input, source) => validate(options, input, source),
  calleesIn: (file, options) => suspectElementsIn(file, options).map(({ tagName }) => tagName),
  check(given) {
    const context = { ...given, cx: withoutCostlyProofs(given.cx) };
    const { file, checkEach } = context;
    // React's rule says nothing of these values, so neither do we of a place that cannot be analysed.
    const skip = (): void => {};
    checkEach(
      hookCallsOf(file),
      (call) => call,
      (call) => checkHookCall(context, call),
      skip,
    );
    checkEach(
      suspectElementsIn(file, context.options),
      (opening) => opening,
      (opening) => checkElement(context, opening),
      skip,
    );
  },
});

function checkHookCall(context: Context, call: Call): void {
  const { cx } = context;
  const reportsAll = context.options.report === 'all';
  const own = callWithArrayOf(cx, call);
  if (own) checkArray(context, own);
  for (const listed of mayBeFresh(call.arguments, reportsAll)
    ? listedArgumentsOf(cx, call, !reportsAll)
    : []) {
    const argument = call.arguments[listed.index];
    if (argument)
      checkPassed(context, listed, () => argumentValue(cx, call, listed), deepestAt(argument, listed.keys));
  }
}

function checkElement(context: Context, opening: JsxOpening): void {
  const { cx } = context;
  for (const listed of listedPropsOf(cx, opening, context.options.report !== 'all')) {
    checkPassed(
      context,
      listed,
      () => memberAt(propsOf(cx, opening), listed.keys),
      placeOfProp(opening, listed.keys),
    );
  }
}

const isRenderedComponent = (opening: JsxOpening): boolean =>
  namesComponent(opening) && runsOnEveryRender(opening);

const elementsWithNewObjectsIn = perObject((file: SourceFile): JsxOpening[] => {
  // Most attributes are strings, and only one that ends in a brace can hold an object.
  const attributes = [
    ...file.nodesEnding('JsxAttribute', (end) => file.text[end - 1] === '}'),
    ...file.nodesOf('JsxSpreadAttribute'),
  ];
  const openings = new Set<JsxOpening>();
  for (const attribute of attributes) {
    const opening = attribute.parent.parent as JsxOpening;
    if (!openings.has(opening) && isRenderedComponent(opening) && mayBeFresh([attribute], false))
      openings.add(opening);
  }
  return [...openings];
});

function suspectElementsIn(file: SourceFile, { report }: Context['options']): JsxOpening[] {
  return report === 'all' ? elementsOf(file).filter(isRenderedComponent) : elementsWithNewObjectsIn(file);
}

function placeOfProp(opening: JsxOpening, [name, ...keys]: readonly string[]): Place {
  const given = attributeValueOf(attributeOf(opening, name!));
  const [child] =
    name === 'children' && opening.kind === 'JsxOpeningElement' ? childrenOf(opening.parent) : [];
  return given ? deepestAt(given, keys) : { node: child ?? opening.tagName, isExact: false };
}

/** False for a default that the types rule out, or that another function takes only if its caller passes `undefined`. */
function mayTakeDefault(cx: Analysis, site: Node, user: Node): boolean {
  const { project } = cx;
  const { parent } = outermost(site);
  if (parent.kind === 'Parameter') return contains(parent.parent, user);
  const left = parent.kind === 'BinaryExpression' ? dottedChain(parent.left)?.binding : undefined;
  if (left?.kind === 'parameter' && !contains(left.owner!, user)) return false;
  if (!typesTellOfNull(cx)) return true;
  const mayBeMissing = (type: Type | undefined): boolean => !type || type.isAny || type.mayBeNullish;
  // The type of `rows[0]` leaves `undefined` out.
  if (
    parent.kind === 'BinaryExpression' &&
    parent.operator === '??' &&
    parent.left.kind !== 'ElementAccessExpression'
  )
    return mayBeMissing(project.typeOf(parent.left));
  const owner =
    parent.kind === 'BindingElement' && parent.parent.kind === 'ObjectBindingPattern'
      ? parent.parent.parent
      : undefined;
  const source = owner?.kind === 'VariableDeclaration' ? owner.initializer : undefined;
  return (
    !source ||
    parent.kind !== 'BindingElement' ||
    mayBeMissing(project.typeOf(source).property(destructuredKey(parent) ?? '')?.type)
  );
}

/** A memo that is defeated passes the trouble on, but the cause is reported where that memo lists it. */
function freshnessToReport(cx: Analysis, value: Value, user: Node): Freshness | undefined {
  const { freshness } = value.identity;
  if (freshness && !freshness.isAlways && !mayTakeDefault(cx, freshness.site, user)) return undefined;
  return freshness?.relayed === 'dependency' || value.facts().role === 'effectEvent' ? undefined : freshness;
}

function fixFor(isFromHook: boolean, isFunction: boolean): string {
  if (isFunction)
    return `${isFromHook ? 'Wrap' : 'Make it a module constant, or wrap'} it in useCallback where it is made.`;
  return `${isFromHook ? 'Depend on just the members that you use' : 'Make it a module constant'}, or wrap it in useMemo where it is made.`;
}

function reachOf(
  { cx, file }: Context,
  target: CallWithArray,
  { identity }: Value,
  { isAlways, isFunction }: Freshness,
): Reach {
  const when = isAlways ? 'every render' : 'every render on which that happens';
  const effect = `the effect runs after ${when}${setsState(cx, target) ? ', and may loop, because it sets state' : ''}`;
  return {
    why: phraseOf(cx, file, identity.reason),
    hook: labelOf(target.call.expression),
    outcome: target.role.kind === 'effect' ? effect : `the memo is computed again on ${when}`,
    fix: fixFor(identity.reason.text.startsWith('comes from use'), isFunction),
  };
}

function checkArray(context: Context, target: CallWithArray): void {
  const { cx, options, report } = context;
  const component = enclosingFunction(target.call);
  const seen = new Set<string>();
  for (const chain of target.array.elements.flatMap((element) => dottedChain(element) ?? [])) {
    const name = pathOf(chain);
    if (!component || chain.binding?.owner !== component || seen.has(name)) continue;
    seen.add(name);
    if (!mayBeFresh([chain.root], true)) continue;
    const value = valueAt(cx, chain);
    const freshness = value.identity.kind === 'fresh' ? freshnessToReport(cx, value, target.call) : undefined;
    if (!freshness || (chain.links.length === 0 && constructionOf(cx, chain.binding))) continue;
    // With `all`, the argument that defeats the memo is reported where it is passed.
    if (
      freshness.relayed &&
      (options.report === 'all' || freshness.relayed === 'callback' || target.role.kind !== 'effect')
    )
      continue;
    report(
      target.deps!,
      'listed',
      { name, ...reachOf(context, target, value, freshness) },
      { related: relatedTo(name, value.identity.reason) },
    );
  }
}

/** An inline callback only resubscribes, and nobody can be asked to memoise their JSX. */
function isMostlyHarmless({ isFunction, relayed, site }: Freshness, keys: readonly string[]): boolean {
  return (
    isFunction ||
    relayed === 'callback' ||
    isJsxElement(site) ||
    isJsxOpening(site) ||
    site.kind === 'JsxText' ||
    site.kind === 'JsxExpression' ||
    keys[0] === 'children'
  );
}

function checkPassed(
  context: Context,
  { target, keys }: ListedParameter,
  passed: () => Value,
  place: Place,
): void {
  const { cx, file, options, report } = context;
  const reportsAll = options.report === 'all';
  if (!runsOnEveryRender(place.node)) return;
  const value = forAnyCaller(cx, passed());
  const freshness = value.identity.kind === 'fresh' ? freshnessToReport(cx, value, place.node) : undefined;
  if (!freshness || (!reportsAll && isMostlyHarmless(freshness, keys))) return;

  const name = place.isExact && dottedChain(place.node) ? labelOf(place.node) : keys.join('.');
  const subject = name ? `'${name}'` : 'This argument';
  const data = {
    subject,
    place: placeFrom(cx, file, target.array),
    ...reachOf(context, target, value, freshness),
  };
  report(place.node, 'passed', data, {
    related: [relatedAt(target.array, 'It reaches this dependency array')],
  });
}
