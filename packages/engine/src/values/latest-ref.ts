// The latest-ref pattern: an effect copies a callback into a ref, and a stable function calls it from there.
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../analysis.ts';
import { dependencyCallsOf } from '../hooks/roles.ts';
import { callsIn, enclosingFunction, isFunction } from '../syntax/functions.ts';
import type { FunctionNode } from '../syntax/functions.ts';
import { accessedKey, isAccess, outermost, unwrap, writerOf } from '../syntax/nodes.ts';
import type { Call } from '../syntax/nodes.ts';
import { bindingDeclaredBy, bindingOf, initializerOf, referencesTo } from '../syntax/scope.ts';
import { evaluate } from './evaluate.ts';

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
export function refCalledBy(call: Call): Node | undefined {
  let callee = unwrap(call.expression);
  if (isAccess(callee) && /^(apply|call)$/.test(accessedKey(callee) ?? ''))
    callee = unwrap(callee.expression);
  const binding = callee.kind === 'Identifier' ? bindingOf(callee) : undefined;
  const alias = binding?.owner === enclosingFunction(call) ? initializerOf(binding) : undefined;
  if (alias) callee = unwrap(alias);
  return isAccess(callee) && accessedKey(callee) === 'current' ? callee.expression : undefined;
}

export function callsLatestRef(cx: Analysis, fn: FunctionNode): boolean {
  if (!isFunction(fn) || !enclosingFunction(fn) || !fn.source.includes('current')) return false;
  return callsIn(fn).some((call) => {
    const ref = refCalledBy(call);
    return ref !== undefined && evaluate(cx, ref).facts().role === 'latestRef';
  });
}
