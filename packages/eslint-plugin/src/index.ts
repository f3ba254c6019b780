import { COMPILER_DEPENDENCY_RULES, COPIES_OF_REACT_RULE, PRESETS, rules } from '@stable-hooks/engine';
import type { TSESLint } from '@typescript-eslint/utils';
import { name, version } from '../../../package.json';
import { processors } from './processors.ts';
import { eslintRule } from './rule.ts';
import { allOff, SCRIPTS, switchOver } from './switch-over.ts';

const configs: Record<string, TSESLint.FlatConfig.Config> = {};

const plugin = {
  meta: { name, version, namespace: name },
  rules: Object.fromEntries(rules.map((rule) => [rule.name, eslintRule(rule)])),
  processors,
  configs,
  switchOver: (given: unknown): ReturnType<typeof switchOver> => switchOver(configs.switch!, given),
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
  ignores: ['**/*', `!${SCRIPTS}`],
  processor: `${name}/switch`,
  rules: {
    ...configs.recommended.rules,
    ...allOff([...COPIES_OF_REACT_RULE, ...COMPILER_DEPENDENCY_RULES.map((rule) => `react-hooks/${rule}`)]),
  },
};

export default plugin;
