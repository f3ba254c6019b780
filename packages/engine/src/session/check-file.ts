// All the rules on one file, as the command line and the language server run them.
import type { Entries } from '../baseline/format.ts';
import { keysOf } from '../baseline/identity.ts';
import { sift } from '../baseline/match.ts';
import type { OpenFile } from '../core/analysis.ts';
import type { Finding } from '../core/finding.ts';
import { silences, suppressorsOf } from '../suppressions/directives.ts';
import type { Directive } from '../suppressions/directives.ts';
import { rulesFor } from './inline-config.ts';

export interface Problem extends Finding {
  readonly severity: 1 | 2;
  readonly suppressedBy: readonly Directive[];
  /** The same after lines are moved or formatted. Two problems in a file may share it. */
  readonly identity?: string;
}

export interface FileProblems {
  /** Suppressed ones too, but none that the baseline covers. */
  readonly problems: readonly Problem[];
  /** How many findings the baseline covers. */
  readonly baselined?: number;
}

export function checkFile({ cx, file }: OpenFile, baseline?: Entries): FileProblems {
  const { active, mistakes } = rulesFor(file, cx.settings);
  let baselined = 0;
  const problems = active.flatMap(({ rule, severity, options }): Problem[] => {
    const findings = rule.check(cx, file, options);
    if (findings.length === 0) return [];
    const suppressorsAt = suppressorsOf(file, (name) => silences(name, rule.name));
    const sifted = sift(file, baseline, findings, ({ start }) => suppressorsAt(start).length > 0);
    baselined += sifted.coveredCount;
    return sifted.remaining.map((finding) => ({
      ...finding,
      severity,
      suppressedBy: suppressorsAt(finding.start),
      identity: [...keysOf(file, finding).keys()].join('\n'),
    }));
  });
  for (const mistake of mistakes) problems.push({ ...mistake, severity: 2, suppressedBy: [] });
  return { problems: problems.sort((a, b) => a.start - b.start), baselined };
}
