import path from 'node:path';
import { parseJson, readText, stampOf, statOf } from '@stable-hooks/compiler';
import type { Settings } from '../core/settings.ts';
import { parseSettings, withDefaults } from './schema.ts';
import type { WrittenSettings } from './schema.ts';

export const CONFIG_FILE = 'stable-hooks.config.json';

export interface Config {
  /** None when the project has no settings. */
  readonly file?: string;
  readonly written: WrittenSettings;
}

const parsed = new Map<string, { stamp: string; config: Config | undefined }>();

/** Read again only when it changes, since an editor keeps the plugin loaded for days. */
function configIn(file: string): Config | undefined {
  const stats = statOf(file);
  if (!stats?.isFile()) return undefined;
  const stamp = stampOf(stats);
  const known = parsed.get(file);
  if (known?.stamp === stamp) return known.config;

  const text = readText(file) ?? '';
  let written: unknown;
  if (path.basename(file) === CONFIG_FILE) written = parseJson(file, text);
  else if (text.includes('"stable-hooks"'))
    written = (parseJson(file, text) as Record<string, unknown>)['stable-hooks'];
  const config = written === undefined ? undefined : { file, written: parseSettings(written, file) };
  parsed.set(file, { stamp, config });
  return config;
}

/** The nearest config at or above a folder. `known` has the answers so far, for a run that takes no time. */
export function findConfig(directory: string, known = new Map<string, Config>()): Config {
  if (known.has(directory)) return known.get(directory)!;
  const own = configIn(path.join(directory, CONFIG_FILE)) ?? configIn(path.join(directory, 'package.json'));
  const parent = path.dirname(directory);
  const config = own ?? (parent === directory ? { written: {} } : findConfig(parent, known));
  known.set(directory, config);
  return config;
}

const interned = new Map<string, Settings>();

export function settingsFrom(config: Config, cwd: string, overrides: WrittenSettings = {}): Settings {
  const directory = config.file && !overrides.hooks ? path.dirname(config.file) : cwd;
  return withPathsFrom(withDefaults({ ...config.written, ...overrides }, directory), cwd);
}

export function withPathsFrom(settings: Settings, pathsFrom: string): Settings {
  return intern({ ...settings, pathsFrom });
}

/** Equal settings are one object, so that files which have them share one analysis. */
export function intern(settings: Settings): Settings {
  const key = JSON.stringify(settings);
  if (!interned.has(key)) interned.set(key, settings);
  return interned.get(key)!;
}
