// A form is one construct of the grammar, written as a template of source code.
//
// It makes something of one sort from operands `$a` and `$b`. The sorts are `value` (anything), `box` (an object
// with a member `x`) and `list` (an array with a first element). A `$` that ends a name makes that name unique.

/**
 * The last line of `code` is the result, and the lines before it are statements. Among the traits:
 * - `top` is code for the top of the same module, and `other` is a module whose exports are imported;
 * - `provider` is the body of a component above the probe, where the operands are then computed;
 * - `needsTypes` marks code that is not JavaScript;
 * - `chooses` marks a form whose result may be fresh on one path only.
 */
export function form(name, operands, code, traits = {}) {
  const lines = code.split('\n').map((line) => line.trim());
  return {
    name,
    operands: operands.split(' ').filter(Boolean),
    statements: lines.slice(0, -1),
    result: lines.at(-1),
    ...traits,
  };
}

export const choice = (name, operands, code, traits) =>
  form(name, operands, code, { ...traits, chooses: true });

/** Runs a statement between renders, as an event handler would. */
export const fired = (statement) => `useEffect(() => onFire(() => { ${statement}; }));`;
