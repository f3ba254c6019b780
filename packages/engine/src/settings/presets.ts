import type { RuleName } from '../core/finding.ts';

export type Severity = 'off' | 'warn' | 'error';
export type RuleEntry = Severity | [Severity, unknown];

export const PRESETS: Record<'recommended' | 'strict', Record<RuleName, RuleEntry>> = {
  recommended: {
    'valid-contracts': 'error',
    'effect-events': 'error',
    'exhaustive-deps': 'warn',
    'no-unstable-deps': 'warn',
  },
  strict: {
    'valid-contracts': 'error',
    'effect-events': 'error',
    'exhaustive-deps': 'error',
    'no-unstable-deps': ['error', { report: 'all' }],
  },
};
