// Finds the configs of Biome, ESLint and oxlint, and reads values out of them. No config is run.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import {
  foldersFrom,
  isSourceFile,
  normalizePath,
  parseJson,
  readText,
  UserError,
} from '@stable-hooks/compiler';
import type { NamedData, Session } from '@stable-hooks/engine';
import type * as Yaml from './yaml.ts';

const CONFIG_NAME =
  /^(biome\.jsonc?|(eslint|oxlint)\.config\.[cm]?[jt]s|\.eslintrc(\.(c?js|json|ya?ml))?|\.oxlintrc\.jsonc?|package\.json)$/;

/** Config files in the folders of these files, and above them up to the repository's root. */
export function configFilesAround(files: readonly string[], wanted = CONFIG_NAME): string[] {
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
      .filter((name) => wanted.test(name))
      .map((name) => normalizePath(`${folder}/${name}`)),
  );
}

/** Whether oxlint has our plugin, or is the only linter here that could load it. */
export function isLintedByOxlint(files: readonly string[]): boolean {
  const oxlint = configFilesAround(files, /^(\.oxlintrc\.jsonc?|oxlint\.config\.[cm]?[jt]s)$/);
  if (oxlint.some((file) => readText(file)?.includes('stable-hooks/eslint'))) return true;
  return oxlint.length > 0 && configFilesAround(files, /^(eslint\.config\.|\.eslintrc)/).length === 0;
}

function valuesNamed(data: unknown, name: string, around: NamedData['owners'] = []): NamedData[] {
  if (typeof data !== 'object' || !data) return [];
  const owners = [data as Record<string, unknown>, ...around];
  return Object.entries(data).flatMap(([key, value]) =>
    key === name ? [{ value, owners }] : valuesNamed(value, name, owners),
  );
}

function parseYaml(text: string): unknown {
  return (createRequire(import.meta.url)('./yaml.cjs') as typeof Yaml).parse(text);
}

export function readerOf(session: Session, file: string, text: string): (name: string) => NamedData[] {
  if (isSourceFile(file)) return (name) => session.dataIn(file, name);
  const isJson = /\.jsonc?$/.test(file) || /^\s*[{/]/.test(text);
  try {
    const data: unknown = isJson ? parseJson(file, text) : parseYaml(text);
    return (name) =>
      valuesNamed(file.endsWith('/package.json') ? valuesNamed(data, 'eslintConfig')[0]?.value : data, name);
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError(`${file}: not valid YAML: ${(error as Error).message.split('\n')[0]}`);
  }
}
