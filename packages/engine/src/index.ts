export { analysisOf } from './analysis.ts';
export type { Analysis } from './analysis.ts';
export { applyEdits, mergeEdits } from './finding.ts';
export type { Edit, Finding, Range, Related, RuleName, Suggestion } from './finding.ts';
export { additionalEffectHooksIn } from './rules/exhaustive-deps/options.ts';
export { rules } from './rules/index.ts';
export { textMayUseHooks } from './rules/relevance.ts';
export type { Rule } from './rules/rule.ts';
export { CONFIG_FILE, findConfig, settingsFrom, withPathsFrom } from './settings/load.ts';
export type { Config } from './settings/load.ts';
export { PRESETS } from './settings/presets.ts';
export { parseSettings } from './settings/schema.ts';
export type { Settings, WrittenSettings } from './settings/schema.ts';
export { Lines } from './syntax/lines.ts';
export { checkFile, describeSyntaxError } from './session/check-file.ts';
export { lookAhead } from './session/look-ahead.ts';
export type { Problem } from './session/check-file.ts';
export { explainCaptures, explainResult, hookCallAt } from './session/explain.ts';
export type { Explanation } from './session/explain.ts';
export { activeRules, isIgnored } from './session/rule-config.ts';
export { rulesFor } from './session/inline-config.ts';
export { placeOf } from './wording.ts';
export { annotationsOf } from './authoring/annotate.ts';
export { judgedEffectEvents } from './rules/effect-events.ts';
export { contractToDeclare, inspect, stableMarks } from './session/inspect.ts';
export { suppressionOf } from './session/suppress.ts';
export {
  eslintDirectivesIn,
  HEIRS_OF_REACT_RULE,
  isReactRule,
  REACT_RULE,
  suppressorsOf,
} from './session/directives.ts';
export { convertListedHook } from './switching/hook-lists.ts';
export type { ListedHook } from './switching/hook-lists.ts';
export { stablePathsOf, staticHooksSchema } from './switching/static-hooks.ts';
export { reactsDirectivesIn, rewriteSuppressions } from './switching/suppressions.ts';
export { mayUseReactCompiler } from './program/react-compiler/detect.ts';
export { compilerNotifier } from './program/react-compiler/notice.ts';
export { dataNamed } from './syntax/data.ts';
export type { NamedData } from './syntax/data.ts';
