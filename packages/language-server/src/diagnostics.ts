import { UserError } from '@stable-hooks/compiler';
import type { SourceFile } from '@stable-hooks/compiler';
import { checkFile, describeSyntaxError } from '@stable-hooks/engine';
import type { Problem } from '@stable-hooks/engine';
import { DiagnosticSeverity, Range } from 'vscode-languageserver';
import type { Diagnostic } from 'vscode-languageserver';
import { rangeOf } from './positions.ts';
import type { Opened, Session } from './session.ts';

const source = 'stable-hooks';

export function problemsIn(opened: Opened): Problem[] {
  const problems = opened.forecast.around(opened, () => checkFile(opened, opened.cx.settings));
  return problems.filter(({ suppressedBy }) => suppressedBy.length === 0);
}

export function diagnosticOf(session: Session, file: SourceFile, problem: Problem): Diagnostic {
  return {
    source,
    code: problem.rule,
    severity: problem.severity === 2 ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    range: rangeOf(file, problem),
    message: problem.message,
    relatedInformation: problem.related.map((related) => ({
      location: { uri: session.uriOf(related.file.path), range: rangeOf(related.file, related) },
      message: related.message,
    })),
  };
}

export function diagnosticsFor(session: Session, uri: string): Diagnostic[] {
  const about = (message: string, severity: DiagnosticSeverity): Diagnostic[] => [
    { source, severity, range: Range.create(0, 0, 0, 1), message },
  ];
  try {
    const found = session.withFile(uri, (opened) => {
      const { project, file } = opened;
      // Half-typed code is checked as far as it parses. Flow never will parse.
      const [problem] =
        file.isJavaScript && file.text.includes('@flow') ? project.syntaxErrors([file.path]) : [];
      if (problem) return about(describeSyntaxError(problem, file.text), DiagnosticSeverity.Information);
      return problemsIn(opened).map((each) => diagnosticOf(session, file, each));
    });
    return found ?? [];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return about(`Hooks are not checked in this file. ${error.message}`, DiagnosticSeverity.Error);
  }
}
