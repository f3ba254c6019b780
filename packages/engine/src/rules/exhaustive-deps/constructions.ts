// A listed variable that the component itself constructs on every render.
//
//   const query = useMemo(() => ({ id }), [id]); useEffect(load, [query]);  // fine
//   const query = { id }; useEffect(load, [query]);                         // reported
import type { Node, NodeOf } from '@stable-hooks/compiler';
import { insertion } from '../../core/finding.ts';
import type { Suggestion } from '../../core/finding.ts';
import { constructionOf } from '../../hooks/constructions.ts';
import { excuseFor, narrowestDependency } from '../../hooks/dependencies.ts';
import { comparesByValue } from '../../hooks/listed-parameters.ts';
import { capturedReads } from '../../syntax/captures.ts';
import { isFunction } from '../../syntax/functions.ts';
import { lineOf } from '../../syntax/lines.ts';
import { contains, unwrap } from '../../syntax/nodes.ts';
import { initializerOf, referencesTo } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';
import type { Listed } from './array-elements.ts';
import type { CallSite } from './call-site.ts';
import { reactName } from './react-import.ts';
import { isReadableAt, outermostDependencies, spellingsOf } from './spelling.ts';

export function checkConstructions(
  site: CallSite,
  array: NodeOf<'ArrayLiteralExpression'>,
  listed: readonly Listed[],
): void {
  const { cx, hook, bodies, report } = site;
  if (comparesByValue(site)) return;
  for (const { chain, isOuter } of listed) {
    const construction =
      !isOuter && chain.links.length === 0 ? constructionOf(cx, chain.binding!) : undefined;
    if (!construction) continue;
    const binding = chain.binding!;
    const isInside = (use: Node): boolean => [array, ...bodies].some((part) => contains(part, use));
    const canMove = referencesTo(binding).every(isInside);
    const wrapper = construction.isFunction ? 'useCallback' : 'useMemo';
    const data = { hook, name: binding.name, what: construction.what, line: lineOf(array), wrapper, canMove };
    report(construction.declaration, 'constructed', data, {
      suggestions: canMove ? [] : wrappedInUseCallback(site, binding),
    });
  }
}

function wrappedInUseCallback(site: CallSite, binding: Binding): Suggestion[] {
  const { cx, component } = site;
  const initializer = initializerOf(binding);
  const useCallback = reactName(site, 'useCallback');
  if (!initializer || !isFunction(unwrap(initializer)) || !useCallback || binding.scope !== component.body)
    return [];
  const reads = capturedReads(initializer, component).filter((read) => read.binding !== binding);
  const dependencies = outermostDependencies(
    reads.map((read) => narrowestDependency(cx, read)).filter((dependency) => !excuseFor(cx, dependency)),
  );
  if (!dependencies.every((dependency) => isReadableAt(initializer, dependency))) return [];
  const array = spellingsOf({ ...site, reads }, dependencies)
    .sort()
    .join(', ');
  const edits = [
    ...useCallback.edits,
    insertion(initializer.start, `${useCallback.text}(`),
    insertion(initializer.end, `, [${array}])`),
  ];
  return [{ description: `Wrap '${binding.name}' in useCallback`, edits }];
}
