// Bundles that were committed beside the source. Nobody edits them, and their hooks have lost their names.
import { statOf } from '../stamps.ts';
import { readText } from '../text-file.ts';

const LONG_LINE = 1000;
/** An inlined image or a table of data makes a long line too, but one with no code in it. */
const MAX_CHARACTERS_PER_FUNCTION = 500;

export function isMinified(file: string): boolean {
  if (!/\.[cm]?js$/.test(file)) return false;
  if (/[.-]min\.[cm]?js$/.test(file)) return true;
  const text = (statOf(file)?.size ?? 0) > LONG_LINE ? (readText(file) ?? '') : '';
  const long = text
    .split('\n')
    .filter((line) => line.length > LONG_LINE)
    .join('');
  const functions = long.match(/\bfunction\b|=>|\breturn\b/g)?.length ?? 0;
  return long.length > text.length / 2 && functions * MAX_CHARACTERS_PER_FUNCTION > long.length;
}
