// All that a front end may ask of the engine. Paths are normalised, and offsets are into the text without its byte-order mark.
import { isInstalled, readText, Workspace } from '@stable-hooks/compiler';
import type { Inputs, Project, Source, SourceFile, WorkspaceOptions } from '@stable-hooks/compiler';
import { annotationsOf } from '../assists/annotate.ts';
import { explainCall, withPlaces } from '../assists/explain.ts';
import type { CallExplanation, PlacedExplanation } from '../assists/explain.ts';
import { inspect, stableMarks } from '../assists/inspect.ts';
import type { Inspection, Mark } from '../assists/inspect.ts';
import { quickFixesAt } from '../assists/quick-fixes.ts';
import type { QuickFix } from '../assists/quick-fixes.ts';
import { BaselineFinder } from '../baseline/finder.ts';
import type { Entries } from '../baseline/format.ts';
import { analysisOf } from '../core/analysis.ts';
import type { OpenFile } from '../core/analysis.ts';
import type { Edit, Range } from '../core/finding.ts';
import type { Settings } from '../core/settings.ts';
import { compilerNoticeFor, compilerNotifier } from '../program/react-compiler/notice.ts';
import { textMayBreakPromises } from '../rules/relevance.ts';
import type { Rule } from '../rules/rule.ts';
import { dataNamed } from '../syntax/data.ts';
import type { NamedData } from '../syntax/data.ts';
import { outlineOf } from '../syntax/outline.ts';
import type { Outline } from '../syntax/outline.ts';
import { checkFile } from './check-file.ts';
import type { FileProblems, Problem } from './check-file.ts';
import { Host, hostedOptionsOf, hostedSettingsOf } from './hosted.ts';
import type { HostedAnswer, HostedFile } from './hosted.ts';
import { loadFiles, obstacleOf } from './load-files.ts';
import type { Obstacle } from './load-files.ts';
import { Forecast, lookAhead } from './look-ahead.ts';
import { planMigration } from './migrate.ts';
import type { MigrateOptions, Migration, OldConfigs } from './migrate.ts';
import { heardBySettings, heardIn, planBaselines, readForRecording, unionOf } from './record-baseline.ts';
import type { BaselinePlan, BaselineRequest, EslintConfig, Heard } from './record-baseline.ts';
import { isIgnored } from './rule-config.ts';
import { SettingsFinder } from './settings-finder.ts';
import { unusedSuppressionsIn } from './unused-suppressions.ts';

export interface SessionOptions extends WorkspaceOptions {
  /** The folder at which paths in messages start. By default it is `cwd`. */
  readonly pathsFrom?: string;
  /** Makes `checkFiles` report the comments that name a rule of ours and silence nothing. */
  readonly reportUnusedSuppressions?: boolean;
}

export interface CheckedFile extends FileProblems {
  readonly path: string;
  /** Empty for a file that no rule could report. */
  readonly text: string;
  readonly obstacle?: Obstacle;
}

export interface SessionInputs extends Inputs {
  /** That React Compiler's use is unknown, of which a run says one at most. */
  readonly compilerNotice?: string;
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
  private baselines: BaselineFinder;
  private settingsSeen = '';

