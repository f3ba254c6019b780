export { Session } from './session/session.ts';
export type { CheckedFile, Hover, SessionOptions } from './session/session.ts';
export type { Problem } from './session/check-file.ts';
export type { HostedAnswer, HostedFile } from './session/hosted.ts';
export type { Obstacle } from './session/load-files.ts';
export type { Migration, OldConfigs, Scope, Tally } from './session/migrate.ts';
export type { BaselinePlan, EslintConfig } from './session/record-baseline.ts';
export type { PlacedExplanation } from './assists/explain.ts';
export type { ListedHook } from './assists/hook-lists.ts';
export type { NamedData } from './syntax/data.ts';

// For translating answers.
export { applyEdits, mergeEdits } from './core/finding.ts';
export type { Edit, Finding, Range, Related, RuleName, Suggestion } from './core/finding.ts';
export { Lines } from './syntax/lines.ts';

// For describing the product to a host, and for reading and writing configs.
export { rules } from './rules/index.ts';
export type { Rule } from './rules/rule.ts';
export { isReactRule, REACT_RULE } from './suppressions/directives.ts';
export { HEIRS_OF_REACT_RULE } from './suppressions/directives.ts';
export {
  COMPILER_DEPENDENCY_RULES,
  COPIES_OF_REACT_RULE,
  isCopyOfReactRule,
} from './suppressions/other-rules.ts';
export type { Outline, Written } from './syntax/outline.ts';
export { BASELINE_FILE } from './baseline/format.ts';
export { CONFIG_FILE } from './settings/load.ts';
export { PRESETS } from './settings/presets.ts';
export { parseSettings } from './settings/schema.ts';
export type { WrittenSettings } from './settings/schema.ts';
export { stablePathsOf, staticHooksSchema } from './settings/static-hooks.ts';
export type { Settings } from './core/settings.ts';
