// The folders at which the formats' paths start.
import fs from 'node:fs';
import path from 'node:path';
import { foldersFrom } from '@stable-hooks/compiler';

export const currentFolder = (): string => process.cwd();

/** GitHub looks files up from its workspace, wherever the step runs. */
export const githubWorkspace = (): string => process.env.GITHUB_WORKSPACE ?? process.cwd();

/** A checkout that was downloaded as an archive has no `.git`. */
export function repositoryRoot(): string {
  return (
    foldersFrom(process.cwd()).find((folder) => fs.existsSync(path.join(folder, '.git'))) ?? githubWorkspace()
  );
}

/** GitLab looks files up from the root of its checkout. */
export const gitlabProject = (): string => process.env.CI_PROJECT_DIR ?? repositoryRoot();
