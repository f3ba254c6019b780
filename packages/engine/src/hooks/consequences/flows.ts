// When this array changes, what follows? One answer for each value that a hook call or an element renews.
//
//   useEffect(() => setIds(ids), [ids]);  // with a new `ids` on every render: a loop
//   useMemo(() => sum(ids), [ids]);       // repeated work
//   useCallback(() => send(ids), [ids]);  // nothing, until the callback reaches one of those
import { query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { perObject } from '../../core/memo.ts';
import { deepestAt } from '../../declarations/callback-roles.ts';
import type { Place } from '../../declarations/callback-roles.ts';
import { calleeOf } from '../../program/callee.ts';
import { dottedChain } from '../../syntax/captures.ts';
import { calledName, enclosingFunction } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { isJsxElement } from '../../syntax/kinds.ts';
import { contains } from '../../syntax/nodes.ts';
import type { Call, JsxOpening } from '../../syntax/nodes.ts';
import { mayBeFresh, mayBeFreshOrState } from '../../syntax/possible-origins.ts';
import { renderingFunctionOf } from '../../syntax/render-time.ts';
import { forAnyCaller, valueForAnyCaller } from '../../values/expressions/any-caller.ts';
import { evaluate } from '../../values/expressions/evaluate.ts';
import { REPEATEDLY } from '../../values/expressions/functions.ts';
import { attributeOf, attributeValueOf, childrenOf, propsOf } from '../../values/expressions/props.ts';
import { Frame } from '../../values/model/frame.ts';
import type { Bindings } from '../../values/model/frame.ts';
import type { Freshness } from '../../values/model/identity.ts';
import { memberAt } from '../../values/model/value.ts';
import type { Value } from '../../values/model/value.ts';
import { loopOfSubscription } from '../library-listings.ts';
import {
  argumentValue,
  callbackValueOf,
  callWithArrayOf,
  listedArgumentsOf,
  listedPropsOf,
} from '../listed-parameters.ts';
import type { ListedParameter, Watcher } from '../listed-parameters.ts';
import { loopOf } from './loops.ts';
import type { Loop, Watch } from './loops.ts';
import { recurs } from './recurrence.ts';
import { workOf } from './work.ts';
import type { Work } from './work.ts';

export type Consequence =
  | { readonly kind: 'loop'; readonly loop: Loop }
  | { readonly kind: 'effect'; readonly work: Work }
  | { readonly kind: 'memo' }
  | { readonly kind: 'none' };

export interface Flow {
  /** An element of the call's own array, or an argument or prop that reaches another's. */
  readonly place: Place;
  readonly keys: readonly string[];
  readonly isPassed: boolean;
  readonly value: Value;
  readonly target: Watcher;
  readonly consequence: Consequence;
}

/** An inline callback is how most hooks are meant to be used, and nobody can be asked to memoise their JSX. */
function isCallbackOrJsx({ isFunction, relayed, site }: Freshness, keys: readonly string[]): boolean {
  return isFunction || relayed === 'callback' || isJsxElement(site) || keys[0] === 'children';
}

/** While the array has a new value of its own, a stable argument would change nothing. */
function hasCauseOfItsOwn(cx: Analysis, { target, lift }: Candidate): boolean {
  return (target.array?.elements ?? []).some((element) => {
    const own =
      dottedChain(element) && mayBeFresh([element])
        ? valueForAnyCaller(cx, element).identity.freshness
        : undefined;
    const isNewForThisCaller = (): boolean =>
      forAnyCaller(cx, lift(evaluate(cx, element))).identity.freshness?.site === own?.site;
    return (
      own && !own.provider && own.relayed !== 'callback' && isNewForThisCaller() && recurs(cx, own, element)
    );
  });
}

type Candidate = Omit<Flow, 'consequence' | 'value'> &
  Pick<Watch, 'dependency' | 'element'> &
  Pick<ListedParameter, 'lift'>;

function consequenceOf(cx: Analysis, candidate: Candidate, owner: FunctionNode): Consequence {
  const { target, lift, dependency, element, isPassed, keys } = candidate;
  const callback = (): Value => lift(callbackValueOf(cx, target));
  const { freshness } = dependency.identity;
  const isEffect = target.role.kind === 'effect';
  const loop =
    target.listing === 'subscribes'
      ? loopOfSubscription(candidate, dependency.identity)
      : isEffect && loopOf(cx, { ...candidate, callback: callback(), owner });
  if (loop) return { kind: 'loop', loop };
  const isFromElsewhere = isPassed || freshness?.provider !== undefined || freshness?.relayed === 'callback';
  // Such a library asks for a memoised callback, and the caller can give it one.
  const mustBeMemoised =
    target.listing === 'reruns' &&
    contains(target.call, candidate.place.node) &&
    freshness !== undefined &&
    contains(owner, freshness.site);
  if (
    !freshness ||
    (isFromElsewhere && !mustBeMemoised && isCallbackOrJsx(freshness, keys)) ||
    (isPassed && hasCauseOfItsOwn(cx, candidate))
  )
    return { kind: 'none' };
  if (!isEffect) {
    const computes = !/Callback|ImperativeHandle/.test(
      calleeOf(cx, target.call.expression).react?.name ?? calledName(target.call.expression) ?? '',
    );
    return { kind: computes && !target.role.keepsCallback && !isFromElsewhere ? 'memo' : 'none' };
  }
  const work = workOf(cx, callback(), element);
  return work ? { kind: 'effect', work } : { kind: 'none' };
}

function flowOf(cx: Analysis, candidate: Candidate): Flow[] {
  const { place, target } = candidate;
  const dependency = forAnyCaller(cx, candidate.dependency);
  const { freshness, follows } = dependency.identity;
  const owner =
    renderingFunctionOf(place.node) ?? (candidate.isPassed ? undefined : enclosingFunction(target.call));
  if (!owner || (!freshness && !follows?.length) || dependency.facts().role === 'effectEvent') return [];
  const consequence = consequenceOf(cx, { ...candidate, dependency }, owner);
  const isTrue = freshness ? recurs(cx, freshness, place.node) : consequence.kind === 'loop';
  return isTrue ? [{ ...candidate, value: dependency, consequence }] : [];
}

function passed(listed: ListedParameter, place: Place, dependency: Value): Candidate {
  const { target, element, keys } = listed;
  return { place, keys, isPassed: true, target, element, dependency, lift: listed.lift };
}

export const flowsIntoArray = query(
  (cx, call: Call): readonly Flow[] => {
    const target = callWithArrayOf(cx, call);
    return (target?.array.elements ?? []).flatMap((element) => {
      const chain = dottedChain(element);
      const mayBeRenewed = target!.role.kind === 'effect' ? mayBeFreshOrState : mayBeFresh;
      if (
        !chain?.binding?.owner ||
        chain.binding.owner !== enclosingFunction(call) ||
        !mayBeRenewed([chain.root])
      )
        return [];
      const place = { node: element, isExact: true };
      return flowOf(cx, {
        place,
        keys: [],
        isPassed: false,
        target: target!,
        element,
        dependency: evaluate(cx, element),
        lift: (same) => same,
      });
    });
  },
  () => [],
);

export function flowsIntoHook(cx: Analysis, call: Call, onlyEffects: boolean): Flow[] {
  return (mayBeFreshOrState(call.arguments) ? listedArgumentsOf(cx, call, onlyEffects) : []).flatMap(
    (listed) => {
      const argument = call.arguments[listed.index];
      return argument
        ? flowOf(cx, passed(listed, deepestAt(argument, listed.keys), argumentValue(cx, call, listed)))
        : [];
    },
  );
}

function placeOfProp(opening: JsxOpening, [name, ...keys]: readonly string[]): Place {
  const given = attributeValueOf(attributeOf(opening, name!));
  const [child] =
    name === 'children' && opening.kind === 'JsxOpeningElement' ? childrenOf(opening.parent) : [];
  return given ? deepestAt(given, keys) : { node: child ?? opening.tagName, isExact: false };
}

/** A helper's variables are made anew by each call of it. */
const EACH_CALL: Bindings = { argument: () => undefined, invocation: () => REPEATEDLY };
const eachCallOf = perObject<Analysis, Frame>(() => new Frame(EACH_CALL));

export function flowsIntoElement(cx: Analysis, opening: JsxOpening, onlyEffects: boolean): Flow[] {
  return listedPropsOf(cx, opening, onlyEffects).flatMap((listed) => {
    const given = memberAt(propsOf(cx, opening), listed.keys);
    return flowOf(
      cx,
      passed(listed, placeOfProp(opening, listed.keys), given.pending ? eachCallOf(cx).fill(given) : given),
    );
  });
}
