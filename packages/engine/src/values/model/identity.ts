// The answer to the engine's one question: what is this value's identity across the renders of one
// mounted component?
import type { Node } from '@stable-hooks/compiler';
import type { Frame } from './frame.ts';
import type { State } from './state.ts';
import type { Value } from './value.ts';

/** One step of an explanation, worded to follow a value's name: "is state". */
export interface Reason {
  readonly text: string;
  readonly at?: Node;
  /** `which` goes on about the value that `text` names; `where it` goes on about the same value. */
  readonly next?: { readonly link: 'which' | 'where it'; readonly reason: Reason };
}

export interface Freshness {
  readonly site: Node;
  /** False when only one path makes a new value, such as a default. */
  readonly isAlways: boolean;
  readonly isFunction: boolean;
  /** Set for a memo that is new because of its own dependency, or of an argument, or of one that is a function. */
  readonly relayed?: 'dependency' | 'argument' | 'callback';
  /** The element of the first dependency array that relayed it. */
  readonly listedAt?: Node;
  /** The element that hands it down through a context. It is new on every render of that element's component. */
  readonly provider?: Node;
  /** The calls that it came out of, innermost first. */
  readonly frames?: readonly Frame[];
}

export interface Named {
  readonly value: Value;
  readonly name: string;
  readonly at?: Node;
  /** The element of the first dependency array that lists it. */
  readonly listedAt?: Node;
}

export interface Identity {
  /** `changes` is known to be able to change; `unknown` has no proof either way. */
  readonly kind: 'stable' | 'fresh' | 'changes' | 'unknown';
  /** A stable value is stable only while these are. They wait for a caller's arguments. */
  readonly inputs: readonly Named[];
  /** A new identity of any of these gives this value a new one. */
  readonly renewedBy: readonly Named[];
  readonly freshness?: Freshness;
  /** A new value of any of these gives this value a new identity. */
  readonly follows?: readonly State[];
  /** A member that code in sight writes to, which overrules what is assumed of it. */
  readonly isOverwritten?: boolean;
  readonly reason: Reason;
}

const MAX_INPUTS = 200;

export const DEPENDS_ON = 'depends on';
/** Starts a step into another platform's file, which the user's editor would not lead to. */
export const MAY_COME_FROM = 'may come from';

export function identity(kind: Exclude<Identity['kind'], 'fresh'>, text: string, at?: Node): Identity {
  return { kind, inputs: [], renewedBy: [], reason: { text, at } };
}

export function freshIdentity(text: string, site: Node, isFunction = false): Identity {
  return {
    ...identity('changes', text, site),
    kind: 'fresh',
    freshness: { site, isAlways: true, isFunction },
  };
}

export function isStable({ kind, inputs }: Identity): boolean {
  return kind === 'stable' && inputs.length === 0;
}

export function isAlwaysFresh(of: Identity): boolean {
  return of.freshness?.isAlways === true;
}

export function sometimes(of: Identity): Identity {
  return of.freshness ? { ...of, freshness: { ...of.freshness, isAlways: false } } : of;
}

/** The same verdict, for a value that is kept rather than made anew. */
export function notFresh(of: Identity): Identity {
  return {
    ...of,
    kind: of.kind === 'fresh' ? 'changes' : of.kind,
    freshness: undefined,
    follows: undefined,
    renewedBy: [],
  };
}

export function explained(
  of: Identity,
  text: string,
  at: Node | undefined,
  link: 'which' | 'where it',
): Identity {
  return { ...of, reason: { text, at, next: { link, reason: of.reason } } };
}

export function distinct(inputs: readonly Named[]): Named[] {
  const byValue = new Map<Value, Named>();
  for (const input of inputs) if (!byValue.has(input.value)) byValue.set(input.value, input);
  return [...byValue.values()];
}

export function dependingOn(part: Named): Identity {
  return explained(part.value.identity, `${DEPENDS_ON} '${part.name}'`, part.at, 'which');
}

/** The identity of a value that stays the same as long as all its parts do. */
export function whileAll(parts: readonly Named[], reason: Reason): Identity {
  const unstable = parts.filter(({ value }) => value.identity.kind !== 'stable');
  const culprit = unstable.find(({ value }) => value.identity.kind !== 'unknown') ?? unstable[0];
  if (culprit) return notFresh(dependingOn(culprit));
  const inputs = distinct(parts.flatMap(({ value }) => value.identity.inputs));
  if (inputs.length > MAX_INPUTS)
    return identity('unknown', `depends on over ${MAX_INPUTS} arguments`, reason.at);
  const [only] = parts;
  const next =
    only && parts.length === 1 ? ({ link: 'which', reason: only.value.identity.reason } as const) : undefined;
  const names = parts.slice(0, 4).map(({ name }) => `'${name}'`);
  const text = only
    ? `${reason.text} and depends only on ${names.join(', ')}${parts.length > 4 ? ', …' : ''}`
    : reason.text;
  return { kind: 'stable', inputs, renewedBy: [], reason: { text, at: reason.at, next } };
}

/** Adds that a new identity of any part gives a new value, as it does for a memo that allocates. */
export function renewedByAny(
  of: Identity,
  parts: readonly Named[],
  isArgument?: (cause: Freshness) => boolean,
): Identity {
  const fresh = parts.filter(({ value }) => value.identity.kind === 'fresh');
  const culprit = fresh.find(({ value }) => isAlwaysFresh(value.identity)) ?? fresh[0];
  const renewedBy = distinct(
    parts.flatMap(({ value, at, listedAt = at }) =>
      value.identity.renewedBy.map((each) => ({ listedAt, ...each })),
    ),
  ).slice(0, MAX_INPUTS);
  const cause = culprit?.value.identity.freshness;
  const follows = [
    ...new Set([of, ...parts.map(({ value }) => value.identity)].flatMap((each) => each.follows ?? [])),
  ];
  if (!cause || isAlwaysFresh(of)) return { ...of, renewedBy, follows };
  const relayed =
    cause.relayed ?? (!isArgument?.(cause) ? 'dependency' : cause.isFunction ? 'callback' : 'argument');
  return {
    ...dependingOn(culprit),
    freshness: { ...cause, relayed, listedAt: cause.listedAt ?? culprit.listedAt ?? culprit.at },
    renewedBy,
    follows,
  };
}
