// Finds the source files under a folder, as git would list them.
import fs from 'node:fs';
import ignore from 'ignore';
import type { Ignore } from 'ignore';
import { foldersFrom } from '../paths.ts';
import { statOf } from '../stamps.ts';
import { readText } from '../text-file.ts';

const NEVER_SOURCE = new Set(['node_modules', '.git', '.yarn']);

export function isSourceFile(file: string): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx)$/.test(file);
}

export function inFolder(directory: string, name: string): string {
  return directory.endsWith('/') ? directory + name : `${directory}/${name}`;
}

interface Rules {
  /** With its closing slash. */
  readonly base: string;
  readonly patterns: Ignore;
}

function rulesIn(directory: string): Rules[] {
  const text = readText(inFolder(directory, '.gitignore'));
  return text === undefined
    ? []
    : [
        {
          base: inFolder(directory, ''),
          patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(text),
        },
      ];
}

/** `rules` has the nearest .gitignore first, and that one has the last word. */
function isIgnored(rules: readonly Rules[], entry: string): boolean {
  for (const { base, patterns } of rules) {
    const { ignored, unignored } = patterns.test(entry.slice(base.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}

function rulesAbove(directory: string): Rules[] {
  const folders = foldersFrom(directory);
  const has = (name: string) => (folder: string) => fs.existsSync(inFolder(folder, name));
  const repository = folders.findIndex(has('.git'));
  const top = repository >= 0 ? repository : folders.findLastIndex(has('package.json'));
  // Whoever names an ignored folder means it.
  return folders
    .slice(1, top + 1)
    .flatMap(rulesIn)
    .filter((rules) => !isIgnored([rules], `${directory}/`));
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
  const queue = [{ folder: directory, inherited: rulesAbove(directory) }];
  for (const { folder, inherited } of queue) {
    if (files.length + queue.length > limit) break;
    const entries = entriesIn(folder);
    folders.set(
      folder,
      entries.map(({ name }) => name),
    );
    const rules = entries.some(({ name }) => name === '.gitignore')
      ? [...rulesIn(folder), ...inherited]
      : inherited;
    for (const entry of entries) {
      const full = inFolder(folder, entry.name);
      if (entry.isDirectory()) {
        if (!NEVER_SOURCE.has(entry.name) && !isIgnored(rules, `${full}/`))
          queue.push({ folder: full, inherited: rules });
      } else if (isWanted(entry.name) && !isIgnored(rules, full)) {
        if (entry.isFile() || statOf(full)?.isFile()) files.push(full);
      }
    }
  }
  return { files: files.sort(), folders, isComplete: folders.size === queue.length };
}

export function sourceFilesUnder(directory: string, limit = Infinity): string[] {
  return filesUnder(directory, isSourceFile, limit).files;
}
