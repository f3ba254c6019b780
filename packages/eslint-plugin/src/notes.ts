// What the rules learn about a file that the processors need. ESLint runs both on one file at a time.
import type { SourceFile } from '@stable-hooks/compiler';
import {
  eslintDirectivesIn,
  isReactRule,
  HEIRS_OF_REACT_RULE,
  judgedEffectEvents,
  Lines,
  suppressorsOf,
} from '@stable-hooks/engine';
import type { Analysis, Finding, Rule } from '@stable-hooks/engine';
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

export function note(rule: Rule, cx: Analysis, file: SourceFile, findings: readonly Finding[]): void {
  if (!current) return;
  let lines: Lines | undefined;
  const placeOf = (offset: number): string => {
    const { line, column } = (lines ??= new Lines(file.text)).positionOf(offset);
    return `${line}:${column}`;
  };
  if (rule.name === 'effect-events')
    for (const offset of judgedEffectEvents(cx, file)) current.judged.add(placeOf(offset));
  if (findings.length === 0 || !HEIRS_OF_REACT_RULE.includes(rule.name)) return;
  const suppressorsAt = suppressorsOf(file, isReactRule, eslintDirectivesIn(file));
  for (const finding of findings) {
    const [directive] = suppressorsAt(finding.start);
    if (directive) current.suppressed.set(`${rule.name}:${placeOf(finding.start)}`, directive.description);
  }
}
