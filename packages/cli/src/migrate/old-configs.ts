// Reads what Biome's and ESLint's configs say about hooks. No config is run.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import {
  foldersFrom,
  isSourceFile,
  normalizePath,
  parseJson,
  readText,
  relativePath,
  UserError,
} from '@stable-hooks/compiler';
import type { Workspace } from '@stable-hooks/compiler';
import { dataNamed, stablePathsOf, staticHooksSchema } from '@stable-hooks/engine';
import type { ListedHook } from '@stable-hooks/engine';
import * as v from 'valibot';
import type * as Yaml from './yaml.ts';

const CONFIG_NAME =
  /^(biome\.jsonc?|eslint\.config\.[cm]?[jt]s|\.eslintrc(\.(c?js|json|ya?ml))?|package\.json)$/;

const index = v.pipe(v.number(), v.integer(), v.minValue(0));
const biomeHook = v.object({
  name: v.string(),
  closureIndex: v.nullish(index),
  dependenciesIndex: v.nullish(index),
  stableResult: v.nullish(v.union([v.boolean(), index, v.array(v.union([index, v.string()]))])),
});
const biomeRule = v.object({ options: v.object({ hooks: v.array(v.unknown()) }) });

export interface OldConfigs {
  readonly hooks: ListedHook[];
  /** Patterns for more hooks to check, with the position of each one's callback. */
  readonly additionalHooks: Record<string, number>;
  readonly notes: string[];
}

/** Config files in the folders of these files, and above them up to the repository's root. */
function configFilesAround(files: readonly string[]): string[] {
  const above = foldersFrom(normalizePath('.'));
  const outside = new Set(
    above.slice(
      Math.max(
        above.findIndex((folder) => fs.existsSync(`${folder}/.git`)),
        0,
      ) + 1,
    ),
  );
  const folders = new Set(
    [...new Set(files.map((file) => path.dirname(file)))]
      .flatMap(foldersFrom)
      .filter((folder) => !outside.has(folder)),
  );
  return [...folders].flatMap((folder) =>
    fs
      .readdirSync(folder)
      .filter((name) => CONFIG_NAME.test(name))
      .map((name) => normalizePath(`${folder}/${name}`)),
  );
}

function valuesNamed(data: unknown, name: string): unknown[] {
  if (typeof data !== 'object' || !data) return [];
  return Object.entries(data).flatMap(([key, value]) => (key === name ? [value] : valuesNamed(value, name)));
}

function parseYaml(text: string): unknown {
  return (createRequire(import.meta.url)('./yaml.cjs') as typeof Yaml).parse(text);
}

function readerOf(workspace: Workspace, file: string, text: string): (name: string) => unknown[] {
  if (isSourceFile(file)) return (name) => dataNamed(workspace.syntaxProject([file]).file(file)!, name);
  const isJson = /\.jsonc?$/.test(file) || /^\s*[{/]/.test(text);
  try {
    const data: unknown = isJson ? parseJson(file, text) : parseYaml(text);
    return (name) =>
      valuesNamed(file.endsWith('/package.json') ? valuesNamed(data, 'eslintConfig') : data, name);
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError(`${file}: not valid YAML: ${(error as Error).message.split('\n')[0]}`);
  }
}

export function readOldConfigs(workspace: Workspace, files: readonly string[]): OldConfigs {
  const found: OldConfigs = { hooks: [], additionalHooks: {}, notes: [] };
  for (const file of configFilesAround(files)) {
    const text = readText(file) ?? '';
    if (!/staticHooks|additional(Effect)?Hooks|useExhaustiveDependencies/.test(text)) continue;
    const read = readerOf(workspace, file, text);
    const cannotRead = (what: string): void =>
      void found.notes.push(
        `Warning: ${what} in ${relativePath(process.cwd(), file)} is computed or malformed, and is left out.`,
      );

    for (const option of read('staticHooks')) {
      if (typeof option !== 'object' || !option) cannotRead('staticHooks');
      for (const [name, entry] of Object.entries(option ?? {})) {
        if (v.is(staticHooksSchema.value, entry)) found.hooks.push({ name, stable: stablePathsOf(entry) });
        else cannotRead(`The entry ${name} of staticHooks`);
      }
    }
    for (const entry of read('useExhaustiveDependencies').flatMap((rule) =>
      v.is(biomeRule, rule) ? rule.options.hooks : [],
    )) {
      if (v.is(biomeHook, entry)) found.hooks.push(fromBiome(entry));
      else cannotRead('An entry of hooks');
    }
    for (const option of [...read('additionalHooks'), ...read('additionalEffectHooks')]) {
      if (typeof option === 'string') found.additionalHooks[option] = 0;
      else if (v.is(v.record(v.string(), index), option)) Object.assign(found.additionalHooks, option);
      else cannotRead('additionalHooks');
    }
  }
  return found;
}

function fromBiome({
  name,
  closureIndex,
  dependenciesIndex,
  stableResult,
}: v.InferOutput<typeof biomeHook>): ListedHook {
  const stable =
    typeof stableResult === 'boolean'
      ? stablePathsOf(stableResult)
      : [stableResult ?? []].flat().map((key) => [String(key)]);
  const hasBoth = typeof closureIndex === 'number' && typeof dependenciesIndex === 'number';
  return { name, stable, takes: hasBoth ? { callback: closureIndex, deps: dependenciesIndex } : undefined };
}
