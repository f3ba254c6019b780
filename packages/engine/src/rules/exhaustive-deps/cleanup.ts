// A ref that a cleanup reads after React may have reset it.
//
//   useEffect(() => { const { current } = ref; return () => stop(current); });  // fine
//   useEffect(() => () => stop(ref.current));                                   // reported
import type { Node } from '@stable-hooks/compiler';
import { functionBehind } from '../../declarations/wrappers.ts';
import { isRef, readsIn } from '../../hooks/dependencies.ts';
import { capturedReads, inScopeOrder, pathOf } from '../../syntax/captures.ts';
import type { Read } from '../../syntax/captures.ts';
import { calledName, callsIn, enclosingFunction, isFunction, resultsOf } from '../../syntax/functions.ts';
import {
  accessedKey,
  branchesOf,
  isAccess,
  isUndefined,
  keyOf,
  outermost,
  unwrap,
  writerOf,
} from '../../syntax/nodes.ts';
import { initializerOf, referencesTo } from '../../syntax/scope.ts';
import type { CallSite } from './call-site.ts';

export function cleanupsOf({ bodies, isByName }: CallSite): Node[] {
  const returned = bodies
    .flatMap((body) => (isFunction(body) ? resultsOf(body) : []))
    .flatMap((result) => (result ? branchesOf(result) : []))
    .flatMap((branch) => functionBehind(branch) ?? [])
    .filter((cleanup) => enclosingFunction(cleanup) !== undefined);
  // A local function that a cleanup calls is part of it.
  const cleanups = new Set(returned);
  for (const cleanup of isByName ? [] : cleanups) {
    for (const helper of callsIn(cleanup).map(({ expression }) => functionBehind(expression))) {
      if (helper && enclosingFunction(helper)) cleanups.add(helper);
    }
  }
  return [...cleanups];
}

export function checkCleanup(site: CallSite): void {
  const { component, hook, report } = site;
  const cleanups = cleanupsOf(site);
  const lastReads = new Map<string, { read: Read; index: number }>();
  for (const read of inScopeOrder(
    cleanups.flatMap((cleanup) =>
      site.isByName ? capturedReads(cleanup, component) : readsIn(site.cx, cleanup, component),
    ),
  )) {
    const index = read.links.findIndex(({ key, isBracketed }) => key === 'current' || isBracketed);
    if (read.links[index]?.node.name) lastReads.set(pathOf(read, index + 1), { read, index });
  }
  for (const [name, { read, index }] of lastReads) {
    if (mayBeResetByReact(site, read, index))
      report(read.links[index]!.node.name!, 'refInCleanup', { hook, name });
  }
}

function mayBeResetByReact({ cx, isByName }: CallSite, read: Read, index: number): boolean {
  const keys = read.links.slice(0, index).map(({ key }) => key!);
  const refs = referencesTo(read.binding).flatMap((use) => follow(use, keys) ?? []);
  const isWritten = refs.some((ref) => writerOf(follow(ref, ['current']) ?? ref) !== undefined);
  const content = cx.project.typeOf(read.links[index]!.node);
  if (isByName || cx.project.typeOf(read.links[index]!.object).isAny) return index === 0 && !isWritten;
  if (!isRef(cx, read, index)) return false;
  if (
    refs.some(
      (ref) =>
        outermost(ref).parent.kind === 'JsxExpression' && keyOf(outermost(ref).parent.parent.name) === 'ref',
    )
  )
    return true;
  if (isWritten) return false;

  // React fills only a ref that starts empty.
  const creation =
    index === 0 && initializerOf(read.binding) ? unwrap(initializerOf(read.binding)!) : undefined;
  if (creation?.kind === 'CallExpression' && calledName(creation.expression) === 'useRef') {
    const [initial] = creation.arguments;
    if (initial && !isUndefined(initial) && unwrap(initial).kind !== 'NullKeyword') return false;
  }
  const isOnlyEmpty = content.variants.every((variant) => variant.mayBeNullish);
  return isOnlyEmpty || !content.isPrimitive;
}

function follow(start: Node, keys: readonly string[]): Node | undefined {
  let node = start;
  for (const key of keys) {
    const { parent } = outermost(node);
    if (!isAccess(parent) || accessedKey(parent) !== key) return undefined;
    node = parent;
  }
  return node;
}
