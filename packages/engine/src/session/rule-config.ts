// The `preset`, `rules` and `ignores` settings, which stand in for an ESLint config.
import { isInside, relativePath, UserError } from '@stable-hooks/compiler';
import { Minimatch } from 'minimatch';
import { perObject } from '../core/memo.ts';
import type { Settings } from '../core/settings.ts';
import { rules } from '../rules/index.ts';
import type { Rule } from '../rules/rule.ts';
import { PRESETS } from '../settings/presets.ts';

export interface ActiveRule {
  readonly rule: Rule;
  readonly severity: 1 | 2;
  readonly options: unknown;
}

export const SEVERITIES = new Map<unknown, 0 | 1 | 2>([
  ['off', 0],
  ['warn', 1],
  ['error', 2],
  [0, 0],
  [1, 1],
  [2, 2],
]);

export const activeRules = perObject((settings: Settings): ActiveRule[] => {
  const entries = new Map<string, unknown[]>(
    Object.entries(PRESETS[settings.preset]).map(([name, entry]) => [name, [entry].flat()]),
  );
  const source = `The settings in ${settings.directory}`;
  for (const [key, entry] of Object.entries(settings.rules)) {
    const name = key.replace(/^stable-hooks\//, '');
    const [severity, options = entries.get(name)?.[1]] = [entry].flat();
    if (!entries.has(name)) throw new UserError(`${source}: unknown key 'rules.${key}'.`);
    if (!SEVERITIES.has(severity))
      throw new UserError(`${source}: 'rules.${key}' is invalid: expected "off", "warn" or "error".`);
    entries.set(name, [severity, options]);
  }
  return rules.flatMap((rule) => {
    const [written, options] = entries.get(rule.name)!;
    rule.validate(options);
    const severity = SEVERITIES.get(written);
    return severity ? [{ rule, severity, options }] : [];
  });
});

const patternsOf = perObject((settings: Settings) =>
  settings.ignores.map((pattern) => ({
    ignores: !pattern.startsWith('!'),
    glob: new Minimatch(pattern.normalize().replace(/^!?(\.\/)?/, ''), { dot: true, nonegate: true }),
  })),
);

/** As in ESLint, the last pattern that matches decides, and nothing comes back from an ignored folder. */
export function isIgnored(settings: Settings, file: string): boolean {
  if (settings.ignores.length === 0 || !isInside(settings.directory, file)) return false;
  const names = relativePath(settings.directory, file).normalize().split('/');
  return names.some((_, index) => {
    const entry = names.slice(0, index + 1).join('/') + (index < names.length - 1 ? '/' : '');
    return patternsOf(settings).findLast(({ glob }) => glob.match(entry))?.ignores;
  });
}
