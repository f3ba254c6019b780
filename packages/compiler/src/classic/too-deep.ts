// The classic compiler parses and binds by recursion, so one generated file can overflow the stack.
import type ts from 'typescript-classic';
import { isTooDeep, UserError } from '../errors.ts';
import type { TypeScript } from './instance.ts';

function tooDeep(file: string): UserError {
  return new UserError(
    `${file} nests its code too deeply for the classic compiler. Leave it out of the project, or use the native one.`,
  );
}

export function parseFile(
  compiler: TypeScript,
  file: string,
  text: string,
  language: ts.ScriptTarget | ts.CreateSourceFileOptions,
): ts.SourceFile {
  try {
    return compiler.createSourceFile(file, text, language);
  } catch (error) {
    throw isTooDeep(error) ? tooDeep(file) : error;
  }
}

/** A chain of operators is bound without recursion, and so counts as one level. */
function depthOf(compiler: TypeScript, file: ts.SourceFile): number {
  let deepest = 0;
  const pending: [ts.Node, number][] = [[file, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next;
    deepest = Math.max(deepest, depth);
    node.forEachChild(
      (child) => void pending.push([child, depth + Number(!compiler.isBinaryExpression(child))]),
    );
  }
  return deepest;
}

/** If this throws, the program's trees are half bound and must not be used again. */
export function bindProgram(compiler: TypeScript, program: ts.Program): void {
  try {
    program.getTypeChecker();
  } catch (error) {
    if (!isTooDeep(error)) throw error;
    // The binder clears its state only on finishing a file.
    const { bindSourceFile } = compiler as { bindSourceFile?(file: ts.SourceFile, options: object): void };
    bindSourceFile?.(compiler.createSourceFile('empty.ts', '', compiler.ScriptTarget.Latest), {});
    const depths = program.getSourceFiles().map((file) => ({ file, depth: depthOf(compiler, file) }));
    throw tooDeep(depths.reduce((a, b) => (b.depth > a.depth ? b : a)).file.fileName);
  }
}
