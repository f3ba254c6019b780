// The comments that name a rule of ours, and silence nothing that it reports.
import type { OpenFile } from '../core/analysis.ts';
import type { RuleName } from '../core/finding.ts';
import { changesWhatIsCompiled } from '../program/react-compiler/comments.ts';
import { mayUseReactCompiler } from '../program/react-compiler/detect.ts';
import { directivesIn } from '../suppressions/directives.ts';
import { removalOfRules, removalsOfRules } from '../suppressions/remove-rules.ts';
import type { Problem } from './check-file.ts';
import { rulesFor } from './inline-config.ts';

const nameOf = (rule: RuleName): string => `stable-hooks/${rule}`;

/** `problems` are all those of the file. A rule that is off, or could not finish, proves no comment unused. */
export function unusedSuppressionsIn({ cx, file }: OpenFile, problems: readonly Problem[]): Problem[] {
  const isIncomplete = ({ messageId }: Problem): boolean =>
    messageId === 'tooDeep' || messageId === 'invalidComment';
  const judged = rulesFor(file, cx.settings)
    .active.map(({ rule }) => rule.name)
    .filter((rule) => !problems.some((each) => each.rule === rule && isIncomplete(each)));

  return directivesIn(file).flatMap((directive): Problem[] => {
    const unused = judged.filter(
      (rule) =>
        directive.rules.some(({ name }) => name === nameOf(rule)) &&
        !problems.some((each) => each.rule === rule && each.suppressedBy.includes(directive)),
    );
    if (directive.kind === 'enable' || unused.length === 0) return [];
    const names = unused.map(nameOf);
    const list = names.join(' and ');
    const isForCompiler =
      mayUseReactCompiler(cx, file.path) &&
      changesWhatIsCompiled(file, removalOfRules(file, directive, names));
    const removal = {
      description: `Remove the suppression of ${list}`,
      edits: removalsOfRules(file, new Map([[directive, names]])),
    };
    const advice = isForCompiler
      ? 'Taking that out would make React Compiler skip the component, so put another name first.'
      : 'Remove it, or it will hide a later mistake.';
    return [
      {
        rule: unused[0]!,
        messageId: 'unusedSuppression',
        message: `This suppression of ${list} silences nothing. ${advice}`,
        start: directive.comment.start,
        end: directive.comment.end,
        suggestions: isForCompiler ? [] : [removal],
        safeFix: isForCompiler ? undefined : removal,
        related: [],
        severity: 1,
        suppressedBy: [],
      },
    ];
  });
}
