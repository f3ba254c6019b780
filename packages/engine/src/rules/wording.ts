// Turns names, places and chains of reasons into English.
import { isInside, realPathOf, relativePath } from '@stable-hooks/compiler';
import type { Node, SourceFile } from '@stable-hooks/compiler';
import type { Analysis } from '../core/analysis.ts';
import type { Related } from '../core/finding.ts';
import { lineOf } from '../syntax/lines.ts';
import type { Reason } from '../values/model/identity.ts';

const MAX_STEPS_IN_SENTENCE = 5;
const MAX_STEPS = 50;

export function placeOf(cx: Analysis, node: Node): string {
  // Where a package manager keeps a package differs from one machine to the next.
  const installed = /.*\/(node_modules\/.*)/.exec(node.file.path)?.[1];
  const from = cx.settings.pathsFrom ?? cx.project.root;
  // An editor may have opened the folder through a link.
  const start = isInside(from, node.file.path) ? from : realPathOf(from);
  return `${installed ?? relativePath(start, node.file.path)}:${lineOf(node)}`;
}

/** `line 3`, or `hooks.ts:3` for another file. */
export function placeFrom(cx: Analysis, here: SourceFile, node: Node): string {
  return node.file === here ? `line ${lineOf(node)}` : placeOf(cx, node);
}

export function quoteAll(names: readonly string[]): string {
  const quoted = names.map((name) => `'${name}'`);
  return quoted.length < 2 ? quoted.join('') : `${quoted.slice(0, -1).join(', ')} and ${quoted.at(-1)}`;
}

export interface Step {
  /** With its link to the step before: "which is state". */
  readonly text: string;
  readonly at?: Node;
}

/** A long chain keeps its start and its end, which is the cause. */
export function stepsOf(reason: Reason, most = MAX_STEPS): Step[] {
  const steps: Step[] = [reason];
  for (let { next } = reason; next; next = next.reason.next) {
    steps.push({ text: `${next.link} ${next.reason.text}`, at: next.reason.at });
  }
  return steps.length <= most ? steps : [steps[0]!, { text: '…' }, ...steps.slice(2 - most)];
}

/** The words to follow a value's name. A step in another file names its place. */
export function phraseOf(cx: Analysis, here: SourceFile | undefined, reason: Reason): string {
  let lastFile = here;
  return stepsOf(reason, MAX_STEPS_IN_SENTENCE)
    .map(({ text, at }) => {
      if (!at || at.file === here || at.file === lastFile) return text;
      lastFile = at.file;
      return `${text} (${placeOf(cx, at)})`;
    })
    .join(', ');
}

export function relatedAt(node: Node, message: string): Related {
  const { start, end } = node.name ?? node;
  return { file: node.file, start, end, message };
}

export function relatedTo(name: string, reason: Reason): Related[] {
  return stepsOf(reason, MAX_STEPS_IN_SENTENCE).flatMap(({ text, at }, index) =>
    at ? [relatedAt(at, index === 0 ? `'${name}' ${text}` : text)] : [],
  );
}
