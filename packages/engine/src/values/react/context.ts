// The value of `useContext`: what its type promises, or what every provider is seen to pass.
//
//   <Menu.Provider value={{ open, setOpen }}>
//   useContext(Menu).setOpen;  // stable
//   useContext(Menu).open;     // changes
import { query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { contextBrands, contextCreatedBy, creationOf } from '../../declarations/promised-brands.ts';
import type { Context } from '../../declarations/promised-brands.ts';
import { enclosingFunction, isComponent } from '../../syntax/functions.ts';
import { labelOf, unwrap } from '../../syntax/nodes.ts';
import type { Call, JsxOpening } from '../../syntax/nodes.ts';
import { bindingOf, initializerOf, isExported, referencesTo } from '../../syntax/scope.ts';
import { forAnyCaller } from '../expressions/any-caller.ts';
import { promisedValue } from '../expressions/declared.ts';
import { evaluate } from '../expressions/evaluate.ts';
import { propsOf } from '../expressions/props.ts';
import { replacedContext } from '../expressions/twins.ts';
import { moduleConstant } from '../expressions/variables.ts';
import { explained, identity, isStable, notFresh } from '../model/identity.ts';
import type { Identity } from '../model/identity.ts';
import { retained } from '../model/retained.ts';
import { circular, UNDEFINED, unknown, valueOf } from '../model/value.ts';
import type { Value } from '../model/value.ts';
import { guarded } from '../mutation/guard.ts';
import { valueFromProvidersInSight } from './context-in-sight.ts';
import { usersOfContext } from './context-users.ts';
import { hazardsFromReaders } from './context-writes.ts';

export function contextValue(cx: Analysis, call: Call): Value | undefined {
  const [argument] = call.arguments;
  const context = argument && contextCreatedBy(cx, argument);
  if (!context) return undefined;
  const replaced = replacedContext(cx, argument);
  if (replaced) return replaced;
  const inferred = (): Value => {
    if (!cx.settings.infer) return unknown('comes from a context', context);
    return cx.skipsCostlyProofs ? valueFromProvidersInSight(cx, context) : providedValue(cx, context);
  };
  return promisedValue(cx, contextBrands(cx, context), context, () => cx.project.typeOf(call), inferred);
}

const providedValue = query((cx, context: Context): Value => {
  const origin = `comes from the context ${labelOf(context.name)}`;
  const creation = enclosingFunction(context) ? undefined : creationOf(cx, context);
  if (!creation) return unknown(`${origin}, whose providers are out of sight`, context);
  const search = usersOfContext(cx, context);
  if (!search.isComplete)
    return unknown(`${origin}, which may have other providers, as ${search.why}`, search.at ?? context);
  const users = search.found;

  function agreed(values: readonly Value[], fallback: Value): Value {
    const [first = fallback] = values;
    const unstable = [...values, fallback].find((each) => !isStable(each.identity));
    // One provider can take another's place without a remount, when two branches render one each.
    const differing = values.some((each) => each.origin !== first.origin);
    let verdict: Identity = notFresh((unstable ?? first).identity);
    if (!unstable && differing)
      verdict = identity('unknown', 'differs from one provider to another', context);
    const isAbsent = fallback.facts().isPrimitive;
    return valueOf(explained(verdict, origin, context, 'where it'), {
      isClosed: true,
      member: (key) =>
        agreed(
          values.map((each) => each.member(key)),
          isAbsent ? UNDEFINED : fallback.member(key),
        ),
      facts: () => ({
        readsThis: [...values, fallback].some((each) => each.facts().readsThis) || undefined,
        isInstance: values.some((each) => each.facts().isInstance),
        mayBeDefault: true,
        has: (key) => values.every((each) => each.facts().has?.(key)) || undefined,
      }),
    });
  }

  const value = agreed(
    users.providers.map((provider) => providedBy(cx, provider)),
    defaultOf(cx, creation),
  );
  return guarded(value, () => hazardsFromReaders(cx, users));
}, circular);

function providedBy(cx: Analysis, provider: JsxOpening): Value {
  const value = forAnyCaller(cx, propsOf(cx, provider).member('value'));
  const fn = enclosingFunction(provider);
  // Only a component's own values are sure to belong to one mounted provider.
  if (!value.isClosed && !(fn && isComponent(fn)))
    return unknown('is provided outside a component', provider);
  return { ...retained(() => value, notFresh(value.identity)), origin: value.origin };
}

function defaultOf(cx: Analysis, { arguments: [argument] }: Call): Value {
  if (!argument) return UNDEFINED;
  const name = unwrap(argument);
  const binding = name.kind === 'Identifier' ? bindingOf(name) : undefined;
  const isOnlyUse = binding && !isExported(binding) && referencesTo(binding).length === 1;
  return moduleConstant(() => evaluate(cx, (isOnlyUse && initializerOf(binding)) || argument), argument);
}
