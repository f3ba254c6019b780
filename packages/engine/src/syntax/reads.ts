// What a callback reads from the component around it.
import type { Node } from '@stable-hooks/compiler';
import { isFunction } from './functions.ts';
import type { FunctionNode } from './functions.ts';
import {
  accessedKey,
  callOf,
  contains,
  findAncestor,
  isAccess,
  outermost,
  perNode,
  unwrap,
  writerOf,
} from './nodes.ts';
import type { Access, Identifier } from './nodes.ts';
import { bindingOf, referencesIn } from './scope.ts';
import type { Binding } from './scope.ts';

export interface Link {
  /** Undefined when it is computed. */
  readonly key: string | undefined;
  readonly node: Access;
}

/** A variable and the members that are read through it, such as `user.profile?.name`. */
export interface Chain {
  readonly root: Identifier;
  readonly binding: Binding | undefined;
  readonly links: readonly Link[];
}

export interface Read extends Chain {
  readonly binding: Binding;
  /** What happens to the chain's last member, or to the variable if there is none. */
  readonly use: 'call' | 'write' | 'spread' | 'value';
}

export const readOf = perNode((root: Identifier): Read => {
  const links: Link[] = [];
  let end = outermost(root);
  for (let { parent } = end; isAccess(parent) && parent.expression === end; { parent } = end) {
    links.push({ key: accessedKey(parent), node: parent });
    end = outermost(parent);
  }
  let use: Read['use'] = 'value';
  if (callOf(end) || (end.parent.kind === 'TaggedTemplateExpression' && end.parent.tag === end)) use = 'call';
  else if (writerOf(end)) use = 'write';
  else if (end.parent.kind === 'SpreadElement') use = 'spread';
  return { root, binding: bindingOf(root)!, links, use };
});

export function capturedReads(code: Node, component: FunctionNode): Read[] {
  return referencesIn(code).flatMap((reference) => {
    const binding = bindingOf(reference);
    const isCaptured =
      binding?.owner === component && binding.kind !== 'namespace' && !contains(code, binding.identifier);
    return isCaptured ? [readOf(reference)] : [];
  });
}

/** The chain that a whole expression is, if it has only dots. */
export function dottedChain(expression: Node): Chain | undefined {
  const links: Link[] = [];
  let node = unwrap(expression);
  while (node.kind === 'PropertyAccessExpression') {
    links.unshift({ key: node.name.text, node });
    node = unwrap(node.expression);
  }
  return node.kind === 'Identifier' ? { root: node, binding: bindingOf(node), links } : undefined;
}

/** `a.b.c`, for the first `length` links. */
export function pathOf({ root, links }: Chain, length = links.length): string {
  return [root.text, ...links.slice(0, length).map(({ key }) => key)].join('.');
}

export function nodeAt({ root, links }: Chain, length: number): Node {
  return links[length - 1]?.node ?? root;
}

/** `a`, `a.b` and `a.b.c`. */
export function prefixesOf(path: string): string[] {
  return path.split('.').map((_, index, keys) => keys.slice(0, index + 1).join('.'));
}

/** A scope's own reads come before those of the scopes inside it. React's rule picks the read to report so. */
export function inScopeOrder(reads: readonly Read[]): Read[] {
  const isScope = (node: Node): boolean =>
    isFunction(node) || /^(Block|CaseBlock|For\w*Statement)$/.test(node.kind);
  const keyed = reads.map((read) => ({ read, scope: findAncestor(read.root, isScope)?.pos ?? 0 }));
  return keyed.sort((a, b) => a.scope - b.scope).map(({ read }) => read);
}
