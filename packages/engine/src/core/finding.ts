import type { Node, SourceFile } from '@stable-hooks/compiler';

export type RuleName = 'valid-contracts' | 'effect-events' | 'exhaustive-deps' | 'no-unstable-deps';

/** Offsets in UTF-16 code units, into the text without its byte-order mark. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Edit extends Range {
  readonly text: string;
}

export interface Suggestion {
  readonly description: string;
  /** They do not overlap. */
  readonly edits: readonly Edit[];
  /** It changes what the code means, so no option makes it an autofix. */
  readonly needsReview?: boolean;
}

export interface Related extends Range {
  readonly file: SourceFile;
  readonly message: string;
}

/** The paths in a `@react-hook omit(…)` or `trigger(…)` comment. */
export interface Exempted {
  readonly omit: readonly string[];
  readonly trigger: readonly string[];
}

export interface Exemption extends Exempted {
  readonly call: Node;
}

export interface Finding extends Range {
  readonly rule: RuleName;
  readonly messageId: string;
  readonly message: string;
  readonly suggestions: readonly Suggestion[];
  /** Applied without asking. */
  readonly fix?: Suggestion;
  /** An edit that cannot change what the program does. */
  readonly safeFix?: Suggestion;
  readonly related: readonly Related[];
  /** What a comment would have to name to end this finding, if one can. */
  readonly exemption?: Exemption;
  /** The values that it is about, spelled in a way that no formatting changes. */
  readonly names?: readonly string[];
  /** The hook call that it is about, which need not be where it is reported. */
  readonly call?: Node;
  /** What is not reported only because this is. A baseline that covers this must not hide those. */
  behind?(): readonly Finding[];
}

export function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

export function replacement({ start, end }: Range, text: string): Edit {
  return { start, end, text };
}

/** One edit with the effect of several, which is what ESLint takes. */
export function mergeEdits(text: string, edits: readonly Edit[]): Edit {
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  const start = sorted[0]?.start ?? 0;
  let end = start;
  let merged = '';
  for (const edit of sorted) {
    merged += text.slice(end, edit.start) + edit.text;
    end = edit.end;
  }
  return { start, end, text: merged };
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  const merged = mergeEdits(text, edits);
  return text.slice(0, merged.start) + merged.text + text.slice(merged.end);
}
