// What the engine needs to know of the text that ESLint hands over.
import fs from 'node:fs';
import path from 'node:path';
import { isSourceFile, normalizePath } from '@stable-hooks/compiler';
import type { HostedFile } from '@stable-hooks/engine';
import type { Context } from './rule.ts';

const files = new WeakMap<object, HostedFile>();

/** Text with no file, or a block that a processor cut from one, gets a name that TypeScript accepts. */
function pathOf({ cwd, filename, physicalFilename }: Context): string {
  const file = path.resolve(cwd, filename);
  const physical = path.resolve(cwd, physicalFilename ?? filename);
  const isBlock = physical !== file && fs.existsSync(physical);
  const flat = (isBlock ? `${physical}.${path.basename(file)}` : file).replace(/[<>]/g, '_');
  return normalizePath(isSourceFile(flat) ? flat : `${flat}.tsx`);
}

export function hostedFileOf(context: Context): HostedFile {
  const { sourceCode, cwd, settings, filename } = context;
  let file = files.get(sourceCode.ast);
  if (!file) {
    const program = sourceCode.parserServices?.program;
    const typed = program ? { program, fileName: filename } : undefined;
    files.set(
      sourceCode.ast,
      (file = { path: pathOf(context), text: sourceCode.text, cwd, settings, typed }),
    );
  }
  return file;
}
