// Whether this process lints its files once and ends. Any host that we do not know may be an editor or a watcher.
import { realPathOf } from '@stable-hooks/compiler';

const COMMAND = /\/(eslint\/bin\/eslint\.js|oxlint\/bin\/oxlint)$/;
/** A server goes on, and each pass of fixing leaves garbage that a single run would not collect. */
const FLAG_THAT_REPEATS = /^--(lsp|watch|fix)/;

export function isSingleRun([, script, ...args]: readonly string[]): boolean {
  if (script === undefined || args.some((each) => FLAG_THAT_REPEATS.test(each))) return false;
  return COMMAND.test(realPathOf(script));
}
