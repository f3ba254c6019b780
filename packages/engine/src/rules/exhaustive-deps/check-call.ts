// One hook call, from the shape of its arguments to its array.
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import type { Suggestion } from '../../core/finding.ts';
import type { DependencyCall } from '../../declarations/callback-roles.ts';
import { trustedForwarding } from '../../declarations/wrappers.ts';
import type { Forwarding } from '../../declarations/wrappers.ts';
import { memberReads } from '../../hooks/dependencies.ts';
import { calleeOf } from '../../program/callee.ts';
import { mayCheckMemo } from '../../program/react-compiler/functions.ts';
import { calledName, enclosingFunction, isFunction } from '../../syntax/functions.ts';
import { isUndefined, labelOf, unwrap } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { relatedAt } from '../wording.ts';
import type { CallSite, Context } from './call-site.ts';
import { bodyOf, readsOf } from './callback.ts';
import { checkDependencies } from './check-array.ts';
import { checkCleanup } from './cleanup.ts';
import { checkAssignments, checkAsync, checkSetStateWithoutArray } from './effect-body.ts';
import { checkHiddenArguments } from './hidden-arguments.ts';
import { firstArraySuggestion } from './offers.ts';
import { uncheckedUseOfWrapper } from './wrapper-callers.ts';

function isAutomatic({ options }: Context, call: Call): boolean {
  return options.experimental_autoDependenciesHooks?.includes(calledName(call.expression)!) === true;
}

function isReactMemo(cx: Analysis, call: Call): boolean {
  const name = calleeOf(cx, call.expression).react?.name;
  return name === 'useMemo' || name === 'useCallback';
}

/** The dependencies, unless they are left out or written as `undefined`. */
function givenDependencies(context: Context, { call, deps }: DependencyCall): Node | undefined {
  const isAbsent = !deps || isUndefined(deps) || (isAutomatic(context, call) && deps.kind === 'NullKeyword');
  return isAbsent ? undefined : deps;
}

function arrayForMemo(context: Context, memo: DependencyCall): Suggestion[] {
  const site = isFunction(unwrap(memo.callback!)) ? callSiteOf(context, [memo]) : undefined;
  const assigns = site?.reads.some(({ use, links }) => use === 'write' && links.length === 0);
  return site && !site.isByName && !assigns ? firstArraySuggestion(site) : [];
}

/** Reports a callback or an array that is absent. False if that leaves nothing to check. */
function hasItsArguments(context: Context, sharingOneArray: readonly DependencyCall[]): boolean {
  const { cx, options, report } = context;
  const first = sharingOneArray[0]!;
  const { call, role } = first;
  const hook = labelOf(call.expression);
  if (sharingOneArray.every(({ callback }) => !callback)) {
    if (!role.signature) report(call.expression, 'noCallback', { hook });
    return false;
  }
  if (role.kind === 'effect') {
    if (!first.deps && options.requireExplicitEffectDeps) report(call.expression, 'implicitDeps', { hook });
    return true;
  }
  if (givenDependencies(context, first) || role.isEmptyByDefault) return true;
  if (isReactMemo(cx, call))
    report(call.expression, 'noArray', { hook }, { suggestions: arrayForMemo(context, first) });
  return false;
}

/** The report stands where React's rule reports the array, so that a suppression of that one serves. */
function checkCallers({ cx, report }: Context, forwarding: Forwarding): void {
  const use = uncheckedUseOfWrapper(cx, forwarding);
  if (!use) return;
  const related = [relatedAt(use, 'Calls are not checked from here on')];
  report(forwarding.depsNode, 'uncheckedCallers', { name: forwarding.deps.name }, { related });
}

/** Undefined if no callback is in sight, which may have been reported. */
function callSiteOf(context: Context, sharingOneArray: readonly DependencyCall[]): CallSite | undefined {
  const { cx, report } = context;
  const first = sharingOneArray[0]!;
  const { call } = first;
  const hook = labelOf(call.expression);
  const isForCompiler = isReactMemo(cx, call) && mayCheckMemo(cx, call);
  if (isForCompiler && !isFunction(unwrap(first.callback!)))
    return void report(call.expression, 'callbackNotInline', { hook });

  const deps = givenDependencies(context, first);
  const forwarding = isForCompiler ? undefined : trustedForwarding(cx, first);
  if (forwarding) checkCallers(context, forwarding);
  const bodies = sharingOneArray.flatMap((each) => {
    const body = bodyOf(context, { ...each, deps }, forwarding);
    if (body) checkAsync(context, each, body);
    return body ?? [];
  });
  const component = enclosingFunction(call);
  if (bodies.length === 0 || !component) return undefined;

  const written = bodies.flatMap((body) => readsOf(cx, body, first, component));
  // To React Compiler, brackets and destructuring read the whole object.
  const reads = isForCompiler ? written : written.flatMap((read) => memberReads(cx, read));
  const isByName = calleeOf(cx, call.expression).react?.isByName === true;
  return { ...context, ...first, deps, hook, component, bodies, reads, forwarding, isForCompiler, isByName };
}

export function checkCall(context: Context, sharingOneArray: readonly DependencyCall[]): void {
  if (checkHiddenArguments(context, sharingOneArray) || !hasItsArguments(context, sharingOneArray)) return;
  const site = callSiteOf(context, sharingOneArray);
  if (!site) return;
  if (site.role.kind === 'effect') checkCleanup(site);
  if (checkAssignments(site)) return;
  if (site.deps || site.role.isEmptyByDefault) checkDependencies(site);
  else if (!isAutomatic(context, site.call)) checkSetStateWithoutArray(site);
}
