// What React's own hooks return.
//
//   const [, setOpen] = useState(false);        // stable
//   const close = useCallback(fn, [setOpen]);   // stable
//   const close = useCallback(fn, [props.id]);  // changes
import type { Analysis } from '../../core/analysis.ts';
import type { ReactHook } from '../../program/callee.ts';
import { accessedKey, isAccess, outermost } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { bindingDeclaredBy, isExported, referencesTo } from '../../syntax/scope.ts';
import { resultOf } from '../expressions/functions.ts';
import { elementAt, elementsIn, elementsOf, NEW_ARRAY } from '../expressions/literals.ts';
import { derive } from '../model/frame.ts';
import { freshIdentity, identity, isAlwaysFresh, isStable, notFresh } from '../model/identity.ts';
import type { Identity } from '../model/identity.ts';
import { retained } from '../model/retained.ts';
import { stateOf } from '../model/state.ts';
import { fresh, primitive, unknown, valueOf } from '../model/value.ts';
import type { Role, Value } from '../model/value.ts';
import { contextValue, createdContext } from './context.ts';
import { isFilledByEffect } from './latest-ref.ts';

const UNKNOWN_TO_REACTS_RULE = ['useId', 'useOptimistic', 'useFormState'];

export function reactValue(cx: Analysis, call: Call, { name, isByName }: ReactHook): Value | undefined {
  // A hook that is known by its name alone gets no more credit than React's rule gives it.
  if (isByName && UNKNOWN_TO_REACTS_RULE.includes(name)) return undefined;
  const mayInfer = cx.settings.infer && !isByName;
  const argument = (index: number): Value => elementAt(elementsIn(cx, call.arguments), index, call);
  // Only the search for consequences asks which state is which.
  const own =
    cx.skipsCostlyProofs && (name === 'useState' || name === 'useReducer') ? stateOf(call) : undefined;
  const state = (): Value =>
    valueOf({ ...identity('changes', 'is state', call), follows: own && [own] }, { facts: { holds: own } });
  const setter = (text: string, role?: Role): Value =>
    valueOf(identity('stable', text, call), {
      facts: { presence: 'truthy', readsThis: false, role, sets: own },
      member: () => valueOf(identity('stable', 'belongs to a function of React', call)),
    });
  const stateOr = (initial: () => Value): Value =>
    mayInfer && !isSetterUsed(call)
      ? retained(initial, identity('stable', 'is state that is never set', call))
      : state();

  switch (name) {
    case 'useState':
      return tuple(call, [
        stateOr(() => initialState(argument(0), call)),
        setter('is a state setter', 'setState'),
      ]);
    case 'useReducer': {
      const initial = (): Value =>
        call.arguments.length > 2 ? unknown('is computed by an initialiser', call) : argument(1);
      return tuple(call, [stateOr(initial), setter("is a reducer's dispatch", 'dispatch')]);
    }
    case 'useActionState':
    case 'useFormState':
      return tuple(call, [state(), setter("is an action's dispatch", 'dispatch'), state()]);
    case 'useOptimistic':
      return tuple(call, [state(), setter('is an optimistic setter', 'dispatch')]);
    case 'useTransition':
      return tuple(call, [state(), setter('starts a transition')]);
    case 'useId':
      return primitive(identity('stable', 'comes from useId', call), { presence: 'truthy' });
    case 'useEffectEvent':
      return fresh(
        'is an Effect Event',
        call,
        { facts: { presence: 'truthy', readsThis: false, role: 'effectEvent' } },
        true,
      );
    case 'useRef':
      return refValue(cx, call, mayInfer ? () => argument(0) : undefined);
    case 'useCallback':
    case 'useMemo': {
      if (!mayInfer) return unknown(`comes from ${name}, whose dependencies are not followed`, call);
      const content = (): Value => (name === 'useMemo' ? resultOf(argument(0), [], call) : argument(0));
      return memoValue(call, content, argument(1));
    }
    case 'createContext':
      return isByName ? undefined : createdContext(call);
    case 'use':
    case 'useContext':
      return isByName ? undefined : contextValue(cx, call);
    default:
      return undefined;
  }
}

function tuple(call: Call, elements: readonly Value[]): Value {
  const member = (key: string): Value => elements[Number(key)] ?? unknown('is not an element', call);
  return fresh(NEW_ARRAY, call, {
    member,
    facts: { presence: 'truthy', length: elements.length, declaredMember: member, keeps: () => true },
  });
}

function initialState(argument: Value, call: Call): Value {
  return derive(argument, [], (initial) => {
    const { callable, isPrimitive, has, elements } = initial.facts();
    if (callable) return resultOf(initial, [], call);
    return isPrimitive || has?.('call') !== undefined || elements
      ? initial
      : unknown('may come from an initialiser function', call);
  });
}

function isSetterUsed(call: Call): boolean {
  const { parent } = outermost(call);
  if (isAccess(parent)) return accessedKey(parent) !== '0';
  if (parent.kind !== 'VariableDeclaration' || parent.name.kind !== 'ArrayBindingPattern') return true;
  return parent.name.elements.some((element, index) => {
    if (element.kind !== 'BindingElement') return false;
    if (element.dotDotDotToken) return true;
    const setter = bindingDeclaredBy(element);
    return index > 0 && (!setter || isExported(setter) || referencesTo(setter).length > 0);
  });
}

function refValue(cx: Analysis, call: Call, initial: (() => Value) | undefined): Value {
  const box = identity('stable', 'is a ref', call);
  return valueOf(box, {
    member(key) {
      if (key !== 'current') return valueOf(box);
      // Whoever holds the ref checks that nothing writes to it.
      return initial
        ? retained(initial, identity('stable', 'is a ref that is never written', call))
        : unknown("is a ref's content", call);
    },
    facts: () => ({
      presence: 'truthy',
      role: initial && isFilledByEffect(cx, call) ? 'latestRef' : 'ref',
      has: (key) => key === 'current',
    }),
  });
}

function memoValue(call: Call, content: () => Value, deps: Value): Value {
  const hasNoArray = call.arguments.length < 2;
  let lifetime: Identity = hasNoArray
    ? freshIdentity('has no dependency array', call)
    : elementsOf(deps).identity;
  if (
    isStable(lifetime) ||
    (!lifetime.freshness && lifetime.renewedBy.length === 0 && !lifetime.follows?.length)
  )
    return retained(content, lifetime);

  // Running the computation again gives a new identity only if it allocates.
  const { identity: made } = content();
  if (!isAlwaysFresh(made)) return retained(content, notFresh(lifetime));
  if (lifetime.freshness)
    lifetime = { ...lifetime, freshness: { ...lifetime.freshness, isFunction: made.freshness!.isFunction } };
  return retained(content, lifetime);
}
