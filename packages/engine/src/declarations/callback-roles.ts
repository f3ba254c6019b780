// Which arguments of a call are a callback and its dependencies.
//
//   useImperativeHandle(ref, create, [id]);  // a memo: arguments 1 and 2
//   useQuery(fetcher, [id]);                 // none, unless a contract or its body says so
import type { Node } from '@stable-hooks/compiler';
import type { CallbackKind } from '../contracts/contract.ts';
import { sharedQuery } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { calleeOf } from '../program/callee.ts';
import type { Callee } from '../program/callee.ts';
import type { SignatureNode } from '../syntax/functions.ts';
import { isUndefined, keyOf, unwrap } from '../syntax/nodes.ts';
import type { Call } from '../syntax/nodes.ts';
import { contractOf, contractOfCallee, mayCallHook } from './call-contract.ts';
import type { Contract } from './call-contract.ts';
import { isSlot, slotOf } from './parameters.ts';
import type { Slot } from './parameters.ts';
import { wrapperRoles } from './wrappers.ts';

export interface DependencyRole {
  readonly kind: 'effect' | 'memo';
  readonly callback: Slot;
  readonly deps: Slot;
  /** Undefined when the callback's type decides. */
  readonly allowsAsync?: boolean;
  /** Other arguments that the hook adds to the array itself. */
  readonly alsoListed?: readonly Slot[];
  /** Leaving the array out is the same as passing an empty one. */
  readonly isEmptyByDefault?: boolean;
  /** The dependencies are the arguments from `deps` on, and there is no array. */
  readonly takesRest?: boolean;
  /** The default lists values of the hook, which an array from the caller would replace. */
  readonly hasFilledDefault?: boolean;
  /** A new object with the same contents is no change. */
  readonly comparesContents?: boolean;
  readonly signature?: SignatureNode;
}

export interface DependencyCall {
  readonly call: Call;
  readonly role: DependencyRole;
  readonly callback: Node | undefined;
  readonly deps: Node | undefined;
}

export function positionalRole(kind: DependencyRole['kind'], index: number): DependencyRole {
  return {
    kind,
    callback: { index, keys: [] },
    deps: { index: index + 1, keys: [] },
    allowsAsync: kind === 'memo',
  };
}

const REACT_ROLES = new Map([
  ['useEffect', positionalRole('effect', 0)],
  ['useLayoutEffect', positionalRole('effect', 0)],
  ['useInsertionEffect', positionalRole('effect', 0)],
  ['useMemo', positionalRole('memo', 0)],
  ['useCallback', positionalRole('memo', 0)],
  ['useImperativeHandle', positionalRole('memo', 1)],
]);

/** The expression that a call writes at a slot, looking into object literals. */
export function argumentAt(call: Call, { index, keys }: Slot): Node | undefined {
  return keys.reduce(propertyIn, call.arguments[index]);
}

function propertyIn(object: Node | undefined, key: string): Node | undefined {
  const literal = object && unwrap(object);
  if (literal?.kind === 'ArrayLiteralExpression') return literal.elements[Number(key)];
  const property =
    literal?.kind === 'ObjectLiteralExpression'
      ? literal.properties.findLast(({ name }) => keyOf(name) === key)
      : undefined;
  if (property?.kind === 'PropertyAssignment') return property.initializer;
  return property?.kind === 'ShorthandPropertyAssignment' ? property.name : property;
}

export interface Place {
  readonly node: Node;
  /** Whether the node is the value itself, and not an object around it. */
  readonly isExact: boolean;
}

export function deepestAt(node: Node, [key, ...rest]: readonly string[]): Place {
  const inner = key === undefined ? undefined : propertyIn(node, key);
  return inner ? deepestAt(inner, rest) : { node, isExact: key === undefined };
}

export function dependencyCall(call: Call, role: DependencyRole): DependencyCall {
  const deps = role.takesRest ? undefined : argumentAt(call, role.deps);
  return { call, role, callback: argumentAt(call, role.callback), deps };
}

/** The callback clauses of the source with the most authority that has any. */
function decisiveClauses({ callbacks }: Contract): Contract['callbacks'] {
  return callbacks.filter(({ authority }) => authority === callbacks[0]!.authority);
}

