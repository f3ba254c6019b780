import { createColors } from 'picocolors';

/** Keeps users' text from being taken for escape codes, new lines or changes of direction. */
export function printable(text: string): string {
  return text.replace(/(?!\t)[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, '\uFFFD');
}

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
const isForced = FORCE_COLOR === undefined ? undefined : FORCE_COLOR !== '0';
export const colors = createColors(
  !NO_COLOR && (isForced ?? (process.stdout.isTTY === true && TERM !== 'dumb')),
);

export function warn(message: string): void {
  process.stderr.write(`stable-hooks: ${printable(message)}\n`);
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

let shownAt = 0;

/** One line on stderr that is overwritten, on a terminal only. No text clears it. */
export function showProgress(text?: string): void {
  if (!process.stderr.isTTY || (text !== undefined && Date.now() - shownAt < 80)) return;
  shownAt = text === undefined ? 0 : Date.now();
  process.stderr.write(`\r\u001b[K${text ?? ''}`);
}
