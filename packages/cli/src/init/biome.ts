// Turns Biome's rule off. Its options stay, since `migrate` reads the list of hooks from them.
import path from 'node:path';
import type { Written } from '@stable-hooks/engine';
import { ConfigText, elementsOf, memberOf } from './config-text.ts';
import { emptyPlan, nameOf } from './plan.ts';
import type { Plan } from './plan.ts';

const RULE = 'useExhaustiveDependencies';
const KEYS = ['linter', 'rules', 'correctness', RULE];

const valueAt = (block: Written, keys: readonly string[]): Written | undefined =>
  keys.reduce<Written | undefined>(memberOf, block);
const levelIn = (block: Written): Written | undefined =>
  valueAt(block, [...KEYS, 'level']) ?? valueAt(block, KEYS);

function turnOff(config: ConfigText, block: Written): void {
  if (levelIn(block)?.text === 'off' || valueAt(block, KEYS.slice(0, -1))?.text === 'off') return;
  config.set(block, valueAt(block, KEYS)?.kind === 'object' ? [...KEYS, 'level'] : KEYS, '"off"');
}

export function planBiome(files: readonly string[]): Plan {
  const plan = emptyPlan();
  for (const file of files) {
    const config = ConfigText.ofJson(file);
    const { root } = config;
    if (valueAt(root, ['linter', 'enabled'])?.text === 'false') continue;
    const overrides = elementsOf(memberOf(root, 'overrides'));
    const exempt = overrides
      .filter((each) => levelIn(each)?.text === 'off')
      .flatMap((each) => elementsOf(memberOf(each, 'includes') ?? memberOf(each, 'include')));
    if (exempt.length > 0 && levelIn(root)?.text !== 'off')
      plan.notes.push(
        `${nameOf(file)} has ${RULE} off for ${exempt.map(({ text }) => path.posix.join(nameOf(path.dirname(file)), text ?? '')).join(', ')}. To leave those out of check, list them in the "ignores" setting.`,
      );
    turnOff(config, root);
    // An override can turn it on again by name, by group or by domain.
    const mayTurnOn = (each: Written): unknown =>
      levelIn(each) ?? valueAt(each, ['linter', 'domains']) ?? valueAt(each, KEYS.slice(0, -1))?.text;
    for (const override of overrides.filter(mayTurnOn)) turnOff(config, override);
    config.addTo(plan, [`"linter": { "rules": { "correctness": { "${RULE}": "off" } } }`]);
  }
  return plan;
}
