import fs from 'node:fs';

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

  contains(part: string): boolean {
    if (!this.answers.has(part))
      this.answers.set(part, this.known?.includes(part) ?? fileContains(this.path, part));
    return this.answers.get(part)!;
  }
}

let scratch = Buffer.allocUnsafe(0);

/** Most installed files are searched once and never read, so this neither decodes nor keeps them. */
function fileContains(path: string, part: string): boolean {
  try {
    const descriptor = fs.openSync(path, 'r');
    try {
      let size = fs.readSync(descriptor, scratch, 0, scratch.length, 0);
      if (size === scratch.length) {
        scratch = Buffer.allocUnsafe(fs.fstatSync(descriptor).size * 2 + 1);
        size = fs.readSync(descriptor, scratch, 0, scratch.length, 0);
      }
      const bytes = scratch.subarray(0, size);
      return (encodingOf(bytes).startsWith('utf16') ? decode(bytes) : bytes).includes(part);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch {
    return false;
  }
}
