// `check --fix`: edits files in memory, pass after pass, until nothing is left to fix, and then writes them.
import { relativePath } from '@stable-hooks/compiler';
import { applyEdits, mergeEdits } from '@stable-hooks/engine';
import type { CheckedFile, Edit, Session } from '@stable-hooks/engine';
import { obstacleToWriting, writeChanges } from './changes.ts';
import { count, showProgress, warn } from './terminal.ts';

export interface FixOptions {
  readonly fix?: boolean;
  readonly fixSuggestions?: boolean;
}

interface FixedFile {
  readonly before: string;
  after: string;
  fixes: number;
  /** A fix may bring other findings to light, but not without end. */
  passesLeft: number;
}

/**
 * The safe fixes that do not touch each other, or else one suggestion. Each suggestion is judged on the text as it is:
 * two together could declare one name twice, or close a loop.
 */
function editsFor({ text, problems }: CheckedFile, { fixSuggestions }: FixOptions): Edit[] {
  const open = problems.filter(({ suppressedBy }) => suppressedBy.length === 0);
  const safe = open.flatMap(({ safeFix }) => (safeFix ? mergeEdits(text, safeFix.edits) : []));
  const apart: Edit[] = [];
  for (const edit of safe.sort((a, b) => a.start - b.start))
    if (edit.start > (apart.at(-1)?.end ?? -1)) apart.push(edit);
  const suggestion = fixSuggestions && open.find(({ suggestions }) => suggestions.length > 0)?.suggestions[0];
  return apart.length === 0 && suggestion ? [mergeEdits(text, suggestion.edits)] : apart;
}

/** Gives what remains. A file that cannot be fixed is named, and left as it is. */
export function fixFiles(session: Session, targets: readonly string[], options: FixOptions): CheckedFile[] {
  const fixed = new Map<string, FixedFile>();
  const leftAlone = new Set<string>();

  function leaveAlone(path: string, reason: string): true {
    showProgress();
    warn(`${reason} It is not fixed.`);
    leftAlone.add(path);
    if (fixed.delete(path)) session.setText(path, undefined);
    return true;
  }

  /** Whether the file has to be checked again. */
  function advance(checked: CheckedFile): boolean {
    const { path, text, problems, obstacle } = checked;
    const name = relativePath(process.cwd(), path);
    if (obstacle && fixed.has(path))
      return leaveAlone(path, `${name} would no longer parse after its fixes.`);
    const edits = leftAlone.has(path) ? [] : editsFor(checked, options);
    if (edits.length === 0) return false;
    const unwritable = fixed.has(path) ? undefined : obstacleToWriting(path, text);
    if (unwritable) return leaveAlone(path, unwritable);

    const file = fixed.get(path) ?? {
      before: text,
      after: text,
      fixes: 0,
      passesLeft: 20 + 5 * problems.length,
    };
    if (file.passesLeft-- === 0) return leaveAlone(path, `The fixes for ${name} do not come to an end.`);
    file.after = applyEdits(text, edits);
    file.fixes += edits.length;
    fixed.set(path, file);
    session.setText(path, file.after);
    return true;
  }

  function check(paths: readonly string[]): CheckedFile[] {
    return session.checkFiles(paths, (done) => showProgress(`Fixing file ${done + 1} of ${paths.length}…`));
  }
  const changedIn = (checked: readonly CheckedFile[]): string[] =>
    checked.filter(advance).map(({ path }) => path);

  // An edit can change what other files report, so the last pass is over all of them.
  let all = check(targets);
  for (let changed = changedIn(all); changed.length > 0; changed = changedIn(all)) {
    while (changed.length > 0) changed = changedIn(check(changed));
    all = check(targets);
  }
  showProgress();

  writeChanges([...fixed].map(([path, { before, after }]) => ({ path, before, after })));
  const total = [...fixed.values()].reduce((sum, { fixes }) => sum + fixes, 0);
  if (total > 0) warn(`Made ${count(total, 'edit')} in ${count(fixed.size, 'file')}.`);
  return all;
}
