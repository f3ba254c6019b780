// What other linters' configs say about hooks, and what ESLint's say about ours.
import path from 'node:path';
import { readText, relativePath, UserError } from '@stable-hooks/compiler';
import { parseSettings, stablePathsOf, staticHooksSchema } from '@stable-hooks/engine';
import type { ListedHook, NamedData, OldConfigs, Scope, Session } from '@stable-hooks/engine';
import * as v from 'valibot';
import { configFilesAround, readerOf } from './config-files.ts';
import { scopeOf } from './scope.ts';

const WORTH_READING =
  /staticHooks|additional(Effect)?Hooks|useExhaustiveDependencies|requireExplicitEffectDeps|stable-hooks/;

const index = v.pipe(v.number(), v.integer(), v.minValue(0));
const biomeHook = v.object({
  name: v.string(),
  closureIndex: v.nullish(index),
  dependenciesIndex: v.nullish(index),
  stableResult: v.nullish(v.union([v.boolean(), index, v.array(v.union([index, v.string()]))])),
});
const biomeRule = v.object({ options: v.object({ hooks: v.array(v.unknown()) }) });

export function readOldConfigs(session: Session, files: readonly string[]): OldConfigs & { notes: string[] } {
  const options = { additionalHooks: {}, requireExplicitEffectDeps: false };
  const found: OldConfigs & { notes: string[] } = {
    hooks: [],
    options,
    overrides: [],
    uncertain: [],
    notes: [],
  };
  for (const file of configFilesAround(files)) {
    const text = readText(file) ?? '';
    if (!WORTH_READING.test(text)) continue;
    const config: OldConfig = {
      read: readerOf(session, file, text),
      scopeOf: ({ owners }) => scopeOf(path.dirname(file), owners),
      cannotRead: (what, outcome = 'is left out') =>
        void found.notes.push(
          `Warning: ${what} in ${relativePath(process.cwd(), file)} is computed or malformed, and ${outcome}.`,
        ),
    };
    addListedHooks(config, found);
    addOptions(config, found);
  }
  return found;
}

interface OldConfig {
  read(name: string): NamedData[];
  scopeOf(data: NamedData): Scope;
  cannotRead(what: string, outcome?: string): void;
}

function addListedHooks({ read, scopeOf, cannotRead }: OldConfig, { hooks }: OldConfigs): void {
  for (const option of read('staticHooks')) {
    const covers = scopeOf(option);
    if (typeof option.value !== 'object' || !option.value) cannotRead('staticHooks');
    for (const [name, entry] of Object.entries(option.value ?? {})) {
      if (v.is(staticHooksSchema.value, entry)) hooks.push({ name, stable: stablePathsOf(entry), covers });
      else cannotRead(`The entry ${name} of staticHooks`);
    }
  }
  for (const rule of read('useExhaustiveDependencies')) {
    const covers = scopeOf(rule);
    for (const entry of v.is(biomeRule, rule.value) ? rule.value.options.hooks : []) {
      if (v.is(biomeHook, entry)) hooks.push({ ...fromBiome(entry), covers });
      else cannotRead('An entry of hooks');
    }
  }
}

function addOptions(
  { read, scopeOf, cannotRead }: OldConfig,
  { options, overrides, uncertain }: OldConfigs,
): void {
  function doubt(what: string, data: NamedData): void {
    cannotRead(what, 'so no comment is removed where it applies');
    uncertain.push(scopeOf(data));
  }
  for (const option of [...read('additionalHooks'), ...read('additionalEffectHooks')]) {
    const { value } = option;
    if (typeof value === 'string') options.additionalHooks[value] = 0;
    else if (v.is(v.record(v.string(), index), value)) Object.assign(options.additionalHooks, value);
    else doubt('additionalHooks', option);
  }
  options.requireExplicitEffectDeps ||= read('requireExplicitEffectDeps').some(
    ({ value }) => value !== false,
  );

  for (const settings of read('settings')) {
    const ours = (settings.value as Record<string, unknown> | null)?.['stable-hooks'];
    try {
      if (ours) overrides.push({ written: parseSettings(ours, 'settings'), covers: scopeOf(settings) });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      doubt("settings['stable-hooks']", settings);
    }
  }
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
