/** A fault in the user's input or set-up. Its message is one line, and needs no stack. */
export class UserError extends Error {
  override name = 'stable-hooks';
}

export class CompilerCrash extends UserError {}

/** Code nests more deeply than a stated limit. */
export class TooDeep extends UserError {}

/** Past a stated limit, or that of the stack. */
export function isTooDeep(error: unknown): boolean {
  if (error instanceof TooDeep) return true;
  return error instanceof RangeError && error.message.includes('call stack');
}
