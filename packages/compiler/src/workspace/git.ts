// Which files git leaves out: those that a pattern matches, unless they are tracked.
// A user's own global patterns do not count, so that every machine checks the same files.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import ignore from 'ignore';
import type { Ignore } from 'ignore';
import { foldersFrom, inFolder } from '../paths.ts';
import { stampOf, statOf } from '../stamps.ts';
import { readText } from '../text-file.ts';

interface Patterns {
  /** With its closing slash. */
  readonly base: string;
  readonly matcher: Ignore;
}

const newMatcher = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true });

function patternsIn(file: string, folder: string): Patterns[] {
  const text = readText(file);
  return text === undefined ? [] : [{ base: inFolder(folder, ''), matcher: newMatcher().add(text) }];
}

/** The same patterns, with one folder taken back: the matcher would leave out all that is in it. */
function takingBack({ base, matcher }: Patterns, folder: string): Patterns {
  const relative = `${folder.slice(base.length)}/`;
  if (!matcher.ignores(relative)) return { base, matcher };
  const negation = `!/${relative.replace(/[*?[\]\\]/g, '\\$&')}`;
  return { base, matcher: newMatcher().add(matcher).add(negation) };
}

/** In a linked worktree or a submodule, `.git` is a file that names the folder. */
function gitFolderOf(repository: string): string {
  const named = /^gitdir: (.+)/.exec(readText(inFolder(repository, '.git')) ?? '')?.[1];
  return path.resolve(repository, named?.trim() ?? '.git');
}

function excludeFileOf(repository: string): string {
  const own = gitFolderOf(repository);
  return path.resolve(own, readText(path.join(own, 'commondir'))?.trim() ?? '.', 'info/exclude');
}

const indexes = new Map<string, { stamp: string; tracked: ReadonlySet<string> }>();

/** Tracked files that a pattern matches, and the folders that lead to them. Empty if git is not there. */
function trackedDespitePatterns(repository: string): ReadonlySet<string> {
  const index = statOf(path.join(gitFolderOf(repository), 'index'));
  if (!index) return new Set();
  const stamp = `${stampOf(index)} ${stampOf(statOf(inFolder(repository, '.gitignore')))}`;
  if (indexes.get(repository)?.stamp !== stamp) {
    // A git hook sets variables that would point git at another repository.
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')));
    const { stdout } = spawnSync(
      'git',
      ['-c', 'core.fsmonitor=false', 'ls-files', '-z', '--cached', '--ignored', '--exclude-standard'],
      { cwd: repository, env, encoding: 'utf8', maxBuffer: Infinity, windowsHide: true },
    );
    const files = (stdout ?? '').split('\0').flatMap((name) => (name ? inFolder(repository, name) : []));
    const folders = files.flatMap((file) => foldersFrom(path.dirname(file)).map((each) => `${each}/`));
    indexes.set(repository, { stamp, tracked: new Set([...files, ...folders]) });
  }
  return indexes.get(repository)!.tracked;
}

export class IgnoreRules {
  private tracked?: ReadonlySet<string>;

  /** `patterns` has the nearest file first, and that one has the last word. */
  private constructor(
    private readonly patterns: readonly Patterns[],
    private readonly repository?: string,
    /** In a folder that was entered only for the tracked files in it. */
    private readonly isInIgnoredFolder = false,
  ) {}

  static above(directory: string): IgnoreRules {
    const folders = foldersFrom(directory);
    const has = (name: string) => (folder: string) => statOf(inFolder(folder, name)) !== undefined;
    const repository = folders.findIndex(has('.git'));
    const top = repository >= 0 ? repository : folders.findLastIndex(has('package.json'));
    let rules = new IgnoreRules([]);
    for (const folder of folders.slice(1, top + 1).reverse())
      rules = rules.entering(
        folder,
        folder === folders[repository] ? ['.git', '.gitignore'] : ['.gitignore'],
      );
    // Whoever names an ignored folder means it.
    return rules.matches(`${directory}/`) ? new IgnoreRules([]) : rules;
  }

  /** The rules for what is in a folder, given the names in it. */
  entering(folder: string, names: readonly string[]): IgnoreRules {
    const own = names.includes('.gitignore') ? patternsIn(inFolder(folder, '.gitignore'), folder) : [];
    if (names.includes('.git'))
      return new IgnoreRules([...own, ...patternsIn(excludeFileOf(folder), folder)], folder);
    if (this.matches(`${folder}/`)) return new IgnoreRules([], this.repository, true);
    return new IgnoreRules(
      [...own, ...this.patterns.map((each) => takingBack(each, folder))],
      this.repository,
    );
  }

  private matches(entry: string): boolean {
    for (const { base, matcher } of this.patterns) {
      const { ignored, unignored } = matcher.test(entry.slice(base.length));
      if (ignored || unignored) return ignored;
    }
    return this.isInIgnoredFolder;
  }

  /** A folder is given with its closing slash. */
  leavesOut(entry: string): boolean {
    if (!this.matches(entry)) return false;
    return !this.repository || !(this.tracked ??= trackedDespitePatterns(this.repository)).has(entry);
  }
}
