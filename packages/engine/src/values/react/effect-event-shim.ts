// A stand-in for `useEffectEvent`, for a library that also runs on older Reacts.
//
//   const useEffectEvent = React.useEffectEvent ?? useLatestCallback;  // one, if the fallback's result is stable
//   const useEffectEvent = (fn) => fn;                                 // none
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { calleeOf } from '../../program/callee.ts';
import { conditionsAround } from '../../syntax/conditions.ts';
import { calledName, resultsOf } from '../../syntax/functions.ts';
import { importedBy } from '../../syntax/imports.ts';
import { accessedKey, branchesOf, isAccess, unwrap } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { bindingOf, initializerOf, referencesIn } from '../../syntax/scope.ts';
import { valueForAnyCaller } from '../expressions/any-caller.ts';
import { isStable } from '../model/identity.ts';

/** `React.useEffectEvent`, also with a key that is computed to hide it from bundlers. */
function isTakenFromReact(expression: Node): boolean {
  const node = unwrap(expression);
  if (isAccess(node))
    return (
      importedBy(node.expression)?.module === 'react' &&
      /^(.*useEffectEvent|undefined)$/.test(String(accessedKey(node)))
    );
  const initializer = node.kind === 'Identifier' ? initializerOf(bindingOf(node)) : undefined;
  return (
    initializer !== undefined &&
    initializer.end <= node.pos &&
    branchesOf(initializer).every(isTakenFromReact)
  );
}

function isStableResult(cx: Analysis, result: Node | undefined): boolean {
  return result !== undefined && isStable(valueForAnyCaller(cx, result).identity);
}

export function isEffectEventShim(cx: Analysis, call: Call): boolean {
  if (!cx.settings.infer || !calledName(call.expression)?.includes('Event')) return false;
  const { implementation, alternatives } = calleeOf(cx, call.expression);
  if (alternatives) {
    const fallbacks = alternatives
      .filter((each) => !isTakenFromReact(each))
      .map((each) => calleeOf(cx, each).implementation);
    return (
      fallbacks.length < alternatives.length &&
      fallbacks.every((fn) => fn && resultsOf(fn).every((result) => isStableResult(cx, result)))
    );
  }
  const results = implementation ? resultsOf(implementation) : [];
  const isReacts = (result: Node | undefined): boolean => {
    const inner = result && unwrap(result);
    return inner?.kind === 'CallExpression' && isTakenFromReact(inner.expression);
  };
  // Which branch runs must not depend on the render.
  const isFixed = (result: Node | undefined): boolean =>
    result !== undefined &&
    conditionsAround(result).every(({ test }) => referencesIn(test).every((name) => !bindingOf(name)?.owner));
  return (
    results.some(isReacts) &&
    results.every((result) => isFixed(result) && (isReacts(result) || isStableResult(cx, result)))
  );
}
