// All that a front end may ask of the engine. Paths are normalised, and offsets are into the text without its byte-order mark.
import {
  type Inputs,
  isInstalled,
  type Project,
  readText,
  type Source,
  type SourceFile,
  Workspace,
  type WorkspaceOptions,
} from '@stable-hooks/compiler';
import { annotationsOf } from '../assists/annotate.ts';
import { type CallExplanation, explainCall, type PlacedExplanation, withPlaces } from '../assists/explain.ts';
import { inspect, type Inspection, type Mark, stableMarks } from '../assists/inspect.ts';
import { type QuickFix, quickFixesAt } from '../assists/quick-fixes.ts';
import { analysisOf, type OpenFile } from '../core/analysis.ts';
import type { Edit, Range } from '../core/finding.ts';
import type { Settings } from '../core/settings.ts';
import { compilerNotifier } from '../program/react-compiler/notice.ts';
import { textMayBreakPromises } from '../rules/relevance.ts';
import type { Rule } from '../rules/rule.ts';
import { dataNamed, type NamedData } from '../syntax/data.ts';
import { checkFile, type Problem } from './check-file.ts';
import { Host, type HostedAnswer, type HostedFile } from './hosted.ts';
import { loadFiles, type Obstacle, obstacleOf } from './load-files.ts';
import { Forecast, lookAhead } from './look-ahead.ts';
import { type MigrateOptions, type Migration, type OldConfigs, planMigration } from './migrate.ts';
import { isIgnored } from './rule-config.ts';
import { SettingsFinder } from './settings-finder.ts';
import { unusedSuppressionsIn } from './unused-suppressions.ts';

export interface SessionOptions extends WorkspaceOptions {
  /** The folder at which paths in messages start. By default it is `cwd`. */
  readonly pathsFrom?: string;
  /** Makes `checkFiles` report the comments that name a rule of ours and silence nothing. */
  readonly reportUnusedSuppressions?: boolean;
}

export interface CheckedFile {
  readonly path: string;
  /** Empty for a file that no rule could report. */
  readonly text: string;
  /** Suppressed ones too. */
  readonly problems: readonly Problem[];
  readonly obstacle?: Obstacle;
}

export interface Hover extends Omit<Inspection, 'explanations'> {
  readonly explanations: readonly PlacedExplanation[];
}

/** Told of each file that a command which rewrites files has to leave alone. */
type OnSkipped = (path: string, obstacle: Obstacle) => void;

/** It starts no compiler until a file is opened. */
export class Session {
  private readonly workspace: Workspace;
  private readonly host: Host;
  private readonly buffers = new Map<string, { text: string; forecast: Forecast }>();
  private readonly noteCompiler = compilerNotifier((message) => this.options.notify?.(message));
  private finder: SettingsFinder;
  private settingsSeen = '';

  constructor(private readonly options: SessionOptions) {
    this.workspace = new Workspace(options);
    this.finder = new SettingsFinder(options.cwd, options.pathsFrom);
    this.host = new Host(this.workspace, (source, settings) => this.analyse(source, settings));
  }

  /** Throws an error that names the key at fault. */
  settingsOf(path: string): Settings {
    return this.finder.settingsOf(path);
  }

  isIgnored(path: string): boolean {
    return isIgnored(this.settingsOf(path), path);
  }

  /** An editor's text for a file; `undefined` closes the buffer. */
  setText(path: string, text: string | undefined): void {
    const forecast = this.buffers.get(path)?.forecast ?? new Forecast();
    if (text === undefined) this.buffers.delete(path);
    else this.buffers.set(path, { text: text.replace(/^\uFEFF/, ''), forecast });
    this.workspace.setText(path, this.buffers.get(path)?.text);
  }

  /** Catches up with the disk, and says whether any file, or the settings of any buffer, had changed. */
  refresh(isForced = true): boolean {
    const before = this.settingsSeen;
    this.finder = new SettingsFinder(this.options.cwd, this.options.pathsFrom);
    this.settingsSeen = this.finder.fingerprintOf(this.buffers.keys());
    return this.workspace.refresh(isForced) || this.settingsSeen !== before;
  }

  /** Checks files on disk. */
  checkFiles(paths: readonly string[], onProgress?: (done: number) => void): CheckedFile[] {
    return this.diagnosing(() => {
      const files = loadFiles(this.workspace, paths);
      const byProject = new Map<Project, Map<string, Settings>>();
      for (const { path, project, mayUseHooks, obstacle } of files) {
        if (project && mayUseHooks && !obstacle)
          byProject.set(
            project,
            (byProject.get(project) ?? new Map<string, Settings>()).set(path, this.settingsOf(path)),
          );
      }
      for (const [project, settingsByPath] of byProject) lookAhead(project, settingsByPath);

      return files.map(({ path, mayUseHooks, obstacle }, index) => {
        onProgress?.(index);
        if (obstacle) return { path, text: readText(path) ?? '', problems: [], obstacle };
        const opened = mayUseHooks ? this.open(path) : undefined;
        return { path, text: opened?.file.text ?? '', problems: opened ? this.problemsOnDisk(opened) : [] };
      });
    });
  }

