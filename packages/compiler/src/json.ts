import { parse, printParseErrorCode } from 'jsonc-parser';
import type { ParseError } from 'jsonc-parser';
import { UserError } from './errors.ts';
import { readText } from './text-file.ts';

export type JsonObject = Readonly<Record<string, unknown>>;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** TypeScript takes these for white space, and they come with text that is copied from a web page. */
const STRING_OR_ODD_SPACE = /("(?:[^"\\\n]|\\.)*")|[^\S\r\n]|[\u0085\u200b]/g;

/** As much as can be read of JSON with comments. `problem` is worded to follow the file's name. */
export function parseJsonLeniently(
  text: string,
  allowEmptyContent = true,
): { value: unknown; problem?: string } {
  const errors: ParseError[] = [];
  const plain = text.replace(STRING_OR_ODD_SPACE, (_, string?: string) => string ?? ' ');
  const value: unknown = parse(plain, errors, { allowTrailingComma: true, allowEmptyContent });
  const [error] = errors;
  if (!error) return { value };
  const lines = text.slice(0, error.offset).split('\n');
  const cause = printParseErrorCode(error.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  return { value, problem: `:${lines.length}:${lines.at(-1)!.length + 1}: not valid JSON: ${cause}` };
}

/** JSON with comments and trailing commas. An error names the file and the place. */
export function parseJson(file: string, text: string, allowEmptyContent = false): unknown {
  const { value, problem } = parseJsonLeniently(text, allowEmptyContent);
  if (problem) throw new UserError(`${file}${problem}.`);
  return value;
}

/** Undefined for text that is absent, broken or not an object. */
export function jsonObjectIn(text: string | undefined): JsonObject | undefined {
  try {
    const value: unknown = text && JSON.parse(text);
    return isJsonObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

export function readJsonObject(file: string): JsonObject | undefined {
  return jsonObjectIn(readText(file));
}
