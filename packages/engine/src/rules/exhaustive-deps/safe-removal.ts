// Which elements can leave an array without any change to when its callback runs.
//
//   useEffect(load, [id, id, 'x']);  // the second `id` and the literal can
//   useQueryLike(load, [id, 'x']);   // neither: a custom hook may use its array as a key, or as arguments
import type { Node } from '@stable-hooks/compiler';
import { analysisOf } from '../../core/analysis.ts';
import type { Suggestion } from '../../core/finding.ts';
import type { DependencyList } from '../../declarations/dependency-list.ts';
import { valueAt } from '../../hooks/dependencies.ts';
import { calleeOf } from '../../program/callee.ts';
import { intern } from '../../settings/load.ts';
import { isStable } from '../../values/model/identity.ts';
import { arraySuggestion } from './array-edit.ts';
import type { Listed } from './array-elements.ts';
import type { CallSite } from './call-site.ts';

/** `nodes` must be the same on every render, or repeat another element. */
export function safeRemoval(
  { cx, call }: CallSite,
  array: DependencyList,
  nodes: readonly Node[],
): Suggestion | undefined {
  const isReacts = calleeOf(cx, call.expression).react?.isByName === false;
  return isReacts && nodes.length > 0 ? arraySuggestion(array, new Set(nodes), []) : undefined;
}

/** Of stable values, those that are so without the assumption that a library's provider keeps its store. */
export function surelyStable({ cx }: CallSite, stable: readonly Listed[]): Listed[] {
  const wary = analysisOf(cx.project, intern({ ...cx.settings, providers: 'may-change' }));
  return stable.filter(({ chain }) => isStable(valueAt(wary, chain).identity));
}

/** A constant of the module itself. An import or a member may be given another value. */
export function isModuleConstant({ chain: { binding, links } }: Listed): boolean {
  return links.length === 0 && binding?.kind === 'const' && !binding.owner;
}
