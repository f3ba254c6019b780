// The settings of each file: those of the nearest config, read once for each folder.
import path from 'node:path';
import type { Settings } from '../core/settings.ts';
import { findConfig, settingsFrom, withPathsFrom } from '../settings/load.ts';
import type { Config } from '../settings/load.ts';
import { activeRules } from './rule-config.ts';

export class SettingsFinder {
  private readonly byFolder = new Map<string, Settings>();
  private readonly configs = new Map<string, Config>();

  constructor(
    private readonly cwd: string,
    private readonly pathsFrom = cwd,
  ) {}

  /** Throws an error that names the key at fault. */
  settingsOf(file: string): Settings {
    const folder = path.dirname(file);
    let settings = this.byFolder.get(folder);
    if (!settings) {
      settings = withPathsFrom(settingsFrom(this.configOf(file), this.cwd), this.pathsFrom);
      activeRules(settings);
      this.byFolder.set(folder, settings);
    }
    return settings;
  }

  configOf(file: string): Config {
    return findConfig(path.dirname(file), this.configs);
  }

  /** A text that changes whenever the settings of these files do, or the error in them. */
  fingerprintOf(files: Iterable<string>): string {
    const describe = (file: string): string => {
      try {
        return JSON.stringify(this.configOf(file));
      } catch (error) {
        return String(error);
      }
    };
    return [...new Set([...files].map(describe))].sort().join();
  }
}
