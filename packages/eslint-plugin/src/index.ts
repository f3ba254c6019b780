import { PRESETS, REACT_RULE, rules } from '@stable-hooks/engine';
import type { TSESLint } from '@typescript-eslint/utils';
import { name, version } from '../../../package.json';
import { processors } from './processors.ts';
import { eslintRule } from './rule.ts';

const configs: Record<string, TSESLint.FlatConfig.Config> = {};

const plugin = {
  meta: { name, version, namespace: name },
  rules: Object.fromEntries(rules.map((rule) => [rule.name, eslintRule(rule)])),
  processors,
  configs,
};

function configOf(preset: keyof typeof PRESETS): TSESLint.FlatConfig.Config {
  const entries = Object.entries(PRESETS[preset]).map(([rule, entry]) => [`${name}/${rule}`, entry]);
  return { name: `${name}/${preset}`, plugins: { [name]: plugin }, rules: Object.fromEntries(entries) };
}

configs.recommended = configOf('recommended');
configs.strict = { ...configOf('strict'), settings: { [name]: { providers: 'may-change' } } };

configs.switch = {
  ...configs.recommended,
  name: `${name}/switch`,
  // Unlike `files`, this keeps the processor to scripts without adding any file to those that ESLint lints.
  ignores: ['**/*', '!**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}'],
  processor: `${name}/switch`,
  rules: { ...configs.recommended.rules, [REACT_RULE]: 'off' },
};

export default plugin;
