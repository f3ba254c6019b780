// Which files of the program contain a piece of text. It spares loading the trees of the rest.
import { escapedForRegExp } from '@stable-hooks/compiler';
import { isInstalled } from '@stable-hooks/compiler';
import type { Project } from '@stable-hooks/compiler';
import { sharedQuery } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { addTo, perObject } from '../core/memo.ts';

/** The source files that are not installed. */
export const ownPaths = sharedQuery(
  (cx): readonly string[] =>
    uninstalledPathsOf(cx.project).filter((path) => !/\.(d\.[cm]?ts|json)$/.test(path)),
  () => [],
);

const uninstalledPathsOf = perObject((project: Project) =>
  project.paths().filter((path) => !isInstalled(path)),
);

const placesOf = perObject(
  (project: Project) => new Map(project.paths().map((path, index) => [path, index])),
);

/** Without repeats. */
export function inProgramOrder({ project }: Analysis, paths: readonly string[]): string[] {
  const places = placesOf(project);
  return [...new Set(paths)].sort((a, b) => places.get(a)! - places.get(b)!);
}

/** The name of the symbol that brands a `Stable` type. */
export const BRAND_SYMBOL = 'stableAcrossRenders';
const TAG = /@react(?:-hook(?![\w/-]|\s*:?\s*(?:omit|trigger)\b)|\/constant-hook)/;

/** Installed files are searched too, for all marks at once, so that each is read once. */
export const markedPathsOf = perObject((project: Project) => {
  const marked = { withBrand: [] as string[], withTags: [] as string[] };
  for (const path of project.paths()) {
    if (project.contains(path, BRAND_SYMBOL)) marked.withBrand.push(path);
    const mayHaveTag =
      project.contains(path, '@react-hook') || project.contains(path, '@react/constant-hook');
    if (mayHaveTag && TAG.test(project.textOf(path))) marked.withTags.push(path);
  }
  return marked;
});

/** Among the files that are not installed. */
export const ownPathsContaining = sharedQuery(
  ({ project }, text: string): readonly string[] =>
    uninstalledPathsOf(project).filter((path) => project.contains(path, text)),
  () => [],
);

/** After this many searches of every file, an index of all words is cheaper. */
const MAX_SEARCHES = 60;
const WORD = /[\w$]+/g;

const wordSearchOf = sharedQuery(
  (cx): ((word: string) => readonly string[]) => {
    let searches = 0;
    let byWord: Map<string, string[]> | undefined;
    return (word) => {
      if (++searches <= MAX_SEARCHES || /[^\w$]/.test(word))
        return ownPaths(cx, null).filter((path) => cx.project.contains(path, word));
      if (!byWord) {
        byWord = new Map();
        for (const path of ownPaths(cx, null))
          for (const each of new Set(cx.project.textOf(path).match(WORD))) addTo(byWord, each, path);
      }
      return byWord.get(word) ?? [];
    };
  },
  () => () => [],
);

/** Every own source file that spells this whole word, and perhaps some that do not. */
export function ownPathsMentioning(cx: Analysis, word: string): readonly string[] {
  return wordSearchOf(cx, null)(word);
}

/** The files, of those that are not installed, that seem to assign to a member of this name, of whatever object. */
export const pathsWritingMember = sharedQuery(
  (cx, name: string): readonly string[] => {
    const key = escapedForRegExp(name);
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
