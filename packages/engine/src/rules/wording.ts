// Turns names, places and chains of reasons into English.
import { isInside, isInstalled, realPathOf, relativePath } from '@stable-hooks/compiler';
import type { Node, SourceFile } from '@stable-hooks/compiler';
import type { Analysis } from '../core/analysis.ts';
import type { Related } from '../core/finding.ts';
import { packageNameOf, packageOf } from '../program/packages.ts';
import { lineOf } from '../syntax/lines.ts';
import { DEPENDS_ON, MAY_COME_FROM } from '../values/model/identity.ts';
import type { Reason } from '../values/model/identity.ts';

const MAX_RELATED_STEPS = 6;
const MAX_STEPS = 50;

/** The package to name instead of a file that the user did not write: an installed one, or another package's `.d.ts`. */
function libraryOf(cx: Analysis, { path, isDeclaration }: SourceFile): string | undefined {
  const isForeign =
    isInstalled(path) ||
    (isDeclaration &&
      packageOf(cx, path)?.directory !== packageOf(cx, `${cx.project.root}/package.json`)?.directory);
  return isForeign ? packageNameOf(cx, path) : undefined;
}

/** `hooks.ts:3`, or the name of a package. */
export function placeOf(cx: Analysis, node: Node): string {
  const library = libraryOf(cx, node.file);
  if (library) return library;
  const from = cx.settings.pathsFrom ?? cx.project.root;
  // An editor may have opened the folder through a link.
  const start = isInside(from, node.file.path) ? from : realPathOf(from);
  return `${relativePath(start, node.file.path)}:${lineOf(node)}`;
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

function chainOf(reason: Reason): Reason[] {
  const chain = [reason];
  for (let { next } = reason; next; next = next.reason.next) chain.push(next.reason);
  return chain;
}

/** The cause, after the fewest steps that keep the sentence true of the value that it starts from. */
function essentialSteps(chain: readonly Reason[]): Reason[] {
  const cause = chain.at(-1)!;
  // These turn to another value, so the cause is false without them. Dependence carries over, though.
  const turns = chain
    .filter(({ text, next }) => next?.link === 'which' || (next && text.startsWith(MAY_COME_FROM)))
    .filter(
      ({ text }, index, all) => !(text.startsWith(DEPENDS_ON) && all[index + 1]?.text.startsWith(DEPENDS_ON)),
    );
  if (turns.length > 0) return [...turns, cause];
  return cause.text.startsWith('comes from') ? [cause] : chain.slice(-2);
}

/** The step to point at: the last in the user's other files, unless the cause is in this one; else the package's. */
function placedStep(
  cx: Analysis,
  here: SourceFile | undefined,
  chain: readonly Reason[],
): Reason | undefined {
  const placed = chain.filter(({ at }) => at);
  const isCausedHere = placed.at(-1)?.at!.file === here;
  // The hook whose call makes the value is worth naming the package of, even then.
  const source = chain.at(-2);
  if (isCausedHere)
    return source?.next?.link === 'where it' && source.at && libraryOf(cx, source.at.file)
      ? source
      : undefined;
  const elsewhere = placed.filter(({ at }) => at!.file !== here);
  return elsewhere.findLast(({ at }) => !libraryOf(cx, at!.file)) ?? elsewhere[0];
}

/** The words to follow a value's name: the cause, with one place. `relatedTo` has the whole chain. */
export function phraseOf(cx: Analysis, here: SourceFile | undefined, reason: Reason): string {
  const chain = chainOf(reason);
  const words = essentialSteps(chain).map(({ text, next }) => (next ? `${text}, ${next.link}` : text));
  const at = placedStep(cx, here, chain)?.at;
  return words.join(' ') + (at ? ` (${placeOf(cx, at)})` : '');
}

export function relatedAt(node: Node, message: string): Related {
  const { start, end } = node.name ?? node;
  return { file: node.file, start, end, message };
}

export function relatedTo(name: string, reason: Reason): Related[] {
  return stepsOf(reason, MAX_RELATED_STEPS).flatMap(({ text, at }, index) =>
    at ? [relatedAt(at, index === 0 ? `'${name}' ${text}` : text)] : [],
  );
}

/** A step inside a package is told at the place that led there, which at first is the report's. */
export function inOwnCode(
  cx: Analysis,
  related: readonly Related[],
  report: Omit<Related, 'message'>,
): Related[] {
  const places: Related[] = [];
  for (const each of related) {
    const library = each.file === report.file ? undefined : libraryOf(cx, each.file);
    const goesOn = /^(which|where it) /.test(each.message) && places.length > 0;
    const last = places.at(-1);
    const isSamePlace = last?.file === each.file && last.start === each.start;
    const isNamed = !library || (goesOn && last!.message.includes(`(${library})`));
    const message = isNamed ? each.message : `${each.message} (${library})`;
    if (goesOn && (library || isSamePlace))
      places[places.length - 1] = { ...last!, message: `${last!.message}, ${message}` };
    else places.push({ ...(library ? report : each), message });
  }
  return places;
}
