// GitHub Actions workflow commands.
import { relativePath } from '@stable-hooks/compiler';
import { isError } from '../results.ts';
import type { Result } from '../results.ts';
import { printable } from '../terminal.ts';

const escapeData = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent);

export function github(results: readonly Result[], root: string): string {
  const commands = results.flatMap(({ filePath, messages }) =>
    messages.map((message) => {
      const { line, endLine, column: col, endColumn } = message;
      const properties = {
        file: relativePath(root, filePath),
        line,
        endLine,
        ...(line === endLine && { col, endColumn }),
        title: message.ruleId ?? 'stable-hooks',
      };
      const list = Object.entries(properties).map(
        ([key, value]) => `${key}=${escapeProperty(String(value))}`,
      );
      return `::${isError(message) ? 'error' : 'warning'} ${list.join(',')}::${escapeData(message.message)}\n`;
    }),
  );
  return commands.join('');
}
