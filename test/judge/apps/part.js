// A part is one construct of an application. A number flows from a source, through carriers, into kept callbacks.
//
// In its code, `$in` reads the incoming number and `$dep` is what an array would list for it. Any other `$` makes a
// name unique. Every component has the prop `n`, which changes.

/**
 * `write` is given `pick`, which chooses among its arguments, and returns any of:
 * - `top`: code for the top of the module;
 * - `library`: exported declarations, which may be put in a module of their own;
 * - `body`: statements of the current component;
 * - `out`: the expression that reads the outgoing number;
 * - `element`: what the current component renders. The flow then goes on in a new component, `Next$`, which has the
 *   further `props` (names and types) and opens with the statements `inner`;
 * - `truth`: what a kept callback should read, if that is not `$in`.
 */
export const part = (name, write) => ({ name, write });

/** One part for each entry of a table. `finish` adds what they have in common. */
export const family = (prefix, table, finish = (code) => code) =>
  Object.entries(table).map(([name, write]) =>
    part(`${prefix}: ${name}`, (pick) => finish(write(pick), pick)),
  );

export const lines = (...texts) => texts.filter(Boolean).join('\n');
