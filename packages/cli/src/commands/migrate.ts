import path from 'node:path';
import type { Workspace } from '@stable-hooks/compiler';
import { analysisOf, convertListedHook, findConfig, settingsFrom, withPathsFrom } from '@stable-hooks/engine';
import { printDiff, writeChanges } from '../changes.ts';
import type { Change } from '../changes.ts';
import { parsableSources } from '../lint.ts';
import { migrateComments } from '../migrate/comments.ts';
import { configWithHooks, folderForNewConfig } from '../migrate/new-config.ts';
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

function plan(workspace: Workspace, targets: readonly Target[]): { changes: Change[]; notes: string[] } {
  const sources = parsableSources(workspace, targets);
  const old = readOldConfigs(
    workspace,
    targets.map((target) => target.path),
  );
  const notes = [...old.notes];
  const changes: Change[] = [];

  // A file reads only its nearest config, so each config gets the entries for its own files.
  const groups = new Map<string | undefined, typeof sources>();
  for (const source of sources) {
    const { file } = findConfig(path.dirname(source.path));
    if (groups.has(file)) groups.get(file)!.push(source);
    else groups.set(file, [source]);
  }
  let [renamed, removed] = [0, 0];
  for (const [configFile, group] of groups) {
    const current = configFile
      ? group[0]!.settings
      : withPathsFrom(settingsFrom({ written: {} }, folderForNewConfig()), process.cwd());
    const files = group.map(({ project, file }) => ({ cx: analysisOf(project, current), file }));
    const conversions = old.hooks.flatMap((hook) => {
      const covered = files.filter(({ file }) => hook.covers(file.path));
      return covered.length > 0 ? convertListedHook(hook, covered, current.directory) : [];
    });
    const added = new Map(
      conversions.flatMap((each) => each.settings).map((hook) => [JSON.stringify(hook), hook]),
    );
    for (const hook of current.hooks) added.delete(JSON.stringify(hook));
    notes.push(...conversions.flatMap((each) => each.notes));
    if (added.size > 0) changes.push(configWithHooks(configFile, [...added.values()]));

    const comments = migrateComments(
      group,
      { ...current, hooks: [...current.hooks, ...added.values()] },
      old,
    );
    changes.push(...comments.changes);
    notes.push(...comments.notes);
    renamed += comments.renamed;
    removed += comments.removed;
  }
  if (Object.keys(old.options.additionalHooks).length > 0)
    notes.push("Give stable-hooks/exhaustive-deps the same additionalHooks option that React's rule had.");
  if (renamed + removed > 0) notes.push(`Suppressions: ${removed} no longer needed, ${renamed} renamed.`);
  return { changes, notes };
}
