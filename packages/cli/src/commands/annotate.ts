import { changeOf, printDiff, writeChanges } from '../changes.ts';
import { findTargets } from '../targets.ts';
import { count, warn } from '../terminal.ts';
import { warnOfSkipped, withSession } from '../session.ts';
import type { ProjectOptions } from '../session.ts';

interface AnnotateOptions extends ProjectOptions {
  readonly write?: boolean;
  readonly check?: boolean;
}

export function annotate(paths: readonly string[], options: AnnotateOptions): void {
  const changes = withSession(options, (session) =>
    session.annotate(findTargets(session, paths), warnOfSkipped),
  )
    .filter(({ edits }) => edits.length > 0)
    .map(({ file, edits }) => ({ ...changeOf(file, edits), hooks: edits.length }));
  const hooks = count(
    changes.reduce((total, change) => total + change.hooks, 0),
    'hook',
  );
  if (changes.length === 0) return warn('Every provable contract is declared.');
  if (options.write) {
    writeChanges(changes);
    return warn(`Annotated ${hooks} in ${count(changes.length, 'file')}.`);
  }
  changes.forEach(printDiff);
  warn(`${hooks} can be annotated. Run with --write to add the tags.`);
  if (options.check) process.exitCode = 1;
}
