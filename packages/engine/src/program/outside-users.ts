// Whether code outside the program can get hold of an export.
//
//   export const Theme = createContext();  // in an application's inner module: it cannot
//   export { Theme } from './theme';       // in a package's entry: it can
import path from 'node:path';
import { foldersFrom, isInstalled, isSourceFile } from '@stable-hooks/compiler';
import { query } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import type { Binding } from '../syntax/scope.ts';
import { packageOf } from './packages.ts';
import type { Package } from './packages.ts';
import { moduleExports, ownPaths } from './uses.ts';

const ENTRY_FIELDS = ['exports', 'main', 'module', 'browser', 'source', 'types', 'typings', 'react-native'];
const BUILD_FOLDERS = /^(?:(?:src|source|dist|lib|build|out|esm?|cjs|mjs|umd|types)[^/]*\/)*/;
const MAX_FILES_OUTSIDE = 50_000;

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(stringsIn) : [];
}

/** `hooks/index` for both `src/hooks/index.ts` and `./dist/esm/hooks/index.d.ts`. */
function stemOf(relative: string): string {
  return path.posix
    .normalize(relative)
    .replace(BUILD_FOLDERS, '')
    .replace(/(\.[^./]+)+$/, '');
}

/** The source files behind a package's entry points; undefined if one cannot be traced. */
const entriesOf = query(
  (cx, { directory, manifest }: Package): readonly string[] | undefined => {
    const sources = ownPaths(cx, null).filter((file) => file.startsWith(`${directory}/`));
    const withStem = (stem: string, base = directory): string[] =>
      sources.filter(
        (file) =>
          file.includes(path.posix.basename(stem)) && stemOf(path.posix.relative(base, file)) === stem,
      );
    const conventional = ['index', 'main'].flatMap((stem) => withStem(stem, cx.project.root));
    // A project in a side folder, such as an example, is not what the package's entries are built from.
    const buildsPackage =
      `${path.posix.relative(directory, cx.project.root)}/`.replace(BUILD_FOLDERS, '').length <= 1;
    const entries = [...conventional];
    for (const target of buildsPackage ? ENTRY_FIELDS.flatMap((field) => stringsIn(manifest[field])) : []) {
      if (/\.(json|css)$/.test(target)) continue;
      if (target.includes('*')) return undefined;
      const traced = [...withStem(stemOf(target)), ...withStem(`${stemOf(target)}/index`)];
      // `npm init` writes this whether or not there is such a file.
      const isPlaceholder = target === 'index.js' && !cx.project.surroundings.exists(`${directory}/index.js`);
      if (traced.length === 0 && conventional.length === 0 && !isPlaceholder) return undefined;
      entries.push(...traced);
    }
    return entries;
  },
  () => undefined,
);

/** Source files beside the program that are not in it, such as JavaScript in a TypeScript project. */
const textsOutside = query(
  ({ project }, directory: string): readonly string[] | undefined => {
    const inside = new Set(project.paths());
    const { outDir } = project.options;
    const isOutside = (file: string): boolean =>
      !inside.has(file) && !(outDir && file.startsWith(`${outDir}/`));
    return project.surroundings
      .filesUnder(directory, isSourceFile, MAX_FILES_OUTSIDE)
      ?.filter(isOutside)
      .map((file) => project.surroundings.textOf(file) ?? '');
  },
  () => undefined,
);

export function isReachableFromOutside(
  cx: Analysis,
  binding: Binding,
  exportedAs: ReadonlySet<string>,
): boolean {
  const file = binding.scope.file.path;
  if (exportedAs.size === 0) return false;
  const { root, options } = cx.project;
  const hasConfig = (folder: string): boolean =>
    folder === root || cx.project.surroundings.exists(`${folder}/tsconfig.json`);
  const owner = packageOf(cx, file);
  const isOfThisProject =
    foldersFrom(path.dirname(file)).find(hasConfig) === root &&
    owner === packageOf(cx, `${root}/tsconfig.json`);
  if (options.composite || isInstalled(file) || !isOfThisProject) return true;

  const entries = entriesOf(cx, owner ?? { directory: root, manifest: {} });
  if (!entries || entries.some((entry) => moduleExports(cx, cx.project.file(entry)!, binding, exportedAs)))
    return true;
  const names = [...exportedAs].map((name) => (name === 'default' ? path.parse(file).name : name));
  const pattern = new RegExp(
    `(?<![\\w$])(${names.map((name) => name.replace(/\W/g, '\\$&')).join('|')})(?![\\w$])`,
  );
  return textsOutside(cx, root)?.some((text) => pattern.test(text)) ?? true;
}
