// What one run of an effect does, through the functions that it calls, its promises and its timers.
//
//   load().then(setRows);                // an action: it happens without being asked for
//   socket.on('row', () => setRows([]));  // `socket.on(…)` is one, and `setRows([])` waits for an event
import type { Node } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { dottedChain } from '../../syntax/captures.ts';
import { conditionsAround } from '../../syntax/conditions.ts';
import type { Condition } from '../../syntax/conditions.ts';
import { calledName, FUNCTIONS, isCalledOnTheSpot, isFunction, resultsOf } from '../../syntax/functions.ts';
import { findAncestor, isAccess, isAssignment, isUndefined, unwrap } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { REPEATEDLY } from '../../values/expressions/functions.ts';
import { Frame } from '../../values/model/frame.ts';
import { UNDEFINED, unknown } from '../../values/model/value.ts';
import type { Closure, Value } from '../../values/model/value.ts';
import { caughtError, resolvedValueOf, valueGiven } from './new-values.ts';
import { isRuledOut } from './truth.ts';

export interface Guard extends Condition {
  readonly closure: Closure;
}

/** Where in the effect some code stands. */
export interface Circumstances {
  readonly guards: readonly Guard[];
  /** After an `await`, or in a promise's handler or a timer. */
  readonly isLater?: boolean;
  readonly isAfterFailure?: boolean;
  readonly isCleanup?: boolean;
  readonly timer?: Call;
}

export interface Action extends Circumstances {
  /** A call, a `new` or an assignment; or a function that is handed to a promise or a timer. */
  readonly node: Node;
  readonly closure: Closure;
  readonly callee?: Value;
  firstArgument?(): Value;
}

const MAX_DEPTH = 6;
const MAX_ACTIONS = 300;
const DOINGS = ['CallExpression', 'NewExpression', 'BinaryExpression'] as const;
const AWAIT = ['AwaitExpression'] as const;
const TIMERS =
  /^(setTimeout|setInterval|setImmediate|requestAnimationFrame|requestIdleCallback|queueMicrotask)$/;
const RUNS_AT_ONCE = /^(startTransition|flushSync|batch|unstable_batchedUpdates|runInAction)$/;

/** Asking what a global or a method of a plain value is would cost types, and find nothing. */
function mayBeOurs(callee: Node): boolean {
  const node = unwrap(callee);
  return isFunction(node) || dottedChain(node)?.binding?.owner !== undefined;
}

class Run {
  readonly actions: Action[] = [];
  private readonly running = new Set<Node>();

  constructor(private readonly cx: Analysis) {}

  enter(
    { node: fn, evaluate: valueIn }: Closure,
    args: readonly (() => Value)[],
    around: Circumstances,
  ): Closure {
    const frame = new Frame({
      invocation: (each) => (each === fn ? REPEATEDLY : undefined),
      argument: (parameter) =>
        parameter.parent === fn
          ? (args[fn.parameters.indexOf(parameter as never)]?.() ?? UNDEFINED)
          : undefined,
    });
    const closure: Closure = { node: fn, evaluate: (expression) => frame.fill(valueIn(expression)) };
    if (this.running.has(fn) || this.running.size >= MAX_DEPTH) return closure;
    this.running.add(fn);
    const firstWait = fn.body!.search(AWAIT, FUNCTIONS)[0]?.end ?? Infinity;
    for (const node of fn.body!.search(DOINGS, FUNCTIONS)) {
      if (this.actions.length >= MAX_ACTIONS || (node.kind === 'BinaryExpression' && !isAssignment(node)))
        continue;
      const guards = conditionsAround(node).map((condition) => ({ ...condition, closure }));
      if (guards.some((guard) => isRuledOut(guard, closure.evaluate))) continue;
      const isCaught =
        findAncestor(node, (each) => each.kind === 'CatchClause' || isFunction(each))?.kind === 'CatchClause';
      const here = {
        ...around,
        guards: [...around.guards, ...guards],
        isLater: around.isLater || node.end >= firstWait,
        isAfterFailure: around.isAfterFailure || isCaught,
      };
      if (node.kind === 'CallExpression') this.call(node, closure, here);
      else this.actions.push({ ...here, node, closure });
    }
    this.running.delete(fn);
    return closure;
  }

  private call(call: Call, closure: Closure, here: Circumstances): void {
    const { cx } = this;
    const name = calledName(call.expression) ?? '';
    const [first, second] = call.arguments;
    const promise = unwrap(call.expression);
    const later = { ...here, isLater: true };
    const handle = (handler: Node | undefined, argument: () => Value, when: Circumstances): void => {
      if (handler && mayBeOurs(handler)) this.invoke(handler, handler, closure, [argument], when);
    };
    const anything = (): Value => unknown('is an argument', call);
    if (isAccess(promise) && /^(then|catch|finally)$/.test(name)) {
      if (name !== 'catch') handle(first, () => resolvedValueOf(cx, promise.expression, closure), later);
      handle(name === 'catch' ? first : second, () => caughtError(call), { ...later, isAfterFailure: true });
    } else if (RUNS_AT_ONCE.test(name) || (first && isCalledOnTheSpot(first) && isFunction(unwrap(first)))) {
      handle(first, anything, here);
    } else if (TIMERS.test(name)) {
      this.actions.push({ ...here, node: call, closure });
      handle(first, anything, { ...later, timer: call });
    } else {
      const args = call.arguments.map((each) => () => valueGiven(cx, each, closure));
      const isGivenSetter = (): boolean =>
        call.arguments.some(
          (each) => each.kind === 'Identifier' && mayBeOurs(each) && closure.evaluate(each).facts().sets,
        );
      if (mayBeOurs(call.expression) || isGivenSetter())
        this.invoke(call, call.expression, closure, args, here);
      else this.actions.push({ ...here, node: call, closure });
    }
  }

  private invoke(
    node: Node,
    expression: Node,
    closure: Closure,
    args: readonly (() => Value)[],
    here: Circumstances,
  ): void {
    const callee = closure.evaluate(expression);
    const inner = callee.facts().closure;
    if (inner) this.enter(inner, args, here);
    else this.actions.push({ ...here, node, closure, callee, firstArgument: args[0] });
  }
}

export interface EffectRun {
  readonly actions: readonly Action[];
  /** It returns a cleanup that is out of sight, such as what `subscribe()` gives. */
  readonly returnsOtherCleanup: boolean;
}

/** Undefined if the callback's code is out of sight. */
export const runOf = query(
  (cx, callback: Value): EffectRun | undefined => {
    const { closure } = callback.facts();
    if (!closure) return undefined;
    const run = new Run(cx);
    const entered = run.enter(closure, [], { guards: [] });
    const results = resultsOf(closure.node).flatMap((result) =>
      result && !isUndefined(result) ? [result] : [],
    );
    const cleanups = results.map((result) =>
      mayBeOurs(result) ? entered.evaluate(result).facts().closure : undefined,
    );
    results.forEach((result, index) => {
      const guards = conditionsAround(result).map((condition) => ({ ...condition, closure: entered }));
      if (cleanups[index]) run.enter(cleanups[index], [], { guards, isCleanup: true });
    });
    return { actions: run.actions, returnsOtherCleanup: cleanups.includes(undefined) };
  },
  () => undefined,
);
