// The code that makes a new value, where an edit of the component itself can reach it.
//
//   const rows = data ?? [];  // `[]` makes it, and `data ?? []` is the whole expression
//   const rows = useRows();   // none: it is made elsewhere
import type { Node } from '@stable-hooks/compiler';
import { enclosingFunction } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { kindIn } from '../../syntax/kinds.ts';
import { contains, isLogical, outermost, unwrap } from '../../syntax/nodes.ts';
import { bindingDeclaredBy, isReassigned } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';
import type { FreshPlace } from './index.ts';

export interface Maker {
  /** An expression or a function declaration. */
  readonly site: Node;
  /** The site with the conditions, fallbacks and casts around it. */
  readonly whole: Node;
  readonly component: FunctionNode;
  /** The variable that `whole` is the initialiser, the default or the declaration of. */
  readonly binding?: Binding;
}

export const declaresName = kindIn('VariableDeclaration', 'Parameter', 'BindingElement');

function wholeOf(site: Node): Node {
  const node = outermost(site);
  return node.parent.kind === 'ConditionalExpression' || isLogical(node.parent) ? wholeOf(node.parent) : node;
}

export function makerOf({ node, value }: FreshPlace): Maker | undefined {
  const { freshness } = value.identity;
  if (!freshness || freshness.relayed || freshness.provider) return undefined;
  const site = unwrap(freshness.site);
  const component = enclosingFunction(site);
  if (!component || !contains(component, node)) return undefined;
  const whole = wholeOf(site);
  const declaration = site.kind === 'FunctionDeclaration' ? site : declaresName(whole.parent) && whole.parent;
  const binding = declaration ? bindingDeclaredBy(declaration) : undefined;
  if (declaration && (!binding || isReassigned(binding) || binding.declarations.length > 1)) return undefined;
  return { site, whole, component, binding };
}
