// Opens files for the front ends that have no program of their own.
import fs from 'node:fs';
import path from 'node:path';
import { CompilerCrash, UserError } from '../errors.ts';
import { inFolder, normalizePath, realPathOf } from '../paths.ts';
import type { Project } from '../project.ts';
import type { SourceFile } from '../syntax.ts';
import { readText } from '../text-file.ts';
import { Compilers } from './compilers.ts';
import type { CompilerChoice } from './compilers.ts';
import { Configs, looseConfig, looseFilesUnder, looseRootOf } from './configs.ts';
import { DiskWatch } from './disk-watch.ts';
import { includedBy } from './includes.ts';
import type { Included } from './includes.ts';

export type WorkspaceOptions = CompilerChoice;

export interface Source {
  readonly project: Project;
  readonly file: SourceFile;
}

export interface Inputs {
  readonly projects: readonly Project[];
  /** Every file that they were built from. */
  readonly files: readonly string[];
  readonly included: readonly Included[];
  /** What was said of their configs. */
  readonly notices: readonly string[];
}

export class Workspace {
  private readonly overlays = new Map<string, string>();
  private readonly compilers: Compilers;
  private readonly cwd: string;
  private configs!: Configs;
  private disk!: DiskWatch;
  /** Configs that exist only in memory, by what they are for. */
  private readonly loose = new Map<string, { config: string; files: ReadonlySet<string> }>();
  private readonly projects = new Map<string, Project>();
  /** For each real config that was loaded, those that it extends. */
  private readonly configFiles = new Map<string, readonly string[]>();
  /** For each file, the projects in which it was looked for. */
  private readonly soughtIn = new Map<string, Project[]>();
  private madeUp = 0;

  constructor(private readonly options: WorkspaceOptions) {
    this.cwd = normalizePath(options.cwd);
    this.compilers = new Compilers(options, this.overlays);
    this.reset();
  }

  /** Forgets all that was read from disk. */
  reset(): void {
    for (const { config } of this.loose.values()) this.overlays.delete(config);
    for (const collection of [this.loose, this.projects, this.configFiles, this.soughtIn]) collection.clear();
    this.compilers.reset();
    this.configs = new Configs((config) => {
      if (this.options.isLongLived)
        this.disk.track(this.compilers.filesBehind(config), path.dirname(config), Date.now());
      return this.compilers.readConfig(config);
    });
    this.disk = new DiskWatch();
  }

  /** Catches up with the disk, and says whether anything had changed. */
  refresh(isForced = true): boolean {
    const { edited, isStructural } = this.disk.changes(isForced);
    const hasChanged =
      isStructural ||
      edited.length > 0 ||
      [...this.projects.values()].some(({ surroundings }) => surroundings.hasChanged(isForced));
    if (isStructural) this.reset();
    else if (hasChanged) this.update(edited);
    return hasChanged;
  }

  private update(edited: readonly string[]): void {
    this.projects.clear();
    this.soughtIn.clear();
    for (const compiler of this.compilers.running) compiler.update(edited);
  }

  /** Unsaved text for a file; `undefined` goes back to the disk. */
  setText(file: string, text: string | undefined): void {
    // The compilers reach a linked package by its real path, whichever path the editor has opened.
    for (const spelling of new Set([file, realPathOf(file)])) this.overlay(spelling, text);
  }

  private overlay(file: string, text: string | undefined): void {
    const previous = this.overlays.get(file);
    if (previous === text) return;
    if (text === undefined) this.overlays.delete(file);
    else this.overlays.set(file, text);
    const onDisk = previous === undefined || text === undefined ? readText(file) : undefined;
    // Bytes that are not UTF-8 may be another text to the compiler than to us.
    const mayDiffer = (previous ?? onDisk) !== (text ?? onDisk) || onDisk?.includes('\uFFFD');
    if (text === undefined && onDisk === undefined) this.reset();
    else if (mayDiffer) this.update([file]);
  }

  /** The error as it is, or a `CompilerCrash` if that was its cause. After a crash the workspace starts afresh. */
  diagnose(error: unknown): unknown {
    const diagnosed = this.compilers.diagnose(error);
    if (diagnosed !== error) this.reset();
    return diagnosed;
  }

  /** Does the work a second time if the compiler dies during the first. Errors come out diagnosed. */
  retrying<T>(work: (isRetry: boolean) => T): T {
    for (let isRetry = false; ; isRetry = true) {
      try {
        return work(isRetry);
      } catch (thrown) {
        const error = this.diagnose(thrown);
        if (isRetry || !(error instanceof CompilerCrash)) throw error;
      }
    }
  }

  private startsFor(file: string): readonly string[] {
    return this.options.project ? [this.options.project] : this.configs.around(path.dirname(file));
  }

