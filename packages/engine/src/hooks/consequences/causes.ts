// One cause gets one report, where mending it helps.
//
//   const load = useCallback(fn, [topics]);  // here, if `topics` is new on every render
//   useEffect(load, [load]);                 // and not here, though this is where the harm is done
import type { Node } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import type { Place } from '../../declarations/callback-roles.ts';
import { elementsOf } from '../../syntax/calls.ts';
import { dottedChain } from '../../syntax/captures.ts';
import { calledName, callsIn, enclosingFunction, isHookName } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { contains, findAncestor, outermost } from '../../syntax/nodes.ts';
import { mayBeFreshOrState } from '../../syntax/possible-origins.ts';
import { renderingFunctionOf } from '../../syntax/render-time.ts';
import type { Binding } from '../../syntax/scope.ts';
import { valueForAnyCaller } from '../../values/expressions/any-caller.ts';
import type { Value } from '../../values/model/value.ts';
import { constructionOf } from '../constructions.ts';
import { callWithArrayOf } from '../listed-parameters.ts';
import type { CallWithArray } from '../listed-parameters.ts';
import { flowsIntoArray, flowsIntoElement, flowsIntoHook } from './flows.ts';
import type { Consequence, Flow } from './flows.ts';

export interface Cause {
  /** The element, argument or prop to mend. */
  readonly place: Place;
  readonly value: Value;
  /** The call whose array has that element. */
  readonly holder?: CallWithArray;
  /** The worst that comes of it. */
  readonly flow: Flow;
}

const WORST_FIRST: readonly Consequence['kind'][] = ['loop', 'effect', 'memo', 'none'];

export function byHarm(a: Cause, b: Cause): number {
  return WORST_FIRST.indexOf(a.flow.consequence.kind) - WORST_FIRST.indexOf(b.flow.consequence.kind);
}

function holderOfElement(cx: Analysis, element: Node | undefined): CallWithArray | undefined {
  const call =
    element?.parent.kind === 'ArrayLiteralExpression'
      ? findAncestor(element, (each) => each.kind === 'CallExpression')
      : undefined;
  return call && callWithArrayOf(cx, call);
}

/** The variable that an element lists, if the component plainly constructs it. */
export function constructedBinding(cx: Analysis, element: Node): Binding | undefined {
  const chain = dottedChain(element);
  return chain?.binding && chain.links.length === 0 && constructionOf(cx, chain.binding)
    ? chain.binding
    : undefined;
}

/** As the function in `const { run } = useJob(() => …)`, in the component that lists `run`. */
function isWrittenAsArgument(site: Node, user: Node): boolean {
  const { parent } = outermost(site);
  return (
    parent.kind === 'CallExpression' &&
    isHookName(calledName(parent.expression)) &&
    enclosingFunction(site) === enclosingFunction(user)
  );
}

function causeOf(cx: Analysis, flow: Flow): Cause | undefined {
  const { place, value, isPassed, target, consequence } = flow;
  const { relayed, listedAt, site } = value.identity.freshness ?? {};
  const here = { place, value, holder: isPassed ? undefined : callWithArrayOf(cx, target.call), flow };
  const holder = relayed === 'dependency' ? holderOfElement(cx, listedAt) : undefined;
  if (relayed && !holder && consequence.kind === 'loop' && isWrittenAsArgument(site!, place.node))
    return { place: { node: site!, isExact: true }, value: valueForAnyCaller(cx, site!), flow };
  if (!holder) return relayed && consequence.kind === 'none' ? undefined : here;
  if (enclosingFunction(holder.call) === renderingFunctionOf(place.node))
    return {
      place: { node: listedAt!, isExact: true },
      value: valueForAnyCaller(cx, listedAt!),
      holder,
      flow,
    };
  // The other function has a report of its own, though it cannot know of a loop here.
  const isReportedThere =
    constructedBinding(cx, listedAt!) ||
    flowsIntoArray(cx, holder.call).some((each) => each.consequence.kind !== 'none');
  return consequence.kind === 'loop' || (consequence.kind !== 'none' && !isReportedThere) ? here : undefined;
}

export function causesOf(cx: Analysis, flows: readonly Flow[]): Cause[] {
  const byPlace = new Map<Node, Map<string, Cause>>();
  for (const cause of flows.flatMap((flow) => causeOf(cx, flow) ?? []).sort(byHarm)) {
    const { node, isExact } = cause.place;
    const known = byPlace.get(node) ?? byPlace.set(node, new Map()).get(node)!;
    const key = isExact ? '' : cause.flow.keys.join('.');
    if (!known.has(key)) known.set(key, cause);
  }
  return [...byPlace.values()].flatMap((known) => [...known.values()]);
}

/** The flows that start in a component or hook and reach an effect. */
export const causesIn = query(
  (cx, fn: FunctionNode): readonly Cause[] =>
    causesOf(cx, [
      ...callsIn(fn)
        .filter(({ expression }) => isHookName(calledName(expression)))
        .flatMap((call) => [...flowsIntoArray(cx, call), ...flowsIntoHook(cx, call, true)]),
      ...elementsOf(fn.file)
        .filter((each) => contains(fn, each) && mayBeFreshOrState(each.attributes.properties))
        .flatMap((each) => flowsIntoElement(cx, each, true)),
    ]),
  () => [],
);
