// Biome's suppressions, as far as they silence its rule for dependencies. Only `migrate` reads them.
//
//   // biome-ignore lint/correctness/useExhaustiveDependencies(theme): why   one dependency of a call on the next line
//   // biome-ignore-start lint/correctness: why                              every call up to the same `-end`
//   // biome-ignore lint/correctness/useExhaustiveDependencies               nothing: Biome wants a reason
import type { SourceFile } from '@stable-hooks/compiler';
import type { Edit, Range } from '../core/finding.ts';
import { commentsFrom } from '../syntax/comments.ts';
import type { Comment } from '../syntax/comments.ts';
import { linesOf } from '../syntax/lines.ts';
import { commentsMatching } from '../syntax/locate.ts';
import { removalOf } from './remove-comment.ts';

const RULE = 'lint/correctness/useExhaustiveDependencies';
const GROUPS = ['lint', 'lint/correctness'];
const LINE =
  /^([\s/*]*)biome-ignore(?:-(all|start|end))?[ \t]+((?:[\w/-]+(?:\([^)\r\n]*\))?[ \t]*)(?:(?<=[ \t)])[\w/-]+(?:\([^)\r\n]*\))?[ \t]*)*):[ \t]*(\S.*)/gm;

interface Category {
  readonly text: string;
  readonly name: string;
  readonly dependency?: string;
}

/** One line of a comment. The range is that of its words. */
interface Entry extends Range {
  readonly comment: Comment;
  readonly kind?: string;
  readonly categories: readonly Category[];
  readonly list: Range;
  readonly reason: string;
}

export interface BiomeSuppression {
  /** Where a hook's name must stand to be covered. */
  readonly covers: Range;
  /** None means all. */
  readonly dependency?: string;
  readonly reason: string;
}

function entriesOf(comment: Comment): Entry[] {
  const body = comment.text.startsWith('/*') ? comment.text.slice(0, -2) : comment.text;
  return [...body.matchAll(LINE)].map(
    ({ 0: all, 1: lead = '', 2: kind, 3: list = '', 4: reason = '', index }) => {
      const start = comment.start + index;
      const listStart = start + all.indexOf(list, lead.length + 'biome-ignore '.length);
      const categories = [...list.matchAll(/([\w/-]+)(?:\((.*?)\))?/g)].map(
        ([text, name = '', dependency]) => ({
          text,
          name,
          dependency,
        }),
      );
      return {
        comment,
        kind,
        categories,
        list: { start: listStart, end: listStart + list.length },
        reason: reason.trim(),
        start: start + lead.length,
        end: start + all.trimEnd().length,
      };
    },
  );
}

const entriesIn = (file: SourceFile): Entry[] => commentsMatching(file, /biome-ignore/g).flatMap(entriesOf);

/** The line below a comment, or below the suppressions that are stacked under it. Prose or a blank line ends it. */
function lineCoveredBy(file: SourceFile, comment: Comment): Range {
  const lines = linesOf(file);
  const lineAt = (offset: number): number => lines.positionOf(offset).line;
  let { end } = comment;
  for (const next of commentsFrom(file.text, end)) {
    if (lineAt(next.start) > lineAt(end) + 1 || !/biome-ignore|@react-hook/.test(next.text)) break;
    end = next.end;
  }
  const isBeforeCode =
    file.text
      .slice(end, lines.startOf(lineAt(end) + 1))
      .replace(/^\}/, '')
      .trim() !== '';
  return { start: end, end: lines.startOf(lineAt(end) + (isBeforeCode ? 1 : 2)) };
}

export function biomeSuppressionsIn(file: SourceFile): BiomeSuppression[] {
  const entries = entriesIn(file);
  function rangeOf({ kind, comment, start }: Entry, { text }: Category): Range | undefined {
    if (!kind) return lineCoveredBy(file, comment);
    const end = entries.find(
      (each) =>
        each.kind === 'end' && each.start > start && each.categories.some((other) => other.text === text),
    );
    if (kind === 'start') return { start, end: end?.start ?? file.text.length };
    const isAtTop = commentsFrom(file.text, 0).some((each) => each.start === comment.start);
    return kind === 'all' && isAtTop ? { start, end: file.text.length } : undefined;
  }
  return entries.flatMap((entry) =>
    entry.categories.flatMap((category) => {
      const covers = [RULE, ...GROUPS].includes(category.name) ? rangeOf(entry, category) : undefined;
      return covers ? [{ covers, dependency: category.dependency, reason: entry.reason }] : [];
    }),
  );
}

/** Takes the rule out of each comment. One that names a whole group stays, for the group's other rules. */
export function removalsOfBiomeRule(file: SourceFile): Edit[] {
  return entriesIn(file).flatMap(({ comment, categories, list, start, end }) => {
    const others = categories.filter(({ name }) => name !== RULE);
    if (others.length === categories.length) return [];
    if (others.length > 0) return { ...list, text: others.map(({ text }) => text).join(' ') };
    const rest = file.text.slice(comment.start, start) + file.text.slice(end, comment.end);
    return /[^\s/*]/.test(rest) ? { start, end, text: '' } : removalOf(file, comment);
  });
}
