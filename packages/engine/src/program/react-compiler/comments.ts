// The comments that make React Compiler 1.0 skip a component.
//
//   // eslint-disable-next-line react-hooks/rules-of-hooks           it skips
//   // eslint-disable-next-line no-new, react-hooks/rules-of-hooks   it does not, until `no-new` is taken out
import type { SourceFile } from '@stable-hooks/compiler';
import type { Edit } from '../../core/finding.ts';
import { applyEdits } from '../../core/finding.ts';

/** The compiler has a narrower grammar than ESLint: no `disable-line`, and the rule must come first. */
export const COMPILER_SUPPRESSION =
  /eslint-disable(?:-next-line)? react-hooks\/(?:exhaustive-deps|rules-of-hooks)/g;

const countIn = (text: string): number => text.match(COMPILER_SUPPRESSION)?.length ?? 0;

export const stopsCompiler = (comment: string): boolean => countIn(comment) > 0;

/** Whether an edit to a comment would make the compiler start or stop skipping. */
export function changesWhatIsCompiled({ text }: SourceFile, edit: Edit): boolean {
  return countIn(text) !== countIn(applyEdits(text, [edit]));
}
