import { CodeActionKind } from 'vscode-languageserver';
import type { CodeAction, Range } from 'vscode-languageserver';
import { diagnosticOf } from './diagnostics.ts';
import type { Buffer, Editor } from './editor.ts';
import { offsetsOf, textEditOf } from './positions.ts';

export function codeActionsFor(editor: Editor, buffer: Buffer, range: Range): CodeAction[] | undefined {
  return editor.session
    .quickFixes(buffer.path, offsetsOf(buffer, range))
    ?.map(({ title, file, edits, finding }) => ({
      title,
      kind: CodeActionKind.QuickFix,
      edit: { changes: { [editor.uriOf(file.path)]: edits.map((edit) => textEditOf(file, edit)) } },
      diagnostics: finding && [diagnosticOf(editor, buffer, finding)],
    }));
}
