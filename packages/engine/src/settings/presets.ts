import type { RuleName } from '../finding.ts';

export type Severity = 'off' | 'warn' | 'error';
export type RuleEntry = Severity | [Severity, unknown];

export const PRESETS: Record<'recommended' | 'strict', Partial<Record<RuleName, RuleEntry>>> = {
  recommended: { 'exhaustive-deps': 'warn' },
  strict: { 'exhaustive-deps': 'error' },
};