  /** The tsconfig that names a file in its `files` or `include`. */
  configListing(file: string): string | undefined {
    return this.configs.listing(file, this.startsFor(file));
  }

  /** The project of a config that `configListing` has given. */
  projectOf(config: string): Project {
    return this.load(config);
  }

  /** `file` is a normalised path. */
  open(file: string): Source {
    const [start] = this.startsFor(file);
    const base = (): string | undefined => start && this.configs.closest(start);
    const listing = this.configListing(file);
    const attempts = [
      () => (listing ? this.load(listing) : undefined),
      // A file that no config lists may still be imported.
      () => (start && fs.existsSync(file) ? this.load(base()!) : undefined),
      () => this.looseProject(file, base()),
    ];
    this.soughtIn.set(file, []);
    for (const attempt of attempts) {
      const project = attempt();
      if (project) this.soughtIn.get(file)!.push(project);
      const source = project?.file(file);
      if (project && source) return { project, file: source };
    }
    throw new UserError(`${file} cannot be read.`);
  }

  private looseProject(file: string, base: string | undefined): Project {
    const [start] = this.startsFor(file);
    const root = start ? path.dirname(start) : looseRootOf(file, this.cwd);
    const ambient = base ? [...this.configs.read(base).files].filter((each) => each.endsWith('.d.ts')) : [];
    const isNeighbour = (each: string): boolean =>
      this.startsFor(each)[0] === start && (!start || this.configs.listing(each, [start]) === undefined);
    const shared = fs.existsSync(file)
      ? this.madeUpConfig(root, root, base, () => [...ambient, ...looseFilesUnder(root, isNeighbour)])
      : undefined;
    const { config } = shared?.files.has(file)
      ? shared
      : this.madeUpConfig(file, root, base, () => [...ambient, file]);
    return this.load(config, base);
  }

  /** A project of these files alone, with no imports: good for finding syntax errors and nothing else. */
  syntaxProject(files: readonly string[]): Project {
    return this.load(this.madeUpConfig(files.join('\n'), this.cwd, undefined, () => files, true).config);
  }

  private madeUpConfig(
    purpose: string,
    root: string,
    base: string | undefined,
    list: () => readonly string[],
    isForSyntax = false,
  ) {
    const key = `${isForSyntax} ${purpose}`;
    let made = this.loose.get(key);
    if (!made) {
      const files = list();
      this.loose.set(
        key,
        (made = {
          config: inFolder(root, `tsconfig.stable-hooks-${++this.madeUp}.json`),
          files: new Set(files),
        }),
      );
      this.overlays.set(
        made.config,
        looseConfig(files, base, base ? this.configs.read(base).references : [], isForSyntax),
      );
    }
    return made;
  }

  private load(config: string, origin?: string): Project {
    const readAt = Date.now();
    const { project, configFiles } = this.compilers.load(config, origin);
    if (this.projects.get(config) !== project) {
      this.projects.set(config, project);
      const real = configFiles.filter((each) => !this.overlays.has(each));
      const [leaf, ...extended] = real;
      if (leaf !== undefined && !this.configFiles.has(leaf)) {
        this.configFiles.set(leaf, extended);
        if (this.options.isLongLived) this.disk.trackIncluded(includedBy(leaf, extended));
      }
      if (this.options.isLongLived) this.disk.track([...real, ...project.paths()], project.root, readAt);
    }
    return project;
  }

  /** What the answers about these files were made from. */
  inputsOf(files: readonly string[]): Inputs {
    const configs = this.configs.knownFrom(files.flatMap((file) => this.startsFor(file)));
    const listings = new Set(files.flatMap((file) => this.configListing(file) ?? []));
    const projects = new Set([
      ...[...listings].flatMap((config) => this.projects.get(config) ?? []),
      ...files.flatMap((file) => this.soughtIn.get(file) ?? []),
    ]);
    const loaded = [...this.configFiles].filter(([config]) => configs.includes(config));
    return {
      projects: [...projects],
      files: [
        ...configs.flatMap((config) => this.compilers.filesBehind(config)),
        ...loaded.flat(2),
        ...[...projects].flatMap((project) => project.paths()),
      ],
      included: loaded.flatMap(([config, extended]) => includedBy(config, extended)),
      notices: configs.flatMap((config) => this.compilers.noticesOf(config)),
    };
  }

  hasOpened(file: string): boolean {
    return this.soughtIn.has(file);
  }

  /** The nearest config, found with no compiler. */
  homeOf(file: string): string | undefined {
    return this.startsFor(file)[0];
  }

  close(): void {
    for (const compiler of this.compilers.running) compiler.close();
  }
}
