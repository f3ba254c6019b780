// Memoised recursion that survives cycles and any depth.
//
// Hooks can nest deeper than the JavaScript stack. When a computation gets too deep, it is abandoned,
// its lower half is computed first from an empty stack, and then it is tried again.

const MAX_STACK = 120;
/** With half a stack gained by each, this allows chains of many thousand hooks. */
const MAX_RESTARTS = 2000;

class Postponed {
  constructor(readonly cell: Cell<unknown>) {}
}

const stack: Cell<unknown>[] = [];
let restartsLeft = MAX_RESTARTS;

export class Cell<T> {
  private state: 'new' | 'running' | 'done' = 'new';
  private value?: T;

  /** `giveUp` answers for a computation that needs its own result or passes the depth limit. */
  constructor(
    private readonly compute: () => T,
    private readonly giveUp: () => T,
  ) {}

  get(): T {
    if (this.state === 'done') return this.value as T;
    if (this.state === 'running') return this.giveUp();
    if (stack.length === 0) return this.drive();
    if (stack.length < MAX_STACK) return this.run();
    if (restartsLeft === 0) return this.giveUp();
    restartsLeft--;
    throw new Postponed(stack[MAX_STACK / 2]!);
  }

  private run(): T {
    this.state = 'running';
    stack.push(this);
    try {
      this.value = this.compute();
      this.state = 'done';
      return this.value;
    } finally {
      stack.pop();
      if (this.state === 'running') this.state = 'new';
    }
  }

  private drive(): T {
    restartsLeft = MAX_RESTARTS;
    const waiting: Cell<unknown>[] = [this];
    try {
      for (let cell = waiting.at(-1); cell; cell = waiting.at(-1)) {
        try {
          cell.run();
          waiting.pop();
        } catch (error) {
          if (!(error instanceof Postponed)) throw error;
          cell.state = 'running';
          waiting.push(error.cell);
        }
      }
    } finally {
      for (const cell of waiting) cell.state = 'new';
    }
    return this.value as T;
  }
}

export function lazy<T>(compute: () => T, giveUp: () => T): () => T {
  const cell = new Cell(compute, giveUp);
  return () => cell.get();
}

export function memoized<K, V>(compute: (key: K) => V, giveUp: (key: K) => V): (key: K) => V {
  let cells: Map<K, Cell<V>> | undefined;
  return (key) => {
    let cell = (cells ??= new Map()).get(key);
    if (!cell) {
      cell = new Cell(
        () => compute(key),
        () => giveUp(key),
      );
      cells.set(key, cell);
    }
    return cell.get();
  };
}
