// Memoised recursion that survives cycles and any depth.
//
// Hooks can nest deeper than the JavaScript stack. When a computation gets too deep, it is abandoned,
// its lower half is computed first from an empty stack, and then it is tried again.

const MAX_STACK = 120;
/** With half a stack gained by each, this allows chains of many thousand hooks. */
const MAX_RESTARTS = 2000;

const NEW = Symbol('new');
const RUNNING = Symbol('running');
/** A map cannot tell `undefined` from a missing key in one look. */
const NOTHING = Symbol('undefined');

interface Task {
  readonly memo: Memo<unknown, unknown>;
  readonly key: unknown;
}

class Postponed {
  constructor(readonly task: Task) {}
}

let depth = 0;
let halfway: Task | undefined;
let restartsLeft = MAX_RESTARTS;

export class Memo<K, V> {
  /** Most memos are asked for one key, if any, and so never need a map. */
  private firstKey: unknown = NEW;
  private firstState: unknown = NEW;
  private states: Map<K, unknown> | undefined = undefined;

  /** `giveUp` answers for a computation that needs its own result or passes the depth limit. */
  constructor(
    private readonly compute: (key: K) => V,
    private readonly giveUp: (key: K) => V,
  ) {}

  get(key: K): V {
    let state = key === this.firstKey ? this.firstState : this.states?.get(key);
    if (state === undefined || state === NEW) {
      if (depth >= MAX_STACK) return this.postpone(key);
      state = depth === 0 ? this.drive(key) : this.run(key);
    }
    if (state === RUNNING) return this.giveUp(key);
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

  private run(key: K): unknown {
    let state: unknown = NEW;
    this.set(key, RUNNING);
    if (depth++ === MAX_STACK / 2) halfway = { memo: this as Memo<unknown, unknown>, key };
    try {
      const value = this.compute(key);
      return (state = value === undefined ? NOTHING : value);
    } finally {
      if (--depth === 0) halfway = undefined;
      this.set(key, state);
    }
  }

  private drive(key: K): unknown {
    restartsLeft = MAX_RESTARTS;
    let task: Task = { memo: this as Memo<unknown, unknown>, key };
    const waiting: Task[] = [];
    try {
      for (;;) {
        try {
          const state = task.memo.run(task.key);
          if (waiting.length === 0) return state;
          task = waiting.pop()!;
        } catch (error) {
          if (!(error instanceof Postponed)) throw error;
          task.memo.set(task.key, RUNNING);
          waiting.push(task);
          task = error.task;
        }
      }
    } finally {
      while (waiting.length > 0) {
        task = waiting.pop()!;
        task.memo.set(task.key, NEW);
      }
    }
  }
}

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
