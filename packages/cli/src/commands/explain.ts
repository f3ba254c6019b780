import { relativePath, UserError } from '@stable-hooks/compiler';
import {
  analysisOf,
  describeSyntaxError,
  explainCaptures,
  explainResult,
  hookCallAt,
  Lines,
  placeOf,
} from '@stable-hooks/engine';
import type { Analysis, Explanation } from '@stable-hooks/engine';
import { settingsFinder, sourceFileAt } from '../targets.ts';
import { colors, printable } from '../terminal.ts';
import { withWorkspace } from '../workspace.ts';
import type { ProjectOptions } from '../workspace.ts';

export function explain(place: string, options: ProjectOptions): void {
  const [, name, line, column] = /^(.+?):([1-9]\d*)(?::([1-9]\d*))?$/.exec(place) ?? [];
  if (!name) throw new UserError(`Expected file:line or file:line:column, but found '${place}'.`);
  const path = sourceFileAt(name);
  const settings = settingsFinder()(path);

  const output = withWorkspace(options, (workspace) => {
    const { project, file } = workspace.open(path);
    const [problem] = project.syntaxErrors([path]);
    if (problem) throw new UserError(`${name}: ${describeSyntaxError(problem, file.text)}`);
    const lines = new Lines(file.text);
    if (Number(line) > lines.count) throw new UserError(`${name} has no line ${line}.`);
    const lineStart = lines.startOf(Number(line));
    const lineEnd = lineStart + lines.textOf(Number(line)).length;
    const point = Math.min(lineStart + Number(column) - 1, lineEnd);

    const cx = analysisOf(project, settings);
    const call = hookCallAt(
      cx,
      file,
      column ? { start: point, end: point } : { start: lineStart, end: lineEnd },
    );
    if (!call) throw new UserError(`There is no hook call at ${place}.`);
    const captures = explainCaptures(cx, call);
    const title = `${call.expression.source} at ${relativePath(process.cwd(), path)}:${lines.positionOf(call.start).line}`;
    const verb = !captures
      ? 'returns:'
      : captures.length > 0
        ? 'captures:'
        : 'captures nothing from its component.';
    return [
      `${colors.bold(printable(title))} ${verb}`,
      ...(captures ?? explainResult(cx, call)).map((each) => describe(cx, each)),
    ];
  });
  process.stdout.write(`${output.join('\n\n')}\n`);
}

function describe(cx: Analysis, { name, isStable, verdict, steps }: Explanation): string {
  const reasons = steps.map(
    ({ text, at }) => `    ${printable(text)}${at ? colors.dim(` (${printable(placeOf(cx, at))})`) : ''}`,
  );
  return [`  '${printable(name)}': ${(isStable ? colors.green : colors.yellow)(verdict)}`, ...reasons].join(
    '\n',
  );
}
