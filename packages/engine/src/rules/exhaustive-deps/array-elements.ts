// Reads a dependency array, and reports the elements that cannot stand in one.
//
//   useEffect(load, [id, user.name]);          // fine
//   useEffect(load, [ids.join(), ...others]);  // both reported
import type { Node } from '@stable-hooks/compiler';
import { withoutCostlyProofs } from '../../core/analysis.ts';
import type { DependencyList } from '../../declarations/dependency-list.ts';
import { valueAt } from '../../hooks/dependencies.ts';
import { ownPathsContaining } from '../../program/text-search.ts';
import { dottedChain, pathOf } from '../../syntax/captures.ts';
import type { Chain } from '../../syntax/captures.ts';
import { isLiteralValue } from '../../syntax/kinds.ts';
import { labelOf, unwrap } from '../../syntax/nodes.ts';
import { mayBeFresh } from '../../syntax/possible-origins.ts';
import { plainNameOf } from '../../syntax/words.ts';
import { arraySuggestion } from './array-edit.ts';
import type { CallSite } from './call-site.ts';
import { safeRemoval } from './safe-removal.ts';

export interface Listed {
  readonly node: Node;
  readonly chain: Chain;
  readonly path: string;
  /** Declared outside the component. */
  readonly isOuter: boolean;
}

export interface ArrayContents {
  readonly listed: readonly Listed[];
  /** Paths whose elements are listed by a spread. */
  readonly spread: ReadonlySet<string>;
}

export function readArray(site: CallSite, array: DependencyList): ArrayContents {
  const { cx, component, hook, reads, forwarding, report } = site;
  const listed: Listed[] = [];
  const spread = new Set<string>();
  const hasEffectEvents = ownPathsContaining(cx, 'useEffectEvent').length > 0;
  const named = (node: Node) => ({ names: [plainNameOf(node)] });
  const removal = (node: Node) => ({ suggestions: [arraySuggestion(array, new Set([node]), [])] });

  for (const node of array.elements) {
    if (node.kind === 'OmittedExpression' || node === forwarding?.depsNode) continue;
    const chain = listedChain(site, node.kind === 'SpreadElement' ? node.expression : node);
    const inner = unwrap(node);
    if (node.kind === 'SpreadElement') {
      if (chain && !site.isForCompiler && isOnlySpread(site, chain)) spread.add(pathOf(chain));
      else report(node, 'spreadElement', { hook }, named(node));
    } else if (chain) {
      const isOuter = chain.binding?.owner !== component;
      listed.push({ node, chain, path: pathOf(chain), isOuter });
      const isEffectEvent =
        !isOuter &&
        hasEffectEvents &&
        mayBeFresh([chain.root]) &&
        valueAt(withoutCostlyProofs(cx), chain).facts().role === 'effectEvent';
      if (isEffectEvent) report(node, 'effectEventListed', { hook, name: pathOf(chain) }, removal(node));
    } else if (isLiteralValue(inner)) {
      const meant =
        inner.kind === 'StringLiteral' && reads.some((read) => pathOf(read) === inner.text)
          ? inner.text
          : undefined;
      // A regular expression is new on every render, and a literal keeps React Compiler from compiling a memo.
      const isInert = !meant && !site.isForCompiler && inner.kind !== 'RegularExpressionLiteral';
      const safeFix = isInert ? safeRemoval(site, array, [node]) : undefined;
      report(node, 'literalElement', { name: labelOf(node), meant }, { ...named(node), safeFix });
    } else {
      report(node, 'complexElement', { hook }, named(node));
    }
  }
  return { listed, spread };
}

/** Neither React Compiler nor, for what has no type, React's rule takes brackets in an array. */
function listedChain({ cx, isForCompiler }: CallSite, element: Node): Chain | undefined {
  const chain = dottedChain(element);
  const bracket = chain?.links.find(({ node }) => node.kind === 'ElementAccessExpression');
  return bracket && (isForCompiler || cx.project.typeOf(bracket.object).isAny) ? undefined : chain;
}

/** A callback that only spreads an array depends on its elements, not on the array. */
function isOnlySpread({ cx, reads }: CallSite, chain: Chain): boolean {
  const path = pathOf(chain);
  const uses = reads.filter((read) => pathOf(read, chain.links.length) === path);
  const isSpreadWhole =
    uses.length > 0 && uses.every((read) => read.use === 'spread' && pathOf(read) === path);
  return isSpreadWhole && !cx.project.typeOf(chain.links.at(-1)?.node ?? chain.root).isAny;
}
