import { countOf, isError, isWarning } from '../results.ts';
import type { Result } from '../results.ts';

const NOT_IN_ESLINT = new Set(['identity', 'baselined']);

export function json(results: readonly Result[]): string {
  const counted = results.map((result) => ({
    ...result,
    errorCount: countOf([result], isError),
    fatalErrorCount: countOf([result], ({ fatal }) => fatal),
    warningCount: countOf([result], isWarning),
    fixableErrorCount: countOf([result], (message) => isError(message) && message.fix),
    fixableWarningCount: countOf([result], (message) => isWarning(message) && message.fix),
    usedDeprecatedRules: [],
  }));
  return `${JSON.stringify(counted, (key, value: unknown) => (NOT_IN_ESLINT.has(key) ? undefined : value))}\n`;
}
