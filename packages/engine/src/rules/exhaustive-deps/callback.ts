// Finds the code behind a callback argument.
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import type { Exemption } from '../../core/finding.ts';
import type { DependencyCall } from '../../declarations/callback-roles.ts';
import { dependencyListOf } from '../../declarations/dependency-list.ts';
import { functionBehind, givesKeptResult } from '../../declarations/wrappers.ts';
import type { Forwarding } from '../../declarations/wrappers.ts';
import { dependencyAt, excuseFor, narrowestDependency, readsIn } from '../../hooks/dependencies.ts';
import { capturedReads, dottedChain, pathOf, prefixesOf, readOf } from '../../syntax/captures.ts';
import type { Read } from '../../syntax/captures.ts';
import { enclosingFunction, isFunction } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { isUndefined, labelOf, unwrap } from '../../syntax/nodes.ts';
import { initializerOf } from '../../syntax/scope.ts';
import { mayStartLoop } from './added-loops.ts';
import { arraySuggestion } from './array-edit.ts';
import type { Context } from './call-site.ts';
import { isReadableAt } from './spelling.ts';

/** Undefined when there is nothing more to check, perhaps because the callback has been reported. */
export function bodyOf(
  { cx, report, exemptions }: Context,
  { call, callback, deps, role }: DependencyCall,
  forwarding?: Forwarding,
): Node | undefined {
  if (!callback) return undefined;
  const node = unwrap(callback);
  if (isFunction(node)) return node;
  if (role.signature && (isUndefined(node) || node.kind === 'NullKeyword')) return undefined;
  const hook = labelOf(call.expression);
  const component = enclosingFunction(call);
  const opaque = (exemption?: Exemption): undefined =>
    void report(call.expression, 'opaqueCallback', { hook }, { exemption });
  if (node.kind === 'CallExpression') return cx.project.typeOf(node.expression).isAny ? opaque() : node;

  const chain = dottedChain(node);
  if (!chain) return opaque();
  if (!deps && !role.isEmptyByDefault) return undefined;
  const array = dependencyListOf({ call, callback, deps, role });
  const listed = array?.elements.flatMap((each) => dottedChain(each) ?? []) ?? [];
  const prefixes = prefixesOf(pathOf(chain));
  if (listed.some((each) => prefixes.includes(pathOf(each)))) return undefined;
  if (!component || chain.binding?.owner !== component)
    return chain.links.length > 0 && cx.project.typeOf(node).isAny ? opaque() : undefined;
  if (forwarding?.callbacks.includes(chain.binding)) return node;

  const local = chain.links.length === 0 ? functionBehind(node) : undefined;
  if (local) return local;
  const [read] = capturedReads(node, component);
  if (read && excuseFor(cx, narrowestDependency(cx, read))) return undefined;
  if (exemptions.omits(chain)) return undefined;
  const exemption = { call, omit: [pathOf(chain)], trigger: [] };
  if (chain.binding.kind === 'parameter' || chain.links.length > 0) return opaque(exemption);
  const name = chain.root.text;
  const itself = dependencyAt(readOf(chain.root), 0);
  const isSafe = isReadableAt(call, itself) && !mayStartLoop(cx, { call, callback, deps, role }, itself);
  const suggestions = array && isSafe ? [arraySuggestion(array, new Set(), [name])] : [];
  report(
    call.expression,
    'missing',
    { hook, names: [name], notes: ['It is the callback itself.'] },
    { suggestions, exemption },
  );
  return undefined;
}

export function readsOf(
  cx: Analysis,
  body: Node,
  dependencyCall: DependencyCall,
  component: FunctionNode,
): Read[] {
  // A function that refers to itself gets the very closure that is being checked.
  const isItself = ({ binding }: Read): boolean => {
    const initializer = initializerOf(binding) && unwrap(initializerOf(binding)!);
    return (
      initializer === body || (initializer === dependencyCall.call && givesKeptResult(cx, dependencyCall))
    );
  };
  return readsIn(cx, body, component).filter((read) => !isItself(read));
}
