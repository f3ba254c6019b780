// Everything on disk that a run's results could depend on, including places where a file would matter if it appeared.
import fs from 'node:fs';
import path from 'node:path';
import { foldersFrom, isInside, isInstalled, normalizePath, readText, statOf } from '@stable-hooks/compiler';
import type { Inputs } from '@stable-hooks/compiler';
import { relevantEntries } from './fingerprint.ts';

const SPECIFIER = /(?:\b(?:from|import|require)\s*\(?\s*|\b(?:path|types)=)['"]([^'"\n]+)['"]/g;
const SETTINGS_FILES = ['package.json', 'tsconfig.json', 'jsconfig.json', '.gitignore'];

/** A process writes the cache once, and its projects share most of their files and folders. */
function remembered<T>(ask: (path: string) => T): (path: string) => T {
  const answers = new Map<string, T>();
  return (each) => answers.get(each) ?? answers.set(each, ask(each)).get(each)!;
}

const specifiersIn = remembered((file) => {
  const text = file.endsWith('.json') ? '' : (readText(file) ?? '');
  return new Set([...text.matchAll(SPECIFIER)].map(([, specifier]) => specifier!));
});
const entriesOf = remembered(relevantEntries);

export function inputsOf({ files: read, projects, included }: Omit<Inputs, 'notices'>): Set<string> {
  const inputs = new Set(read);
  const trees = new Set<string>();
  const climbed = new Set<string>();

  function addTree(folder: string): void {
    if (trees.has(folder)) return;
    trees.add(folder);
    inputs.add(folder);
    for (const entry of entriesOf(folder)) {
      if (entry.isDirectory() && !entry.name.startsWith('.')) addTree(`${folder}/${entry.name}`);
      else if (SETTINGS_FILES.includes(entry.name)) inputs.add(`${folder}/${entry.name}`);
    }
  }

  /** As the compiler reads `include`, which follows links. */
  function addIncluded(folder: string, entersHidden: boolean, seen = new Set<string>()): void {
    inputs.add(folder);
    const real = statOf(folder)?.isDirectory() ? fs.realpathSync.native(folder) : undefined;
    if (real === undefined || seen.has(real)) return;
    seen.add(real);
    for (const entry of entriesOf(folder)) {
      const mayHoldSource = !entry.isFile() && (entersHidden || !entry.name.startsWith('.'));
      if (mayHoldSource) addIncluded(`${folder}/${entry.name}`, entersHidden, seen);
    }
  }

  function addFoldersAbove(file: string): void {
    inputs.add(path.dirname(file));
    for (const folder of foldersFrom(path.dirname(file))) {
      if (climbed.has(folder)) return;
      climbed.add(folder);
      const names = isInstalled(folder)
        ? ['package.json', 'node_modules']
        : [...SETTINGS_FILES, 'node_modules', 'node_modules/@types'];
      for (const name of names) inputs.add(path.posix.join(folder, name));
    }
  }

  const lookedUp = new Set<string>();
  function addPackage(name: string, from: string): void {
    for (const folder of foldersFrom(from)) {
      if (lookedUp.has(`${name} ${folder}`)) return;
      lookedUp.add(`${name} ${folder}`);
      const modules = path.posix.join(folder, 'node_modules');
      // An empty or absent node_modules is an input already, and changes when it gains a package.
      if (entriesOf(modules).length === 0) continue;
      for (const each of [name, `@types/${name.replace(/^@(.*)\//, '$1__')}`]) addTree(`${modules}/${each}`);
    }
  }

  for (const file of read) {
    addFoldersAbove(file);
    for (const specifier of specifiersIn(file)) {
      const name = /^(@[\w.-]+\/)?\w[\w.-]*/.exec(specifier)?.[0];
      const target = normalizePath(path.resolve(path.dirname(file), specifier));
      if (name) addPackage(name, path.dirname(file));
      else if (specifier.startsWith('.'))
        for (const folder of [path.dirname(target), ...(isWatched(target) ? [] : [target])])
          inputs.add(folder);
    }
  }
  function isWatched(target: string): boolean {
    return isInstalled(target) || projects.some(({ root }) => isInside(root, target));
  }

  for (const each of included) addIncluded(each.path, each.entersHidden);
  for (const { root, options, surroundings } of projects) {
    for (const each of surroundings.paths) inputs.add(each);
    addTree(root);
    addPackage('react', root);
    const aliases = Object.values(options.paths ?? {})
      .flat()
      .map((target) =>
        path.resolve(options.baseUrl ?? options.pathsBasePath ?? root, target.replace(/[^/]*$/, '')),
      );
    for (const folder of [
      ...aliases,
      options.baseUrl ?? root,
      ...(options.rootDirs ?? []),
      ...(options.typeRoots ?? []),
    ])
      addTree(normalizePath(folder));
  }
  return inputs;
}
