import fs from 'node:fs';
import { isInstalled } from './paths.ts';

type Encoding = 'utf8' | 'utf8-bom' | 'utf16le' | 'utf16be';

function encodingOf(bytes: Buffer): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf16be';
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 'utf8-bom' : 'utf8';
}

/** Decodes as TypeScript does: by the byte-order mark, which is dropped. */
export function decode(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf8' || encoding === 'utf8-bom')
    return bytes.toString('utf8', encoding === 'utf8' ? 0 : 3);
  const units = Buffer.from(bytes.subarray(2, bytes.length & ~1));
  return (encoding === 'utf16be' ? units.swap16() : units).toString('utf16le');
}

/** Encodes text in the way that `original` is encoded. */
export function encodeLike(original: Buffer, text: string): Buffer {
  const encoding = encodingOf(original);
  if (encoding === 'utf8') return Buffer.from(text);
  const bytes = Buffer.from(`\uFEFF${text}`, encoding === 'utf8-bom' ? 'utf8' : 'utf16le');
  return encoding === 'utf16be' ? bytes.swap16() : bytes;
}

/** Undefined for a file that cannot be read. */
export function readText(path: string): string | undefined {
  try {
    return decode(fs.readFileSync(path));
  } catch {
    return undefined;
  }
}

/** Remembers searches, since each edit makes a new project that asks the same of every unchanged file. */
export class SearchedText {
  private readonly answers = new Map<string, boolean>();

  /** With no text given, it is read from the path. */
  constructor(
    private readonly path: string,
    private known?: string,
  ) {}

  get text(): string {
    return (this.known ??= readText(this.path) ?? '');
  }

  /** Spares reading the file, if nothing is known of it yet. */
  offer(text: string): void {
    this.known ??= text;
  }

  contains(part: string): boolean {
    let answer = this.answers.get(part);
    if (answer === undefined) {
      // Most installed files are searched for a few marks and never read, so they are neither decoded nor kept.
      const isKept = this.known !== undefined || !isInstalled(this.path);
      this.answers.set(part, (answer = (isKept ? this.text : this.peek()).includes(part)));
    }
    return answer;
  }

  private peek(): Buffer | string {
    if (peeked?.of !== this) peeked = { of: this, content: contentOf(this.path) };
    return peeked.content;
  }
}

let peeked: { readonly of: SearchedText; readonly content: Buffer | string } | undefined;
let scratch = Buffer.allocUnsafe(0);

/** Good until the next call. */
function contentOf(path: string): Buffer | string {
  try {
    const descriptor = fs.openSync(path, 'r');
    try {
      let size = fs.readSync(descriptor, scratch, 0, scratch.length, 0);
      if (size === scratch.length) {
        scratch = Buffer.allocUnsafe(fs.fstatSync(descriptor).size * 2 + 1);
        size = fs.readSync(descriptor, scratch, 0, scratch.length, 0);
      }
      const bytes = scratch.subarray(0, size);
      return encodingOf(bytes).startsWith('utf16') ? decode(bytes) : bytes;
    } finally {
      fs.closeSync(descriptor);
    }
  } catch {
    return '';
  }
}

export const escapedForRegExp = (text: string): string => text.replace(/\W/g, '\\$&');
