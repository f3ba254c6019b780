// Whether code outside the program can get hold of an export.
//
//   export const Theme = createContext();  // in an application's inner module: it cannot
//   export { Theme } from './theme';       // in a package's entry: it can
import path from 'node:path';
import { foldersFrom, isInstalled, relativePath } from '@stable-hooks/compiler';
import type { Node } from '@stable-hooks/compiler';
import { query } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { incomplete, searched } from '../core/search.ts';
import type { Incomplete, Search } from '../core/search.ts';
import type { Binding } from '../syntax/scope.ts';
import { filesOutsideMentioning, quotedIn } from './files-outside.ts';
import { importStemOf } from './import-index.ts';
import { packageOf } from './packages.ts';
import type { Package } from './packages.ts';
import { ownPaths } from './text-search.ts';
import { moduleExports, usesOf } from './uses.ts';

const ENTRY_FIELDS = ['exports', 'main', 'module', 'browser', 'source', 'types', 'typings', 'react-native'];
const BUILD_FOLDERS = /^(?:(?:src|source|dist|lib|build|out|esm?|cjs|mjs|umd|types)[^/]*\/)*/;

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

function fileThatMayUse(cx: Analysis, file: string, exportedAs: ReadonlySet<string>): Incomplete | undefined {
  const stem = importStemOf(file);
  const names = [...exportedAs].map((name) => (name === 'default' ? stem : name));
  const outside = filesOutsideMentioning(cx, names);
  if (!outside.isComplete) return outside;
  const mayBeAlias = (quoted: string): boolean =>
    !quoted.startsWith('.') &&
    /[/@~#]/.test(quoted) &&
    quoted.split(/[/@~#]/).some((part) => part === stem || part === path.basename(cx.project.root));
  const user = outside.found.find(({ text, isLinked }) => isLinked || quotedIn(text).some(mayBeAlias));
  return (
    user &&
    incomplete(
      `${relativePath(cx.settings.pathsFrom ?? cx.project.root, user.path)} names it, and is not in the program`,
    )
  );
}

/** Why code outside the program may use a variable that is exported under these names, if it may. */
export function usersOutside(
  cx: Analysis,
  binding: Binding,
  exportedAs: ReadonlySet<string>,
): Incomplete | undefined {
  const file = binding.scope.file.path;
  if (exportedAs.size === 0) return undefined;
  const { root, options } = cx.project;
  const hasConfig = (folder: string): boolean =>
    folder === root || cx.project.surroundings.exists(`${folder}/tsconfig.json`);
  const owner = packageOf(cx, file);
  const isOfThisProject =
    foldersFrom(path.dirname(file)).find(hasConfig) === root &&
    owner === packageOf(cx, `${root}/tsconfig.json`);
  if (options.composite || isInstalled(file) || !isOfThisProject)
    return incomplete('other projects can import it');

  const entries = entriesOf(cx, owner ?? { directory: root, manifest: {} });
  if (!entries || entries.some((entry) => moduleExports(cx, cx.project.file(entry)!, binding, exportedAs)))
    return incomplete('its package may export it');
  return fileThatMayUse(cx, file, exportedAs);
}

/** Every use of a variable, wherever it may be. */
export function allUsesOf(cx: Analysis, binding: Binding): Search<readonly Node[]> {
  const uses = usesOf(cx, binding);
  if (!uses.isComplete) return searched(uses.seenSoFar.expressions, uses);
  return searched(uses.found.expressions, usersOutside(cx, binding, uses.found.exportedAs));
}
