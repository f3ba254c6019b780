// ESLint's disable comments, for the front ends that are not ESLint.
import type { SourceFile } from '@stable-hooks/compiler';
import type { Finding, Range, RuleName } from '../finding.ts';
import type { Comment } from '../syntax/comments.ts';
import { commentAtOffset } from '../syntax/locate.ts';
import { linesOf } from '../wording.ts';

export const REACT_RULE = 'react-hooks/exhaustive-deps';
/** Together they report what React's rule does. */
export const HEIRS_OF_REACT_RULE: readonly RuleName[] = ['exhaustive-deps', 'no-unstable-deps'];

/** React's rule, also under the name that oxlint or one of its forks gives it. */
export function isReactRule(name: string): boolean {
  return /(react-hooks[\w-]*|^react)\/exhaustive-deps$/.test(name);
}

export interface Directive {
  readonly comment: Comment;
  readonly kind: 'disable' | 'enable' | 'disable-line' | 'disable-next-line';
  /** None means every rule. */
  readonly rules: readonly (Range & { readonly name: string })[];
  readonly description: string;
  /** Written as `eslint rule: off`. Each rule's range then includes its severity. */
  readonly isConfig?: boolean;
}

function parseConfigComment(comment: Comment): Directive | undefined {
  const turnedOff = /['"]?([\w@/-]+)['"]?\s*:\s*(?:['"]?off['"]?|0)(?=\s*(?:,|--|\*\/))/g;
  const rules = [...comment.text.matchAll(turnedOff)].map(({ 0: whole, 1: name, index }) => ({
    name: name!,
    start: comment.start + index,
    end: comment.start + index + whole.length,
  }));
  return rules.length > 0 ? { comment, kind: 'disable', rules, description: '', isConfig: true } : undefined;
}

function parseDirective(comment: Comment): Directive | undefined {
  if (/^\/\*\s*eslint\s/.test(comment.text)) return parseConfigComment(comment);
  const isBlock = comment.text.startsWith('/*');
  const body = isBlock ? comment.text.slice(0, -2) : comment.text;
  const head = /^\/[/*]\s*(?:es|ox)lint-(disable-next-line|disable-line|disable|enable)(?=\s|$)/.exec(body);
  const kind = head?.[1] as Directive['kind'] | undefined;
  if (!head || !kind || (!isBlock && !kind.endsWith('line'))) return undefined;
  const [list = '', ...description] = body.slice(head[0].length).split(/\s-{2,}\s/);
  const rules = [...list.matchAll(/[^,\s'"](?:[^,'"]*[^,\s'"])?/g)].map((match) => {
    const start = comment.start + head[0].length + match.index;
    return { name: match[0], start, end: start + match[0].length };
  });
  return { comment, kind, rules, description: description.join(' -- ').trim() };
}

export function directivesIn(file: SourceFile): Directive[] {
  return [...file.text.matchAll(/(?<=\/[/*]\s{0,200})(?:es|ox)lint(?:-disable|-enable|\s)/g)].flatMap(
    ({ index }) => {
      const comment = commentAtOffset(file, index);
      const isAtStart = comment && file.text.slice(comment.start + 2, index).trim() === '';
      return (isAtStart && parseDirective(comment)) || [];
    },
  );
}

export function namesOfRule(rule: RuleName): string[] {
  return [
    `stable-hooks/${rule}`,
    ...(HEIRS_OF_REACT_RULE.includes(rule) ? [REACT_RULE, 'react/exhaustive-deps'] : []),
  ];
}

/** The directives that silence a finding under any of these names. */
export function directivesOver(
  file: SourceFile,
  directives: readonly Directive[],
  finding: Pick<Finding, 'start'>,
  names: readonly string[],
): Directive[] {
  const lineAt = (offset: number): number => linesOf(file).positionOf(offset).line;
  const line = lineAt(finding.start);
  const relevant = directives.filter(
    ({ rules }) => rules.length === 0 || rules.some((rule) => names.includes(rule.name)),
  );
  const region = relevant.findLast(
    ({ kind, comment }) => !kind.endsWith('line') && comment.start <= finding.start,
  );
  return relevant.filter((directive) => {
    const { kind, comment } = directive;
    if (kind === 'disable-line') return lineAt(comment.start) === line;
    return kind === 'disable-next-line'
      ? lineAt(comment.end) + 1 === line
      : kind === 'disable' && directive === region;
  });
}
