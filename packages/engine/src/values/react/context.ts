// The value of `useContext`: what its type promises, or what every provider is seen to pass.
//
//   <Menu.Provider value={{ open, setOpen }}>
//   useContext(Menu).setOpen;  // stable
//   useContext(Menu).open;     // changes
import type { Type } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { contextBrands, contextCreatedBy, creationOf } from '../../declarations/promised-brands.ts';
import { implementationOf } from '../../program/callee.ts';
import { enclosingFunction } from '../../syntax/functions.ts';
import { labelOf, outermost, unwrap } from '../../syntax/nodes.ts';
import type { Call, JsxOpening } from '../../syntax/nodes.ts';
import { bindingOf, initializerOf, isExported, referencesTo } from '../../syntax/scope.ts';
import { forAnyCaller } from '../expressions/any-caller.ts';
import { promisedValue } from '../expressions/declared.ts';
import { evaluate } from '../expressions/evaluate.ts';
import { onceAt } from '../expressions/functions.ts';
import { elementAt, elementsIn, NEW_OBJECT } from '../expressions/literals.ts';
import { propsOf } from '../expressions/props.ts';
import { replacedContext } from '../expressions/twins.ts';
import { moduleConstant } from '../expressions/variables.ts';
import { derive, Frame } from '../model/frame.ts';
import { explained, identity, isStable, notFresh } from '../model/identity.ts';
import type { Identity } from '../model/identity.ts';
import { retained } from '../model/retained.ts';
import { circular, fresh, UNDEFINED, unknown, valueOf } from '../model/value.ts';
import type { MadeContext, Value } from '../model/value.ts';
import { guarded } from '../mutation/guard.ts';
import { valueFromProvidersInSight } from './context-in-sight.ts';
import { contextMadeAt, usersOfContext } from './context-users.ts';
import { hazardsFromReaders } from './context-writes.ts';
import { mayMeet, placeOfProvider } from './provider-places.ts';
import type { ProviderPlace } from './provider-places.ts';

export function createdContext(call: Call): Value | undefined {
  const { parent } = outermost(call);
  const context = parent.kind === 'VariableDeclaration' ? contextMadeAt(parent, undefined) : undefined;
  return context && fresh(NEW_OBJECT, call, { facts: { presence: 'truthy', context } });
}

function readOfContext(cx: Analysis, made: MadeContext, type: () => Type | undefined): Value {
  const { declaration } = made;
  const inferred = (): Value => {
    if (!cx.settings.infer) return unknown('comes from a context', declaration);
    return cx.skipsCostlyProofs ? valueFromProvidersInSight(cx, declaration) : providedValue(cx, made);
  };
  const brands = contextBrands(cx, declaration);
  const value = promisedValue(cx, brands, declaration, type, inferred);
  return brands ? { ...value, facts: () => ({ ...value.facts(), mayBeDefault: true }) } : value;
}

export function contextValue(cx: Analysis, call: Call): Value | undefined {
  const [argument] = call.arguments;
  if (!argument) return undefined;
  const named = contextCreatedBy(cx, argument);
  const type = (): Type => cx.project.typeOf(call);
  if (named && !enclosingFunction(named))
    return replacedContext(cx, argument) ?? readOfContext(cx, contextMadeAt(named, undefined), type);
  // A helper is given its context, and a factory makes one at each call.
  return derive(evaluate(cx, argument), [], (given) => {
    const made = given.facts().context ?? (named && contextMadeAt(named, undefined));
    return made ? readOfContext(cx, made, () => undefined) : unknown('comes from a context', argument);
  });
}

/** Fills in the factory's parameters, for a context that one made. */
function frameOfMaker(cx: Analysis, { declaration, madeAt }: MadeContext): Frame {
  const factory = enclosingFunction(declaration);
  return new Frame({
    invocation: (fn) => (fn === factory && madeAt ? onceAt(madeAt) : undefined),
    argument(parameter) {
      const index = factory?.parameters.findIndex((each) => each === parameter && !each.dotDotDotToken) ?? -1;
      return madeAt && index >= 0 ? elementAt(elementsIn(cx, madeAt.arguments), index, madeAt) : undefined;
    },
  });
}

const providedValue = query((cx, made: MadeContext): Value => {
  const { declaration: context, madeAt } = made;
  const origin = `comes from the context ${labelOf(context.name)}`;
  const isOneContext =
    enclosingFunction(context) === (madeAt && (implementationOf(cx, madeAt.expression) ?? context));
  const creation = isOneContext ? creationOf(cx, context) : undefined;
  if (!creation) return unknown(`${origin}, which may have providers that are out of sight`, context);
  const search = usersOfContext(cx, made);
  if (!search.isComplete)
    return unknown(`${origin}, which may have other providers, as ${search.why}`, search.at ?? context);
  const users = search.found;
  const places = users.providers.map((provider) => placeOfProvider(cx, provider));
  const inMaker = (value: Value): Value => (madeAt ? frameOfMaker(cx, made).fill(value) : value);

  function agreed(values: readonly Value[], fallback: Value): Value {
    const [first = fallback] = values;
    const unstable = [...values, fallback].find((each) => !isStable(each.identity));
    // One provider can take another's place without a remount, when two branches render one each.
    const differing = values.some((one, index) =>
      values
        .slice(0, index)
        .some((other, earlier) => one.origin !== other.origin && mayMeet(places[index]!, places[earlier]!)),
    );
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
    users.providers.map((provider, index) =>
      providedBy(forAnyCaller(cx, inMaker(propsOf(cx, provider).member('value'))), provider, places[index]!),
    ),
    defaultOf(cx, creation, inMaker),
  );
  return guarded(value, () => hazardsFromReaders(cx, users));
}, circular);

function providedBy(value: Value, provider: JsxOpening, { hasOwnValues, isMadeOnce }: ProviderPlace): Value {
  if (isMadeOnce) return retained(() => value, identity('stable', 'is provided once', provider));
  if (!value.isClosed && !hasOwnValues) return unknown('is provided outside a component', provider);
  return { ...retained(() => value, notFresh(value.identity)), origin: value.origin };
}

function defaultOf(cx: Analysis, { arguments: [argument] }: Call, inMaker: (value: Value) => Value): Value {
  if (!argument) return UNDEFINED;
  const name = unwrap(argument);
  const binding = name.kind === 'Identifier' ? bindingOf(name) : undefined;
  const isOnlyUse = binding && !isExported(binding) && referencesTo(binding).length === 1;
  return moduleConstant(
    () => inMaker(evaluate(cx, (isOnlyUse && initializerOf(binding)) || argument)),
    argument,
  );
}
