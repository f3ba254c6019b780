import type { Session, Tally } from '@stable-hooks/engine';
import { printDiff, writeChanges } from '../changes.ts';
import type { Change } from '../changes.ts';
import { convertBulkSuppressions, readBulkSuppressions } from '../migrate/bulk-suppressions.ts';
import { isLintedByOxlint } from '../migrate/config-files.ts';
import { configWithHooks, folderForNewConfig } from '../migrate/new-config.ts';
import { readOldConfigs } from '../migrate/old-configs.ts';
import { warnOfSkipped, withSession } from '../session.ts';
import type { ProjectOptions } from '../session.ts';
import { findTargets } from '../targets.ts';
import { count, warn } from '../terminal.ts';

interface MigrateOptions extends ProjectOptions {
  readonly write?: boolean;
  readonly narrow?: boolean;
  /** From `init`: a baseline is recorded next. */
  readonly baseline?: boolean;
  /** From `init`, which may not have written oxlint's config yet. */
  readonly inOxlint?: boolean;
}

export function migrate(paths: readonly string[], options: MigrateOptions): void {
  const { changes, notes } = withSession(options, (session) =>
    plan(session, findTargets(session, paths), options),
  );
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

function plan(
  session: Session,
  targets: readonly string[],
  { narrow, baseline, inOxlint = isLintedByOxlint(targets) }: MigrateOptions,
): { changes: Change[]; notes: string[] } {
  const old = readOldConfigs(session, targets);
  const bulk = readBulkSuppressions(session, targets, old);
  const counted = new Map(bulk.flatMap((each) => [...each.counted]));
  const plans = session.migrate(targets, old, folderForNewConfig(), warnOfSkipped, {
    narrow,
    counted,
    needsOurNames: inOxlint,
  });
  const changes = plans.flatMap(({ configFile, hooksToAdd, rewrites }) => [
    ...(hooksToAdd.length > 0 ? [configWithHooks(configFile, hooksToAdd)] : []),
    ...rewrites,
  ]);
  const notes = [old, ...plans].flatMap((each) => each.notes);
  // What a baseline leaves out would make ESLint's entries unused.
  const reports = new Map(baseline ? [] : plans.flatMap((each) => [...each.reports]));
  changes.push(...bulk.flatMap((each) => convertBulkSuppressions(each, reports, notes)));
  if (Object.keys(old.options.additionalHooks).length > 0)
    notes.push("Give stable-hooks/exhaustive-deps the same additionalHooks option that React's rule had.");
  const totalOf = (key: keyof Tally): number => plans.reduce((total, { tally }) => total + tally[key], 0);
  const [renamed, removed, fromBiome, narrowed] = [
    totalOf('renamed'),
    totalOf('removed'),
    totalOf('fromBiome'),
    totalOf('narrowed'),
  ];
  if (renamed + removed > 0) notes.push(`Suppressions: ${removed} no longer needed, ${renamed} renamed.`);
  if (fromBiome > 0)
    notes.push(
      `Converted ${count(fromBiome, 'comment')} of Biome's. Its useExhaustiveDependencies must be off from now on.`,
    );
  if (narrowed > 0) notes.push(`Narrowed ${count(narrowed, 'suppression')} to single dependencies.`);
  const extended = totalOf('extended');
  if (extended > 0)
    notes.push(
      `Added our rules to ${count(extended, 'kept comment')}, since oxlint silences only the rules that are named.`,
    );
  return { changes, notes };
}
