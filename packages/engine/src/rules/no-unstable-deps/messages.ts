import type { Analysis, OpenFile } from '../../core/analysis.ts';
import { isRenewedByContract } from '../../declarations/call-contract.ts';
import type { Cause } from '../../hooks/consequences/causes.ts';
import { calledName, enclosingFunction, isRenderFunction } from '../../syntax/functions.ts';
import { isArrayOrObject } from '../../syntax/kinds.ts';
import { renderingFunctionOf } from '../../syntax/render-time.ts';
import { bindingOf, referencesIn } from '../../syntax/scope.ts';
import type { Fix } from '../fixes/index.ts';
import { placeFrom } from '../wording.ts';

interface Sentences {
  readonly consequence: string;
  /** Empty where the first sentence says it all. */
  readonly cause: string;
  readonly advice: string;
}

const sentences = ({ consequence, cause, advice }: Sentences): string =>
  [consequence, cause, advice].filter(Boolean).join(' ');

export const messages = { loop: sentences, listed: sentences, passed: sentences };

export function describeRepetition({ cx, file }: OpenFile, { flow, holder, value }: Cause): string {
  const { target, consequence } = flow;
  const { isAlways, provider } = value.identity.freshness!;
  const render = provider ? 'render of the provider' : 'render';
  const when = isAlways ? `every ${render}` : `every ${render} that makes a new value`;
  const what = target.role.kind === 'effect' ? 'effect' : (calledName(target.call.expression) ?? 'memo');
  const subject =
    holder?.call === target.call ? `This ${what}` : `The ${what} at ${placeFrom(cx, file, target.call)}`;
  if (consequence.kind === 'effect' && consequence.work.leaksListener)
    return `${subject} adds a listener after ${when}, and never removes it.`;
  return target.role.kind === 'effect'
    ? `${subject} runs again after ${when}.`
    : `${subject} loses its result on ${when}.`;
}

export function adviceFor(cx: Analysis, { value, flow }: Cause, fixes: readonly Fix[]): string {
  const { freshness } = value.identity;
  if (!freshness)
    return 'Use a functional update and leave it out, or test whether the state needs to change.';
  const [fix] = fixes;
  if (fix) return fix.advice;
  const { site, isFunction, provider } = freshness;
  if (provider) return `Wrap it in ${isFunction ? 'useCallback' : 'useMemo'} in the provider.`;
  if (isRenewedByContract(cx, site)) return 'Depend on just the members that you use.';
  if (isArrayOrObject(site) && referencesIn(site).every((name) => !bindingOf(name)?.owner))
    return 'Make it a module constant.';
  const isInHelper =
    flow.isPassed && enclosingFunction(flow.place.node) !== renderingFunctionOf(flow.place.node);
  if (isInHelper) return 'Move the element into a component of its own, and memoise the value there.';
  const maker = enclosingFunction(site);
  return maker && isRenderFunction(maker)
    ? `Wrap it in ${isFunction ? 'useCallback' : 'useMemo'} where it is made.`
    : 'Wrap the call in useMemo.';
}
