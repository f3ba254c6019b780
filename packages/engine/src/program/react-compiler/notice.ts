import { relativePath } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { compilerUseIn } from './detect.ts';

/** Gives a function to call for each file. It speaks once, at the first for which the compiler's use is unknown. */
export function compilerNotifier(notify: (message: string) => void): (cx: Analysis, file: string) => void {
  let hasSpoken = false;
  return (cx, file) => {
    const use = hasSpoken ? undefined : compilerUseIn(cx, file);
    if (use?.kind !== 'unknown') return;
    hasSpoken = true;
    const source = JSON.stringify(relativePath(process.cwd(), use.file));
    notify(
      `Cannot tell from ${source} whether React Compiler runs, so hooks must be right both with and without it. Set "reactCompiler" to true or false in the settings of stable-hooks.`,
    );
  };
}
