// Shows rewritten files as a diff, or writes them.
import fs from 'node:fs';
import { decode, encodeLike, relativePath, UserError } from '@stable-hooks/compiler';
import { structuredPatch } from 'diff';
import writeFileAtomic from 'write-file-atomic';
import { colors, printable } from './terminal.ts';
import type { SourceFile } from '@stable-hooks/compiler';
import { applyEdits } from '@stable-hooks/engine';
import type { Edit } from '@stable-hooks/engine';

export interface Change {
  readonly path: string;
  /** Undefined for a new file. */
  readonly before: string | undefined;
  readonly after: string;
}

export function changeOf({ path, text }: Pick<SourceFile, 'path' | 'text'>, edits: readonly Edit[]): Change {
  return { path, before: text, after: applyEdits(text, edits) };
}

export function printDiff({ path, before, after }: Change): void {
  const name = printable(relativePath(process.cwd(), path));
  const paint = (line: string): string =>
    line[0] === '+' ? colors.green(line) : line[0] === '-' ? colors.red(line) : line;
  // Without its byte-order mark, the first line would not match the file's.
  const mark = before !== undefined && fs.readFileSync(path, 'utf8').startsWith('\uFEFF') ? '\uFEFF' : '';
  const hunks = structuredPatch(name, name, mark + (before ?? ''), mark + after, '', '', {
    context: 3,
  }).hunks.flatMap((hunk) => [
    colors.cyan(
      `@@ -${hunk.oldLines ? hunk.oldStart : 0},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ),
    ...hunk.lines.map((line) => paint(line.replace(/^.*?(?=\r?$)/s, printable))),
  ]);
  const header = [`--- ${before === undefined ? '/dev/null' : `a/${name}`}`, `+++ b/${name}`].map(
    colors.bold,
  );
  process.stdout.write(`${[...header, ...hunks].join('\n')}\n`);
}

function bytesFor({ path, before, after }: Change): Buffer {
  if (before === undefined) return Buffer.from(after);
  const name = relativePath(process.cwd(), path);
  const original = fs.readFileSync(path);
  if (!encodeLike(original, decode(original)).equals(original)) {
    throw new UserError(
      `${name} is neither UTF-8 nor UTF-16, so writing it would damage it. No file was changed.`,
    );
  }
  if (decode(original) !== before)
    throw new UserError(`${name} changed while it was being read. No file was changed.`);
  return encodeLike(original, after);
}

/** Keeps each file's encoding, byte-order mark and mode. A file is replaced whole or not at all. */
export function writeChanges(changes: readonly Change[]): void {
  for (const [path, bytes] of changes.map((change) => [change.path, bytesFor(change)] as const)) {
    try {
      writeFileAtomic.sync(path, bytes);
    } catch (error) {
      throw new UserError(
        `${relativePath(process.cwd(), path)} cannot be written: ${(error as Error).message}`,
      );
    }
  }
}
