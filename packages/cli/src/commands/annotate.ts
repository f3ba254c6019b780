import { analysisOf, annotationsOf, applyEdits } from '@stable-hooks/engine';
import { printDiff, writeChanges } from '../changes.ts';
import { parsableSources } from '../lint.ts';
import { findTargets } from '../targets.ts';
import { count, warn } from '../terminal.ts';
import { withWorkspace } from '../workspace.ts';
import type { ProjectOptions } from '../workspace.ts';

interface AnnotateOptions extends ProjectOptions {
  readonly write?: boolean;
  readonly check?: boolean;
}

export function annotate(paths: readonly string[], options: AnnotateOptions): void {
  const targets = findTargets(paths);
  const changes = withWorkspace(options, (workspace) =>
    parsableSources(workspace, targets).flatMap(({ project, file, settings }) => {
      const edits = annotationsOf(analysisOf(project, settings), file).map(({ edit }) => edit);
      return edits.length > 0
        ? [{ path: file.path, before: file.text, after: applyEdits(file.text, edits), hooks: edits.length }]
        : [];
    }),
  );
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
