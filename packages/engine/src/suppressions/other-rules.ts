// Other plugins' rules that judge dependency arrays, and so report what we excuse.
import { isReactRule, REACT_RULE } from './directives.ts';

/** React's rule and the copies of it. */
export const COPIES_OF_REACT_RULE: readonly string[] = [
  REACT_RULE,
  '@eslint-react/exhaustive-deps',
  '@eslint-react/unstable-exhaustive-deps',
  'react-x/exhaustive-deps',
];

/** React Compiler's checks of the same arrays. ESLint has them under `react-hooks/`, and oxlint under `react/`. */
export const COMPILER_DEPENDENCY_RULES: readonly string[] = [
  'memo-dependencies',
  'exhaustive-effect-dependencies',
];

/** Whether a rule's level and options can pass to ours. Forks count, whatever their prefix. */
export function isCopyOfReactRule(name: string): boolean {
  return isReactRule(name) || COPIES_OF_REACT_RULE.includes(name);
}
