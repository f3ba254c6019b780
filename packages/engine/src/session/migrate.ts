// Plans the switch from another linter: what becomes of its lists of hooks, and of the comments that name React's rule.
import { relativePath } from '@stable-hooks/compiler';
import type { Source, SourceFile } from '@stable-hooks/compiler';
import { convertListedHook } from '../assists/hook-lists.ts';
import type { ListedHook } from '../assists/hook-lists.ts';
import { reactsDirectivesIn, rewriteSuppressions } from '../assists/rewrite-suppressions.ts';
import type { Rewrite } from '../assists/rewrite-suppressions.ts';
import { analysisOf } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import type { Finding } from '../core/finding.ts';
import type { HookSetting, Settings } from '../core/settings.ts';
import { mayUseReactCompiler } from '../program/react-compiler/detect.ts';
import { compilerNotifier } from '../program/react-compiler/notice.ts';
import { rules } from '../rules/index.ts';
import type { WrittenSettings } from '../settings/schema.ts';
import { HEIRS_OF_REACT_RULE } from '../suppressions/directives.ts';
import { linesOf } from '../syntax/lines.ts';
import { rulesFor } from './inline-config.ts';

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

/** The plan for the files that share one config. */
export interface Migration {
  /** None if a config has yet to be made. */
  readonly configFile: string | undefined;
  readonly hooksToAdd: readonly HookSetting[];
  readonly rewrites: readonly (Rewrite & { readonly file: SourceFile })[];
  readonly notes: readonly string[];
}

/** The rules run even if the settings turn them off, since ESLint may not. */
function findingsOf(cx: Analysis, file: SourceFile, oldOptions: OldConfigs['options']): Finding[] {
  const { active } = rulesFor(file, cx.settings);
  return rules
    .filter(({ name }) => HEIRS_OF_REACT_RULE.includes(name))
    .flatMap((rule) => {
      const configured = active.find((each) => each.rule === rule)?.options as object | undefined;
      return rule.check(
        cx,
        file,
        rule.name === 'exhaustive-deps' ? { ...oldOptions, ...configured } : configured,
      );
    });
}

function migrateComments(
  sources: readonly Source[],
  settings: Settings,
  old: OldConfigs,
  notes: string[],
): Migration['rewrites'] {
  const inEslint = old.overrides.map(({ written, covers }) => ({
    covers,
    settings: { ...settings, ...written },
  }));
  const noteCompiler = compilerNotifier((message) => notes.push(message));
  return sources.flatMap(({ project, file }) => {
    const directives = reactsDirectivesIn(file);
    if (directives.length === 0) return [];
    // A comment stays if the command line or ESLint needs it.
    const others = inEslint.filter(({ covers }) => covers(file.path)).map((each) => each.settings);
    const analyses = [settings, ...others].map((each) => analysisOf(project, each));
    if (analyses.some((cx) => mayUseReactCompiler(cx, file.path))) {
      for (const cx of analyses) noteCompiler(cx, file.path);
      for (const { comment } of directives) {
        const place = `${relativePath(settings.pathsFrom!, file.path)}:${linesOf(file).positionOf(comment.start).line}`;
        notes.push(
          `Warning: ${place} keeps its suppression. It makes React Compiler skip the component, so changing it would change what runs.`,
        );
      }
      return [];
    }
    const findings = analyses.flatMap((cx) => findingsOf(cx, file, old.options));
    const mayBeMore =
      rulesFor(file, settings).mistakes.length > 0 ||
      old.uncertain.some((covers) => covers(file.path)) ||
      findings.some(({ messageId }) => messageId === 'tooDeep');
    return [{ file, ...rewriteSuppressions(file, findings, mayBeMore) }];
  });
}

export function planMigration(
  sources: readonly Source[],
  configFile: string | undefined,
  settings: Settings,
  old: OldConfigs,
): Migration {
  const files = sources.map(({ project, file }) => ({ cx: analysisOf(project, settings), file }));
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
  const rewrites = migrateComments(
    sources,
    { ...settings, hooks: [...settings.hooks, ...hooksToAdd] },
    old,
    notes,
  );
  return { configFile, hooksToAdd, rewrites, notes };
}
