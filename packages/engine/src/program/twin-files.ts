// The files that a bundler may load in place of the one that TypeScript resolves.
//
//   import { height } from './keyboard';         // keyboard.ts, or keyboard.ios.ts, or keyboard.js
//   import { height } from './keyboard.ios.ts';  // that file alone
import path from 'node:path';
import { isInstalled, jsonObjectIn } from '@stable-hooks/compiler';
import { sharedQuery } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { conditionalTwinsOf } from './conditional-targets.ts';

const EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;
const PLATFORM = /\.(?:native|ios|android|web|windows|macos)$/;

const isDeclarationPath = (file: string): boolean => /\.d\.[cm]?ts$/.test(file);
const bareName = (file: string): string => path.posix.basename(file).replace(EXTENSION, '');
const moduleName = (file: string): string => bareName(file).replace(PLATFORM, '');

/** A folder's runnable files, by the name that imports them. */
const modulesIn = sharedQuery(
  ({ project }, folder: string): ReadonlyMap<string, readonly string[]> => {
    const modules = new Map<string, string[]>();
    for (const name of project.surroundings.namesIn(folder)) {
      if (!EXTENSION.test(name) || isDeclarationPath(name)) continue;
      modules.set(moduleName(name), [...(modules.get(moduleName(name)) ?? []), `${folder}/${name}`]);
    }
    return modules;
  },
  (): ReadonlyMap<string, readonly string[]> => new Map(),
);

/** Whether a file's source map names another as its only source, and holds no older text of it. */
function isCompiledFrom({ project: { surroundings } }: Analysis, output: string, source: string): boolean {
  const link = /^\/\/# sourceMappingURL=(\S+)\s*$/m.exec(surroundings.textOf(output) ?? '')?.[1];
  if (!link) return false;
  const inline = /^data:.*?;base64,(.*)/.exec(link)?.[1];
  const map = jsonObjectIn(
    inline ? Buffer.from(inline, 'base64').toString() : surroundings.textOf(`${output}.map`),
  );
  const [only, ...more] = [map?.sources].flat();
  const [content] = [map?.sourcesContent].flat();
  const isOfSource =
    typeof only === 'string' &&
    more.length === 0 &&
    path.posix.basename(only) === path.posix.basename(source);
  return isOfSource && (typeof content !== 'string' || content === surroundings.textOf(source));
}

/** Whether a declaration file describes this very script, as `a.d.ts` does `a.js`. */
export function isDescribedBy(script: string, declarations: string): boolean {
  return (
    isDeclarationPath(declarations) && script.replace(EXTENSION, '') === declarations.replace(EXTENSION, '')
  );
}

/** The twins of an own file for one import of it, or for any import. */
export function twinsOf(cx: Analysis, file: string, specifier?: string): string[] {
  if (isInstalled(file) || !EXTENSION.test(file)) return [];
  const folder = path.posix.dirname(file);
  const written = specifier && path.posix.basename(specifier);
  const named = (name: string, where: string): readonly string[] => modulesIn(cx, where).get(name) ?? [];
  let beside = named(moduleName(file), folder);
  if (written === path.posix.basename(file)) beside = [];
  else if (written && PLATFORM.test(bareName(written)))
    beside = beside.filter((each) => bareName(each) === bareName(written));
  // `./menu` finds `menu.ios.ts` before `menu/index.ts`.
  const isFolderImport =
    moduleName(file) === 'index' && (written === undefined || written === path.posix.basename(folder));
  const above = isFolderImport ? named(path.posix.basename(folder), path.posix.dirname(folder)) : [];
  const all = new Set([...beside, ...above, ...conditionalTwinsOf(cx, file, specifier)]);
  all.delete(file);
  const isOutput = (twin: string): boolean =>
    [file, ...all].some(
      (source) => source !== twin && bareName(source) === bareName(twin) && isCompiledFrom(cx, twin, source),
    );
  return [...all].filter((twin) => !isOutput(twin)).sort();
}

/** Most programs have none, and then no import has to be traced. */
export const allTwins = sharedQuery(
  (cx): readonly string[] => [...new Set(cx.project.paths().flatMap((file) => twinsOf(cx, file)))],
  () => [],
);
