import path from 'node:path';
import { relativePath } from '@stable-hooks/compiler';
import type { Source, Workspace } from '@stable-hooks/compiler';
import {
  activeRules,
  analysisOf,
  applyEdits,
  convertListedHook,
  findConfig,
  HEIRS_OF_REACT_RULE,
  Lines,
} from '@stable-hooks/engine';
import { rewriteSuppressions, rules } from '@stable-hooks/engine';
import type { Finding, Settings } from '@stable-hooks/engine';
import { printDiff, writeChanges } from '../changes.ts';
import type { Change } from '../changes.ts';
import { parsableSources } from '../lint.ts';
import { configWithHooks } from '../migrate/new-config.ts';
import { readOldConfigs } from '../migrate/old-configs.ts';
import { findTargets } from '../targets.ts';
import type { Target } from '../targets.ts';
import { count, warn } from '../terminal.ts';
import { withWorkspace } from '../workspace.ts';
import type { ProjectOptions } from '../workspace.ts';

interface MigrateOptions extends ProjectOptions {
  readonly write?: boolean;
}

export function migrate(paths: readonly string[], options: MigrateOptions): void {
  const targets = findTargets(paths);
  const { changes, notes } = withWorkspace(options, (workspace) => plan(workspace, targets));
  if (options.write) writeChanges(changes);
  else changes.forEach(printDiff);
  for (const note of new Set(notes)) warn(note);
  if (changes.length === 0) warn('Nothing to change.');
  else
    warn(
      options.write
        ? `Changed ${count(changes.length, 'file')}.`
        : `Run with --write to change ${count(changes.length, 'file')}.`,
    );
}

/** The rules run even if the settings turn them off, since ESLint may not. */
function findingsOf(
  { project, file }: Source,
  settings: Settings,
  additionalHooks: Record<string, number>,
): Finding[] {
  return rules
    .filter(({ name }) => HEIRS_OF_REACT_RULE.includes(name))
    .flatMap((rule) => {
      const configured = activeRules(settings).find((active) => active.rule === rule)?.options as
        object | undefined;
      return rule.check(
        analysisOf(project, settings),
        file,
        rule.name === 'exhaustive-deps' ? { additionalHooks, ...configured } : configured,
      );
    });
}

function plan(workspace: Workspace, targets: readonly Target[]): { changes: Change[]; notes: string[] } {
  const sources = parsableSources(workspace, targets);
  const {
    hooks: listed,
    additionalHooks,
    notes,
  } = readOldConfigs(
    workspace,
    targets.map((target) => target.path),
  );
  const changes: Change[] = [];

  // A file reads only its nearest config, so each config gets the entries for its own files.
  const groups = new Map<string | undefined, typeof sources>();
  for (const source of sources) {
    const { file } = findConfig(path.dirname(source.path));
    groups.set(file, [...(groups.get(file) ?? []), source]);
  }
  let [renamed, removed] = [0, 0];
  for (const [configFile, group] of groups) {
    const { settings: current } = group[0]!;
    const files = group.map(({ project, file }) => ({ cx: analysisOf(project, current), file }));
    const conversions = listed.map((hook) => convertListedHook(hook, files, current.directory));
    const added = new Map(
      conversions.flatMap((each) => each.settings).map((hook) => [JSON.stringify(hook), hook]),
    );
    for (const hook of current.hooks) added.delete(JSON.stringify(hook));
    notes.push(...conversions.flatMap((each) => each.notes));
    if (added.size > 0) changes.push(configWithHooks(configFile, [...added.values()]));

    const settings = { ...current, hooks: [...current.hooks, ...added.values()] };
    for (const source of group.filter(({ file }) => file.text.includes('exhaustive-deps'))) {
      const { project, file } = source;
      const rewrite = rewriteSuppressions(
        analysisOf(project, settings),
        file,
        findingsOf(source, settings, additionalHooks),
      );
      if (rewrite.edits.length > 0)
        changes.push({ path: file.path, before: file.text, after: applyEdits(file.text, rewrite.edits) });
      renamed += rewrite.renamed;
      removed += rewrite.removed;
      for (const offset of rewrite.kept) {
        const place = `${relativePath(process.cwd(), file.path)}:${new Lines(file.text).positionOf(offset).line}`;
        notes.push(
          `Warning: ${place} keeps its suppression. It makes React Compiler skip the component, so changing it would change what runs.`,
        );
      }
    }
  }
  if (Object.keys(additionalHooks).length > 0)
    notes.push("Give stable-hooks/exhaustive-deps the same additionalHooks option that React's rule had.");
  if (renamed + removed > 0) notes.push(`Suppressions: ${removed} no longer needed, ${renamed} renamed.`);
  return { changes, notes };
}
