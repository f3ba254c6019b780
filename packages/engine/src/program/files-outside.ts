// The source files that are not in the program and could import from it.
//
//   stories/Menu.mdx, legacy/menu.js  // in the project's folder: any of them could
//   ../app/page.tsx                   // in a sibling project: if that project names a path in this one
import path from 'node:path';
import { foldersFrom, isSourceFile } from '@stable-hooks/compiler';
import type { Project } from '@stable-hooks/compiler';
import { sharedQuery } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { incomplete, searched } from '../core/search.ts';
import type { Search } from '../core/search.ts';
import { packageOf } from './packages.ts';

export interface OutsideFile {
  readonly path: string;
  readonly text: string;
  /** False if nothing but an alias that we cannot see would lead it here. */
  readonly isLinked: boolean;
}

const MAX_FILES = 50_000;
const MARKS_PROJECT = ['tsconfig.json', 'jsconfig.json', 'package.json'];

const mayImport = (name: string): boolean =>
  isSourceFile(name) || /\.(mdx?|astro|vue|svelte|html)$/.test(name);
const isConfig = (name: string): boolean => /(^|\/)(package|[jt]sconfig[^/]*)\.json$/.test(name);

/** Some sites run Markdown as MDX. Its examples are not code. */
function codeIn(file: string, text: string): string {
  if (!file.endsWith('.md')) return text;
  const unfenced = text.replace(/^\s*(```|~~~)[^]*?^\s*\1/gm, '');
  return /^import\s.*\sfrom\s/m.test(unfenced) ? unfenced : '';
}

export function quotedIn(text: string): string[] {
  return [...text.matchAll(/['"`]([\w@~#$.][^'"`\s]*)['"`]/g)].map(([, quoted]) => quoted!);
}

function repositoryOf({ root, surroundings }: Project): string {
  const folders = foldersFrom(root);
  const has = (name: string) => (folder: string) => surroundings.exists(path.posix.join(folder, name));
  return folders.find(has('.git')) ?? folders.findLast(has('package.json')) ?? root;
}

/** The folders of the projects in which some file names a path in this one, or its package. */
function linkedFolders(cx: Analysis, files: ReadonlyMap<string, string>, repository: string): string[] {
  const { root, surroundings } = cx.project;
  const name = packageOf(cx, `${root}/tsconfig.json`)?.manifest.name;
  const leadsHere = (from: string, quoted: string): boolean =>
    (name !== undefined && quoted.startsWith(`${name}/`)) ||
    `${path.posix.join(path.posix.dirname(from), quoted)}/`.startsWith(`${root}/`);
  const isProject = (folder: string): boolean =>
    folder === repository || MARKS_PROJECT.some((mark) => surroundings.namesIn(folder).has(mark));
  const hints = [path.posix.basename(root), name ?? root];
  const linking = [...files].filter(
    ([file, text]) =>
      hints.some((hint) => text.includes(hint)) && quotedIn(text).some((quoted) => leadsHere(file, quoted)),
  );
  return [...new Set(linking.map(([file]) => foldersFrom(path.posix.dirname(file)).find(isProject)!))];
}

export const filesOutside = sharedQuery(
  (cx): Search<readonly OutsideFile[]> => {
    const { root, options, surroundings } = cx.project;
    const repository = repositoryOf(cx.project);
    const listings = [...new Set([root, repository])].map((folder) =>
      surroundings.filesUnder(folder, (name) => mayImport(name) || isConfig(name), MAX_FILES),
    );
    const inside = new Set(cx.project.paths());
    const texts = new Map(
      listings
        .flatMap((files) => files ?? [])
        .filter((file) => !inside.has(file) && !(options.outDir && file.startsWith(`${options.outDir}/`)))
        .map((file) => [file, codeIn(file, surroundings.textOf(file) ?? '')]),
    );
    const siblings = new Map([...texts].filter(([file]) => !file.startsWith(`${root}/`)));
    const linked = [root, ...linkedFolders(cx, siblings, repository)];
    const files = [...texts]
      .filter(([file]) => !isConfig(file))
      .map(([file, text]) => ({
        path: file,
        text,
        isLinked: linked.some((folder) => file.startsWith(`${folder}/`)),
      }));
    return searched(
      files,
      listings.includes(undefined) ? incomplete('the repository has too many files to search') : undefined,
    );
  },
  () => searched([], incomplete('the repository cannot be searched')),
);
