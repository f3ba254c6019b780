// Imports that must lead to the same module get one key, so that the compiler is asked once.
//
//   a/one.ts: './b', a/c/two.ts: '../b'   // one key
//   a/one.ts: '~/b', c/two.ts: '~/b'      // one key, unless a manifest, a tsconfig or packages lie between
import path from 'node:path';
import { isInstalled } from '@stable-hooks/compiler';
import type { Node, Project } from '@stable-hooks/compiler';
import { memoized, perObject } from '../core/memo.ts';
import { keyOf } from '../syntax/nodes.ts';

const CHANGES_RESOLUTION = ['package.json', 'tsconfig.json', 'jsconfig.json', 'node_modules'];

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

const scopesOf = perObject((project: Project) => {
  const scopeOf: (folder: string) => string = memoized(
    (folder: string): string => {
      const parent = path.posix.dirname(folder);
      const startsScope =
        parent === folder ||
        isInstalled(`${folder}/`) ||
        CHANGES_RESOLUTION.some((name) => project.surroundings.namesIn(folder).has(name));
      return startsScope ? folder : scopeOf(parent);
    },
    () => '',
  );
  return scopeOf;
});

export function moduleKeyOf(project: Project, importer: string, specifier: string): string {
  const folder = importer.slice(0, importer.lastIndexOf('/')) || '/';
  const format = /\.[cm][jt]s$/.exec(importer)?.[0] ?? '';
  if (!isRelative(specifier)) return `${format} ${scopesOf(project)(folder)} ${specifier}`;
  // `.` means a folder's index, while `../name` for the same folder may mean a file beside it.
  return `${format} ${path.posix.join(folder, specifier, /(^|\/)\.\.?$/.test(specifier) ? '/' : '')}`;
}

const firstsOf = perObject<Project, Map<string, Node>>(() => new Map());

/** The first node that was seen to import this from the same module. */
export function firstLike(project: Project, node: Node, specifier: string, what: string): Node {
  const key = `${moduleKeyOf(project, node.file.path, specifier)} ${what}`;
  const known = firstsOf(project);
  if (!known.has(key)) known.set(key, node);
  return known.get(key)!;
}

export function firstSpecifierLike(project: Project, specifier: Node): Node {
  const isStatic =
    specifier.parent.kind === 'ImportDeclaration' || specifier.parent.kind === 'ExportDeclaration';
  return isStatic ? firstLike(project, specifier, keyOf(specifier) ?? '', '') : specifier;
}
