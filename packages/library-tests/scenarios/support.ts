// A scenario says how to call one hook of the catalogue. What to expect comes from the catalogue itself.
//
// The calls are rendered as they stand, and their text is copied into components for the linter, so each is
// an arrow function whose body is one expression. `n` goes from 0 to 1.
export interface Scenario {
  /** The usual call, in which every claim of stability must hold. */
  use?(): unknown;
  /** Changes the hook's own state, and does whatever its `changes("when …")` claims name. */
  act?(result: Result): unknown;
  /** For each argument inside a `while(…)`, a call in which it depends on `n`. */
  vary?: Record<string, (n: number) => unknown>;
  /** A call whose callback runs `log(n)`. Its dependency array, if it takes one, is `[n]`. */
  callback?(n: number): unknown;
  /** Makes the callback run, if rendering does not. */
  fire?(result: Result, unmount: () => void): unknown;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each hook returns something else
type Result = any;

export type Scenarios = Record<string, Scenario>;

export const logged: number[] = [];
export const log = (n: number): void => void logged.push(n);
export const noop = (): void => {};
export const functions = [() => {}, () => {}];
export const objects = [{}, {}];
export const load = async (): Promise<number> => Math.random();
export const click = (): void => document.body.click();

/** For what an `act` shows of a library beyond the identity of a result. */
export function confirm(holds: boolean, what: string): void {
  if (!holds) throw new Error(`Expected that ${what}.`);
}
