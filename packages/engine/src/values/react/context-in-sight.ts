// What a reader gets from the providers in sight. It proves nothing, and serves to find what goes wrong.
//
//   <Menu value={{ close: () => setOpen(false) }}>
//   useContext(Menu).close;  // new on every render of the provider, whose state it sets
import type { Node } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { memoized } from '../../core/memo.ts';
import { callersInSightOf, isTestOrStory, usesInSightOf } from '../../program/uses-in-sight.ts';
import { enclosingFunction } from '../../syntax/functions.ts';
import { isJsxOpening } from '../../syntax/kinds.ts';
import { accessedKey, isAccess, outermost } from '../../syntax/nodes.ts';
import type { JsxOpening } from '../../syntax/nodes.ts';
import { renderingFunctionOf } from '../../syntax/render-time.ts';
import { bindingDeclaredBy } from '../../syntax/scope.ts';
import { anyArgument } from '../expressions/any-caller.ts';
import { propsOf } from '../expressions/props.ts';
import { isAbsent } from '../model/choice.ts';
import { Frame } from '../model/frame.ts';
import { identity } from '../model/identity.ts';
import type { State } from '../model/state.ts';
import { circular, unknown, valueOf } from '../model/value.ts';
import type { Value } from '../model/value.ts';
import { rendersAt, renews } from './renders.ts';

function providersInSight(cx: Analysis, context: Node): JsxOpening[] {
  const binding = bindingDeclaredBy(context);
  return (binding ? usesInSightOf(cx, binding) : []).flatMap((use) => {
    const { parent } = outermost(use);
    const tag = isAccess(parent) && accessedKey(parent) === 'Provider' ? parent.parent : parent;
    return isJsxOpening(tag) && !isTestOrStory(tag.file.path) ? [tag] : [];
  });
}

const MAX_PARENTS = 3;

/** What `element` is given, as the components below it see it. */
function seenBelow(element: JsxOpening, given: Value, renders: (state: State) => boolean): Value {
  return new Frame({
    provider: element,
    argument: () => undefined,
    invocation: () => undefined,
    state: (inner) => ({
      ...inner,
      provider: inner.provider ?? element,
      rendersHere: renders(inner),
      rendersAbove: [...(inner.rendersAbove ?? []), ...(inner.rendersHere ? [element] : [])],
    }),
  }).fill(given);
}

/** The props of `element`. Those of the component around it are known if just one element renders that. */
function propsInSight(cx: Analysis, element: JsxOpening, parentsLeft: number): Value {
  const owner = enclosingFunction(element);
  const ownProps = (parameter: Node): Value => {
    const isProps = parentsLeft > 0 && parameter === owner!.parameters[0];
    const { sites = [], isHandedOn = true } = isProps ? callersInSightOf(cx, owner!) : {};
    const [site] = sites;
    if (isHandedOn || sites.length !== 1 || site!.kind === 'CallExpression' || !renderingFunctionOf(site!))
      return anyArgument(cx, parameter);
    const parent = site as JsxOpening;
    return seenBelow(parent, propsInSight(cx, parent, parentsLeft - 1), (state) =>
      rendersAt(cx, parent, owner!, state),
    );
  };
  const known = memoized(ownProps, circular);
  return new Frame({
    argument: (parameter) => (parameter.parent === owner ? known(parameter) : undefined),
    invocation: () => undefined,
  }).fill(propsOf(cx, element));
}

function handedDownBy(cx: Analysis, provider: JsxOpening): Value {
  const given = propsInSight(cx, provider, MAX_PARENTS).member('value');
  return seenBelow(provider, given, (state) => renews(state, given.identity));
}

/** Nothing says which provider a reader has, so a value is fresh only if it is with each. */
function withEach([first, ...others]: readonly Value[], context: Node): Value {
  if (others.length === 0) return first!;
  const all = [first!, ...others];
  const isFresh = all.every((each) => each.identity.kind === 'fresh');
  return valueOf(isFresh ? first!.identity : identity('unknown', 'comes from a context', context), {
    member: (key) =>
      withEach(
        all.map((each) => each.member(key)),
        context,
      ),
    facts: () => ({
      presence: all.every((each) => each.facts().presence === 'truthy') ? 'truthy' : undefined,
    }),
  });
}

export const valueFromProvidersInSight = query((cx, context: Node): Value => {
  const providers = providersInSight(cx, context).filter((each) => renderingFunctionOf(each) !== undefined);
  if (providers.length === 0) return unknown('comes from a context', context);
  const value = withEach(
    providers.map((provider) => handedDownBy(cx, provider)),
    context,
  );
  // A fallback is for a reader with no provider, and none is in sight.
  const isFalsy = isAbsent(value.facts(), 'falsy');
  return isFalsy === undefined && value.identity.kind === 'stable'
    ? { ...value, facts: () => ({ ...value.facts(), presence: 'truthy' }) }
    : value;
}, circular);
