// What has been read from disk. The projects of a single run share one, as each may search the whole repository.
import { stampOf, statOf } from './stamps.ts';
import { readText } from './text-file.ts';
import { filesUnder } from './workspace/source-files.ts';
import type { Listing } from './workspace/source-files.ts';

/** After this many searches of a file, the set of its words is cheaper. */
const MAX_SEARCHES = 20;

export const wordsIn = (text: string): string[] => text.match(/[\w$]+/g) ?? [];

interface Read {
  readonly text: string | undefined;
  searches: number;
  words?: ReadonlySet<string>;
}

export class DiskReads {
  private readonly stamps = new Map<string, string>();
  private readonly reads = new Map<string, Read>();
  private readonly listings = new Map<string, Listing>();

  constructor(private readonly unsaved: ReadonlyMap<string, string> = new Map()) {}

  /** As it was before the first read. */
  stampOf(path: string): string {
    if (!this.stamps.has(path)) this.stamps.set(path, stampOf(statOf(path)));
    return this.stamps.get(path)!;
  }

  private read(path: string): Read {
    if (!this.reads.has(path))
      this.reads.set(path, { text: this.unsaved.get(path) ?? readText(path), searches: 0 });
    return this.reads.get(path)!;
  }

  textOf(path: string): string | undefined {
    return this.read(path).text;
  }

  /** Every match of the pattern holds one of the words, whole. None means that nothing of the kind is known. */
  matches(path: string, pattern: RegExp, words: readonly string[]): boolean {
    const read = this.read(path);
    const { text = '' } = read;
    if (words.length > 0 && ++read.searches > MAX_SEARCHES) {
      const known = (read.words ??= new Set(wordsIn(text)));
      if (!words.some((word) => known.has(word))) return false;
    }
    return pattern.test(text);
  }

  filesUnder(folder: string, name: RegExp, limit: number): Listing {
    const key = `${folder} ${name} ${limit}`;
    if (!this.listings.has(key))
      this.listings.set(
        key,
        filesUnder(folder, (each) => name.test(each), limit),
      );
    return this.listings.get(key)!;
  }
}
