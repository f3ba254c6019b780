// The files among which the package.json of an own package lets a bundler choose.
//
//   "imports": { "#store": { "react-native": "./mmkv.ts", "default": "./local.ts" } }  // twins
//   "exports": { "source": "./src/index.ts", "default": "./dist/index.js" }            // one, and its build
import path from 'node:path';
import { sharedQuery } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { packagesAround } from './packages.ts';

interface Choice {
  /** Relative to the package. Each may hold a `*`. */
  readonly targets: readonly string[];
  /** Only the maps in `browser` and `react-native` redirect an import by path. */
  readonly redirectsPaths?: boolean;
}

const EXTENSION = /(?:\.(?:d|esm?|cjs|umd|min))*\.[cm]?[jt]sx?$/;
const BUILD_FOLDER =
  /^(?:dist|lib|build|out)\/(?:(?:esm?|cjs|mjs|umd|types|module|commonjs|typescript|src)\/)*/;

const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

function targetsIn(value: unknown): string[] {
  if (typeof value === 'string') return [path.posix.normalize(value)];
  return isMap(value) ? Object.values(value).flatMap(targetsIn) : [];
}

const choicesOf = sharedQuery(
  (cx, directory: string): readonly Choice[] => {
    const { manifest } = packagesAround(cx, directory)[0]!;
    const { exports, imports } = manifest;
    const hasSubpaths = isMap(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
    const { '.': root, ...subpaths } = hasSubpaths ? exports : { '.': exports };
    const fields = ['main', 'module', 'types', 'typings', 'browser', 'react-native'].map(
      (field) => manifest[field],
    );
    const entry = [root, ...fields.filter((field) => !isMap(field))];
    const redirects = fields.filter(isMap).flatMap((map) => Object.entries(map));
    return [
      ...[entry, ...Object.values(subpaths), ...Object.values(isMap(imports) ? imports : {})].map((each) => ({
        targets: targetsIn(each),
      })),
      ...redirects.map((pair) => ({ targets: targetsIn(pair), redirectsPaths: true })),
    ].filter(({ targets }) => new Set(targets).size > 1);
  },
  () => [],
);

/** What the `*` of a target stands for in a file's path: empty without one, undefined if it is another file. */
function starIn(target: string, file: string): string | undefined {
  const name = file.replace(EXTENSION, '');
  const [before = '', after] = target.replace(EXTENSION, '').split('*');
  if (after === undefined) return name === before || name === `${before}/index` ? '' : undefined;
  return name.startsWith(before) && name.endsWith(after)
    ? name.slice(before.length, name.length - after.length)
    : undefined;
}

/** `dist/esm/menu.js` is taken for the build of `src/menu.ts`, and of `dist/menu.d.ts`. */
function isSameBuild(a: string, b: string): boolean {
  const stemOf = (file: string): string =>
    file
      .replace(BUILD_FOLDER, '')
      .replace(/^src\//, '')
      .replace(EXTENSION, '');
  return (BUILD_FOLDER.test(a) || BUILD_FOLDER.test(b)) && stemOf(a) === stemOf(b);
}

export function conditionalTwinsOf(cx: Analysis, file: string, specifier?: string): string[] {
  return packagesAround(cx, path.posix.dirname(file)).flatMap(({ directory }) =>
    choicesOf(cx, directory).flatMap(({ targets, redirectsPaths }) => {
      if (specifier?.startsWith('.') && !redirectsPaths) return [];
      const own = path.posix.relative(directory, file);
      const star = targets.map((target) => starIn(target, own)).find((each) => each !== undefined);
      if (star === undefined) return [];
      // A target may leave out its extension, or name the `.js` that a `.ts` becomes.
      const onDisk = (target: string): string =>
        [
          target,
          ...['.ts', '.tsx', '.js', '.jsx'].map((extension) => target.replace(EXTENSION, '') + extension),
        ].find((each) => cx.project.surroundings.exists(`${directory}/${each}`)) ?? target;
      return targets
        .map((target) => target.replaceAll('*', star))
        .filter(
          (target) =>
            !/\.(d\.[cm]?ts|css|json)$/.test(target) &&
            starIn(target, own) === undefined &&
            !isSameBuild(target, own),
        )
        .map((target) => path.posix.join(directory, onDisk(target)));
    }),
  );
}
