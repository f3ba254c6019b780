// What the rules learn about a file that the processors need. ESLint runs both on one file at a time.
import { Lines } from '@stable-hooks/engine';
import type { HostedAnswer } from '@stable-hooks/engine';
import type { TSESLint } from '@typescript-eslint/utils';
import { hasCollectedComments } from './inline-config.ts';

export interface Notes {
  /** `line:column` of each use of an Effect Event on which we have a verdict. */
  readonly judged: Set<string>;
  /** By `rule:line:column`, the description of the comment for React's rule that covers one of our findings. */
  readonly suppressed: Map<string, string>;
  /** False under `--no-inline-config`. */
  hasCollectedComments?: boolean;
}

let current: Notes | undefined;

export function startNotes(): void {
  current = { judged: new Set(), suppressed: new Map() };
}

export function takeNotes(): Notes | undefined {
  const notes = current;
  current = undefined;
  return notes;
}

export function noteStart(sourceCode: Readonly<TSESLint.SourceCode>): void {
  if (current) current.hasCollectedComments ??= hasCollectedComments(sourceCode);
}

export function note(text: string, answer: HostedAnswer): void {
  if (!current) return;
  let lines: Lines | undefined;
  const placeOf = (offset: number): string => {
    const { line, column } = (lines ??= new Lines(text)).positionOf(offset);
    return `${line}:${column}`;
  };
  for (const offset of answer.judgedOffsets?.() ?? []) current.judged.add(placeOf(offset));
  for (const finding of answer.findings) {
    const description = answer.reactSuppressionOf?.(finding);
    if (description !== undefined)
      current.suppressed.set(`${finding.rule}:${placeOf(finding.start)}`, description);
  }
}