  /** Undefined for a buffer that is closed, ignored or has no hooks. So are the editor's other answers. */
  checkBuffer(path: string): CheckedFile | undefined {
    return this.withBuffer(path, (opened) => {
      const { text, isJavaScript } = opened.file;
      // Half-typed code is checked as far as it parses. Flow never will parse.
      const [problem] = isJavaScript && text.includes('@flow') ? opened.cx.project.syntaxErrors([path]) : [];
      if (problem) return { path, text, problems: [], obstacle: obstacleOf(problem, text) };
      return { path, text, problems: this.problemsIn(path, opened) };
    });
  }

  /** Runs one rule for ESLint or oxlint, whose config decides in place of `rules` and `ignores`. */
  checkHosted(file: HostedFile, rule: Rule, options: unknown): HostedAnswer {
    return this.host.check(file, rule, options);
  }

  /** Explains the hook call in a range of a file on disk, if there is one. */
  explain(path: string, range: Range): CallExplanation | Obstacle | undefined {
    return this.diagnosing(() => {
      const opened = this.open(path);
      const [problem] = opened.cx.project.syntaxErrors([path]);
      return problem ? obstacleOf(problem, opened.file.text) : explainCall(opened, range);
    });
  }

  hover(path: string, offset: number): Hover | undefined {
    return this.withBuffer(path, ({ cx, file }) => {
      const found = inspect(cx, file, offset);
      return found && { ...found, explanations: found.explanations.map((each) => withPlaces(cx, each)) };
    });
  }

  stableMarks(path: string, range: Range): Mark[] | undefined {
    return this.withBuffer(path, ({ cx, file }) => stableMarks(cx, file, range));
  }

  quickFixes(path: string, selection: Range): QuickFix<Problem>[] | undefined {
    return this.withBuffer(path, (opened) => {
      const problems = this.problemsIn(path, opened).filter(({ suppressedBy }) => suppressedBy.length === 0);
      return quickFixesAt(opened, problems, selection);
    });
  }

  /** For each file, one edit for each exported hook that can be given tags. */
  annotate(paths: readonly string[], onSkipped: OnSkipped): { file: SourceFile; edits: Edit[] }[] {
    return this.diagnosing(() =>
      this.sourcesOf(paths, onSkipped).map(({ project, file }) => ({
        file,
        edits: annotationsOf(analysisOf(project, this.settingsOf(file.path)), file).map(({ edit }) => edit),
      })),
    );
  }

  /** A file reads only its nearest config, so there is one plan for each. A first one would go into `newConfigFolder`. */
  migrate(
    paths: readonly string[],
    old: OldConfigs,
    newConfigFolder: string,
    onSkipped: OnSkipped,
    options: MigrateOptions = {},
  ): Migration[] {
    return this.diagnosing(() => {
      const files = this.sourcesOf(paths, onSkipped).map(({ file }) => file.path);
      const configFileOf = (path: string): string | undefined => this.finder.configOf(path).file;
      return [...new Set(files.map(configFileOf))].map((configFile) => {
        const group = files.filter((path) => configFileOf(path) === configFile);
        const own = this.settingsOf(group[0]!);
        const settings = configFile ? own : { ...own, directory: newConfigFolder };
        return planMigration(this.workspace, group, configFile, settings, old, options);
      });
    });
  }

  /** The value of every property of this name in another tool's config script, which is read and not run. */
  dataIn(path: string, name: string): NamedData[] {
    return this.diagnosing(() => dataNamed(this.workspace.syntaxProject([path]).file(path)!, name));
  }

  /** What the answers so far were made from, for a cache. */
  inputs(): Inputs {
    return this.workspace.inputs();
  }

  close(): void {
    this.workspace.close();
  }

  private analyse({ project, file }: Source, settings: Settings): OpenFile {
    const cx = analysisOf(project, settings);
    this.noteCompiler(cx, file.path);
    return { cx, file };
  }

  private open(path: string): OpenFile {
    return this.analyse(this.workspace.open(path), this.settingsOf(path));
  }

  private problemsOnDisk(opened: OpenFile): Problem[] {
    const problems = checkFile(opened);
    if (!this.options.reportUnusedSuppressions) return problems;
    return [...problems, ...unusedSuppressionsIn(opened, problems)].sort((a, b) => a.start - b.start);
  }

  private problemsIn(path: string, opened: OpenFile): Problem[] {
    return this.buffers.get(path)!.forecast.around(opened, () => checkFile(opened));
  }

  private sourcesOf(paths: readonly string[], onSkipped: OnSkipped): Source[] {
    return loadFiles(this.workspace, paths).flatMap(({ path, mayUseHooks, obstacle }) => {
      if (obstacle && (mayUseHooks || readText(path) === undefined)) onSkipped(path, obstacle);
      return mayUseHooks && !obstacle ? [this.workspace.open(path)] : [];
    });
  }

  /** A compiler that dies is started again. */
  private withBuffer<T>(path: string, work: (opened: OpenFile) => T): T | undefined {
    const text = this.buffers.get(path)?.text;
    if (text === undefined || !textMayBreakPromises(path, text) || this.isIgnored(path) || isInstalled(path))
      return undefined;
    return this.workspace.retrying(() => work(this.open(path)));
  }

  private diagnosing<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw this.workspace.diagnose(error);
    }
  }
}
