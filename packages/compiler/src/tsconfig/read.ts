// Reads a tsconfig and what it extends, as far as they can be read, without a compiler.
import { createRequire } from 'node:module';
import path from 'node:path';
import { isJsonObject, parseJsonLeniently, readJsonObject } from '../json.ts';
import type { JsonObject } from '../json.ts';
import { foldersFrom, normalizePath, realPathOf } from '../paths.ts';
import { statOf } from '../stamps.ts';
import { readText } from '../text-file.ts';

export interface ConfigFault {
  readonly file: string;
  /** What follows the file's name in a sentence. */
  readonly text: string;
}

export interface WrittenConfig {
  readonly path: string;
  /** Its own content, less any `extends` that leads nowhere. */
  readonly json: JsonObject;
  readonly bases: readonly WrittenConfig[];
  /** Its own options over those of its bases. */
  readonly options: JsonObject;
  /** The folder from which an option's relative paths start. */
  readonly folderOf: Readonly<Record<string, string>>;
  /** In this file, whatever its bases hold. */
  readonly fault?: ConfigFault;
  /** Where a base that is missing would be. */
  readonly missing: readonly string[];
}

const isFile = (file: string): boolean => statOf(file)?.isFile() === true;

function candidatesFor(base: string, from: string): string[] {
  const folder = path.dirname(from);
  if (/^\.\.?[\\/]/.test(base) || path.isAbsolute(base))
    return [base, `${base}.json`].map((each) => path.resolve(folder, each));
  return foldersFrom(folder).flatMap((each) => {
    const named = path.join(each, 'node_modules', base);
    const entry = readJsonObject(path.join(named, 'package.json'))?.tsconfig;
    return [named, `${named}.json`, path.join(named, typeof entry === 'string' ? entry : 'tsconfig.json')];
  });
}

/** Node knows a package's `exports`, and Plug'n'Play. */
function exportedConfig(base: string, from: string): string | undefined {
  for (const request of base.startsWith('.') ? [] : [base, `${base}.json`, `${base}/tsconfig.json`]) {
    try {
      const file = createRequire(from).resolve(request);
      if (file.endsWith('.json') && isFile(file)) return file;
    } catch {
      // The next spelling may be there.
    }
  }
  return undefined;
}

function resolveBase(base: string, from: string): string | undefined {
  const file = exportedConfig(base, from) ?? candidatesFor(base, from).find(isFile);
  return file && (base.startsWith('.') ? normalizePath(file) : realPathOf(file));
}

export function readConfigChain(file: string, extendedBy: readonly string[] = []): WrittenConfig {
  const text = readText(file);
  const { value = {}, problem } = parseJsonLeniently(text ?? '');
  const faults = [
    text === undefined && ' cannot be read',
    problem,
    !isJsonObject(value) && ' is not a JSON object',
  ];
  const json = isJsonObject(value) ? value : {};

  const bases: WrittenConfig[] = [];
  const missing: string[] = [];
  for (const base of [json.extends ?? []].flat().map(String)) {
    const found = resolveBase(base, file);
    if (found === undefined) {
      faults.push(` extends '${base}', which was not found`);
      missing.push(...candidatesFor(base, file).map((each) => normalizePath(each)));
    } else if (found === file || extendedBy.includes(found)) faults.push(` extends itself through '${base}'`);
    else bases.push(readConfigChain(found, [...extendedBy, file]));
  }

  const own = isJsonObject(json.compilerOptions) ? json.compilerOptions : {};
  const ownFolders = Object.fromEntries(Object.keys(own).map((name) => [name, path.dirname(file)]));
  const fault = faults.find((each) => typeof each === 'string');
  return {
    path: file,
    json: fault ? { ...json, extends: bases.map((base) => base.path) } : json,
    bases,
    options: Object.assign({}, ...bases.map((base) => base.options), own) as JsonObject,
    folderOf: Object.assign({}, ...bases.map((base) => base.folderOf), ownFolders) as Record<string, string>,
    fault: fault ? { file, text: fault } : undefined,
    missing,
  };
}

/** The config, then all that it extends. */
export function chainOf(config: WrittenConfig): WrittenConfig[] {
  return [config, ...config.bases.flatMap(chainOf)];
}

/** A reference names a tsconfig or its folder. */
export function referencedConfig(reference: string): string {
  return normalizePath(reference.endsWith('.json') ? reference : path.join(reference, 'tsconfig.json'));
}

export function referencesOf({ json, path: file }: WrittenConfig): string[] {
  return (Array.isArray(json.references) ? json.references : [])
    .flatMap((each: unknown) => (isJsonObject(each) && typeof each.path === 'string' ? each.path : []))
    .map((each) => referencedConfig(path.resolve(path.dirname(file), each)))
    .filter(isFile);
}
