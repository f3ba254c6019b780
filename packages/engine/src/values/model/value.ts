import type { Node, NodeOf } from '@stable-hooks/compiler';
import { lazy, memoized } from '../../core/memo.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import type { Call } from '../../syntax/nodes.ts';
import type { Frame } from './frame.ts';
import { freshIdentity, identity, notFresh } from './identity.ts';
import type { Identity } from './identity.ts';
import type { State } from './state.ts';

/** What is known of an expression. Members and facts are worked out when they are asked for. */
export interface Value {
  readonly identity: Identity;
  /** Two values with the same origin are the same value. */
  readonly origin: unknown;
  /** The value of `value[key]`, read during render. */
  member(key: string): Value;
  facts(): Facts;
  /** Set while the value waits for a caller's arguments; gives the value for one call. */
  readonly pending?: (frame: Frame) => Value;
  /** Set when the value is a parameter or lies inside one. */
  readonly path?: { readonly parameter: Node; readonly keys: readonly string[] };
  /** Nothing in it depends on any call, so it is the same value in all of them. */
  readonly isClosed?: boolean;
}

export type Role = 'ref' | 'latestRef' | 'setState' | 'dispatch' | 'effectEvent' | 'latestCallback';

/** A factory's one declaration makes a context at each call. */
export interface MadeContext {
  readonly declaration: NodeOf<'VariableDeclaration'>;
  readonly madeAt?: Call;
}

export interface Closure {
  readonly node: FunctionNode;
  /** The value of an expression inside the function. */
  evaluate(expression: Node): Value;
}

export interface Facts {
  readonly presence?: 'undefined' | 'null' | 'falsy' | 'truthy' | 'defined';
  readonly isPrimitive?: boolean;
  /** For a string or a number whose text is known. */
  readonly asKey?: string;
  /** For a context. */
  readonly context?: MadeContext;
  /** For the one invocation of a function that is called as its module loads. */
  readonly calledAt?: Call;
  readonly role?: Role;
  /** For a function whose body is known. */
  readonly callable?: { readonly node: FunctionNode; result(): Value };
  /** For a function whose code is known, even if it is one from an earlier render. */
  readonly closure?: Closure;
  /** For a state, and for its setter or dispatcher. */
  readonly holds?: State;
  readonly sets?: State;
  readonly readsThis?: boolean;
  /** For an array: a stand-in that is stable when all its elements are. */
  readonly elements?: () => Value;
  readonly length?: number;
  /** Whether the object has this key of its own, if that is known. */
  has?(key: string): boolean | undefined;
  /** A consumer with no provider gets the context's default, of which `has` does not speak. */
  readonly mayBeDefault?: boolean;
  /** It may have been made by `new`, so that its functions are methods whatever its type says. */
  readonly isInstance?: boolean;
  /** Whether the member keeps, for as long as the object lives, the value it was made with. */
  keeps?(key: string): boolean;
  /** The member by declarations alone, which hold even where the object escapes to unknown code. */
  declaredMember?(key: string): Value;
}

interface Traits {
  readonly origin?: unknown;
  readonly member?: (key: string) => Value;
  readonly facts?: Facts | (() => Facts);
  readonly pending?: Value['pending'];
  readonly path?: Value['path'];
  readonly isClosed?: boolean;
}

const NO_FACTS: Facts = {};
const noFacts = (): Facts => NO_FACTS;

/** A fact may be asked of the value that it was itself worked out from, so each goes through a memo. */
function safeOnCycles(facts: Facts): Facts {
  const { has, keeps, elements, declaredMember, callable } = facts;
  if (!has && !keeps && !elements && !declaredMember && !callable) return facts;
  return {
    ...facts,
    has: has && memoized(has, () => undefined),
    keeps: keeps && memoized(keeps, () => false),
    elements: elements && lazy(elements, circular),
    declaredMember: declaredMember && memoized(declaredMember, circular),
    callable: callable && { node: callable.node, result: lazy(callable.result, circular) },
  };
}

function eagerly(facts: Facts): () => Facts {
  let safe: Facts | undefined;
  return () => (safe ??= safeOnCycles(facts));
}

export function valueOf(of: Identity, traits: Traits = {}): Value {
  const { member, facts } = traits;
  return {
    pending: traits.pending,
    path: traits.path,
    isClosed: traits.isClosed,
    identity: of,
    origin: traits.origin ?? {},
    member: memoized(member ?? (() => opaqueMember(of)), circular),
    facts:
      typeof facts === 'function'
        ? lazy(() => safeOnCycles(facts()), noFacts)
        : facts
          ? eagerly(facts)
          : noFacts,
  };
}

export function opaqueMember(owner: Identity): Value {
  if (owner.kind === 'changes' || owner.kind === 'unknown') return valueOf(notFresh(owner));
  return unknown('is a member that may be changed in place', owner.reason.at);
}

export function unknown(text: string, at?: Node): Value {
  return valueOf(identity('unknown', text, at));
}

export function circular(): Value {
  return unknown('is defined in terms of itself, or nests too deeply to follow');
}

export function fresh(text: string, site: Node, traits: Traits = {}, isFunction = false): Value {
  return valueOf(freshIdentity(text, site, isFunction), { facts: { presence: 'truthy' }, ...traits });
}

/** A primitive is equal to itself, and so are its members, such as a string's length. */
export function primitive(of: Identity, facts: Facts = {}, origin?: string): Value {
  return valueOf(of, {
    origin,
    isClosed: origin !== undefined,
    facts: { ...facts, isPrimitive: true },
    member: () => valueOf(of),
  });
}

export function literal(value: string | number | boolean | null | undefined, at?: Node): Value {
  const presence = value === undefined ? 'undefined' : value === null ? 'null' : value ? 'truthy' : 'falsy';
  return primitive(
    identity('stable', 'is a constant', at),
    { presence, asKey: typeof value === 'string' || typeof value === 'number' ? String(value) : undefined },
    `${typeof value} ${value}`,
  );
}

export const UNDEFINED = literal(undefined);

export function memberAt(value: Value, keys: readonly string[]): Value {
  return keys.reduce((inner, key) => inner.member(key), value);
}
