import type { RuleName } from '../finding.ts';

export type Severity = 'off' | 'warn' | 'error';
export type RuleEntry = Severity | [Severity, unknown];

export const PRESETS: Record<'recommended' | 'strict', Partial<Record<RuleName, RuleEntry>>> = {
  recommended: { 'valid-contracts': 'error', 'exhaustive-deps': 'warn' },
  strict: { 'valid-contracts': 'error', 'exhaustive-deps': 'error' },
};
