// Results in the shape of ESLint's, which every output format starts from.
import path from 'node:path';
import { Lines, mergeEdits } from '@stable-hooks/engine';
import type { CheckedFile, Obstacle, Range, Related, Suggestion } from '@stable-hooks/engine';
import { count } from './terminal.ts';

export interface Fix {
  readonly range: [number, number];
  readonly text: string;
}

/** A step on the way to a report's cause. */
export interface RelatedPlace extends Pick<Message, 'message' | 'line' | 'column' | 'endLine' | 'endColumn'> {
  readonly filePath: string;
}

export interface Message {
  /** Null for a syntax error. */
  readonly ruleId: string | null;
  readonly severity: 1 | 2;
  readonly message: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly messageId?: string;
  readonly fatal?: true;
  readonly fix?: Fix;
  readonly suggestions?: readonly { readonly messageId: string; readonly desc: string; readonly fix: Fix }[];
  /** An addition to ESLint's shape. */
  readonly related?: readonly RelatedPlace[];
  /** Ours alone: what the report is known by when its lines move. */
  readonly identity?: string;
  readonly suppressions?: readonly { readonly kind: 'directive'; readonly justification: string }[];
}

export interface Result {
  readonly filePath: string;
  readonly messages: readonly Message[];
  readonly suppressedMessages: readonly Message[];
  /** Present when there are messages. */
  readonly source?: string;
  /** Ours alone: how many findings the baseline covers. */
  readonly baselined?: number;
}

function locationOf(
  lines: Lines,
  { start, end }: Range,
): Pick<Message, 'line' | 'column' | 'endLine' | 'endColumn'> {
  const { line: endLine, column: endColumn } = lines.positionOf(end);
  return { ...lines.positionOf(start), endLine, endColumn };
}

const linesByFile = new WeakMap<Related['file'], Lines>();

function relatedPlaceOf({ file, message, ...range }: Related): RelatedPlace {
  if (!linesByFile.has(file)) linesByFile.set(file, new Lines(file.text));
  return { filePath: path.resolve(file.path), message, ...locationOf(linesByFile.get(file)!, range) };
}

export function resultOf({ path: file, text, problems, obstacle, baselined }: CheckedFile): Result {
  if (obstacle) return fatalResult(file, text, obstacle);
  const lines = problems.length > 0 ? new Lines(text) : undefined;
  const fixOf = ({ edits }: Suggestion): Fix => {
    const merged = mergeEdits(text, edits);
    return { range: [merged.start, merged.end], text: merged.text };
  };
  const all = problems.map((problem): Message => {
    const suggestions = problem.suggestions.map((each) => ({
      messageId: 'suggestion',
      desc: each.description,
      fix: fixOf(each),
    }));
    const suppressions = problem.suppressedBy.map(
      ({ description }) => ({ kind: 'directive', justification: description }) as const,
    );
    return {
      ruleId: `stable-hooks/${problem.rule}`,
      severity: problem.severity,
      message: problem.message,
      ...locationOf(lines!, problem),
      messageId: problem.messageId,
      identity: problem.identity,
      ...(problem.fix && { fix: fixOf(problem.fix) }),
      ...(suggestions.length > 0 && { suggestions }),
      ...(problem.related.length > 0 && { related: problem.related.map(relatedPlaceOf) }),
      ...(suppressions.length > 0 && { suppressions }),
    };
  });
  const messages = all.filter(({ suppressions }) => !suppressions);
  const suppressedMessages = all.filter(({ suppressions }) => suppressions);
  return {
    filePath: path.resolve(file),
    messages,
    suppressedMessages,
    source: messages.length > 0 ? text : undefined,
    baselined,
  };
}

function fatalResult(file: string, text: string, { message, ...at }: Obstacle): Result {
  const fatal: Message = {
    ruleId: null,
    fatal: true,
    severity: 2,
    message,
    ...locationOf(new Lines(text), at),
  };
  return { filePath: path.resolve(file), messages: [fatal], suppressedMessages: [], source: text };
}

export function countOf(results: readonly Result[], test: (message: Message) => unknown): number {
  return results.reduce((total, { messages }) => total + messages.filter(test).length, 0);
}

/** A sentence, if a baseline left anything out. */
export function baselineNoteOf(results: readonly Result[]): string | undefined {
  const total = results.reduce((sum, { baselined = 0 }) => sum + baselined, 0);
  return total > 0 ? `The baseline left out ${count(total, 'finding')}.` : undefined;
}

export const isError = ({ severity }: Message): boolean => severity === 2;
export const isWarning = ({ severity }: Message): boolean => severity === 1;
