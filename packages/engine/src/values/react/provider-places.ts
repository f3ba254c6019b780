// Which providers can take each other's place without a remount of what is inside them.
//
//   isDark ? <Theme value={a} /> : <Theme value={b} />  // these can
//   isDark ? <DarkTheme /> : <LightTheme />             // the providers inside these cannot
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { callersInSightOf, isTestOrStory } from '../../program/uses-in-sight.ts';
import { enclosingFunction, holderOf, isComponent, isFunction } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { importedBy } from '../../syntax/imports.ts';
import { findAncestor, keyOf } from '../../syntax/nodes.ts';
import type { JsxOpening } from '../../syntax/nodes.ts';
import { bindingDeclaredBy, referencesTo } from '../../syntax/scope.ts';
import { mayMention } from '../../syntax/search.ts';
import { classRenderedBy } from './class-members.ts';
import { receiversOf } from './element-routes.ts';

export interface ProviderPlace {
  /** Providers with different owners meet only if one is given to the other's. With none, it may end up anywhere. */
  readonly owner?: Node;
  /** Its values belong to one mounted provider. Otherwise only a module's constant is sure to stay the same. */
  readonly hasOwnValues: boolean;
  readonly isMadeOnce?: boolean;
  /** The elements that it is given to, as a child or a prop. */
  readonly receivers?: readonly Node[];
  /** The elements that render its owner. */
  readonly sites?: readonly Node[];
}

/** Each call of a testing library's `render` mounts a tree of its own. */
function testRootOf(provider: JsxOpening): Node | undefined {
  const call = findAncestor(provider, (each) => each.kind === 'CallExpression' || isFunction(each));
  const imported = call?.kind === 'CallExpression' ? importedBy(call.expression) : undefined;
  const isTestRender = imported?.name === 'render' && /testing-library|vitest-browser/.test(imported.module);
  return isTestRender && !mayMention(provider.file.root, 'rerender') ? call : undefined;
}

/** As `renderHook(…, { wrapper })` takes one. */
function isOnlyUsedAsWrapper(fn: FunctionNode): boolean {
  const isWrapperOption = ({ parent }: Node): boolean =>
    keyOf(parent.name) === 'wrapper' && parent.parent.kind === 'ObjectLiteralExpression';
  const binding = bindingDeclaredBy(fn.kind === 'FunctionDeclaration' ? fn : holderOf(fn));
  const uses = binding && holderOf(fn).kind !== 'PropertyAssignment' ? referencesTo(binding) : [fn];
  return isTestOrStory(fn.file.path) && uses.every(isWrapperOption);
}

export function placeOfProvider(cx: Analysis, provider: JsxOpening): ProviderPlace {
  const root = testRootOf(provider);
  if (root) return { owner: root, hasOwnValues: true, isMadeOnce: true };
  const isOwner = (node: Node): node is FunctionNode =>
    isFunction(node) &&
    (isComponent(node) || classRenderedBy(node) !== undefined || isOnlyUsedAsWrapper(node));
  const component = findAncestor(provider, isOwner);
  // A component that is called, and not rendered, puts its elements among its caller's.
  const sites = component ? callersInSightOf(cx, component).sites : [];
  const receivers = component && receiversOf(provider, component);
  return !receivers || sites.some(({ kind }) => kind === 'CallExpression')
    ? { hasOwnValues: false }
    : { owner: component, hasOwnValues: component === enclosingFunction(provider), receivers, sites };
}

/** A component that is given one provider as a child or a prop can put its own in that place. */
function isGivenToOwnerOf(given: ProviderPlace, other: ProviderPlace): boolean {
  return given.receivers?.some((receiver) => other.sites?.includes(receiver)) === true;
}

export function mayMeet(a: ProviderPlace, b: ProviderPlace): boolean {
  if (a.isMadeOnce || b.isMadeOnce) return false;
  return !a.owner || !b.owner || a.owner === b.owner || isGivenToOwnerOf(a, b) || isGivenToOwnerOf(b, a);
}