export function declaredSlots(cx: Analysis, call: Call, kind: CallbackKind): Slot[] {
  return decisiveClauses(contractOf(cx, call)).flatMap(({ clause, signature }) =>
    clause.kind === kind ? (slotOf(signature, { parameter: clause.callback, keys: [] }) ?? []) : [],
  );
}

export function declaredRoles(callbacks: Contract['callbacks']): DependencyRole[] {
  return callbacks.flatMap(({ clause, signature, authority }) => {
    if (clause.kind !== 'effect' && clause.kind !== 'memo') return [];
    const callback = slotOf(signature, { parameter: clause.callback, keys: [] });
    const deps = slotOf(signature, { parameter: clause.deps!, keys: [] });
    const parameter = deps && signature?.parameters[deps.index];
    const fallback = parameter?.initializer;
    // A rest parameter that is typed as a tuple holds ordinary arguments.
    const takesRest =
      authority !== 'catalogue' &&
      parameter?.dotDotDotToken !== undefined &&
      parameter.type?.kind !== 'TupleType' &&
      deps!.keys.length === 0;
    const isEmptyByDefault =
      takesRest || (clause.isEmptyByDefault ?? (fallback !== undefined && unwrap(fallback).source === '[]'));
    const { kind, comparesContents } = clause;
    return callback && deps
      ? [{ kind, callback, deps, signature, isEmptyByDefault, takesRest, comparesContents }]
      : [];
  });
}

/** The roles that a function has by what it is, with no contract. */
const undeclaredRoles = sharedQuery(
  (cx, { react, alternatives, implementation }: Callee): readonly DependencyRole[] => {
    if (react) return REACT_ROLES.has(react.name) ? [REACT_ROLES.get(react.name)!] : [];
    if (!cx.settings.infer) return [];
    if (!alternatives) return implementation ? wrapperRoles(cx, implementation) : [];
    // A branch with no role is a stand-in for the server, which ignores its arguments.
    const [first, ...others] = alternatives
      .map((each) => undeclaredRoles(cx, calleeOf(cx, each)))
      .filter((roles) => roles.length > 0);
    const shapeOf = (roles: readonly DependencyRole[]): string =>
      JSON.stringify(roles.map(({ kind, callback, deps, takesRest }) => [kind, callback, deps, takesRest]));
    return first && others.every((roles) => shapeOf(roles) === shapeOf(first)) ? first : [];
  },
  () => [],
);

/** A tag need not mention a default that the hook's body shows. */
function withDefaultOfBody(cx: Analysis, call: Call, role: DependencyRole): DependencyRole {
  const deps = argumentAt(call, role.deps);
  const fn = deps && !isUndefined(deps) ? undefined : calleeOf(cx, call.expression).implementation;
  const inferred = fn && wrapperRoles(cx, fn).find((each) => isSlot(role.deps)(each.deps));
  return inferred?.isEmptyByDefault
    ? { ...role, isEmptyByDefault: true, hasFilledDefault: inferred.hasFilledDefault }
    : role;
}

/** A call must suit every wrapper that it may reach, so only what all of them list is listed for it. */
function strictestRoles(roles: readonly DependencyRole[]): DependencyRole[] {
  const bySlots = new Map<string, DependencyRole>();
  for (const role of roles) {
    const key = JSON.stringify([role.callback, role.deps, role.takesRest === true]);
    const known = bySlots.get(key) ?? role;
    bySlots.set(key, {
      ...known,
      alsoListed: known.alsoListed?.filter((slot) => role.alsoListed?.some(isSlot(slot))),
      isEmptyByDefault: known.isEmptyByDefault || role.isEmptyByDefault,
    });
  }
  return [...bySlots.values()];
}

export const dependencyCallsOf = sharedQuery(
  (cx, call: Call): readonly DependencyCall[] => {
    if (!mayCallHook(call)) return [];
    const rolesOf = (callee: Callee, contract: Contract): readonly DependencyRole[] => {
      const clauses = decisiveClauses(contract);
      return clauses.length > 0
        ? declaredRoles(clauses).map((role) => withDefaultOfBody(cx, call, role))
        : undeclaredRoles(cx, callee);
    };
    const callee = calleeOf(cx, call.expression);
    const roles = callee.candidates
      ? strictestRoles(callee.candidates.flatMap((each) => rolesOf(each, contractOfCallee(cx, call, each))))
      : rolesOf(callee, contractOf(cx, call));
    return roles.map((role) => dependencyCall(call, role));
  },
  () => [],
);
