// The disk around a program: manifests, build configs, and source that the tsconfig leaves out.
// It remembers what was asked, so that a long-lived front end and the cache know what an answer depended on.
import { stampOf, statOf } from './stamps.ts';
import type { SourceFile } from './syntax.ts';
import { readText } from './text-file.ts';
import { entriesIn, filesUnder } from './workspace/source-files.ts';
import { Throttle } from './throttle.ts';

type Parser = (path: string, text: string) => SourceFile;

export class Surroundings {
  private readonly throttle = new Throttle();
  private readonly stamps = new Map<string, string>();
  private readonly texts = new Map<string, string | undefined>();
  private readonly trees = new Map<string, SourceFile | undefined>();
  private readonly searchedOnly = new Set<string>();
  private readonly patterns = new Set<string>();
  private readonly names = new Map<string, ReadonlySet<string>>();

  constructor(
    private readonly parse: Parser,
    private readonly unsaved: ReadonlyMap<string, string> = new Map(),
  ) {}

  private note(path: string): void {
    this.searchedOnly.delete(path);
    if (!this.stamps.has(path)) this.stamps.set(path, stampOf(statOf(path)));
  }

  /** Undefined for a file that is absent or cannot be read. */
  textOf(path: string): string | undefined {
    this.note(path);
    if (!this.texts.has(path)) this.texts.set(path, this.unsaved.get(path) ?? readText(path));
    return this.texts.get(path);
  }

  /** The files whose text matches. An edit to any other matters only if it makes that one match too. */
  filesMatching(paths: readonly string[], pattern: RegExp): string[] {
    this.patterns.add(pattern.source);
    return paths.filter((path) => {
      const isNew = !this.stamps.has(path);
      if (pattern.test((this.texts.has(path) ? this.texts.get(path) : this.textOf(path)) ?? '')) {
        this.note(path);
        return true;
      }
      if (isNew) this.searchedOnly.add(path);
      return false;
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

  /** The files that git would list and whose names pass a test. Undefined if there are more than `limit`. */
  filesUnder(folder: string, isWanted: (name: string) => boolean, limit: number): string[] | undefined {
    const { files, folders, isComplete } = filesUnder(folder, isWanted, limit);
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
