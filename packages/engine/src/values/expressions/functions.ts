// Function values, their summaries, and calls of them.
//
//   const useClient = (url) => useMemo(() => connect(url), [url]);
//   useClient('/api');     // stable
//   useClient(props.url);  // changes
import type { Node } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { enclosingFunction, isRenderFunction, nameOf, readsThis, resultsOf } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { isNameOrMember } from '../../syntax/kinds.ts';
import { findAncestor, labelOf } from '../../syntax/nodes.ts';
import { oneOf } from '../model/choice.ts';
import { derive, Frame, invocationValue } from '../model/frame.ts';
import { identity } from '../model/identity.ts';
import { stateSeenFrom } from '../model/state.ts';
import { circular, fresh, UNDEFINED, unknown, valueOf } from '../model/value.ts';
import type { Facts, Value } from '../model/value.ts';
import { callsLatestRef } from '../react/latest-ref.ts';
import { evaluate } from './evaluate.ts';
import { arrayOf, elementAt, NEW_OBJECT } from './literals.ts';
import type { Element } from './literals.ts';

export function functionValue(cx: Analysis, fn: FunctionNode): Value {
  const facts = (): Facts => ({
    presence: 'truthy',
    readsThis: fn.body && readsThis(fn),
    callable: fn.body && { node: fn, result: () => summaryOf(cx, fn) },
    closure: fn.body ? { node: fn, evaluate: (expression) => evaluate(cx, expression) } : undefined,
    role: callsLatestRef(cx, fn) ? 'latestCallback' : undefined,
  });
  return fresh('is a new function on every render', fn, { facts }, true);
}

/** What a function returns, in terms of its parameters. */
export const summaryOf = query((cx, fn: FunctionNode): Value => {
  if (fn.asteriskToken) return fresh(NEW_OBJECT, fn);
  if (fn.hasModifier('Async')) return fresh('is a new promise on every render', fn);
  return oneOf(
    resultsOf(fn).map((result) => (result ? evaluate(cx, result) : UNDEFINED)),
    fn,
  );
}, circular);

/** Of a function whose calls are not in sight. */
export const UNSEEN = valueOf(identity('unknown', 'may run any number of times'), { isClosed: true });
export const onceAt = (site: Node): Value =>
  valueOf(identity('stable', 'runs once'), {
    isClosed: true,
    facts: { calledAt: site.kind === 'CallExpression' ? site : undefined },
  });
export const REPEATEDLY = valueOf(identity('changes', 'runs on every render'), { isClosed: true });

function invocationAt(site: Node): Value {
  const caller = enclosingFunction(site);
  if (!caller)
    return findAncestor(site, ({ kind }) => kind === 'PropertyDeclaration') ? REPEATEDLY : onceAt(site);
  return isRenderFunction(caller) ? REPEATEDLY : invocationValue(caller);
}

const MAX_INDIRECT_CALLS = 10;
let indirectCalls = 0;

/** The result of calling a value. */
export function resultOf(callee: Value, args: readonly Element[], site: Node, name?: string): Value {
  const invoke = (known: Value, invocation: Value, elements: readonly Element[]): Value => {
    const { callable } = known.facts();
    if (!callable)
      return unknown(`comes from ${name ?? 'a function'}, whose result is not known to be stable`, site);
    const fn = callable.node;
    const title = name ?? nameOf(fn);
    const indexOf = (parameter: Node): number => fn.parameters.indexOf(parameter as never);
    const frame = new Frame({
      step: title === undefined ? undefined : { text: `comes from ${title}`, at: fn },
      state: (inner) => stateSeenFrom(inner, site, fn),
      invocation: (each) => (each === fn ? invocation : undefined),
      argument(parameter) {
        const index = indexOf(parameter);
        if (index < 0) return undefined;
        if (!fn.parameters[index]!.dotDotDotToken) return elementAt(elements, index, site);
        const isAligned = elements.slice(0, index).every(({ isSpread }) => !isSpread);
        return isAligned ? arrayOf(elements.slice(index), parameter) : unknown('follows a spread', site);
      },
      label(parameter) {
        const argument = elements[indexOf(parameter)]?.at;
        return argument && isNameOrMember(argument) ? labelOf(argument) : undefined;
      },
    });
    return frame.fill(callable.result());
  };
  if (!callee.pending) return invoke(callee, invocationAt(site), args);
  return derive(
    callee,
    [invocationAt(site), ...args.map((each) => each.value())],
    (known, invocation, ...values) => {
      // `f(f)` unfolds for ever, through a new frame each time.
      if (indirectCalls >= MAX_INDIRECT_CALLS) return circular();
      indirectCalls++;
      try {
        return invoke(
          known,
          invocation,
          args.map((each, index) => ({ ...each, value: () => values[index]! })),
        );
      } finally {
        indirectCalls--;
      }
    },
  );
}
