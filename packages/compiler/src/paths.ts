import fs from 'node:fs';
import nodePath from 'node:path';

/** A path as both compilers write it: absolute, with forward slashes and an upper-case drive letter. */
export function normalizePath(path: string, platform: nodePath.PlatformPath = nodePath): string {
  const absolute = platform.resolve(path);
  if (platform.sep === '/') return absolute;
  return absolute.replaceAll('\\', '/').replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/** For people and for other tools: with forward slashes on every platform. */
export function relativePath(from: string, to: string, platform: nodePath.PlatformPath = nodePath): string {
  return platform.relative(from, to).replaceAll(platform.sep, '/');
}

export function isInside(
  directory: string,
  path: string,
  platform: nodePath.PlatformPath = nodePath,
): boolean {
  const relative = relativePath(directory, path, platform);
  return relative !== '..' && !relative.startsWith('../') && !platform.isAbsolute(relative);
}

/** `path` is normalised. */
export function isInstalled(path: string): boolean {
  return path.includes('/node_modules/');
}

export function inFolder(directory: string, name: string): string {
  return directory.endsWith('/') ? directory + name : `${directory}/${name}`;
}

/** A folder and those above it, nearest first. */
export function foldersFrom(directory: string): string[] {
  const parent = nodePath.dirname(directory);
  return parent === directory ? [directory] : [directory, ...foldersFrom(parent)];
}

/** Past every link. A path that leads nowhere stays as it is. */
export function realPathOf(path: string): string {
  try {
    return normalizePath(fs.realpathSync(path));
  } catch {
    return path;
  }
}

export function isDeclarationPath(file: string): boolean {
  return /\.d\.([^./]+\.)?[cm]?ts$/.test(file);
}
