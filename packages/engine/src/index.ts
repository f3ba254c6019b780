export { analysisOf } from './core/analysis.ts';
export type { Analysis } from './core/analysis.ts';
export { applyEdits, mergeEdits } from './core/finding.ts';
export type { Edit, Finding, Range, Related, RuleName, Suggestion } from './core/finding.ts';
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
export { explainCaptures, explainResult, hookCallAt } from './assists/explain.ts';
export type { Explanation } from './assists/explain.ts';
export { activeRules, isIgnored } from './session/rule-config.ts';
export { rulesFor } from './session/inline-config.ts';
export { placeOf } from './rules/wording.ts';
export { annotationsOf } from './assists/annotate.ts';
export { judgedEffectEvents } from './rules/effect-events.ts';
export { contractToDeclare, inspect, stableMarks } from './assists/inspect.ts';
export { suppressionOf } from './suppressions/add-comment.ts';
export {
  eslintDirectivesIn,
  HEIRS_OF_REACT_RULE,
  isReactRule,
  REACT_RULE,
  suppressorsOf,
} from './suppressions/directives.ts';
export { convertListedHook } from './assists/hook-lists.ts';
export type { ListedHook } from './assists/hook-lists.ts';
export { stablePathsOf, staticHooksSchema } from './settings/static-hooks.ts';
export { reactsDirectivesIn, rewriteSuppressions } from './assists/rewrite-suppressions.ts';
export { mayUseReactCompiler } from './program/react-compiler/detect.ts';
export { compilerNotifier } from './program/react-compiler/notice.ts';
export { dataNamed } from './syntax/data.ts';
export type { NamedData } from './syntax/data.ts';
