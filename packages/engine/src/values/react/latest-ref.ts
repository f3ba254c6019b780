// The latest-ref pattern: an effect copies a callback into a ref, and a stable function calls it from there.
//
//   useEffect(() => { ref.current = onTick; });
//   useCallback(() => ref.current(), []);   // such a function: out of date during render
//   useCallback(() => onTick(), [onTick]);  // an ordinary one
import type { Node } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { contractOf } from '../../declarations/call-contract.ts';
import { dependencyCallsOf } from '../../declarations/callback-roles.ts';
import { taggedClauses } from '../../declarations/tags.ts';
import { calleeOf } from '../../program/callee.ts';
import { calledName, callsIn, enclosingFunction, isHookName } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { accessedKey, isAccess, outermost, unwrap, writerOf } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { bindingDeclaredBy, bindingOf, initializerOf, referencesTo } from '../../syntax/scope.ts';
import { mayMention, mentionsName } from '../../syntax/search.ts';
import { evaluate } from '../expressions/evaluate.ts';

function isEffectCallback(cx: Analysis, fn: Node | undefined): boolean {
  const call = fn && outermost(fn).parent;
  return (
    call?.kind === 'CallExpression' && dependencyCallsOf(cx, call).some(({ role }) => role.kind === 'effect')
  );
}

/** Whether only effects fill this `useRef`, with an argument of the hook, so that during render it lags behind. */
export function isFilledByEffect(cx: Analysis, useRef: Call): boolean {
  const ref = bindingDeclaredBy(outermost(useRef).parent);
  const writers = (ref ? referencesTo(ref) : []).flatMap(
    (use) => (isAccess(use.parent) && writerOf(use.parent)) || [],
  );
  const copiesArgument = (writer: Node): boolean => {
    const source = writer.kind === 'BinaryExpression' ? unwrap(writer.right) : undefined;
    return (
      source?.kind === 'Identifier' &&
      bindingOf(source)?.kind === 'parameter' &&
      bindingOf(source)?.owner === ref?.owner
    );
  };
  return (
    writers.some(copiesArgument) && writers.every((writer) => isEffectCallback(cx, enclosingFunction(writer)))
  );
}

/** The ref in `ref.current(…)`, `ref.current.apply(…)` or `const fn = ref.current; fn(…)`. */
function refCalledBy(call: Call): Node | undefined {
  let callee = unwrap(call.expression);
  if (isAccess(callee) && /^(apply|call)$/.test(accessedKey(callee) ?? ''))
    callee = unwrap(callee.expression);
  const binding = callee.kind === 'Identifier' ? bindingOf(callee) : undefined;
  const alias = binding?.owner === enclosingFunction(call) ? initializerOf(binding) : undefined;
  if (alias) callee = unwrap(alias);
  return isAccess(callee) && accessedKey(callee) === 'current' ? callee.expression : undefined;
}

export function callsLatestRef(cx: Analysis, fn: FunctionNode): boolean {
  if (!enclosingFunction(fn) || !mayMention(fn, 'current')) return false;
  return callsIn(fn).some((call) => {
    const ref = refCalledBy(call);
    return ref !== undefined && evaluate(cx, ref).facts().role === 'latestRef';
  });
}

function namesItsCallback({ arguments: [callback, ...others] }: Call): boolean {
  return callback?.kind === 'Identifier' && others.length > 0;
}

/** A cheap look at whether a hook's result could hold an Effect Event or a `useEvent`-style callback. */
export function mayYieldEvent(cx: Analysis, call: Call): boolean {
  const { react, implementation, isOpaque, links } = calleeOf(cx, call.expression);
  if (react)
    return (
      react.name === 'useEffectEvent' ||
      (/^use(Callback|Memo|State|Ref)$/.test(react.name) &&
        (mentionsName(call, 'current') || namesItsCallback(call)))
    );
  if (implementation) return mayReturnEvent(cx, implementation);
  if (isOpaque) return links.some(({ holder }) => !holder.file.isDeclaration);
  return contractOf(cx, call).callbacks.some(({ clause }) => clause.kind === 'event');
}

const mayReturnEvent = query(
  (cx, hook: FunctionNode): boolean =>
    mentionsName(hook, 'current') ||
    taggedClauses(hook).some(({ kind }) => kind === 'event') ||
    callsIn(hook).some((call) => isHookName(calledName(call.expression)) && mayYieldEvent(cx, call)),
  () => true,
);
