// What a callback reads from the component around it.
//
//   useEffect(() => log(user.name));    // captures `user.name`
//   useEffect(() => log(window.name));  // captures nothing
import type { Node, NodeOf } from '@stable-hooks/compiler';
import { isFunction } from './functions.ts';
import type { FunctionNode } from './functions.ts';
import { isForLoop } from './kinds.ts';
import {
  accessedKey,
  callOf,
  contains,
  destructuredKey,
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
  /** An element of a pattern, for a member that is read by destructuring. */
  readonly node: Access | NodeOf<'BindingElement'>;
  readonly object: Node;
  readonly isOptional: boolean;
  /** A dependency array cannot name it. */
  readonly isBracketed: boolean;
}

function linkOf(node: Access): Link {
  return {
    key: accessedKey(node),
    node,
    object: node.expression,
    isOptional: node.questionDotToken !== undefined,
    isBracketed: node.kind === 'ElementAccessExpression',
  };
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
    links.push(linkOf(parent));
    end = outermost(parent);
  }
  let use: Read['use'] = 'value';
  if (callOf(end) || (end.parent.kind === 'TaggedTemplateExpression' && end.parent.tag === end)) use = 'call';
  else if (writerOf(end)) use = 'write';
  else if (end.parent.kind === 'SpreadElement') use = 'spread';
  return { root, binding: bindingOf(root)!, links, use };
});

/** A local enum is made anew by each render, which matters only if a member is computed from a local. */
function isConstantEnum({ kind, declarations, owner }: Binding): boolean {
  const isLocal = (reference: Identifier): boolean => bindingOf(reference)?.owner === owner;
  return kind === 'namespace' && !declarations.some((each) => referencesIn(each).some(isLocal));
}

export function capturedReads(code: Node, component: FunctionNode): Read[] {
  return referencesIn(code).flatMap((reference) => {
    const binding = bindingOf(reference);
    const isCaptured =
      binding?.owner === component && !isConstantEnum(binding) && !contains(code, binding.identifier);
    return isCaptured ? [readOf(reference)] : [];
  });
}

const isName = (key: string | undefined): boolean => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key ?? '');

/** `object['a']` as if it were written `object.a`. */
export function withDots(read: Read): Read {
  return {
    ...read,
    links: read.links.map((link) => (isName(link.key) ? { ...link, isBracketed: false } : link)),
  };
}

/** For `const { a, b } = object`, the reads of `object.a` and `object.b`. */
export function destructuredReads(read: Read): Read[] | undefined {
  const object = outermost(nodeAt(read, read.links.length));
  const pattern = object.parent.kind === 'VariableDeclaration' ? object.parent.name : undefined;
  if (
    pattern?.kind !== 'ObjectBindingPattern' ||
    read.links.some(({ key, isBracketed }) => key === 'current' || isBracketed)
  )
    return undefined;
  return pattern.elements.map((node) => {
    const key = node.kind === 'BindingElement' && !node.dotDotDotToken ? destructuredKey(node) : undefined;
    const isListable = node.kind === 'BindingElement' && isName(key);
    return isListable
      ? { ...read, links: [...read.links, { key, node, object, isOptional: false, isBracketed: false }] }
      : read;
  });
}

/** The chain that a whole expression is, if it has only dots. */
export function dottedChain(expression: Node): Chain | undefined {
  const links: Link[] = [];
  let node = unwrap(expression);
  while (node.kind === 'PropertyAccessExpression') {
    links.unshift(linkOf(node));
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
    isFunction(node) || isForLoop(node) || node.kind === 'Block' || node.kind === 'CaseBlock';
  const keyed = reads.map((read) => ({ read, scope: findAncestor(read.root, isScope)?.pos ?? 0 }));
  return keyed.sort((a, b) => a.scope - b.scope).map(({ read }) => read);
}
