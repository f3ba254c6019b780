import { UserError } from '@stable-hooks/compiler';
import type { Problem } from '@stable-hooks/engine';
import { DiagnosticSeverity, Range } from 'vscode-languageserver';
import type { Diagnostic } from 'vscode-languageserver';
import { rangeOf } from './positions.ts';
import type { Buffer, Editor } from './editor.ts';

const source = 'stable-hooks';

export function diagnosticOf(editor: Editor, buffer: Buffer, problem: Problem): Diagnostic {
  return {
    source,
    code: problem.rule,
    severity: problem.severity === 2 ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    range: rangeOf(buffer, problem),
    message: problem.message,
    relatedInformation: problem.related.map((related) => ({
      location: { uri: editor.uriOf(related.file.path), range: rangeOf(related.file, related) },
      message: related.message,
    })),
  };
}

export function diagnosticsFor(editor: Editor, buffer: Buffer): Diagnostic[] {
  const about = (message: string, severity: DiagnosticSeverity): Diagnostic[] => [
    { source, severity, range: Range.create(0, 0, 0, 1), message },
  ];
  try {
    const { problems = [], obstacle } = editor.session.checkBuffer(buffer.path) ?? {};
    if (obstacle) return about(obstacle.message, DiagnosticSeverity.Information);
    return problems
      .filter(({ suppressedBy }) => suppressedBy.length === 0)
      .map((each) => diagnosticOf(editor, buffer, each));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return about(`Hooks are not checked in this file. ${error.message}`, DiagnosticSeverity.Error);
  }
}
