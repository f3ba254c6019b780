import type { SourceFile } from '@stable-hooks/compiler';
import { contractToDeclare, suppressionOf } from '@stable-hooks/engine';
import type { Edit } from '@stable-hooks/engine';
import { CodeActionKind } from 'vscode-languageserver';
import type { CodeAction, Range } from 'vscode-languageserver';
import { diagnosticOf, problemsIn } from './diagnostics.ts';
import { offsetsOf, textEditOf } from './positions.ts';
import type { Opened, Session } from './session.ts';

export function codeActionsFor(session: Session, opened: Opened, range: Range): CodeAction[] {
  const { cx, file } = opened;
  const selection = offsetsOf(file, range);
  const quickFix = (title: string, target: SourceFile, edits: readonly Edit[]): CodeAction => ({
    title,
    kind: CodeActionKind.QuickFix,
    edit: { changes: { [session.uriOf(target.path)]: edits.map((edit) => textEditOf(target, edit)) } },
  });

  const problems = problemsIn(opened).filter(
    ({ start, end }) => start <= selection.end && selection.start <= end,
  );
  const fixes = problems.flatMap((problem) => {
    const suppression = suppressionOf(file, problem);
    const actions = [
      ...problem.suggestions.map(({ description, edits }) => quickFix(description, file, edits)),
      ...(suppression ? [quickFix(`Suppress ${problem.rule} on this line`, file, [suppression])] : []),
    ];
    return actions.map((action) => ({ ...action, diagnostics: [diagnosticOf(session, file, problem)] }));
  });
  const contracts = contractToDeclare(cx, file, selection).map((each) =>
    quickFix(`Declare this hook's contract (${each.hook})`, each.file, [each.edit]),
  );
  return [...fixes, ...contracts];
}
