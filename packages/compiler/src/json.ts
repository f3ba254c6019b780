import { parse, printParseErrorCode } from 'jsonc-parser';
import type { ParseError } from 'jsonc-parser';
import { UserError } from './errors.ts';

/** JSON with comments and trailing commas. An error names the file and the place. */
export function parseJson(file: string, text: string, allowEmptyContent = false): unknown {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent });
  const [error] = errors;
  if (!error) return value;
  const lines = text.slice(0, error.offset).split('\n');
  const problem = printParseErrorCode(error.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw new UserError(`${file}:${lines.length}:${lines.at(-1)!.length + 1}: not valid JSON: ${problem}.`);
}
