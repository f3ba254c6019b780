import type { Session } from '@stable-hooks/engine';
import { changeOf, printDiff, writeChanges } from '../changes.ts';
import type { Change } from '../changes.ts';
import { configWithHooks, folderForNewConfig } from '../migrate/new-config.ts';
import { readOldConfigs } from '../migrate/old-configs.ts';
import { findTargets } from '../targets.ts';
import { count, warn } from '../terminal.ts';
import { warnOfSkipped, withSession } from '../session.ts';
import type { ProjectOptions } from '../session.ts';

interface MigrateOptions extends ProjectOptions {
  readonly write?: boolean;
}

export function migrate(paths: readonly string[], options: MigrateOptions): void {
  const { changes, notes } = withSession(options, (session) => plan(session, findTargets(session, paths)));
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

function plan(session: Session, targets: readonly string[]): { changes: Change[]; notes: string[] } {
  const old = readOldConfigs(session, targets);
  const plans = session.migrate(targets, old, folderForNewConfig(), warnOfSkipped);
  const changes = plans.flatMap(({ configFile, hooksToAdd, rewrites }) => [
    ...(hooksToAdd.length > 0 ? [configWithHooks(configFile, hooksToAdd)] : []),
    ...rewrites.map(({ file, edits }) => changeOf(file, edits)),
  ]);
  const notes = [old, ...plans].flatMap((each) => each.notes);
  const totalOf = (key: 'renamed' | 'removed'): number =>
    plans.flatMap(({ rewrites }) => rewrites).reduce((total, each) => total + each[key], 0);
  const [renamed, removed] = [totalOf('renamed'), totalOf('removed')];
  if (Object.keys(old.options.additionalHooks).length > 0)
    notes.push("Give stable-hooks/exhaustive-deps the same additionalHooks option that React's rule had.");
  if (renamed + removed > 0) notes.push(`Suppressions: ${removed} no longer needed, ${renamed} renamed.`);
  return { changes, notes };
}
