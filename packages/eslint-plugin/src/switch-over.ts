// `configs.switch` for a whole config: our rules take the level and options that React's rule has for each file.
import { HEIRS_OF_REACT_RULE, isCopyOfReactRule, REACT_RULE, rules } from '@stable-hooks/engine';
import type { TSESLint } from '@typescript-eslint/utils';
import { name } from '../../../package.json';

type Config = TSESLint.FlatConfig.Config;
type Entry = TSESLint.FlatConfig.RuleEntry;

export const SCRIPTS = '**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}';
const NAME = `${name}/switchOver`;

export const allOff = (names: readonly string[]): Record<string, 'off'> =>
  Object.fromEntries(names.map((each) => [each, 'off']));

const partsOf = (entry: Entry | undefined): unknown[] => [entry ?? []].flat();
const isOff = (entry: Entry | undefined): boolean =>
  ['off', 0].includes(partsOf(entry)[0] as string | number);

function scopeOf(config: Config): Config {
  return Object.fromEntries(
    Object.entries(config).filter(([key, value]) => value && ['basePath', 'files', 'ignores'].includes(key)),
  );
}

/** Whether some object turns the rule on, and no later one turns it off again for all the same files. */
function isInUse(rule: string, configs: readonly Config[]): boolean {
  const scopes = new Set<string>();
  for (const config of configs.filter((each) => each.rules?.[rule] !== undefined)) {
    const scope = JSON.stringify(scopeOf(config));
    if (!isOff(config.rules![rule])) scopes.add(scope);
    else if (scope === '{}') scopes.clear();
    else scopes.delete(scope);
  }
  return scopes.size > 0;
}

/** A fork may have options that ours would reject. */
function isOurOption([key, value]: [string, unknown]): boolean {
  try {
    rules.find((rule) => rule.name === 'exhaustive-deps')!.validate({ [key]: value });
    return true;
  } catch {
    return false;
  }
}

function inheritedFrom(entry: Entry): Config['rules'] {
  const [level, options] = partsOf(entry);
  return {
    ...Object.fromEntries(HEIRS_OF_REACT_RULE.map((rule) => [`${name}/${rule}`, level])),
    // A level alone keeps earlier options, for ours as it did for React's.
    ...(options
      ? {
          [`${name}/exhaustive-deps`]: [
            level,
            Object.fromEntries(Object.entries(options).filter(isOurOption)),
          ],
        }
      : {}),
  } as Config['rules'];
}

/** `base` is `configs.switch`. Ours go first, so that whatever the config itself says of our rules, or of processors, wins. */
export function switchOver(base: Config, given: unknown): Config[] | PromiseLike<Config[]> {
  if (typeof given !== 'object' || !given)
    throw new TypeError(
      `${name}: switchOver takes an ESLint config array, and was given ${given === null ? 'null' : typeof given}.`,
    );
  if ('then' in given) return Promise.resolve(given).then((resolved) => switchOver(base, resolved));

  // A package's config may spread one that is switched already. ESLint names whatever is not an object.
  const all = ([given].flat(Infinity) as Config[]).filter((config) => !config?.name?.includes(NAME));
  const withRules = all.filter((config) => config?.rules);
  const copies = withRules.flatMap((config) => Object.keys(config.rules!)).filter(isCopyOfReactRule);
  const old = [REACT_RULE, ...copies].find((rule) => isInUse(rule, withRules));
  const inherited = withRules.flatMap((config) => {
    const entry = old === undefined ? undefined : config.rules![old];
    return entry === undefined ? [] : { name: NAME, ...scopeOf(config), rules: inheritedFrom(entry) };
  });
  const replaced = Object.keys(base.rules!).filter((rule) => isOff(base.rules![rule]));
  return [
    { ...base, name: NAME },
    ...inherited,
    // In other kinds of file, such as MDX, the old rule stays.
    { name: NAME, ignores: [SCRIPTS], rules: allOff(HEIRS_OF_REACT_RULE.map((rule) => `${name}/${rule}`)) },
    ...all,
    { name: NAME, ignores: base.ignores, rules: allOff([...replaced, ...copies]) },
  ];
}
