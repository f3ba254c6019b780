import { relativePath } from '@stable-hooks/compiler';
import { Lines } from '@stable-hooks/engine';
import { baselineNoteOf, countOf, isError, isWarning } from '../results.ts';
import type { Message, Result } from '../results.ts';
import { colors, count, printable } from '../terminal.ts';

const CONTEXT_LINES = 2;
const MAX_WIDTH = 160;
const MAX_RELATED = 12;

function frameOf(
  lines: Lines,
  { line, column, endLine, endColumn }: Message,
  paint: (text: string) => string,
): string[] {
  const gutter = (label: number | ''): string =>
    colors.dim(`  ${String(label).padStart(String(line).length)} | `);
  // A very long line is shown from a little before the report.
  const left = column > MAX_WIDTH ? column - MAX_WIDTH / 2 : 0;
  const shown = (number: number): string => printable(lines.textOf(number).slice(left, left + MAX_WIDTH));
  const rows: string[] = [];
  for (let number = Math.max(1, line - CONTEXT_LINES); number <= line; number++)
    rows.push((gutter(number) + shown(number)).trimEnd());
  const before = shown(line).slice(0, column - 1 - left);
  const marked = shown(line).slice(before.length, endLine === line ? endColumn - 1 - left : undefined);
  return [
    ...rows,
    gutter('') + before.replace(/[^\t]/g, ' ') + paint('^'.repeat(Math.max(1, marked.length))),
  ];
}

function relatedRows({ related = [] }: Message, root: string): string[] {
  const rows = related.slice(0, MAX_RELATED).map(({ filePath, line, column, message }) => {
    const place = `${printable(relativePath(root, filePath))}:${line}:${column}`;
    return `    ${colors.dim(place)} ${printable(message)}`;
  });
  const rest = related.length - rows.length;
  return rest > 0 ? [...rows, colors.dim(`    and ${count(rest, 'more place')}`)] : rows;
}

export function pretty(results: readonly Result[], root: string): string {
  const blocks = results.flatMap(({ filePath, messages, source = '' }) => {
    const lines = new Lines(source);
    return messages.map((message) => {
      const paint = isError(message) ? colors.red : colors.yellow;
      const place = `${printable(relativePath(root, filePath))}:${message.line}:${message.column}`;
      return [
        `${colors.bold(place)} ${paint(isError(message) ? 'error' : 'warning')} ${colors.dim(message.ruleId ?? 'syntax')}`,
        `  ${printable(message.message)}`,
        '',
        ...frameOf(lines, message, paint),
        ...relatedRows(message, root),
        ...(message.suggestions ?? []).map(
          ({ desc }) => `  ${colors.cyan('Suggestion:')} ${printable(desc)}`,
        ),
      ].join('\n');
    });
  });
  const files = count(results.length, 'file');
  const totals = `${count(countOf(results, isError), 'error')} and ${count(countOf(results, isWarning), 'warning')} in ${files}.`;
  const summary = [blocks.length > 0 ? totals : `No problems in ${files}.`, baselineNoteOf(results) ?? []];
  return `${[...blocks, summary.flat().join(' ')].join('\n\n')}\n`;
}
