// Listed values whose library renders the component when they change, so that the array does see them change.
//
//   observer(() => useEffect(play, [player.track]));  // MobX renders, though `player` is of an outer scope
//   useMemo(() => t`Hi`, [i18n.locale]);              // Lingui renders, and `t` answers differently
//   function Title() { useEffect(play, [player.track]); }  // unnecessary: nothing renders
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { isChangedByLibrary } from '../../declarations/library-members.ts';
import {
  declarationsOfMember,
  mayTrack,
  observedDepthOf,
  trackingRolesOf,
} from '../../declarations/observables.ts';
import { valueAt } from '../../hooks/dependencies.ts';
import { nodeAt } from '../../syntax/captures.ts';
import type { Link } from '../../syntax/captures.ts';
import { isComponentWrapper, isHook } from '../../syntax/functions.ts';
import { outermost } from '../../syntax/nodes.ts';
import { bindingDeclaredBy, referencesTo } from '../../syntax/scope.ts';
import { isStable } from '../../values/model/identity.ts';
import type { Listed } from './array-elements.ts';
import type { CallSite } from './call-site.ts';

const MAX_STEPS = 5;

/** Whether a component is handed to `observer` in its own file, perhaps by name or through `forwardRef`. */
function isObserver(cx: Analysis, component: Node, stepsLeft = MAX_STEPS): boolean {
  if (stepsLeft === 0) return false;
  const { parent } = outermost(component);
  if (parent.kind === 'CallExpression')
    return (
      trackingRolesOf(cx, parent.expression).includes('rerenders') ||
      (isComponentWrapper(parent) && isObserver(cx, parent, stepsLeft - 1))
    );
  const holder =
    component.kind === 'FunctionDeclaration' ? component : parent.kind === 'VariableDeclaration' && parent;
  const binding = holder ? bindingDeclaredBy(holder) : undefined;
  return binding !== undefined && referencesTo(binding).some((use) => isObserver(cx, use, stepsLeft - 1));
}

function isObservedBy({ cx, component }: CallSite, { chain, isOuter }: Listed): boolean {
  if (!chain.binding || chain.links.length === 0 || !mayTrack(cx, component)) return false;
  // Any caller of a custom hook may be an observer.
  if (chain.links.some((link) => observedDepthOf(cx, link)))
    return isHook(component) || isObserver(cx, component);
  // A store may be made in ways that are out of sight, which a literal is not.
  const isOfLiteral = (link: Link): boolean =>
    declarationsOfMember(cx, link).some(({ parent }) => parent.kind === 'ObjectLiteralExpression');
  return (
    isOuter &&
    isObserver(cx, component) &&
    !chain.links.every(isOfLiteral) &&
    !isStable(valueAt(cx, chain).identity)
  );
}

export function isFollowedByLibrary(site: CallSite, listed: Listed): boolean {
  const { chain, isOuter } = listed;
  // An object of an outer scope is always the same one. Only its members tell of a change.
  const objects = [
    ...chain.links.map(({ object }) => object),
    ...(isOuter ? [] : [nodeAt(chain, chain.links.length)]),
  ];
  return objects.some((object) => isChangedByLibrary(site.cx, object)) || isObservedBy(site, listed);
}
