import { relativePath } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { compilerUseIn } from './detect.ts';

/** What to tell the user, if the compiler's use is unknown for a file. */
export function compilerNoticeFor(cx: Analysis, file: string): string | undefined {
  const use = compilerUseIn(cx, file);
  if (use?.kind !== 'unknown') return undefined;
  const source = JSON.stringify(relativePath(process.cwd(), use.file));
  return `Cannot tell from ${source} whether React Compiler runs, so hooks must be right both with and without it. Set "reactCompiler" to true or false in the settings of stable-hooks.`;
}

/** Gives a function to call for each file. It speaks once, at the first for which there is something to say. */
export function compilerNotifier(notify: (message: string) => void): (cx: Analysis, file: string) => void {
  let hasSpoken = false;
  return (cx, file) => {
    const notice = hasSpoken ? undefined : compilerNoticeFor(cx, file);
    if (notice) notify(notice);
    hasSpoken ||= notice !== undefined;
  };
}
