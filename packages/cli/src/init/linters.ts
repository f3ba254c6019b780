// Which linters a project has, and which of them is to run our rules.
import fs from 'node:fs';
import path from 'node:path';
import { filesUnder, foldersFrom, readText } from '@stable-hooks/compiler';
import type { Manifest } from './manifest.ts';

const CONFIG_NAMES = {
  eslint: /^eslint\.config\.[cm]?[jt]s$/,
  eslintrc: /^\.eslintrc(\.(c?js|json|ya?ml))?$/,
  oxlint: /^(\.oxlintrc\.jsonc?|oxlint\.config\.m?ts)$/,
  biome: /^\.?biome\.jsonc?$/,
};

export interface Linters {
  readonly configs: Record<keyof typeof CONFIG_NAMES, string[]>;
  /** One only, so that a mistake is reported once. `check` stands in where no linter can load the plugin. */
  readonly host: 'eslint' | 'oxlint' | 'check';
  /** Whether the installed oxlint has a setting or a rule. It rejects a config that names one that it lacks. */
  oxlintKnows(name: string): boolean;
}

const isConfig = (name: string): boolean => Object.values(CONFIG_NAMES).some((each) => each.test(name));

export function installedFile(root: string, file: string): string | undefined {
  return foldersFrom(root)
    .map((folder) => `${folder}/node_modules/${file}`)
    .find((each) => fs.existsSync(each));
}

/** For a folder with no config of its own, the nearest one further up in its repository. */
export function configAbove(root: string): string | undefined {
  const folders = foldersFrom(root);
  const inRepository = folders.slice(0, folders.findIndex((folder) => fs.existsSync(`${folder}/.git`)) + 1);
  const [nearest] = inRepository.flatMap((folder) =>
    fs
      .readdirSync(folder)
      .filter(isConfig)
      .map((name) => `${folder}/${name}`),
  );
  return nearest && path.dirname(nearest) !== root ? nearest : undefined;
}

export function findLinters(root: string, manifest: Manifest): Linters {
  const { files } = filesUnder(root, isConfig);
  const named = (name: RegExp): string[] => files.filter((file) => name.test(path.basename(file)));
  const isRun = (command: RegExp): boolean => manifest.scripts.some((script) => command.test(script));
  const isAtRoot = (file: string): boolean => path.dirname(file) === root;
  const [runsEslint, runsOxlint, runsBiome] = [
    /\beslint(?![\w.-])|\b(next|expo) lint\b/,
    /\boxlint\b/,
    /\bbiome (lint|check|ci)\b/,
  ].map(isRun);

  const eslint = named(CONFIG_NAMES.eslint);
  // Beside a flat config, ESLint ignores the old kind.
  const eslintrc = eslint.some(isAtRoot)
    ? []
    : [...named(CONFIG_NAMES.eslintrc), ...(manifest.hasEslintConfig ? [manifest.path] : [])];
  const oxlint = named(CONFIG_NAMES.oxlint);
  const biome = named(CONFIG_NAMES.biome);
  // Both also run with no config.
  if (runsOxlint && !oxlint.some(isAtRoot)) oxlint.unshift(`${root}/.oxlintrc.json`);
  if (runsBiome && !biome.some(isAtRoot)) biome.unshift(`${root}/biome.json`);

  const schema = installedFile(root, 'oxlint/configuration_schema.json');
  const known = schema && readText(schema);
  const oxlintKnows = (name: string): boolean => (known ? known.includes(`${name}"`) : name === 'jsPlugins');

  const canEslint = eslint.length > 0 && !eslintrc.some(isAtRoot);
  const canOxlint = oxlint.length > 0 && oxlintKnows('jsPlugins');
  const isInOxlint = oxlint.some((file) => readText(file)?.includes('stable-hooks/eslint'));
  const prefersOxlint = canOxlint && (!canEslint || isInOxlint || (runsOxlint && !runsEslint));
  return {
    configs: { eslint, eslintrc, oxlint, biome },
    host: prefersOxlint ? 'oxlint' : canEslint ? 'eslint' : 'check',
    oxlintKnows,
  };
}
