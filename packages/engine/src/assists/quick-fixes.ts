// The edits that an editor offers for a selection.
import type { SourceFile } from '@stable-hooks/compiler';
import type { OpenFile } from '../core/analysis.ts';
import type { Edit, Finding, Range, Suggestion } from '../core/finding.ts';
import { exemptionCommentOf, suppressionOf } from '../suppressions/add-comment.ts';
import { exemptionText } from '../suppressions/dependency-comments.ts';
import { contractToDeclare } from './inspect.ts';

export interface QuickFix<F extends Finding = Finding> {
  readonly title: string;
  /** The file to edit, which may be another than the selection's. */
  readonly file: SourceFile;
  readonly edits: readonly Edit[];
  readonly finding?: F;
}

/** All names at once, and then each alone if there are several. */
function exemptionsFor({ exemption }: Finding): Suggestion[] {
  if (!exemption) return [];
  const singles = [
    ...exemption.omit.map((path) => ({ ...exemption, omit: [path], trigger: [] })),
    ...exemption.trigger.map((path) => ({ ...exemption, omit: [], trigger: [path] })),
  ];
  return [exemption, ...(singles.length > 1 ? singles : [])].map((each) => ({
    description: `Add the comment ${exemptionText(each)}`,
    edits: [exemptionCommentOf(each)],
  }));
}

export function quickFixesAt<F extends Finding>(
  { cx, file }: OpenFile,
  findings: readonly F[],
  selection: Range,
): QuickFix<F>[] {
  const touched = findings.filter(({ start, end }) => start <= selection.end && selection.start <= end);
  const fixes = touched.flatMap((finding) => {
    const suppression = suppressionOf(file, finding);
    const offers = [
      ...finding.suggestions,
      ...exemptionsFor(finding),
      ...(suppression
        ? [{ description: `Suppress ${finding.rule} on this line`, edits: [suppression] }]
        : []),
    ];
    return offers.map(({ description, edits }) => ({ title: description, file, edits, finding }));
  });
  const contracts = contractToDeclare(cx, file, selection).map((each) => ({
    title: `Declare this hook's contract (${each.hook})`,
    file: each.file,
    edits: [each.edit],
  }));
  return [...fixes, ...contracts];
}
