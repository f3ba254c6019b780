// Shows rewritten files as a diff, or writes them.
import fs from 'node:fs';
import writeFileAtomic from 'write-file-atomic';
import { dirname } from 'node:path';
import { encodeLike, readText, relativePath, UserError } from '@stable-hooks/compiler';
import type { SourceFile } from '@stable-hooks/compiler';
import { applyEdits } from '@stable-hooks/engine';
import type { Edit } from '@stable-hooks/engine';
import { structuredPatch } from 'diff';
import { colors, printable } from './terminal.ts';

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

function isWritable(file: string): boolean {
  try {
    // A file is replaced by renaming another over it, which its own permissions would not stop.
    const real = fs.realpathSync(file);
    for (const each of [real, dirname(real)]) fs.accessSync(each, fs.constants.W_OK);
    return (fs.statSync(real).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

/** Why a file that was read as `before` must not be replaced. */
export function obstacleToWriting(path: string, before: string): string | undefined {
  const name = relativePath(process.cwd(), path);
  if (readText(path) !== before) return `${name} changed while it was being read.`;
  const original = fs.readFileSync(path);
  if (!encodeLike(original, before).equals(original))
    return `${name} is neither UTF-8 nor UTF-16, so writing it would damage it.`;
  return isWritable(path) ? undefined : `${name} cannot be written: it or its folder is read-only.`;
}

function bytesFor({ path, before, after }: Change): Buffer {
  if (before === undefined) return Buffer.from(after);
  const obstacle = obstacleToWriting(path, before);
  if (obstacle) throw new UserError(`${obstacle} No file was changed.`);
  return encodeLike(fs.readFileSync(path), after);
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
