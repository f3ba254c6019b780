// Which files of the program contain a piece of text. It spares loading the trees of the rest.
import { isInstalled } from '@stable-hooks/compiler';
import type { Project } from '@stable-hooks/compiler';
import { sharedQuery } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { memoized, perObject } from '../core/memo.ts';

export function pathsContaining({ project }: Analysis, text: string): readonly string[] {
  return searchOf(project)(text);
}

/** Among the files that are not installed. */
export const ownPathsContaining = sharedQuery(
  ({ project }, text: string): readonly string[] =>
    project.paths().filter((path) => !isInstalled(path) && project.contains(path, text)),
  () => [],
);

const searchOf = perObject((project: Project) =>
  memoized(
    (text: string) => project.paths().filter((path) => project.contains(path, text)),
    () => [],
  ),
);

/** The files, of those that are not installed, that seem to assign to a member of this name, of whatever object. */
export const pathsWritingMember = sharedQuery(
  (cx, name: string): readonly string[] => {
    const key = name.replace(/\W/g, '\\$&');
    const write = new RegExp(
      `(\\.${key}|['"]${key}['"]\\])!?\\s*((\\?\\?|\\|\\||&&|[-+*/])?=(?![=>])|\\+\\+|--)`,
    );
    return ownPathsContaining(cx, name).filter((path) => write.test(cx.project.textOf(path)));
  },
  () => [],
);

export function mayWriteMember(cx: Analysis, name: string): boolean {
  return pathsWritingMember(cx, name).length > 0;
}
