// Replaces suppressions of `exhaustive-deps` with comments that name today's values.
//
//   // eslint-disable-next-line stable-hooks/exhaustive-deps -- why
//   useEffect(() => join(room, theme), [room]);   // becomes `@react-hook omit(theme) - why`
//   // eslint-disable-next-line stable-hooks/exhaustive-deps
//   useEffect(() => join(ids), [...ids]);         // stays: no name ends the report of a spread
import type { Node, SourceFile } from '@stable-hooks/compiler';
import type { Edit, Finding } from '../core/finding.ts';
import { changesWhatIsCompiled } from '../program/react-compiler/comments.ts';
import { exemptionCommentOf } from '../suppressions/add-comment.ts';
import { directivesIn, isReactRule, suppressorsOf } from '../suppressions/directives.ts';
import type { Directive } from '../suppressions/directives.ts';
import { removalOfRules, removalsOfRules } from '../suppressions/remove-rules.ts';

const RULE = 'stable-hooks/exhaustive-deps';

export interface Blanket {
  readonly directive: Directive;
  /** What it silences, whether or not another comment does too. */
  readonly findings: readonly Finding[];
  /** Why it has to stay. */
  readonly obstacle?: string;
}

/** A comment that still names React's rule would go on silencing the hook, so there is nothing to gain there. */
export function blanketDirectivesIn(file: SourceFile): Directive[] {
  return directivesIn(file).filter(
    ({ kind, rules }) =>
      kind !== 'enable' &&
      rules.some(({ name }) => name === RULE) &&
      !rules.some(({ name }) => isReactRule(name)),
  );
}

function obstacleTo(findings: readonly Finding[]): string | undefined {
  const other = findings.find(({ exemption }) => !exemption);
  if (!other) return undefined;
  return ['missing', 'unnecessary'].includes(other.messageId)
    ? 'React Compiler checks this memo, and no comment can exempt a dependency from that.'
    : `It covers another kind of report: ${other.message.split(/(?<=\.) /)[0]}`;
}

/** `findings` are those of the file, whether suppressed or not. */
export function blanketsIn(
  file: SourceFile,
  findings: readonly Finding[],
  mayBeCompiled: boolean,
): Blanket[] {
  const enables = directivesIn(file).filter(({ kind }) => kind === 'enable');
  return blanketDirectivesIn(file).map((directive) => {
    const later = enables.filter(({ comment }) => comment.start > directive.comment.start);
    const suppressorsAt = suppressorsOf(file, (name) => name === RULE, [directive, ...later]);
    const covered = findings.filter(
      ({ rule, start }) => rule === 'exhaustive-deps' && suppressorsAt(start).length > 0,
    );
    const obstacle =
      mayBeCompiled && changesWhatIsCompiled(file, removalOfRules(file, directive, [RULE]))
        ? 'Without it, React Compiler would react to the rest of the comment.'
        : obstacleTo(covered);
    return { directive, findings: covered, obstacle };
  });
}

/**
 * The blankets must have no obstacle. Where several cover one call, the nearest description serves.
 * `moreTriggers` has, by the offset of a call, what it lists for nothing once its missing values are omitted.
 */
export function narrowingOf(
  file: SourceFile,
  blankets: readonly Blanket[],
  moreTriggers: ReadonlyMap<number, readonly string[]>,
): Edit[] {
  const byCall = new Map<Node, { omit: Set<string>; trigger: Set<string>; description: string }>();
  for (const { directive, findings } of blankets) {
    for (const { call, omit, trigger } of findings.map(({ exemption }) => exemption!)) {
      const known = byCall.get(call);
      byCall.set(call, {
        omit: new Set([...(known?.omit ?? []), ...omit]),
        trigger: new Set([...(known?.trigger ?? []), ...trigger, ...(moreTriggers.get(call.start) ?? [])]),
        description: directive.description || (known?.description ?? ''),
      });
    }
  }
  return [
    ...[...byCall].map(([call, { omit, trigger, description }]) =>
      exemptionCommentOf({ call, omit: [...omit], trigger: [...trigger] }, description),
    ),
    ...removalsOfRules(file, new Map(blankets.map(({ directive }) => [directive, [RULE]]))),
  ];
}
