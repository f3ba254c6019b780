// Says in TypeScript 7's words what a tsconfig means to the user's own `tsc`.
//
//   { "baseUrl": "src" }            ->  { "paths": { "*": ["…/src/*"] } }
//   { "moduleResolution": "node" }  ->  "bundler", without packages' `exports` and `imports`
//   no "types", in TypeScript 5     ->  { "types": ["*"] }
import path from 'node:path';
import { isJsonObject, readJsonObject } from '../json.ts';
import type { JsonObject } from '../json.ts';
import { foldersFrom, normalizePath } from '../paths.ts';
import { chainOf } from './read.ts';
import type { WrittenConfig } from './read.ts';

/** For files with no tsconfig, or with one whose own choices are lost. */
export const DEFAULT_OPTIONS = {
  target: 'esnext',
  module: 'esnext',
  moduleResolution: 'bundler',
  jsx: 'preserve',
  strict: true,
  types: [],
};

const NODE10 = {
  module: 'preserve',
  moduleResolution: 'bundler',
  resolvePackageJsonExports: false,
  resolvePackageJsonImports: false,
};

function isForTypeScript5({ path: file }: WrittenConfig): boolean {
  for (const folder of foldersFrom(path.dirname(file))) {
    const version = readJsonObject(path.join(folder, 'node_modules/typescript/package.json'))?.version;
    if (typeof version === 'string') return parseInt(version) < 6;
  }
  return false;
}

function wordOf({ options }: WrittenConfig, name: string): string | undefined {
  const value = options[name];
  return typeof value === 'string' ? value.toLowerCase() : undefined;
}

function typeScript5Defaults(config: WrittenConfig): JsonObject {
  if (!isForTypeScript5(config)) return {};
  const isEs5 = ['es3', 'es5'].includes(wordOf(config, 'target') ?? 'es5');
  const module = wordOf(config, 'module') ?? (isEs5 ? 'commonjs' : 'es2015');
  return { types: ['*'], strict: false, ...(module === 'commonjs' && { moduleResolution: 'node10' }) };
}

/** The options that the config leaves out, and that a compiler of ours would fill in otherwise than it should. */
export function impliedOptions(config: WrittenConfig): JsonObject {
  const isBroken = chainOf(config).some(({ fault }) => fault);
  const { module, moduleResolution, ...others } = DEFAULT_OPTIONS;
  const hasModuleOptions = config.options.module ?? config.options.moduleResolution;
  const implied = isBroken
    ? { ...others, ...(!hasModuleOptions && { module, moduleResolution }) }
    : typeScript5Defaults(config);
  return Object.fromEntries(Object.entries(implied).filter(([name]) => config.options[name] == null));
}

function absolutePaths(config: WrittenConfig): JsonObject {
  const { baseUrl, paths } = config.options;
  const resolve = (from: string, to: string): string =>
    normalizePath(
      path.resolve(
        from,
        to.replace('${configDir}', () => path.dirname(config.path)),
      ),
    );
  const base = typeof baseUrl === 'string' ? resolve(config.folderOf.baseUrl!, baseUrl) : undefined;
  const entries = Object.entries(isJsonObject(paths) ? paths : {});
  // It comes last, so that every other pattern wins. `tsc` tries no `baseUrl` after a pattern that matches.
  if (base && !entries.some(([pattern]) => pattern === '*')) entries.push(['*', ['*']]);
  return Object.fromEntries(
    entries.map(([pattern, targets]) => [
      pattern,
      [targets].flat().map((target) => resolve(base ?? config.folderOf.paths!, String(target))),
    ]),
  );
}

export function optionsForNative(config: WrittenConfig): JsonObject {
  const implied = impliedOptions(config);
  const resolution = wordOf(config, 'moduleResolution') ?? implied.moduleResolution;
  return {
    ...implied,
    ...(typeof config.options.baseUrl === 'string' && { baseUrl: null, paths: absolutePaths(config) }),
    ...((resolution === 'node' || resolution === 'node10') && NODE10),
  };
}

/** An option that has no translation, and without which imports would be lost. */
export function untranslatableIn(config: WrittenConfig): string | undefined {
  const isPre2015 = ['amd', 'umd', 'system', 'none'].includes(wordOf(config, 'module') ?? '');
  const resolution = wordOf(config, 'moduleResolution');
  if (resolution === 'classic') return 'moduleResolution=classic';
  return resolution === undefined && isPre2015 ? `module=${wordOf(config, 'module')}` : undefined;
}

/** The text that a compiler is to read in place of the file's. Undefined if the file will do. */
export function rewrittenText(
  config: WrittenConfig,
  changesTo: (config: WrittenConfig) => JsonObject,
): string | undefined {
  const [, ...bases] = chainOf(config);
  // A base is rewritten too, and what was changed in it for its own sake must not be inherited.
  const restored = bases
    .flatMap((base) => Object.keys(changesTo(base)))
    .map((name) => [
      name,
      name === 'paths' && config.options.paths ? absolutePaths(config) : (config.options[name] ?? null),
    ]);
  const changes = { ...(Object.fromEntries(restored) as JsonObject), ...changesTo(config) };
  if (Object.keys(changes).length === 0 && !config.fault) return undefined;
  const own = isJsonObject(config.json.compilerOptions) ? config.json.compilerOptions : {};
  return JSON.stringify({ ...config.json, compilerOptions: { ...own, ...changes } });
}
