// Finds the project and the tree for the text that ESLint hands over.
import { adoptProgram, UserError } from '@stable-hooks/compiler';
import type { Project, SourceFile } from '@stable-hooks/compiler';
import type { Context } from './rule.ts';

export interface Source {
  readonly project: Project;
  readonly file: SourceFile;
}

export function sourceOf(context: Context): Source | undefined {
  const program = context.sourceCode.parserServices?.program;
  const project = program ? adoptProgram(program, context.filename) : undefined;
  const file = project?.file(context.filename);
  if (!project || !file)
    throw new UserError('stable-hooks needs typed linting: set parserOptions.projectService.');
  return { project, file };
}
