// A function is evaluated once, in terms of its parameters. A frame fills in that summary for one call.
//
//   const useKept = (key) => useMemo(make, [key]);  // summary: stable while `key` is
//   useKept(1);                                     // stable
//   useKept(props.key);                             // changes
import type { Node } from '@stable-hooks/compiler';
import { memoized } from '../../core/memo.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { contains, labelOf, perNode } from '../../syntax/nodes.ts';
import { distinct, explained, identity, renewedByAny, whileAll } from './identity.ts';
import type { Identity, Named } from './identity.ts';
import type { State } from './state.ts';
import { circular, unknown, valueOf } from './value.ts';
import type { Facts, Value } from './value.ts';

export interface Bindings {
  /** Undefined for a parameter of some other function, which goes on waiting. */
  argument(parameter: Node): Value | undefined;
  /** Stable when the function is called just once, as a module loads. */
  invocation(fn: FunctionNode): Value | undefined;
  /** How the caller spells an argument. */
  label?(parameter: Node): string | undefined;
  /** How the caller sees a state of the function. */
  state?(inner: State): State;
  /** Set for the frame that hands a provider's value to its readers. */
  readonly provider?: Node;
  /** The step that the call adds to each explanation. */
  readonly step?: { readonly text: string; readonly at: Node };
}

/** Bounds the cost of a long chain of hooks. */
const MAX_FRAMES = 8;

export class Frame {
  private readonly origins = new Map<unknown, unknown>();
  readonly fill = memoized((value: Value) => this.filled(value), circular);

  constructor(readonly bindings: Bindings) {}

  private filled(value: Value): Value {
    if (value.isClosed) return value;
    if (value.pending) return value.pending(this);
    if (!this.origins.has(value.origin)) this.origins.set(value.origin, {});
    return valueOf(this.filledIdentity(value.identity), {
      origin: this.origins.get(value.origin),
      member: (key) => this.fill(value.member(key)),
      facts: () => this.filledFacts(value.facts()),
    });
  }

  private filledIdentity(summary: Identity): Identity {
    const { step } = this.bindings;
    let result = summary;
    if (summary.inputs.length > 0) {
      const { text, at, next } = summary.reason;
      const isFromCall = next?.link === 'where it';
      result = whileAll(this.filledInputs(summary.inputs), {
        text: 'is kept',
        at: isFromCall ? next.reason.at : at,
      });
      if (isFromCall) result = explained(result, text, at, 'where it');
    }
    if (summary.freshness ?? summary.follows) result = this.withOwnRenewals(result, summary);
    if (summary.renewedBy.length > 0)
      result = renewedByAny(
        result,
        this.filledInputs(summary.renewedBy),
        ({ site }) => step !== undefined && !contains(step.at, site),
      );
    return step ? explained(result, step.text, step.at, 'where it') : result;
  }

  private withOwnRenewals(filled: Identity, { freshness, follows }: Identity): Identity {
    const { provider, state = (same: State): State => same } = this.bindings;
    const frames = [...(freshness?.frames ?? []), this].slice(0, MAX_FRAMES);
    return {
      ...filled,
      freshness: filled.freshness && {
        ...filled.freshness,
        frames,
        provider: freshness?.provider ?? provider,
      },
      follows: follows?.map(state),
    };
  }

  private filledInputs(inputs: readonly Named[]): Named[] {
    return distinct(
      inputs.map(({ value, name, ...places }) => {
        const label = value.path?.keys.length === 0 ? this.bindings.label?.(value.path.parameter) : undefined;
        return { value: this.fill(value), name: label ?? name, ...places };
      }),
    );
  }

  private filledFacts(facts: Facts): Facts {
    const { callable, closure, holds, sets, elements, declaredMember } = facts;
    const seen = (inner: State | undefined): State | undefined =>
      inner && (this.bindings.state?.(inner) ?? inner);
    return {
      ...facts,
      closure: closure && {
        node: closure.node,
        evaluate: (expression) => this.fill(closure.evaluate(expression)),
      },
      holds: seen(holds),
      sets: seen(sets),
      callable: callable && { node: callable.node, result: () => this.fill(callable.result()) },
      elements: elements && (() => this.fill(elements())),
      declaredMember: declaredMember && ((key) => this.fill(declaredMember(key))),
    };
  }
}

function waiting(name: string, at: Node | undefined, pending: (frame: Frame) => Value, known: Known): Value {
  const inputs: Named[] = [];
  const self: Value = valueOf(
    { ...identity('stable', 'is an argument', at), inputs, renewedBy: inputs },
    {
      pending,
      path: known.path,
      facts: known.facts,
      member(key) {
        const path = known.path && { ...known.path, keys: [...known.path.keys, key] };
        const memberName =
          at?.name?.kind === 'Identifier' || known.path?.keys.length ? `${name}.${key}` : key;
        return waiting(memberName, at, (frame) => frame.fill(self).member(key), { path });
      },
    },
  );
  inputs.push({ value: self, name, at });
  return self;
}

export const parameterValue = perNode((parameter: Node): Value => {
  const name = parameter.name?.kind === 'Identifier' ? labelOf(parameter.name) : 'the argument';
  const self: Value = waiting(name, parameter, (frame) => frame.bindings.argument(parameter) ?? self, {
    path: { parameter, keys: [] },
  });
  return self;
});

export const invocationValue = perNode((fn: FunctionNode): Value => {
  const self: Value = waiting('the call', fn, (frame) => frame.bindings.invocation(fn) ?? self, {});
  return self;
});

/** What holds of a derived value whatever the arguments turn out to be. */
interface Known {
  readonly path?: Value['path'];
  readonly facts?: Facts;
}

type Operation = (subject: Value, ...operands: Value[]) => Value;

const MAX_DERIVATION_DEPTH = 100;
const depths = new WeakMap<Value, number>();

/** Applies an operation now, or, if its subject waits for a caller's arguments, in each call. */
export function derive(
  subject: Value,
  operands: readonly Value[],
  operation: Operation,
  know?: (subject: Value, ...operands: Value[]) => Known,
): Value {
  if (!subject.pending) return operation(subject, ...operands);
  const depth = (depths.get(subject) ?? 0) + 1;
  if (depth > MAX_DERIVATION_DEPTH) return unknown('nests too deeply to follow');
  const [source] = subject.identity.inputs;
  const again = (frame: Frame): Value =>
    derive(frame.fill(subject), operands.map(frame.fill), operation, know);
  const derived = waiting(
    source?.name ?? 'an argument',
    source?.at,
    again,
    know?.(subject, ...operands) ?? {},
  );
  depths.set(derived, depth);
  return derived;
}
