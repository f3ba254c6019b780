import { readText, relativePath, UserError } from '@stable-hooks/compiler';
import { Lines } from '@stable-hooks/engine';
import type { PlacedExplanation } from '@stable-hooks/engine';
import { sourceFileAt } from '../targets.ts';
import { colors, printable } from '../terminal.ts';
import { withSession } from '../session.ts';
import type { ProjectOptions } from '../session.ts';

export function explain(place: string, options: ProjectOptions): void {
  const [, name, line, column] = /^(.+?):([1-9]\d*)(?::([1-9]\d*))?$/.exec(place) ?? [];
  if (!name) throw new UserError(`Expected file:line or file:line:column, but found '${place}'.`);
  const path = sourceFileAt(name);
  const lines = new Lines(readText(path)!);
  if (Number(line) > lines.count) throw new UserError(`${name} has no line ${line}.`);
  const lineStart = lines.startOf(Number(line));
  const lineEnd = lineStart + lines.textOf(Number(line)).length;
  const point = Math.min(lineStart + Number(column) - 1, lineEnd);
  const range = column ? { start: point, end: point } : { start: lineStart, end: lineEnd };

  const answer = withSession(options, (session) => session.explain(path, range));
  if (!answer) throw new UserError(`There is no hook call at ${place}.`);
  if ('message' in answer) throw new UserError(`${name}: ${answer.message}`);
  const { hook, about, explanations } = answer;
  const title = colors.bold(printable(`${hook} at ${relativePath(process.cwd(), path)}:${answer.line}`));
  const captures = explanations.length > 0 ? 'captures:' : 'captures nothing from its component.';
  const heading = `${title} ${about === 'result' ? 'returns:' : captures}`;
  process.stdout.write(`${[heading, ...explanations.map(describe)].join('\n\n')}\n`);
}

function describe({ name, isStable, verdict, steps }: PlacedExplanation): string {
  const reasons = steps.map(
    ({ text, place }) => `    ${printable(text)}${place ? colors.dim(` (${printable(place)})`) : ''}`,
  );
  return [`  '${printable(name)}': ${(isStable ? colors.green : colors.yellow)(verdict)}`, ...reasons].join(
    '\n',
  );
}
