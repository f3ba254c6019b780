// A listed variable that the component itself constructs on every render.
//
//   const query = useMemo(() => ({ id }), [id]); useEffect(load, [query]);  // fine
//   const query = { id }; useEffect(load, [query]);                         // reported
import type { Node } from '@stable-hooks/compiler';
import { withoutCostlyProofs } from '../../core/analysis.ts';
import type { DependencyList } from '../../declarations/dependency-list.ts';
import { causesIn, constructedBinding } from '../../hooks/consequences/causes.ts';
import type { Cause } from '../../hooks/consequences/causes.ts';
import { constructionOf } from '../../hooks/constructions.ts';
import { valueAt } from '../../hooks/dependencies.ts';
import { callWithArrayOf, comparesByValue } from '../../hooks/listed-parameters.ts';
import { lineOf } from '../../syntax/lines.ts';
import { contains } from '../../syntax/nodes.ts';
import { referencesTo } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';
import { describeLoop, relatedToLoop } from '../consequence-wording.ts';
import { fixesFor } from '../fixes/index.ts';
import type { Listed } from './array-elements.ts';
import type { CallSite } from './call-site.ts';

export function checkConstructions(
  site: CallSite,
  array: DependencyList,
  listed: readonly Listed[],
  wanted: 'loop' | 'constructed',
): void {
  const { cx, hook, bodies, report } = site;
  if (comparesByValue(site)) return;
  for (const { node, chain, isOuter } of listed) {
    const construction =
      !isOuter && chain.links.length === 0 ? constructionOf(cx, chain.binding!) : undefined;
    if (!construction) continue;
    const binding = chain.binding!;
    const cause = loopThrough(site, node, binding);
    if ((cause ? 'loop' : 'constructed') !== wanted) continue;
    const isInside = (use: Node): boolean =>
      [...array.elements, ...bodies].some((part) => contains(part, use));
    const canMove = referencesTo(binding).every(isInside);
    const wrapper = construction.isFunction ? 'useCallback' : 'useMemo';
    const data = {
      hook,
      name: binding.name,
      what: construction.what,
      line: lineOf(site.deps ?? node),
      wrapper,
      canMove,
    };
    const holder = callWithArrayOf(cx, site.call);
    const fixes = fixesFor(cx, { node, isExact: true, holder, value: valueAt(cx, chain) });
    const suggestions = fixes.map(({ suggestion }) => suggestion);
    if (cause?.flow.consequence.kind !== 'loop') {
      report(construction.declaration, 'constructed', data, { suggestions });
      continue;
    }
    const { loop } = cause.flow.consequence;
    const consequence = describeLoop(site, cause, loop, `'${binding.name}'`);
    const advice = fixes[0]?.advice ?? `Wrap it in ${wrapper}.`;
    const related = relatedToLoop(cause, loop, binding.name);
    report(construction.declaration, 'loop', { ...data, consequence, advice }, { suggestions, related });
  }
}

function loopThrough({ cx, component }: CallSite, element: Node, binding: Binding): Cause | undefined {
  const quick = withoutCostlyProofs(cx);
  return causesIn(quick, component).find(
    ({ place, flow }) =>
      flow.consequence.kind === 'loop' &&
      contains(element, place.node) &&
      constructedBinding(quick, place.node) === binding,
  );
}
