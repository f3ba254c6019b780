import { fileURLToPath, pathToFileURL } from 'node:url';
import { isSourceFile, normalizePath } from '@stable-hooks/compiler';
import { Lines } from '@stable-hooks/engine';
import type { Edit, Range as Offsets } from '@stable-hooks/engine';
import type { Position, Range, TextEdit } from 'vscode-languageserver';

/** Undefined for a document that is not a source file on this machine. */
export function pathOf(uri: string): string | undefined {
  try {
    const file = normalizePath(fileURLToPath(uri));
    return isSourceFile(file) ? file : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined for a folder that is not on this disk. */
export function folderOf(uri: string): string | undefined {
  try {
    return normalizePath(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}

export function uriOf(file: string): string {
  return pathToFileURL(file).href;
}

export interface Text {
  readonly text: string;
}

const tables = new WeakMap<Text, Lines>();

/** The protocol does not count U+2028 and U+2029 as line ends, though JavaScript does. */
function linesOf(file: Text): Lines {
  if (!tables.has(file)) tables.set(file, new Lines(file.text, /\r\n|[\r\n]/g));
  return tables.get(file)!;
}

export function positionAt(file: Text, offset: number): Position {
  const { line, column } = linesOf(file).positionOf(offset);
  return { line: line - 1, character: column - 1 };
}

export function offsetAt(file: Text, { line, character }: Position): number {
  const lines = linesOf(file);
  return lines.startOf(line + 1) + Math.min(character, lines.textOf(line + 1).length);
}

export function rangeOf(file: Text, { start, end }: Offsets): Range {
  return { start: positionAt(file, start), end: positionAt(file, end) };
}

export function offsetsOf(file: Text, { start, end }: Range): Offsets {
  return { start: offsetAt(file, start), end: offsetAt(file, end) };
}

export function textEditOf(file: Text, edit: Edit): TextEdit {
  return { range: rangeOf(file, edit), newText: edit.text };
}
