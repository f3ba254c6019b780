// Runs one rule at a time for a host, ESLint or oxlint, which has the text and its own config, and perhaps a program.
import path from 'node:path';
import { adoptProgram, BorrowedPrograms, readText, UserError } from '@stable-hooks/compiler';
import type { Project, Source, SourceFile, Workspace } from '@stable-hooks/compiler';
import { BaselineFinder } from '../baseline/finder.ts';
import type { Entries } from '../baseline/format.ts';
import { sift } from '../baseline/match.ts';
import type { OpenFile } from '../core/analysis.ts';
import type { Finding } from '../core/finding.ts';
import { perObject } from '../core/memo.ts';
import type { Settings } from '../core/settings.ts';
import { judgedEffectEvents } from '../rules/effect-events.ts';
import { additionalEffectHooksIn } from '../rules/exhaustive-deps/options.ts';
import { textMayBreakPromises } from '../rules/relevance.ts';
import type { Rule } from '../rules/rule.ts';
import { findConfig, settingsFrom } from '../settings/load.ts';
import type { Config } from '../settings/load.ts';
import { parseSettings } from '../settings/schema.ts';
import {
  eslintDirectivesIn,
  HEIRS_OF_REACT_RULE,
  isReactRule,
  silences,
  suppressorsOf,
} from '../suppressions/directives.ts';
import type { Directive } from '../suppressions/directives.ts';
import { obstacleFrom, obstacleOf } from './load-files.ts';
import type { Obstacle } from './load-files.ts';
import { Batch } from './look-ahead.ts';

/** The same object for each rule that the host runs on one text. */
export interface HostedFile {
  /** Normalised, and with an extension that TypeScript accepts. */
  readonly path: string;
  readonly text: string;
  readonly cwd: string;
  /** The settings of all the host's plugins. */
  readonly settings: Readonly<Record<string, unknown>>;
  /** With typed linting, the parser's program, and the file's name in it. */
  readonly typed?: { readonly program: object; readonly fileName: string };
}

export interface HostedAnswer {
  readonly findings: readonly Finding[];
  /** Only the first rule to meet it is told. */
  readonly obstacle?: Obstacle;
  /** The offsets of the uses of Effect Events on which the rule has a verdict. */
  judgedOffsets?(): readonly number[];
  /** The description of the ESLint comment for React's rule that covers a finding, if one does. */
  reactSuppressionOf?(finding: Finding): string | undefined;
}

export function hostedSettingsOf(
  { path: file, cwd, settings }: HostedFile,
  configs?: Map<string, Config>,
): Settings {
  const written = settings['stable-hooks'] ?? undefined;
  const overrides = written === undefined ? {} : parseSettings(written, "settings['stable-hooks']");
  return settingsFrom(findConfig(path.dirname(file), configs), cwd, overrides);
}

/** A long-lived host that has been silent for this long is an editor's, or has begun a new run. */
const PAUSE_MS = 250;
/** Settings and baselines are looked for anew after this long, even in a run that goes on. */
const RECENT_MS = 100;

interface RecentReads {
  readonly at: number;
  readonly cwd: string;
  readonly configs: Map<string, Config>;
  readonly baselines: BaselineFinder;
}

/** What all rules share for one text. */
interface Visit {
  /** Anything on disk may have changed. */
  readonly isNewRun: boolean;
  readonly settings: Settings;
  readonly baseline: Entries | undefined;
}

export function hostedOptionsOf(rule: Rule, given: unknown, { settings }: HostedFile): unknown {
  const options = given as { additionalHooks?: unknown } | undefined;
  if (rule.name !== 'exhaustive-deps' || options?.additionalHooks) return options;
  const additionalHooks = additionalEffectHooksIn(settings['react-hooks']);
  // The same object is validated only once.
  return additionalHooks === undefined ? options : { ...options, additionalHooks };
}

function beyondBaseline(file: SourceFile, rule: Rule, findings: Finding[], baseline: Entries): Finding[] {
  const silencedBy = (isWanted: (name: string) => boolean) => {
    const suppressorsAt = suppressorsOf(file, isWanted);
    return ({ start }: Finding): boolean => suppressorsAt(start).length > 0;
  };
  // Whether a comment for React's rule counts is up to the host's config.
  const byAny = silencedBy((name) => silences(name, rule.name));
  const byOurs = silencedBy((name) => name === `stable-hooks/${rule.name}`);
  return sift(file, baseline, findings, byAny, byOurs).remaining;
}

