// Which files a command works on.
import fs from 'node:fs';
import path from 'node:path';
import {
  isMinified,
  isSourceFile,
  normalizePath,
  readText,
  relativePath,
  sourceFilesUnder,
  statOf,
  UserError,
} from '@stable-hooks/compiler';
import type { Session } from '@stable-hooks/engine';
import { Minimatch } from 'minimatch';

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

export function sourceFileAt(argument: string): string {
  const absolute = normalizePath(argument);
  if (!fs.existsSync(absolute)) throw new UserError(`'${argument}' does not exist.`);
  if (!isSourceFile(absolute)) throw new UserError(`'${argument}' is not a JavaScript or TypeScript file.`);
  if (readText(absolute) === undefined) throw new UserError(`'${argument}' cannot be read.`);
  return absolute;
}

const writtenFilesUnder = (folder: string): string[] =>
  sourceFilesUnder(folder).filter((file) => !isMinified(file));

function filesMatching(argument: string): string[] {
  const absolute = normalizePath(argument);
  const stats = statOf(absolute);
  if (stats?.isDirectory()) return writtenFilesUnder(absolute);

  const segments = argument.split(path.sep === '/' ? '/' : /[\\/]/);
  const firstGlob = segments.findIndex(
    (segment) => new Minimatch(segment, { magicalBraces: true }).hasMagic() || segment.includes('{'),
  );
  if (stats || firstGlob < 0) return [sourceFileAt(argument)];
  const base = normalizePath(
    segments
      .slice(0, firstGlob)
      .map((segment) => `${segment}/`)
      .join('') || '.',
  );
  const glob = new Minimatch(segments.slice(firstGlob).join('/'), { dot: true });
  return writtenFilesUnder(base).filter((file) => glob.match(relativePath(base, file)));
}

/** A tool such as lint-staged names every changed file, style sheets and all. */
const isOtherKindOfFile = (argument: string): boolean =>
  !isSourceFile(argument) && statOf(argument)?.isFile() === true;

export function findTargets(
  session: Pick<Session, 'isIgnored'>,
  paths: readonly string[],
  shard?: Shard,
): string[] {
  const wanted = paths.length > 0 ? paths.filter((argument) => !isOtherKindOfFile(argument)) : ['.'];
  const files = wanted.flatMap((argument) => {
    const found = filesMatching(argument);
    if (found.length === 0) throw new UserError(`No JavaScript or TypeScript file matches '${argument}'.`);
    return found;
  });
  const targets = [...new Set(files)].sort().filter((file) => !session.isIgnored(file));
  // Neighbours stay together, so that a shard loads few projects.
  const boundary = (index: number): number => Math.floor((targets.length * index) / shard!.count);
  return shard ? targets.slice(boundary(shard.index - 1), boundary(shard.index)) : targets;
}
