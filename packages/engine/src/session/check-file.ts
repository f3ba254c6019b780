// All the rules on one file, as the command line and the language server run them.
import type { OpenFile } from '../core/analysis.ts';
import type { Finding } from '../core/finding.ts';
import { silences, suppressorsOf } from '../suppressions/directives.ts';
import type { Directive } from '../suppressions/directives.ts';
import { rulesFor } from './inline-config.ts';

export interface Problem extends Finding {
  readonly severity: 1 | 2;
  readonly suppressedBy: readonly Directive[];
}

export function checkFile({ cx, file }: OpenFile): Problem[] {
  const { active, mistakes } = rulesFor(file, cx.settings);
  const problems = active.flatMap(({ rule, severity, options }): Problem[] => {
    const findings = rule.check(cx, file, options);
    if (findings.length === 0) return [];
    const suppressorsAt = suppressorsOf(file, (name) => silences(name, rule.name));
    return findings.map((finding) => ({ ...finding, severity, suppressedBy: suppressorsAt(finding.start) }));
  });
  for (const mistake of mistakes) problems.push({ ...mistake, severity: 2, suppressedBy: [] });
  return problems.sort((a, b) => a.start - b.start);
}
