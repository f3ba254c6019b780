// Narrows suppressions, checks the new text, and takes back each narrowing that brings a report to light.
import { blanketDirectivesIn, blanketsIn, narrowingOf } from '../../assists/narrow-suppressions.ts';
import type { Blanket } from '../../assists/narrow-suppressions.ts';
import { applyEdits } from '../../core/finding.ts';
import type { Edit, Finding } from '../../core/finding.ts';
import { Lines } from '../../syntax/lines.ts';
import type { Draft } from './draft.ts';

export interface Narrowed {
  readonly narrowed: number;
  /** Those that covered nothing. */
  readonly removed: number;
  /** Lines are those of the new text. */
  readonly kept: readonly { readonly line: number; readonly reason: string }[];
}

/** One file's narrowing. It holds offsets and edits, because a tree does not outlive a change of text. */
interface Attempt {
  readonly draft: Draft;
  readonly text: string;
  readonly reported: readonly Pick<Finding, 'messageId' | 'start'>[];
  /** By the offset of the comment, why it stays. */
  readonly obstacles: Map<number, string>;
  /** By the offset of the call. Omitting `store` makes a listed `store.items` unnecessary. */
  readonly moreTriggers: Map<number, readonly string[]>;
  edits: readonly Edit[];
  tried: readonly { readonly comment: number; readonly calls: readonly number[] }[];
}

function shifted(offset: number, edits: readonly Edit[]): number {
  return edits.reduce(
    (total, { start, end, text }) => total + (end <= offset ? text.length - (end - start) : 0),
    offset,
  );
}

const callsOf = ({ findings }: Blanket): number[] => findings.map(({ exemption }) => exemption!.call.start);

function plan(attempt: Attempt): void {
  const { draft, obstacles } = attempt;
  const { file } = draft.open();
  const findings = draft.findings();
  const doubt = draft.mayHaveMoreThan(findings) ? 'It cannot be told what it covers.' : undefined;
  const blankets = blanketsIn(file, findings, draft.mayBeCompiled()).filter(
    ({ directive, obstacle = doubt }) => {
      if (obstacle) obstacles.set(directive.comment.start, obstacle);
      return !obstacles.has(directive.comment.start);
    },
  );
  attempt.edits = narrowingOf(file, blankets, attempt.moreTriggers);
  attempt.tried = blankets.map((each) => ({ comment: each.directive.comment.start, calls: callsOf(each) }));
}

/** False if the new text has a report that the old one had not. The attempt then knows what to do differently. */
function verify({ draft, reported, obstacles, moreTriggers, edits, tried }: Attempt): boolean {
  const known = new Set(reported.map(({ messageId, start }) => `${messageId} ${shifted(start, edits)}`));
  const surfaced = draft.reports().filter(({ messageId, start }) => !known.has(`${messageId} ${start}`));
  const calls = tried.flatMap((each) => each.calls).sort((a, b) => a - b);
  const hadTriggers = new Set(moreTriggers.keys());
  for (const { call, start, message, exemption } of surfaced) {
    // A report on a new comment that belongs to no call stands before the call that it was meant for.
    const cause = calls.find((each) =>
      call ? shifted(each, edits) === call.start : shifted(each, edits) >= start,
    );
    if (cause !== undefined && exemption?.omit.length === 0 && !hadTriggers.has(cause)) {
      moreTriggers.set(cause, exemption.trigger);
      continue;
    }
    for (const { comment } of tried.filter((each) => cause === undefined || each.calls.includes(cause)))
      obstacles.set(comment, `Narrowing it would bring another report: ${message.split(/(?<=\.) /)[0]}`);
  }
  return surfaced.length === 0;
}

function outcomeOf({ draft, obstacles, edits, tried }: Attempt): Narrowed {
  const lines = new Lines(draft.text);
  const narrowed = tried.filter(({ calls }) => calls.length > 0).length;
  const kept = [...obstacles]
    .sort(([a], [b]) => a - b)
    .map(([offset, reason]) => ({ line: lines.positionOf(shifted(offset, edits)).line, reason }));
  return { narrowed, removed: tried.length - narrowed, kept };
}

export function narrowAll(drafts: readonly Draft[]): Map<Draft, Narrowed> {
  const attempts = drafts
    .filter((draft) => blanketDirectivesIn(draft.open().file).length > 0)
    .map((draft): Attempt => {
      const reported = draft.reports().map(({ messageId, start }) => ({ messageId, start }));
      return {
        draft,
        text: draft.text,
        reported,
        obstacles: new Map(),
        moreTriggers: new Map(),
        edits: [],
        tried: [],
      };
    });
  // Each round that fails gives another comment an obstacle, or another call its triggers, so this ends.
  for (let pending = attempts; pending.length > 0;) {
    pending.forEach(plan);
    for (const { draft, text, edits } of pending) draft.change(applyEdits(text, edits));
    pending = pending.filter((attempt) => attempt.tried.length > 0 && !verify(attempt));
    for (const { draft, text } of pending) draft.change(text);
  }
  return new Map(attempts.map((attempt) => [attempt.draft, outcomeOf(attempt)]));
}
