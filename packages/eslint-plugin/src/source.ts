// Finds the project and the tree for the text that ESLint hands over.
import fs from 'node:fs';
import path from 'node:path';
import {
  adoptProgram,
  isSourceFile,
  normalizePath,
  readText,
  UserError,
  Workspace,
} from '@stable-hooks/compiler';
import type { Source } from '@stable-hooks/compiler';
import { describeSyntaxError, textMayUseHooks } from '@stable-hooks/engine';
import type { Context } from './rule.ts';

let workspace: Workspace | undefined;
let unsaved: string | undefined;
/** Meeting a file again means a new run, before which anything may have changed. */
const seen = new Set<string>();
const sources = new WeakMap<object, Source | undefined>();

/** It starts no compiler until a file is opened. */
function workspaceOf({ cwd }: Context): Workspace {
  const notify = (message: string): void => console.warn(`stable-hooks: ${message}`);
  return (workspace ??= new Workspace({ cwd, isLongLived: true, notify }));
}

function fromParser({ sourceCode, filename }: Context): Source | undefined {
  const program = sourceCode.parserServices?.program;
  const project = program ? adoptProgram(program, filename) : undefined;
  const file = project?.file(filename);
  return project && file?.text === sourceCode.text ? { project, file } : undefined;
}

function fromOwnProject(context: Context): Source | undefined {
  const { text } = context.sourceCode;
  const file = pathOf(context);
  if (!textMayUseHooks(file, text)) return undefined;
  const own = workspaceOf(context);

  const isNewRun = seen.has(file);
  if (isNewRun) seen.clear();
  seen.add(file);
  own.refresh(isNewRun);
  // ESLint never says that a buffer was closed, so unsaved text counts only while its file is being linted.
  if (unsaved !== undefined && unsaved !== file) own.setText(unsaved, undefined);
  unsaved = readText(file) === text ? undefined : file;
  own.setText(file, unsaved && text);

  let source = own.open(file);
  if (source.file.text !== text) {
    own.refresh();
    own.setText((unsaved = file), text);
    source = own.open(file);
  }
  const [problem] = source.project.syntaxErrors([file]);
  if (!problem) return source;
  reportUnreadable(context, describeSyntaxError(problem, text), problem.start);
  return undefined;
}

/** Text with no file, or a block that a processor cut from one, gets a name that TypeScript accepts. */
function pathOf({ cwd, filename, physicalFilename }: Context): string {
  const file = path.resolve(cwd, filename);
  const physical = path.resolve(cwd, physicalFilename ?? filename);
  const isBlock = physical !== file && fs.existsSync(physical);
  const flat = (isBlock ? `${physical}.${path.basename(file)}` : file).replace(/[<>]/g, '_');
  return normalizePath(isSourceFile(flat) ? flat : `${flat}.tsx`);
}

function reportUnreadable(context: Context, text: string, offset = 0): void {
  const start = context.sourceCode.getLocFromIndex(Math.min(offset, context.sourceCode.text.length));
  context.report({ loc: { start, end: start }, messageId: 'unreadable', data: { text } });
}

/** Gives `work` the file that is being linted. If that cannot be read, the first rule to ask says so. */
export function withSource<T>(context: Context, work: (source: Source) => T): T | undefined {
  const key = context.sourceCode.ast;
  try {
    return workspaceOf(context).retrying((isRetry) => {
      if (isRetry || !sources.has(key)) sources.set(key, fromParser(context) ?? fromOwnProject(context));
      const source = sources.get(key);
      return source && work(source);
    });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    sources.set(key, undefined);
    reportUnreadable(context, `Hooks are not checked in this file. ${error.message}`);
    return undefined;
  }
}
