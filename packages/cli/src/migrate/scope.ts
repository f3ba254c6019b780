// Which files a part of another linter's config is for.
import { isInside, relativePath } from '@stable-hooks/compiler';
import type { NamedData, Scope } from '@stable-hooks/engine';
import { minimatch } from 'minimatch';

/** None if they are computed. */
function patternsIn(value: unknown): string[] {
  const all: unknown[] = [value].flat();
  return all.every((each) => typeof each === 'string') ? all : [];
}

/** A pattern may name a folder, or, with no slash, a file at any depth. */
function matches(pattern: string, file: string): boolean {
  const glob = pattern.replace(/^!*(\.\/)?|\/$/g, '');
  return [glob, `${glob}/**`].some((each) => minimatch(file, each, { dot: true, matchBase: true }));
}

/** `owners` are the objects around the part, in a config that lies in `folder`. */
export function scopeOf(folder: string, owners: NamedData['owners']): Scope {
  const lists = owners.map((owner) => {
    const wanted = patternsIn(owner.files ?? owner.includes ?? owner.include);
    const unwanted = patternsIn(owner.ignores ?? owner.excludedFiles ?? owner.ignore);
    const start = wanted.some((each) => !each.startsWith('!')) ? [] : ['**'];
    return [
      ...start,
      ...wanted,
      ...unwanted.map((each) => (each.startsWith('!') ? each.slice(1) : `!${each}`)),
    ];
  });
  return (file) => {
    const name = relativePath(folder, file);
    const isWanted = (patterns: readonly string[]): boolean =>
      patterns.findLast((pattern) => pattern === '**' || matches(pattern, name))?.startsWith('!') === false;
    return isInside(folder, file) && lists.every(isWanted);
  };
}
