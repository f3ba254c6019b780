// Asks the project's own ESLint how it runs our rules on each file. That runs the project's config.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { foldersFrom, UserError } from '@stable-hooks/compiler';
import { rules } from '@stable-hooks/engine';
import type { EslintConfig } from '@stable-hooks/engine';
import { name } from '../../../package.json';

interface Calculated {
  /** ESLint has made each an array that starts with a number. */
  readonly rules?: Record<string, [number, unknown?]>;
  readonly settings?: Record<string, unknown>;
  readonly processor?: { readonly meta?: { readonly name?: string } };
}
interface Eslint {
  calculateConfigForFile(file: string): Promise<Calculated | undefined>;
}
interface EslintModule {
  loadESLint(options: { useFlatConfig: true }): Promise<new (options: { cwd: string }) => Eslint>;
}

const CONFIG_NAMES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((ending) => `eslint.config.${ending}`);

function configFileAbove(folder: string): string | undefined {
  return foldersFrom(folder)
    .flatMap((each) => CONFIG_NAMES.map((config) => path.join(each, config)))
    .find((file) => fs.existsSync(file));
}

async function eslintFor(configFile: string): Promise<Eslint> {
  const { loadESLint } = createRequire(configFile)('eslint') as EslintModule;
  return new (await loadESLint({ useFlatConfig: true }))({ cwd: path.dirname(configFile) });
}

function ourPartOf({ rules: entries, settings = {}, processor }: Calculated, cwd: string): EslintConfig {
  return {
    cwd,
    settings,
    rules: rules.flatMap((rule) => {
      const [severity, options] = entries?.[`${name}/${rule.name}`] ?? [];
      return severity ? [{ rule, options }] : [];
    }),
    honoursReactComments: processor?.meta?.name === `${name}/switch`,
  };
}

/** Undefined for a file that ESLint does not lint. */
export async function eslintConfigsOf(
  files: readonly string[],
): Promise<Map<string, EslintConfig | undefined>> {
  const configs = new Map<string, EslintConfig | undefined>();
  const instances = new Map<string, Eslint>();
  for (const file of files) {
    const configFile = configFileAbove(path.dirname(file));
    configs.set(file, undefined);
    if (!configFile) continue;
    try {
      if (!instances.has(configFile)) instances.set(configFile, await eslintFor(configFile));
      const calculated = await instances.get(configFile)!.calculateConfigForFile(file);
      if (calculated) configs.set(file, ourPartOf(calculated, path.dirname(configFile)));
    } catch (error) {
      const [cause] = (error instanceof Error ? error.message : String(error)).trim().split('\n');
      throw new UserError(`ESLint cannot load ${configFile}, so no baseline was changed: ${cause}`);
    }
  }
  if (files.length > 0 && instances.size === 0)
    throw new UserError(
      'The baseline is to follow ESLint, but there is no eslint.config.js above the files.',
    );
  return configs;
}
