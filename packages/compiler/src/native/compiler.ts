import path from 'node:path';
import { createFileSystemLayer } from 'typescript/fs';
import { API } from 'typescript/sync';
import type { Snapshot } from 'typescript/sync';
import { DiskReads } from '../disk-reads.ts';
import { SearchedText } from '../text-file.ts';
import { ConfigRewrites } from '../tsconfig/rewrites.ts';
import { optionsForNative } from '../tsconfig/translate.ts';
import type { Compiler, Loaded, Overlays, Tsconfig } from '../workspace/compiler.ts';
import { Channel } from './channel.ts';
import type { HeadStart } from './head-start.ts';
import { nativeProject } from './project.ts';
import { Trees } from './trees.ts';
import type { FilesById } from './trees.ts';

export class NativeCompiler implements Compiler {
  readonly rewrites = new ConfigRewrites(optionsForNative);
  private channel!: Channel;
  private api!: API;
  /** The tsconfig that the compiler is loading before anyone has asked for it. */
  private guessed?: string;
  private snapshot?: Snapshot;
  private needsReset = false;
  private readonly opened = new Set<string>();
  private readonly changed = new Set<string>();
  /** Files whose text the compiler has had from us. It no longer looks for them on disk. */
  private readonly shadowed = new Set<string>();
  private readonly loaded = new Map<string, Loaded>();
  /** Opening a project makes a new snapshot, while projects from the earlier ones are still in use. */
  private readonly superseded: Snapshot[] = [];
  private readonly filesOfRun: FilesById = new Map();
  private readsOfRun?: DiskReads;
  private readonly texts = new Map<string, SearchedText>();

  constructor(
    private readonly binary: string,
    private readonly cwd: string,
    private readonly overlays: Overlays,
    private readonly isLongLived: boolean,
    headStart?: HeadStart,
  ) {
    this.connect(headStart);
    this.channel.expectStarted();
  }

  private connect(headStart?: HeadStart): void {
    this.channel = headStart?.channel ?? new Channel(this.binary, this.cwd, this.isLongLived);
    this.api = new API({ transport: this.channel });
    this.guessed = headStart?.config;
  }

  /** The compiler does one thing at a time, and a load that is not needed may take long. */
  private abandonGuessUnless(config: string): void {
    if (this.guessed === undefined || this.guessed === config) return;
    this.close();
    this.connect();
  }

  isAlive(): boolean {
    try {
      this.api.parseCommandLine([]);
      return true;
    } catch {
      return false;
    }
  }

  readConfig(file: string): Tsconfig {
    this.abandonGuessUnless(file);
    const { fault, json } = this.rewrites.add(file);
    // This request reads the disk, whatever a snapshot is given.
    const { fileNames, projectReferences, errors } = fault
      ? this.api.parseJsonConfigFileContent(json, { configFileName: file })
      : this.api.parseConfigFile(file);
    return {
      files: new Set(fileNames),
      references: projectReferences?.map((reference) => reference.path) ?? [],
      problems: errors.map(({ code, text, fileName }) => ({ code, message: text, file: fileName })),
    };
  }

  load(config: string): Loaded {
    let loaded = this.loaded.get(config);
    if (!loaded) {
      this.abandonGuessUnless(config);
      this.guessed = undefined;
      const native = this.current(config).getConfiguredProject(config)!;
      const trees = new Trees(native, this.channel, this.isLongLived ? undefined : this.filesOfRun);
      const project = nativeProject(native, {
        api: this.api,
        trees,
        root: path.dirname(config),
        disk: this.isLongLived
          ? new DiskReads(this.overlays)
          : (this.readsOfRun ??= new DiskReads(this.overlays)),
        textOf: (file) => this.textOf(file, trees),
      });
      loaded = {
        project,
        configFiles: [config, ...native.program.getConfigFileNames()],
      };
      this.loaded.set(config, loaded);
    }
    return loaded;
  }

  private current(config: string): Snapshot {
    const previous = this.snapshot;
    const isNew = !this.opened.has(config);
    if (previous && !isNew && !this.needsReset && this.changed.size === 0) return previous;

    if (this.needsReset) this.shadowed.clear();
    const inMemory = new Map([...this.rewrites.texts, ...this.overlays]);
    const layered = [...new Set([...this.changed, ...inMemory.keys()])].filter((file) =>
      this.shadowed.has(file) ? this.changed.has(file) : inMemory.has(file),
    );
    for (const file of layered) this.shadowed.add(file);
    const fileSystem =
      layered.length > 0
        ? createFileSystemLayer(layered.map((file) => [file, inMemory.get(file) ?? this.textOf(file).text]))
        : undefined;
    const openProjects = isNew ? [config] : [];
    this.snapshot =
      previous && !this.needsReset
        ? previous.update({
            openProjects,
            fileSystem,
            fileNotifications: { changed: [...this.changed] },
            ensurePrograms: this.changed.size > 0 || undefined,
          })
        : this.api.createSnapshot({
            openProjects,
            fileSystem,
            fileNotifications: previous && { invalidateAll: true },
          });
    if (previous) this.superseded.push(previous);
    if (this.needsReset || this.changed.size > 0)
      for (const snapshot of this.superseded.splice(0)) snapshot.dispose();
    this.opened.add(config);
    this.changed.clear();
    this.needsReset = false;
    return this.snapshot;
  }

  private textOf(file: string, trees?: Trees): SearchedText {
    let text = this.texts.get(file);
    if (!text)
      this.texts.set(
        file,
        (text = new SearchedText(file, this.overlays.get(file) ?? trees?.knownTextOf(file))),
      );
    return text;
  }

  update(paths: readonly string[]): void {
    this.loaded.clear();
    this.readsOfRun = undefined;
    for (const each of paths) {
      this.changed.add(each);
      this.texts.delete(each);
    }
  }

  reset(): void {
    this.needsReset = true;
    this.readsOfRun = undefined;
    this.rewrites.clear();
    for (const collection of [this.loaded, this.opened, this.changed, this.texts]) collection.clear();
  }

  close(): void {
    try {
      // The client would first hand back each snapshot, to a process that is about to end.
      this.channel.close();
    } catch {
      // It is dead already.
    }
  }
}
