import fs from 'node:fs';
import path from 'node:path';
import { normalizePath, relativePath, UserError } from '@stable-hooks/compiler';
import type { HeadStart } from '@stable-hooks/compiler';
import { tuneForShortRun } from './short-run.ts';
import { showProgress, warn } from './terminal.ts';
import { Session } from '@stable-hooks/engine';
import type { Obstacle, SessionOptions } from '@stable-hooks/engine';

export interface ProjectOptions {
  readonly project?: string;
  readonly compiler?: 'native' | 'classic';
  readonly headStart?: HeadStart;
  readonly reportUnusedSuppressions?: boolean;
}

export function tsconfigAt(argument: string): string {
  const candidates = [argument, path.join(argument, 'tsconfig.json'), path.join(argument, 'jsconfig.json')];
  const found = candidates.find((file) => fs.existsSync(file) && fs.statSync(file).isFile());
  if (!found) throw new UserError(`--project: there is no tsconfig at '${argument}'.`);
  return normalizePath(found);
}

const notices = new Set<string>();

/** Says a thing once, whether it comes from a session or from the cache. */
export function notify(message: string): void {
  showProgress();
  if (!notices.has(message)) warn(message);
  notices.add(message);
}

type More = Pick<SessionOptions, 'pathsFrom' | 'isLongLived'>;

export function openSession(
  { project, compiler, headStart, reportUnusedSuppressions }: ProjectOptions,
  more: More = {},
): Session {
  return new Session({
    cwd: process.cwd(),
    project: project && tsconfigAt(project),
    compiler,
    headStart,
    reportUnusedSuppressions,
    notify,
    ...more,
  });
}

/** Leaves no compiler running, however the work ends. */
export function withSession<T>(options: ProjectOptions, work: (session: Session) => T, more?: More): T {
  tuneForShortRun();
  const session = openSession(options, more);
  try {
    return work(session);
  } finally {
    showProgress();
    session.close();
  }
}

/** For commands that rewrite files. One that cannot be parsed is named, left alone, and makes the exit code 1. */
export function warnOfSkipped(file: string, { message }: Obstacle): void {
  showProgress();
  warn(`${relativePath(process.cwd(), file)}: ${message}`);
  process.exitCode = 1;
}
