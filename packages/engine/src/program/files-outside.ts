// The source files that are not in the program and could import from it.
//
//   stories/Menu.mdx, legacy/menu.js  // in the project's folder: any of them could
//   ../app/page.tsx                   // in a sibling project: if that project names a path in this one
import path from 'node:path';
import { foldersFrom } from '@stable-hooks/compiler';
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

const MAY_LEAD_HERE = /\.([cm]?[jt]s|[jt]sx|mdx?|astro|vue|svelte|html)$|^(package|[jt]sconfig.*)\.json$/;
const isConfig = (name: string): boolean => /(^|\/)(package|[jt]sconfig[^/]*)\.json$/.test(name);

/** Some sites run Markdown as MDX. Its examples are not code. */
function codeIn({ project }: Analysis, file: string): string {
  const text = project.surroundings.textOf(file) ?? '';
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
function linkedFolders(cx: Analysis, files: readonly string[], repository: string): string[] {
  const { root, surroundings } = cx.project;
  const name = packageOf(cx, `${root}/tsconfig.json`)?.manifest.name;
  const leadsHere = (from: string, quoted: string): boolean =>
    (name !== undefined && quoted.startsWith(`${name}/`)) ||
    `${path.posix.join(path.posix.dirname(from), quoted)}/`.startsWith(`${root}/`);
  const isProject = (folder: string): boolean =>
    folder === repository || MARKS_PROJECT.some((mark) => surroundings.namesIn(folder).has(mark));
  const folder = path.posix.basename(root);
  const hints = [`/${folder}`, `${folder}/`, `"${folder}"`, `'${folder}'`, `${name ?? folder}/`];
  const linking = surroundings
    .filesMentioning(files, hints)
    .filter((file) => quotedIn(codeIn(cx, file)).some((quoted) => leadsHere(file, quoted)));
  return [...new Set(linking.map((file) => foldersFrom(path.posix.dirname(file)).find(isProject)!))];
}

interface Outside {
  readonly paths: readonly string[];
  readonly repository: string;
}

const pathsOutside = sharedQuery(
  ({ project }): Outside | undefined => {
    const { root, options, surroundings } = project;
    const repository = repositoryOf(project);
    const listings = [...new Set([root, repository])].map((folder) =>
      surroundings.filesUnder(folder, MAY_LEAD_HERE, MAX_FILES),
    );
    const inside = new Set(project.paths());
    const paths = [...new Set(listings.flatMap((files) => files ?? []))].filter(
      (file) => !inside.has(file) && !(options.outDir && file.startsWith(`${options.outDir}/`)),
    );
    return listings.includes(undefined) ? undefined : { paths, repository };
  },
  () => undefined,
);

const linkedFoldersOf = sharedQuery(
  (cx, { paths, repository }: Outside): readonly string[] => {
    const { root } = cx.project;
    return [
      root,
      ...linkedFolders(
        cx,
        paths.filter((file) => !file.startsWith(`${root}/`)),
        repository,
      ),
    ];
  },
  () => [],
);

export function filesOutsideMentioning(
  cx: Analysis,
  names: readonly string[],
): Search<readonly OutsideFile[]> {
  const outside = pathsOutside(cx, null);
  if (!outside) return searched([], incomplete('the repository has too many files to search'));
  const files = cx.project.surroundings
    .filesMentioning(outside.paths, names)
    .map((file) => ({ path: file, text: codeIn(cx, file) }))
    .filter((file) => !isConfig(file.path) && names.some((name) => file.text.includes(name)))
    .map((file) => ({
      ...file,
      isLinked: linkedFoldersOf(cx, outside).some((folder) => file.path.startsWith(`${folder}/`)),
    }));
  return searched(files, undefined);
}