function answerOf(
  rule: Rule,
  options: unknown,
  { cx, file }: OpenFile,
  baseline: Entries | undefined,
): HostedAnswer {
  let suppressorsAt: ((offset: number) => Directive[]) | undefined;
  const findings = rule.check(cx, file, options);
  return {
    findings: baseline ? beyondBaseline(file, rule, findings, baseline) : findings,
    judgedOffsets: () => (rule.name === 'effect-events' ? judgedEffectEvents(cx, file) : []),
    reactSuppressionOf({ start }) {
      if (!HEIRS_OF_REACT_RULE.includes(rule.name)) return undefined;
      suppressorsAt ??= suppressorsOf(file, isReactRule, eslintDirectivesIn(file));
      return suppressorsAt(start)[0]?.description;
    },
  };
}

export class Host {
  private unsaved: string | undefined;
  /** Meeting a file again means a new run, before which anything may have changed. */
  private readonly seen = new Set<string>();
  private lastAnswerAt = 0;
  private readonly batchOf = perObject((project: Project) => new Batch(project));
  private recent?: RecentReads;
  private readonly visitOf = perObject((hosted: HostedFile) => this.begin(hosted));
  private readonly borrowed = new Map<string, BorrowedPrograms>();
  private readonly sources = new WeakMap<HostedFile, Source | undefined>();

  constructor(
    private readonly workspace: Workspace,
    private readonly isLongLived: boolean,
    private readonly analyse: (source: Source, settings: Settings) => OpenFile,
  ) {}

  /** Throws if the options, the settings or the baseline are at fault. */
  check(hosted: HostedFile, rule: Rule, given: unknown): HostedAnswer {
    const options = hostedOptionsOf(rule, given, hosted);
    rule.validate(options);
    const { isNewRun, settings, baseline } = this.visitOf(hosted);
    try {
      return this.workspace.retrying((isRetry) => {
        const obstacle =
          isRetry || !this.sources.has(hosted) ? this.open(hosted, isNewRun || isRetry, settings) : undefined;
        const source = this.sources.get(hosted);
        return source
          ? answerOf(rule, options, this.analyse(source, settings), baseline)
          : { findings: [], obstacle };
      });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.sources.set(hosted, undefined);
      return { findings: [], obstacle: obstacleFrom(error) };
    } finally {
      this.lastAnswerAt = performance.now();
    }
  }

  private begin(hosted: HostedFile): Visit {
    const { path: file, cwd } = hosted;
    const now = performance.now();
    const isRepeat = this.seen.has(file);
    if (isRepeat) this.seen.clear();
    this.seen.add(file);
    const isNewRun = isRepeat || (this.isLongLived && now - this.lastAnswerAt > PAUSE_MS);
    if (isNewRun || this.recent?.cwd !== cwd || now - this.recent.at > RECENT_MS)
      this.recent = { at: now, cwd, configs: new Map(), baselines: new BaselineFinder(cwd) };
    const { configs, baselines } = this.recent;
    return { isNewRun, settings: hostedSettingsOf(hosted, configs), baseline: baselines.entriesOf(file) };
  }

  private open(hosted: HostedFile, isNewRun: boolean, settings: Settings): Obstacle | undefined {
    const { path: name, text, typed } = hosted;
    const project = typed && adoptProgram(typed.program as never, typed.fileName);
    const file = typed && project?.file(typed.fileName);
    const isUsable =
      project &&
      file?.text === text &&
      this.borrowedAt(project.root).isCurrent(project, name, text, isNewRun);
    this.sources.set(hosted, isUsable ? { project, file } : undefined);
    if (this.sources.get(hosted) || !textMayBreakPromises(name, text)) return undefined;

    const source = this.openInOwnProject(hosted, isNewRun);
    const problem = this.batchOf(source.project).firstSyntaxErrorIn(name, settings);
    if (!problem) this.sources.set(hosted, source);
    return problem && obstacleOf(problem, text);
  }

  private borrowedAt(root: string): BorrowedPrograms {
    if (!this.borrowed.has(root)) this.borrowed.set(root, new BorrowedPrograms());
    return this.borrowed.get(root)!;
  }

  private openInOwnProject({ path: file, text }: HostedFile, isNewRun: boolean): Source {
    const { workspace } = this;
    workspace.refresh(isNewRun);
    // ESLint never says that a buffer was closed, so unsaved text counts only while its file is being linted.
    if (this.unsaved !== undefined && this.unsaved !== file) workspace.setText(this.unsaved, undefined);
    this.unsaved = readText(file) === text ? undefined : file;
    workspace.setText(file, this.unsaved && text);

    const source = workspace.open(file);
    if (source.file.text === text) return source;
    workspace.refresh();
    workspace.setText((this.unsaved = file), text);
    return workspace.open(file);
  }
}
