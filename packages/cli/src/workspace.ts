import fs from 'node:fs';
import path from 'node:path';
import { normalizePath, UserError, Workspace } from '@stable-hooks/compiler';
import type { HeadStart } from '@stable-hooks/compiler';
import { tuneForShortRun } from './short-run.ts';
import { showProgress, warn } from './terminal.ts';

export interface ProjectOptions {
  readonly project?: string;
  readonly compiler?: 'native' | 'classic';
  readonly headStart?: HeadStart;
}

export function tsconfigAt(argument: string): string {
  const candidates = [argument, path.join(argument, 'tsconfig.json'), path.join(argument, 'jsconfig.json')];
  const found = candidates.find((file) => fs.existsSync(file) && fs.statSync(file).isFile());
  if (!found) throw new UserError(`--project: there is no tsconfig at '${argument}'.`);
  return normalizePath(found);
}

/** What the workspaces of this process have said on stderr. */
export const notices: string[] = [];

export function notify(message: string): void {
  showProgress();
  warn(message);
  notices.push(message);
}

export function openWorkspace(
  { project, compiler, headStart }: ProjectOptions,
  isLongLived = false,
): Workspace {
  return new Workspace({
    cwd: process.cwd(),
    project: project && tsconfigAt(project),
    compiler,
    headStart,
    isLongLived,
    notify,
  });
}

/** Leaves no compiler running, however the work ends. */
export function withWorkspace<T>(options: ProjectOptions, work: (workspace: Workspace) => T): T {
  tuneForShortRun();
  const workspace = openWorkspace(options);
  try {
    return work(workspace);
  } catch (error) {
    throw workspace.diagnose(error);
  } finally {
    showProgress();
    workspace.close();
  }
}
