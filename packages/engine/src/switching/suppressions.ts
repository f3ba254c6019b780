// Rewrites the comments that suppress React's rule: to name ours where that is still needed, or else not at all.
import type { SourceFile } from '@stable-hooks/compiler';
import type { Analysis } from '../analysis.ts';
import { replacement } from '../finding.ts';
import type { Edit, Finding } from '../finding.ts';
import { usesReactCompiler } from '../react-compiler.ts';
import { directivesIn, directivesOver, HEIRS_OF_REACT_RULE, isReactRule } from '../session/directives.ts';
import type { Directive } from '../session/directives.ts';
import { lineStartAt, startsLine } from '../syntax/lines.ts';
import { nodeAtOffset } from '../syntax/locate.ts';

export interface Rewrite {
  readonly edits: Edit[];
  readonly renamed: number;
  readonly removed: number;
  /** Where comments are kept for React Compiler's sake. */
  readonly kept: number[];
}

function removalOf(file: SourceFile, { comment }: Directive): Edit {
  const { text } = file;
  const around = nodeAtOffset(file, comment.start);
  const isAloneInJsx = around.kind === 'JsxExpression' && around.source.slice(1, -1).trim() === comment.text;
  const { start, end } = isAloneInJsx ? around : comment;
  const restOfLine = /[ \t]*(\r?\n|$)?/y;
  restOfLine.lastIndex = end;
  const endsLine = restOfLine.exec(text)![1] !== undefined;
  if (startsLine(text, start) && endsLine)
    return { start: lineStartAt(text, start), end: restOfLine.lastIndex, text: '' };
  // Between JSX children, a space is text that the page shows.
  if (isAloneInJsx)
    return replacement({ start, end }, /\s/.test(text[start - 1]! + text[end]!) && !endsLine ? '{}' : '');
  if (startsLine(text, start)) return { start, end: restOfLine.lastIndex, text: '' };
  const spaceBefore = /[ \t]*$/.exec(text.slice(lineStartAt(text, start), start))![0].length;
  const wouldJoinWords = !endsLine && /[\w$]/.test(text[end]!);
  return { start: start - spaceBefore, end, text: wouldJoinWords ? ' ' : '' };
}

/** `findings` are those of the file, whether suppressed or not. */
export function rewriteSuppressions(cx: Analysis, file: SourceFile, findings: readonly Finding[]): Rewrite {
  const directives = directivesIn(file);
  const reacts = directives.filter(({ rules }) => rules.some(({ name }) => isReactRule(name)));
  if (usesReactCompiler(cx, file.path))
    return { edits: [], renamed: 0, removed: 0, kept: reacts.map(({ comment }) => comment.start) };

  const names = reacts.flatMap(({ rules }) => rules.map(({ name }) => name).filter(isReactRule));
  const needed = new Map<Directive, Set<string>>(reacts.map((each) => [each, new Set()]));
  for (const finding of findings.filter(({ rule }) => HEIRS_OF_REACT_RULE.includes(rule))) {
    for (const directive of directivesOver(file, directives, finding, names))
      needed.get(directive)?.add(`stable-hooks/${finding.rule}`);
  }

  let [renamed, removed] = [0, 0];
  let disabled: string[] = [];
  const edits = directives.flatMap((directive): Edit[] => {
    const { kind, rules } = directive;
    const ours = kind === 'enable' ? disabled : [...(needed.get(directive) ?? [])].sort();
    // Whatever a region disables, the comment that ends it must enable.
    if (kind === 'disable')
      disabled =
        rules.length === 0
          ? HEIRS_OF_REACT_RULE.map((rule) => `stable-hooks/${rule}`)
          : [...disabled, ...ours];
    if (!needed.has(directive)) return [];
    if (kind === 'enable') disabled = [];
    if (ours.length > 0) renamed++;
    else removed++;
    if (directive.isConfig) {
      const old = rules.find(({ name }) => isReactRule(name))!;
      const isAlone = !directive.comment.text.includes(',');
      if (ours.length === 0) return isAlone ? [removalOf(file, directive)] : [];
      return [replacement(old, ours.map((name) => `${name}: off`).join(', '))];
    }
    const list = new Set(rules.flatMap(({ name }) => (isReactRule(name) ? ours : [name])));
    if (list.size === 0) return [removalOf(file, directive)];
    const isQuoted = /['"]/.test(file.text[rules[0]!.start - 1]!);
    const isClosed = /['"]/.test(file.text[rules.at(-1)!.end] ?? '');
    return [
      {
        start: rules[0]!.start - Number(isQuoted),
        end: rules.at(-1)!.end + Number(isClosed),
        text: [...list].join(', '),
      },
    ];
  });
  return { edits, renamed, removed, kept: [] };
}
