// Memoised recursion that survives cycles and any depth.
//
// Hooks can nest deeper than the JavaScript stack. When a computation gets too deep, it is abandoned,
// its lower half is computed first from an empty stack, and then it is tried again.
//
// Every computation on a cycle gives up, not only the one at which the cycle was entered. Otherwise an answer
// would depend on which was asked for first. Cycles are found as in Tarjan's algorithm.

const MAX_STACK = 120;
/** With half a stack gained by each, this allows chains of many thousand hooks. */
const MAX_RESTARTS = 2000;

const NEW = Symbol('new');
/** A map cannot tell `undefined` from a missing key in one look. */
const NOTHING = Symbol('undefined');

/** A computation that is under way, or that waits for the cycle on which it lies to close. */
class Task {
  readonly index = nextIndex++;
  /** The index of the oldest open task that it has needed. */
  oldestNeeded = Infinity;

  constructor(
    readonly memo: Memo<unknown, unknown>,
    readonly key: unknown,
  ) {}
}

class Postponed {
  constructor(readonly task: Task) {}
}

let nextIndex = 0;
let depth = 0;
let current: Task | undefined;
let halfway: Task | undefined;
let restartsLeft = MAX_RESTARTS;
const onOpenCycles: Task[] = [];

export class Memo<K, V> {
  /** Most memos are asked for one key, if any, and so never need a map. */
  private firstKey: unknown = NEW;
  private firstState: unknown = NEW;
  private states: Map<K, unknown> | undefined = undefined;

  /** `giveUp` answers for a computation that lies on a cycle or passes the depth limit. */
  constructor(
    private readonly compute: (key: K) => V,
    private readonly giveUp: (key: K) => V,
  ) {}

  get(key: K): V {
    let state = key === this.firstKey ? this.firstState : this.states?.get(key);
    if (state === undefined || state === NEW) {
      if (depth >= MAX_STACK) return this.postpone(key);
      state = depth === 0 ? this.drive(key) : this.run(this.taskFor(key));
    }
    if (state instanceof Task) {
      if (current) current.oldestNeeded = Math.min(current.oldestNeeded, state.index, state.oldestNeeded);
      return this.giveUp(key);
    }
    return (state === NOTHING ? undefined : state) as V;
  }

  private set(key: K, state: unknown): void {
    if (this.firstKey === NEW) this.firstKey = key;
    if (key === this.firstKey) this.firstState = state;
    else (this.states ??= new Map()).set(key, state);
  }

  private postpone(key: K): V {
    if (restartsLeft === 0) return this.giveUp(key);
    restartsLeft--;
    throw new Postponed(halfway!);
  }

  private taskFor(key: K): Task {
    return new Task(this as Memo<unknown, unknown>, key);
  }

  private run(task: Task): unknown {
    const key = task.key as K;
    const caller = current;
    const openBefore = onOpenCycles.length;
    let state: unknown = NEW;
    this.set(key, (current = task));
    if (depth++ === MAX_STACK / 2) halfway = task;
    try {
      const value = this.compute(key);
      if (task.oldestNeeded >= task.index)
        return (state = stateOf(task.oldestNeeded === task.index ? this.closeCycle(task) : value));
      onOpenCycles.push(task);
      return (state = task);
    } finally {
      if (state === NEW) Memo.forget(onOpenCycles.splice(openBefore));
      if (--depth === 0) halfway = undefined;
      current = caller;
      this.set(key, state);
    }
  }

  private closeCycle(first: Task): V {
    while ((onOpenCycles.at(-1)?.index ?? -1) > first.index) {
      const { memo, key } = onOpenCycles.pop()!;
      memo.set(key, stateOf(memo.giveUp(key)));
    }
    return this.giveUp(first.key as K);
  }

  private static forget(tasks: readonly Task[]): void {
    for (const { memo, key } of tasks) memo.set(key, NEW);
  }

  private drive(key: K): unknown {
    restartsLeft = MAX_RESTARTS;
    let task = this.taskFor(key);
    const waiting: Task[] = [];
    try {
      for (;;) {
        try {
          const state = task.memo.run(task);
          if (waiting.length === 0) return state;
          task = waiting.pop()!;
        } catch (error) {
          if (!(error instanceof Postponed)) throw error;
          task.memo.set(task.key, task);
          waiting.push(task);
          task = error.task;
        }
      }
    } finally {
      if (waiting.length + onOpenCycles.length > 0) Memo.forget([...waiting, ...onOpenCycles.splice(0)]);
    }
  }
}

const stateOf = (value: unknown): unknown => (value === undefined ? NOTHING : value);

export function memoized<K, V>(compute: (key: K) => V, giveUp: (key: K) => V): (key: K) => V {
  let memo: Memo<K, V> | undefined;
  return (key) => (memo ??= new Memo(compute, giveUp)).get(key);
}

export function lazy<T>(compute: () => T, giveUp: () => T): () => T {
  let memo: Memo<null, T> | undefined;
  return () => (memo ??= new Memo<null, T>(compute, giveUp)).get(null);
}

/** Caches for as long as the key lives. It is not for recursion that may be deep or cyclic. */
export function perObject<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const cache = new WeakMap<K, V>();
  return (key) => {
    const known = cache.get(key);
    if (known !== undefined || cache.has(key)) return known as V;
    const value = compute(key);
    cache.set(key, value);
    return value;
  };
}

/** Adds to the list under a key. */
export function addTo<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
