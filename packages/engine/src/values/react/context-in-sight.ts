// What a reader gets from the providers in sight. It proves nothing, and serves to find what goes wrong.
//
//   <Menu value={{ close: () => setOpen(false) }}>
//   useContext(Menu).close;  // new on every render of the provider, whose state it sets
import type { Node } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { isTestOrStory, usesInSightOf } from '../../program/uses-in-sight.ts';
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
import { includesState } from '../model/state.ts';
import type { State } from '../model/state.ts';
import { circular, unknown, valueOf } from '../model/value.ts';
import type { Value } from '../model/value.ts';

function providersInSight(cx: Analysis, context: Node): JsxOpening[] {
  const binding = bindingDeclaredBy(context);
  return (binding ? usesInSightOf(cx, binding) : []).flatMap((use) => {
    const { parent } = outermost(use);
    const tag = isAccess(parent) && accessedKey(parent) === 'Provider' ? parent.parent : parent;
    return isJsxOpening(tag) && !isTestOrStory(tag.file.path) ? [tag] : [];
  });
}

function handedDownBy(cx: Analysis, provider: JsxOpening): Value {
  const given = propsOf(cx, provider).member('value');
  const { kind, follows } = given.identity;
  const rendersReaders = (state: State): boolean => kind === 'fresh' || includesState(follows, state);
  return new Frame({
    provider,
    argument: (parameter) =>
      parameter.parent === enclosingFunction(provider) ? anyArgument(cx, parameter) : undefined,
    invocation: () => undefined,
    state: (inner) => (inner.provider ? inner : { ...inner, provider, rendersHere: rendersReaders(inner) }),
  }).fill(given);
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
