// The tsconfigs that a compiler reads from memory, repaired or translated, in place of those on disk.
import type { JsonObject } from '../json.ts';
import { chainOf, readConfigChain, referencesOf } from './read.ts';
import type { WrittenConfig } from './read.ts';
import { rewrittenText } from './translate.ts';

export class ConfigRewrites {
  readonly texts = new Map<string, string>();
  private readonly configs = new Map<string, WrittenConfig>();

  constructor(private readonly changesTo: (config: WrittenConfig) => JsonObject) {}

  /** Also adds all that a compiler will read along with it, since a compiler reads each file just once. */
  add(file: string): WrittenConfig {
    const known = this.configs.get(file);
    if (known) return known;
    const config = readConfigChain(file);
    this.configs.set(file, config);
    const text = rewrittenText(config, this.changesTo);
    if (text !== undefined) this.texts.set(file, text);
    for (const each of [...chainOf(config).map(({ path }) => path), ...referencesOf(config)]) this.add(each);
    return config;
  }

  clear(): void {
    this.texts.clear();
    this.configs.clear();
  }
}
