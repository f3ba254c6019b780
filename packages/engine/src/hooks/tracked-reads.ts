// Reads that a library such as MobX follows by itself, so that an array need only hold their object.
//
//   useEffect(() => autorun(() => log(store.count)), [store]);  // enough
//   useEffect(() => autorun(() => log(props.count)), []);       // needs `props.count`, which is not observable
//   useEffect(() => log(store.count), []);                      // needs `store.count`: nothing tracks this read
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../core/analysis.ts';
import {
  declarationsOfMember,
  isClassMember,
  mayTrack,
  observedDepthOf,
  trackingRolesOf,
} from '../declarations/observables.ts';
import { implementationOf } from '../program/callee.ts';
import type { Link, Read } from '../syntax/captures.ts';
import {
  calledName,
  enclosingFunction,
  isCalledOnTheSpot,
  isHookName,
  isReturned,
} from '../syntax/functions.ts';
import { outermost } from '../syntax/nodes.ts';
import type { Call } from '../syntax/nodes.ts';
import { bindingDeclaredBy, referencesTo } from '../syntax/scope.ts';

const MAX_WRAPPERS = 3;

/** `useMemo(() => computed(…), [])` keeps what goes on tracking. With `.get()` inside, it keeps one answer. */
function isKeptByHook(call: Call): boolean {
  const callback = isReturned(call) ? enclosingFunction(call) : undefined;
  const hook = callback && outermost(callback).parent;
  return hook?.kind === 'CallExpression' && isHookName(calledName(hook.expression));
}

/** Whether a function is given to a tracker, or to a wrapper that does nothing else with it. */
function isGivenToTracker(cx: Analysis, expression: Node, wrappersLeft: number): boolean {
  const given = outermost(expression);
  const call = given.parent;
  if (call.kind !== 'CallExpression' || call.arguments.some(({ kind }) => kind === 'SpreadElement'))
    return false;
  const index = call.arguments.indexOf(given);
  const roles = index === 0 ? trackingRolesOf(cx, call.expression) : [];
  if (roles.includes('reruns') || (roles.includes('derives') && isKeptByHook(call))) return true;

  const wrapper = cx.settings.infer && wrappersLeft > 0 ? implementationOf(cx, call.expression) : undefined;
  const parameter = wrapper?.parameters[index];
  const binding = parameter && bindingDeclaredBy(parameter);
  const uses = binding ? referencesTo(binding) : [];
  return uses.length > 0 && uses.every((use) => isGivenToTracker(cx, use, wrappersLeft - 1));
}

/** Only what is read before the tracked function first returns or waits is tracked. */
function isTracked(cx: Analysis, { root, binding }: Read): boolean {
  for (let fn = enclosingFunction(root); fn && fn !== binding.owner; fn = enclosingFunction(fn)) {
    if (fn.hasModifier('Async') || fn.asteriskToken) return false;
    if (!isCalledOnTheSpot(fn)) return isGivenToTracker(cx, fn, MAX_WRAPPERS);
  }
  return false;
}

/** Whether a change of any of these members is noticed. An instance of a class is never converted with its holder. */
function areObserved(cx: Analysis, links: readonly Link[]): boolean {
  let isInsideDeep = false;
  return links.every((link, index) => {
    const depth = observedDepthOf(cx, link);
    if (depth) isInsideDeep = depth === 'deep';
    if (depth || index === 0) return depth !== undefined;
    const { isPrimitive, isArray } = cx.project.typeOf(link.object).nonNullable;
    if (link.key === 'length' && (isPrimitive || isArray)) return true;
    if (!isInsideDeep) return false;
    const declarations = declarationsOfMember(cx, link);
    // Of the built-in objects, only collections are converted.
    return declarations.length > 0 ? !declarations.some(isClassMember) : link.key === 'size';
  });
}

/** How many of the first `length` links an array still needs, if the library follows the rest. */
export function trackedFrom(cx: Analysis, read: Read, length: number): number | undefined {
  if (length === 0 || !mayTrack(cx, read.root) || !isTracked(cx, read)) return undefined;
  const links = read.links.slice(0, length);
  const first = links.findIndex((_, index) => areObserved(cx, links.slice(index)));
  return first < 0 ? undefined : first;
}
