// Finds the source files under a folder, as git would list them.
import fs from 'node:fs';
import { inFolder } from '../paths.ts';
import { statOf } from '../stamps.ts';
import { IgnoreRules } from './git.ts';

const NEVER_SOURCE = new Set(['node_modules', '.git', '.yarn']);

export function isSourceFile(file: string): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx)$/.test(file);
}

/** None for a folder that is gone, is not ours to read, or is a link that leads nowhere. */
export function entriesIn(directory: string): fs.Dirent[] {
  try {
    return fs.readdirSync(directory, { withFileTypes: true });
  } catch {
    return [];
  }
}

export interface Listing {
  readonly files: string[];
  /** Each folder that was entered, with the names in it. */
  readonly folders: ReadonlyMap<string, readonly string[]>;
  readonly isComplete: boolean;
}

/** `directory` is a normalised path. Links to folders are not followed, as in git and ESLint. */
export function filesUnder(
  directory: string,
  isWanted: (name: string) => boolean,
  limit = Infinity,
): Listing {
  const files: string[] = [];
  const folders = new Map<string, string[]>();
  const queue = [{ folder: directory, inherited: IgnoreRules.above(directory) }];
  for (const { folder, inherited } of queue) {
    if (files.length + queue.length > limit) break;
    const entries = entriesIn(folder);
    folders.set(
      folder,
      entries.map(({ name }) => name),
    );
    const rules = inherited.entering(folder, folders.get(folder)!);
    for (const entry of entries) {
      const full = inFolder(folder, entry.name);
      if (entry.isDirectory()) {
        if (!NEVER_SOURCE.has(entry.name) && !rules.leavesOut(`${full}/`))
          queue.push({ folder: full, inherited: rules });
      } else if (isWanted(entry.name) && !rules.leavesOut(full)) {
        if (entry.isFile() || statOf(full)?.isFile()) files.push(full);
      }
    }
  }
  return { files: files.sort(), folders, isComplete: folders.size === queue.length };
}

export function sourceFilesUnder(directory: string, limit = Infinity): string[] {
  return filesUnder(directory, isSourceFile, limit).files;
}
