// Takes a comment out of a file, and leaves what the code does and renders as it was.
import type { Node, SourceFile } from '@stable-hooks/compiler';
import { replacement } from '../core/finding.ts';
import type { Edit, Range } from '../core/finding.ts';
import type { Comment } from '../syntax/comments.ts';
import { lineStartAt, startsLine } from '../syntax/lines.ts';
import { nodeAtOffset } from '../syntax/locate.ts';

export function removalOf(file: SourceFile, comment: Comment): Edit {
  const around = nodeAtOffset(file, comment.start);
  const isAloneInJsx = around.kind === 'JsxExpression' && around.source.slice(1, -1).trim() === comment.text;
  if (!isAloneInJsx) return removalFromCode(file.text, comment);
  if (separatesText(around)) return replacement(around, '{}');
  return wholeLineOf(file.text, around) ?? replacement(around, '');
}

function endOfSpaces(text: string, offset: number): { end: number; endsLine: boolean } {
  const rest = /[ \t]*(\r\n?|\n|$)?/y;
  rest.lastIndex = offset;
  const endsLine = rest.exec(text)![1] !== undefined;
  return { end: rest.lastIndex, endsLine };
}

function wholeLineOf(text: string, range: Range): Edit | undefined {
  const { end, endsLine } = endOfSpaces(text, range.end);
  return endsLine && startsLine(text, range.start)
    ? { start: lineStartAt(text, range.start), end, text: '' }
    : undefined;
}

function removalFromCode(text: string, comment: Range): Edit {
  const { start, end } = comment;
  const after = endOfSpaces(text, end);
  if (startsLine(text, start)) return wholeLineOf(text, comment) ?? { start, end: after.end, text: '' };
  const spaceBefore = /[ \t]*$/.exec(text.slice(lineStartAt(text, start), start))![0].length;
  const wouldJoinWords = !after.endsLine && /[\w$]/.test(text[end]!);
  return { start: start - spaceBefore, end, text: wouldJoinWords ? ' ' : '' };
}

/** JSX drops the spaces around a line break, and joins the lines that are left with one. */
function rendered(jsxText: string): string {
  return jsxText
    .split(/[ \t]*[\r\n]\s*/)
    .filter(Boolean)
    .join(' ');
}

/** Whether the text on each side of `{…}` would show otherwise if it ran together. Other comments may go too. */
function separatesText(braces: Node): boolean {
  const siblings = braces.parent.children;
  const index = siblings.indexOf(braces);
  const textsFrom = (step: number): string[] => {
    const texts: string[] = [];
    for (let at = index + step, node = siblings[at]; node; node = siblings[(at += step)]) {
      if (node.kind === 'JsxText') texts.push(node.file.text.slice(node.pos, node.end));
      else if (node.kind !== 'JsxExpression' || node.expression) break;
    }
    return texts;
  };
  const [before, after] = [textsFrom(-1), textsFrom(1)];
  const differsJoined = (texts: readonly string[]): boolean =>
    texts.map(rendered).join('') !== rendered(texts.join(''));
  return differsJoined([before[0] ?? '', after[0] ?? '']) || differsJoined([...before.reverse(), ...after]);
}
