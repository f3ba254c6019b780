// Which tsconfig a file belongs to.
import fs from 'node:fs';
import path from 'node:path';
import { foldersFrom, inFolder } from '../paths.ts';
import type { Tsconfig } from './compiler.ts';
import { sourceFilesUnder } from './source-files.ts';
import { referencedConfig } from '../tsconfig/read.ts';
import { DEFAULT_OPTIONS } from '../tsconfig/translate.ts';
import { isMinified } from './minified.ts';

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];
/** Guards against a stray file in a home folder. */
const MAX_LOOSE_FILES = 20_000;

export class Configs {
  private readonly parsed = new Map<string, Tsconfig>();
  private readonly found = new Map<string, string[]>();

  constructor(private readonly parse: (config: string) => Tsconfig) {}

  /** Those of these configs, and of the ones that they refer to, which have been read. */
  knownFrom(starts: Iterable<string>): string[] {
    const reached = new Set(starts);
    for (const config of reached)
      for (const reference of this.parsed.get(config)?.references ?? [])
        reached.add(referencedConfig(reference));
    return [...reached].filter((config) => this.parsed.has(config));
  }

  read(config: string): Tsconfig {
    let parsed = this.parsed.get(config);
    if (!parsed) this.parsed.set(config, (parsed = this.parse(config)));
    return parsed;
  }

  /** The configs in a folder and above it, nearest first. */
  around(directory: string): string[] {
    let configs = this.found.get(directory);
    if (!configs) {
      const parent = path.dirname(directory);
      const own = CONFIG_NAMES.map((name) => inFolder(directory, name)).filter((file) => fs.existsSync(file));
      const isTop = parent === directory || path.basename(parent) === 'node_modules';
      this.found.set(directory, (configs = [...own, ...(isTop ? [] : this.around(parent))]));
    }
    return configs;
  }

  /** A config, then the projects that it references, at any depth. */
  *withReferences(config: string): Generator<string> {
    const queue = new Set([config]);
    for (const each of queue) {
      yield each;
      for (const reference of this.read(each).references) {
        const file = referencedConfig(reference);
        if (fs.existsSync(file)) queue.add(file);
      }
    }
  }

  /** The first config that names the file in `files` or `include`. */
  listing(file: string, starts: readonly string[]): string | undefined {
    for (const start of starts) {
      for (const config of this.withReferences(start)) if (this.read(config).files.has(file)) return config;
    }
    return undefined;
  }

  /** The config whose options suit a file that none lists: in a solution, the project with the most files. */
  closest(start: string): string {
    if (this.read(start).files.size > 0) return start;
    return [...this.withReferences(start)].reduce((a, b) =>
      this.read(b).files.size > this.read(a).files.size ? b : a,
    );
  }
}

/** The folder whose files make up one project when there is no config. */
export function looseRootOf(file: string, cwd: string): string {
  const folders = foldersFrom(path.dirname(file));
  return (
    folders.find((folder) => fs.existsSync(inFolder(folder, 'package.json'))) ??
    (folders.includes(cwd) ? cwd : folders[0]!)
  );
}

export function looseFilesUnder(root: string, isLoose: (file: string) => boolean): string[] {
  return sourceFilesUnder(root, MAX_LOOSE_FILES).filter((file) => isLoose(file) && !isMinified(file));
}

/** The text of a tsconfig, never written to disk, for files that no real one lists. */
export function looseConfig(
  files: readonly string[],
  base: string | undefined,
  references: readonly string[],
  isForSyntax = false,
): string {
  const overrides = {
    allowJs: true,
    noEmit: true,
    composite: false,
    declaration: false,
    maxNodeModuleJsDepth: 0,
  };
  const compilerOptions = {
    ...(base ? {} : DEFAULT_OPTIONS),
    ...overrides,
    ...(isForSyntax && { noResolve: true, noLib: true }),
  };
  return JSON.stringify({
    extends: base,
    compilerOptions,
    files,
    include: [],
    references: references.map((each) => ({ path: each })),
  });
}
