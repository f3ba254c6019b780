// The disk around a program: manifests, build configs, and source that the tsconfig leaves out.
// It remembers what was asked, so that a long-lived front end and the cache know what an answer depended on.
import { DiskReads, wordsIn } from './disk-reads.ts';
import { stampOf, statOf } from './stamps.ts';
import type { SourceFile } from './syntax.ts';
import { escapedForRegExp } from './text-file.ts';
import { Throttle } from './throttle.ts';
import { entriesIn } from './workspace/source-files.ts';

type Parser = (path: string, text: string) => SourceFile;

export class Surroundings {
  private readonly throttle = new Throttle();
  private readonly stamps = new Map<string, string>();
  private readonly trees = new Map<string, SourceFile | undefined>();
  private readonly searchedOnly = new Set<string>();
  private readonly patterns = new Set<string>();
  private readonly names = new Map<string, ReadonlySet<string>>();

  constructor(
    private readonly parse: Parser,
    private readonly disk: DiskReads,
  ) {}

  private note(path: string): void {
    this.searchedOnly.delete(path);
    if (!this.stamps.has(path)) this.stamps.set(path, this.disk.stampOf(path));
  }

  /** Undefined for a file that is absent or cannot be read. */
  textOf(path: string): string | undefined {
    this.note(path);
    return this.disk.textOf(path);
  }

  /**
   * The files that hold one of these texts, and not as part of a longer word. An edit to any other file matters
   * only if it makes that one hold one too.
   */
  filesMentioning(paths: readonly string[], texts: readonly string[]): string[] {
    const whole = (text: string): string =>
      (/^[\w$]/.test(text) ? '(?<![\\w$])' : '') +
      escapedForRegExp(text) +
      (/[\w$]$/.test(text) ? '(?![\\w$])' : '');
    const pattern = new RegExp(texts.map(whole).join('|'));
    const words = texts.map((text) => wordsIn(text).at(-1));
    const someWords = words.every((word) => word !== undefined) ? words : [];
    this.patterns.add(pattern.source);
    return paths.filter((path) => {
      if (!this.stamps.has(path)) {
        this.note(path);
        this.searchedOnly.add(path);
      }
      const isFound = this.disk.matches(path, pattern, someWords);
      if (isFound) this.note(path);
      return isFound;
    });
  }

  /** Syntax alone: the checker must not be asked about its nodes. */
  treeOf(path: string): SourceFile | undefined {
    if (!this.trees.has(path)) {
      const text = this.textOf(path);
      this.trees.set(path, text === undefined ? undefined : this.parse(path, text));
    }
    return this.trees.get(path);
  }

  exists(path: string): boolean {
    this.note(path);
    return statOf(path) !== undefined;
  }

  /** The names in a folder; none if it is absent. */
  namesIn(folder: string): ReadonlySet<string> {
    if (!this.names.has(folder)) {
      this.note(folder);
      this.names.set(folder, new Set(entriesIn(folder).map(({ name }) => name)));
    }
    return this.names.get(folder)!;
  }

  /** The files that git would list and whose names match. Undefined if there are more than `limit`. */
  filesUnder(folder: string, name: RegExp, limit: number): string[] | undefined {
    const { files, folders, isComplete } = this.disk.filesUnder(folder, name, limit);
    for (const [each, names] of folders) {
      this.note(each);
      if (!this.names.has(each)) this.names.set(each, new Set(names));
    }
    return isComplete ? files : undefined;
  }

  /** Every file and folder that was looked at, present or not, except for those in `searches`. */
  get paths(): string[] {
    return [...this.stamps.keys()].filter((path) => !this.searchedOnly.has(path));
  }

  /** The files of which nothing was used but that they match none of some patterns, which have no flags. */
  get searches(): { readonly paths: readonly string[]; readonly patterns: readonly string[] } {
    return { paths: [...this.searchedOnly], patterns: [...this.patterns] };
  }

  hasChanged(isForced: boolean): boolean {
    return this.throttle.run(isForced, () => this.look()) ?? false;
  }

  private look(): boolean {
    for (const [path, stamp] of this.stamps) {
      const now = stampOf(statOf(path));
      if (now === stamp) continue;
      // An editor's swap file moves its folder's stamp, and changes nothing.
      if (!statOf(path)?.isDirectory() || stamp === stampOf(undefined) || this.hasNewNames(path)) return true;
      this.stamps.set(path, now);
    }
    return false;
  }

  private hasNewNames(folder: string): boolean {
    const matters = (name: string): boolean => !/^\.?#|~$|\.(sw\w|log|tmp)$/.test(name);
    const before = this.names.get(folder);
    const now = entriesIn(folder).map(({ name }) => name);
    return !before || [...before].filter(matters).join('/') !== now.filter(matters).join('/');
  }
}
