/** A fault in the user's input or set-up. Its message is one line, and needs no stack. */
export class UserError extends Error {
  override name = 'stable-hooks';
}

export class CompilerCrash extends UserError {}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}
