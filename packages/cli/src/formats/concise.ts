// One line for each finding, as GCC writes them, which editors and CI logs turn into links.
import { relativePath } from '@stable-hooks/compiler';
import { isError } from '../results.ts';
import type { Message, Result } from '../results.ts';
import { printable } from '../terminal.ts';
import { SYNTAX_RULE } from './sarif-rules.ts';

export function lineFor(file: string, each: Message): string {
  const { line, column, message, ruleId } = each;
  const severity = isError(each) ? 'error' : 'warning';
  return printable(`${file}:${line}:${column}: ${severity}: ${message} [${ruleId ?? SYNTAX_RULE}]`);
}

export function concise(results: readonly Result[], root: string): string {
  return results
    .flatMap(({ filePath, messages }) =>
      messages.map((each) => `${lineFor(relativePath(root, filePath), each)}\n`),
    )
    .join('');
}
