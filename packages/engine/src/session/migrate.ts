// Plans the switch from another linter: what becomes of its lists of hooks, and of the comments that silence it.
import { relativePath } from '@stable-hooks/compiler';
import type { Workspace } from '@stable-hooks/compiler';
import { convertListedHook } from '../assists/hook-lists.ts';
import type { ListedHook } from '../assists/hook-lists.ts';
import { BaselineFinder } from '../baseline/finder.ts';
import { analysisOf } from '../core/analysis.ts';
import type { RuleName } from '../core/finding.ts';
import type { HookSetting, Settings } from '../core/settings.ts';
import { compilerNotifier } from '../program/react-compiler/notice.ts';
import { intern } from '../settings/load.ts';
import type { WrittenSettings } from '../settings/schema.ts';
import { Lines } from '../syntax/lines.ts';
import { checkFile } from './check-file.ts';
import { addOurNamesToAll, convertAllOfBiome, renameAll } from './migration/comments.ts';
import { Draft } from './migration/draft.ts';
import { narrowAll } from './migration/narrow.ts';
import type { Narrowed } from './migration/narrow.ts';

export type Scope = (file: string) => boolean;

/** What the project's lint configs say. */
export interface OldConfigs {
  readonly hooks: (ListedHook & { readonly covers: Scope })[];
  /** Those of React's rule that make it report more. */
  readonly options: { additionalHooks: Record<string, number>; requireExplicitEffectDeps: boolean };
  /** ESLint's `settings['stable-hooks']`. */
  readonly overrides: { readonly written: WrittenSettings; readonly covers: Scope }[];
  /** Where something that cannot be read may make a comment needed. */
  readonly uncertain: Scope[];
}

export interface MigrateOptions {
  /** Replaces suppressions with comments for single dependencies. */
  readonly narrow?: boolean;
  /** The linter has no processors, so a comment silences our rules only if it names them. */
  readonly needsOurNames?: boolean;
  /** The files whose reports are to be counted afterwards, each with what ESLint's config sets there. */
  readonly counted?: ReadonlyMap<string, WrittenSettings>;
}

/** What has become of the comments. */
export type Tally = Record<'renamed' | 'removed' | 'fromBiome' | 'narrowed' | 'extended', number>;

/** The plan for the files that share one config. */
export interface Migration {
  /** None if a config has yet to be made. */
  readonly configFile: string | undefined;
  readonly hooksToAdd: readonly HookSetting[];
  readonly rewrites: readonly { readonly path: string; readonly before: string; readonly after: string }[];
  readonly tally: Tally;
  /** For each file that was to be counted, the rule of each report in its new text. */
  readonly reports: ReadonlyMap<string, readonly RuleName[]>;
  readonly notes: readonly string[];
}

const MAY_HAVE_COMMENTS = /exhaustive-deps|biome-ignore/;

const HOW_TO_NARROW_KEPT =
  "A kept suppression also hides new mistakes in its hook. To have it narrowed, start the component with 'use no memo', which the compiler skips too, and run: npx stable-hooks migrate --narrow --write";

const sum = (numbers: Iterable<number>): number => [...numbers].reduce((total, each) => total + each, 0);

function migrateComments(
  drafts: readonly Draft[],
  { narrow: narrows = false, needsOurNames }: MigrateOptions,
  notes: string[],
): Tally {
  const placeOf = ({ path, settings }: Draft, line: number): string =>
    `${relativePath(settings[0]!.pathsFrom!, path)}:${line}`;
  const noteCompiler = compilerNotifier((message) => notes.push(message));
  const renamed = renameAll(drafts, narrows);
  for (const [draft, { kept }] of renamed) {
    if (kept.length > 0) for (const cx of draft.analyses()) noteCompiler(cx, draft.path);
    for (const offset of kept) {
      const place = placeOf(draft, new Lines(draft.original).positionOf(offset).line);
      notes.push(
        `Warning: ${place} keeps its suppression. It makes React Compiler skip the component, so changing it would change what runs.`,
      );
    }
  }
  if (narrows && [...renamed.values()].some(({ kept }) => kept.length > 0)) notes.push(HOW_TO_NARROW_KEPT);
  const fromBiome = convertAllOfBiome(drafts);
  const narrowed = narrows ? narrowAll(drafts) : new Map<Draft, Narrowed>();
  for (const [draft, { kept }] of narrowed)
    for (const { line, reason } of kept) notes.push(`${placeOf(draft, line)} is not narrowed. ${reason}`);
  return {
    renamed: sum([...renamed.values()].map((each) => each.renamed)),
    removed: sum([...renamed.values(), ...narrowed.values()].map((each) => each.removed)),
    fromBiome: sum(fromBiome.values()),
    narrowed: sum([...narrowed.values()].map((each) => each.narrowed)),
    extended: needsOurNames ? addOurNamesToAll(drafts) : 0,
  };
}

function reportsIn(draft: Draft, written: WrittenSettings, baselines: BaselineFinder): RuleName[] {
  const { project, file } = draft.open();
  const cx = analysisOf(project, intern({ ...draft.settings.at(-1)!, ...written }));
  return checkFile({ cx, file }, baselines.entriesOf(draft.path)).problems.flatMap(
    ({ rule, suppressedBy }) => (suppressedBy.length > 0 ? [] : rule),
  );
}

export function planMigration(
  workspace: Workspace,
  paths: readonly string[],
  configFile: string | undefined,
  settings: Settings,
  old: OldConfigs,
  options: MigrateOptions,
  baselines: BaselineFinder,
): Migration {
  const { counted = new Map<string, WrittenSettings>() } = options;
  const files = paths
    .map((path) => workspace.open(path))
    .map(({ project, file }) => ({ cx: analysisOf(project, settings), file }));
  const conversions = old.hooks.flatMap((hook) => {
    const covered = files.filter(({ file }) => hook.covers(file.path));
    return covered.length > 0 ? convertListedHook(hook, covered, settings.directory) : [];
  });
  const added = new Map(
    conversions.flatMap((each) => each.settings).map((hook) => [JSON.stringify(hook), hook]),
  );
  for (const hook of settings.hooks) added.delete(JSON.stringify(hook));
  const hooksToAdd = [...added.values()];
  const notes = conversions.flatMap((each) => each.notes);

  // A comment stays if the command line or ESLint needs it.
  const own = { ...settings, hooks: [...settings.hooks, ...hooksToAdd] };
  const inEslint = old.overrides.map(({ written, covers }) => ({ covers, settings: { ...own, ...written } }));
  const drafts = files
    .filter(({ file }) => MAY_HAVE_COMMENTS.test(file.text) || counted.has(file.path))
    .map(({ file }) => {
      const others = inEslint.filter(({ covers }) => covers(file.path)).map((each) => each.settings);
      return new Draft(workspace, file, [own, ...others], old);
    });
  const tally = migrateComments(drafts, options, notes);
  const reports = new Map(
    drafts
      .filter(({ path }) => counted.has(path))
      .map((draft) => [draft.path, reportsIn(draft, counted.get(draft.path)!, baselines)]),
  );
  const rewrites = drafts
    .filter(({ original, text }) => original !== text)
    .map(({ path, original, text }) => ({ path, before: original, after: text }));
  for (const draft of drafts) draft.discard();
  return { configFile, hooksToAdd, rewrites, tally, reports, notes };
}
