// Which npm package a file belongs to.
import path from 'node:path';
import { isInstalled, jsonObjectIn } from '@stable-hooks/compiler';
import { sharedQuery } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';

export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly private?: boolean;
  readonly [field: string]: unknown;
}

export interface Package {
  readonly directory: string;
  readonly manifest: Manifest;
}

/** The packages around a folder, innermost first. */
export const packagesAround = sharedQuery(
  (cx, directory: string): readonly Package[] => {
    const parent = path.posix.dirname(directory);
    const isTop = parent === directory || parent === '.' || directory.endsWith('/node_modules');
    const outer = isTop ? [] : packagesAround(cx, parent);
    // A broken manifest says nothing, and so excuses nothing.
    const manifest: Manifest | undefined = jsonObjectIn(
      cx.project.surroundings.textOf(`${directory}/package.json`),
    );
    return manifest ? [{ directory, manifest }, ...outer] : outer;
  },
  () => [],
);

export function packageOf(cx: Analysis, file: string): Package | undefined {
  const around = packagesAround(cx, path.posix.dirname(file));
  // A manifest deeper inside a package only sets `type`, or points at a sub-path.
  if (isInstalled(file)) return around.at(-1);
  return (
    around.find(({ manifest }) =>
      Object.keys(manifest).some((field) => field !== 'type' && field !== 'sideEffects'),
    ) ?? around[0]
  );
}

/** The name that users import: `react` for `@types/react`. */
export function packageNameOf(cx: Analysis, file: string): string | undefined {
  const folder = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1];
  const name = folder ?? packageOf(cx, file)?.manifest.name;
  return name?.replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, '');
}

export function versionRangeOf({ manifest }: Package, name: string): string | undefined {
  const list = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies']
    .map((field) => (manifest[field] ?? {}) as Record<string, unknown>)
    .find((each) => Object.hasOwn(each, name));
  return list && String(list[name]);
}

export function dependsOn(owner: Package, name: string): boolean {
  return versionRangeOf(owner, name) !== undefined;
}

/** The version of a package as a file's imports would find it. */
export function installedVersion(cx: Analysis, file: string, name: string): string | undefined {
  for (let directory = path.dirname(file); ; directory = path.dirname(directory)) {
    const [found] = packagesAround(cx, `${directory}/node_modules/${name}`);
    if (found) return found.manifest.version;
    if (directory === path.dirname(directory)) return undefined;
  }
}

/**
 * The installed package whose code a declaration file describes. An `@types` package has versions of its own, so
 * it stands for the package that is installed beside it.
 */
export function describedPackage(cx: Analysis, file: string): Manifest | undefined {
  const manifest = isInstalled(file) ? packageOf(cx, file)?.manifest : undefined;
  if (!manifest?.name?.startsWith('@types/')) return manifest;
  const name = packageNameOf(cx, file)!;
  return { name, version: installedVersion(cx, file, name) };
}