  constructor(private readonly options: SessionOptions) {
    this.workspace = new Workspace(options);
    this.finder = new SettingsFinder(options.cwd, options.pathsFrom);
    this.baselines = new BaselineFinder(options.cwd);
    this.host = new Host(this.workspace, options.isLongLived ?? false, (source, settings) =>
      this.analyse(source, settings),
    );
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

  /** Catches up with the disk, and says whether any file, or the settings or baseline of any buffer, had changed. */
  refresh(isForced = true): boolean {
    const before = this.settingsSeen;
    this.finder = new SettingsFinder(this.options.cwd, this.options.pathsFrom);
    this.baselines = new BaselineFinder(this.options.cwd);
    this.settingsSeen =
      this.finder.fingerprintOf(this.buffers.keys()) + this.baselineStateOf(this.buffers.keys());
    return this.workspace.refresh(isForced) || this.settingsSeen !== before;
  }

  /** Checks files on disk. */
  checkFiles(paths: readonly string[], onProgress?: (done: number) => void): CheckedFile[] {
    return this.diagnosing(() => {
      const baselines = paths.map((path) => this.baselines.entriesOf(path));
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
        return {
          path,
          text: opened?.file.text ?? '',
          problems: [],
          ...(opened && this.problemsOnDisk(opened, baselines[index])),
        };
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
        return planMigration(this.workspace, group, configFile, settings, old, options, this.baselines);
      });
    });
  }

  /** A text that changes whenever these files' entries in a baseline do. */
  baselineStateOf(paths: Iterable<string>): string {
    return this.baselines.fingerprintOf(paths);
  }

  /** Whether a file's baseline was recorded with ESLint's config. Throws if it is damaged, unless `force` is set. */
  baselineFollowsEslint(path: string, force?: boolean): boolean {
    return readForRecording(this.baselines, this.baselines.pathFor(path), force)?.baseline.eslint === true;
  }

  /** What each baseline of these files should hold. A file that is skipped keeps its entries. */
  planBaselines(request: BaselineRequest, onSkipped: OnSkipped): BaselinePlan[] {
    return this.diagnosing(() => {
      const checked = new Map<string, Heard | undefined>(request.paths.map((path) => [path, undefined]));
      const linted = request.paths.filter(
        (path) => !this.isIgnored(path) || request.eslint.get(path)?.rules.length,
      );
      for (const { path, mayUseHooks, obstacle } of loadFiles(this.workspace, linted)) {
        if (obstacle) {
          onSkipped(path, obstacle);
          checked.delete(path);
        } else if (mayUseHooks) checked.set(path, this.heardIn(path, request.eslint.get(path)));
      }
      return planBaselines(this.baselines, request, checked);
    });
  }

  /** The value of every property of this name in another tool's config script, which is read and not run. */
  dataIn(path: string, name: string): NamedData[] {
    return this.diagnosing(() => dataNamed(this.workspace.syntaxProject([path]).file(path)!, name));
  }

  /** Where the parts of another tool's config script are. Undefined if it has a syntax error. */
  outlineOf(path: string): Outline | undefined {
    return this.diagnosing(() => {
      const project = this.workspace.syntaxProject([path]);
      const file = project.file(path);
      return file && project.syntaxErrors([path]).length === 0 ? outlineOf(file) : undefined;
    });
  }

  /** What the answers about these files were made from, for a cache. */
  inputsOf(paths: readonly string[]): SessionInputs {
    const [compilerNotice] = paths
      .filter((path) => this.workspace.hasOpened(path))
      .flatMap((path) => compilerNoticeFor(this.open(path).cx, path) ?? []);
    return { ...this.workspace.inputsOf(paths), compilerNotice };
  }

  /** The same for all files of one project. It starts no compiler. */
  homeOf(path: string): string | undefined {
    return this.workspace.homeOf(path);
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

  private problemsOnDisk(opened: OpenFile, baseline: Entries | undefined): FileProblems {
    const checked = checkFile(opened, baseline);
    if (!this.options.reportUnusedSuppressions) return checked;
    const all = [...checked.problems, ...unusedSuppressionsIn(opened, checked.problems)];
    return { ...checked, problems: all.sort((a, b) => a.start - b.start) };
  }

  private problemsIn(path: string, opened: OpenFile): readonly Problem[] {
    const baseline = this.baselines.entriesOf(path);
    return this.buffers.get(path)!.forecast.around(opened, () => checkFile(opened, baseline).problems);
  }

  private heardIn(path: string, eslint: EslintConfig | undefined): Heard {
    const source = this.workspace.open(path);
    const { file } = source;
    const findings = this.isIgnored(path) ? [] : heardBySettings(this.analyse(source, this.settingsOf(path)));
    if (!eslint) return { file, findings };
    const hosted = { ...eslint, path, text: file.text };
    const rules = eslint.rules.map(({ rule, options }) => ({
      rule,
      options: hostedOptionsOf(rule, options, hosted),
    }));
    const opened = this.analyse(source, hostedSettingsOf(hosted));
    return { file, findings: unionOf(findings, heardIn(opened, rules, eslint.honoursReactComments)) };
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
