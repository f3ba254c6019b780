// Whether a program that another tool built still matches the disk. In an editor, typescript-eslint's hears only of the
// files that are linted: it keeps a hook's old text after a checkout, and an unsaved text after it was discarded.
import type { Project } from '../project.ts';
import { readText } from '../text-file.ts';
import { DiskWatch } from './disk-watch.ts';

/** Follows the programs of one folder, of which each edit makes a new one. */
export class BorrowedPrograms {
  private readonly disk = new DiskWatch();
  private readonly tracked = new WeakSet<Project>();
  /** What the disk has for each file of which a program may hold another text. */
  private readonly doubtful = new Map<string, string | undefined>();
  /** Nothing tells when the other tool has caught up with that, so it lasts. */
  private haveFilesComeOrGone = false;

  /** `file` is being linted as `text`, so it alone may differ from the disk. */
  isCurrent(project: Project, file: string, text: string, isForced: boolean): boolean {
    if (this.haveFilesComeOrGone) return false;
    // The other tool may have read them at any time since the process started.
    if (!this.tracked.has(project)) this.disk.track(project.paths(), project.root, performance.timeOrigin);
    this.tracked.add(project);

    const { edited, isStructural } = this.disk.changes(isForced);
    this.haveFilesComeOrGone = isStructural;
    for (const each of edited) this.doubtful.set(each, readText(each));
    const saved = readText(file);
    if (saved !== text) this.doubtful.set(file, saved);

    const differs = ([path, onDisk]: [string, string | undefined]): boolean => {
      const held = project.textOf(path);
      return path !== file && held !== onDisk && (held !== '' || project.file(path) !== undefined);
    };
    return !isStructural && ![...this.doubtful].some(differs);
  }
}
