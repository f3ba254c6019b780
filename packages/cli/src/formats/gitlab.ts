// GitLab's Code Quality report.
import { relativePath } from '@stable-hooks/compiler';
import { isError } from '../results.ts';
import type { Result } from '../results.ts';
import { printable } from '../terminal.ts';
import { fingerprintsOf } from './fingerprints.ts';
import { SYNTAX_RULE } from './sarif-rules.ts';

export function gitlab(results: readonly Result[], root: string): string {
  const issues = results.flatMap(({ filePath, messages }) => {
    const path = relativePath(root, filePath);
    const fingerprints = fingerprintsOf(path, messages);
    return messages.map((message, index) => ({
      description: printable(message.message),
      check_name: message.ruleId ?? SYNTAX_RULE,
      fingerprint: fingerprints[index],
      severity: message.fatal ? 'critical' : isError(message) ? 'major' : 'minor',
      location: { path, lines: { begin: message.line, end: message.endLine } },
    }));
  });
  return `${JSON.stringify(issues, null, 2)}\n`;
}
