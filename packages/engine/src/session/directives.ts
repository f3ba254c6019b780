// ESLint's disable comments, for the front ends that are not ESLint.
import type { SourceFile } from '@stable-hooks/compiler';
import type { Range, RuleName } from '../finding.ts';
import { perObject } from '../memo.ts';
import type { Comment } from '../syntax/comments.ts';
import { commentsMatching } from '../syntax/locate.ts';
import { linesOf } from '../wording.ts';
import { rulesConfiguredBy } from './config-comment.ts';

export const REACT_RULE = 'react-hooks/exhaustive-deps';
/** Together they report what React's rule does. */
export const HEIRS_OF_REACT_RULE: readonly RuleName[] = ['exhaustive-deps', 'no-unstable-deps'];

/** React's rule, also under the name that oxlint or one of its forks gives it. */
export function isReactRule(name: string): boolean {
  return /(react-hooks[\w-]*|^react)\/exhaustive-deps$/.test(name);
}

/** Whether a comment that names this rule silences one of ours. */
export function silences(name: string, rule: RuleName): boolean {
  return name === `stable-hooks/${rule}` || (HEIRS_OF_REACT_RULE.includes(rule) && isReactRule(name));
}

export interface Directive {
  readonly comment: Comment;
  readonly kind: 'disable' | 'enable' | 'disable-line' | 'disable-next-line' | 'config';
  /** None means every rule. Of a config comment, those that it turns off. */
  readonly rules: readonly (Range & { readonly name: string })[];
  readonly description: string;
}

function parseDirective(comment: Comment): Directive | undefined {
  const configured = rulesConfiguredBy(comment);
  if (configured)
    return { comment, kind: 'config', rules: configured.filter(({ isOff }) => isOff), description: '' };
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

export const directivesIn = perObject((file: SourceFile): readonly Directive[] =>
  commentsMatching(file, /(?:es|ox)lint(?:-disable|-enable|\s)/g).flatMap(
    (comment) => parseDirective(comment) ?? [],
  ),
);

/** Gives the directives that silence, at an offset, a rule of whose names `isWanted` approves. */
export function suppressorsOf(
  file: SourceFile,
  isWanted: (name: string) => boolean,
  directives = directivesIn(file),
): (offset: number) => Directive[] {
  const lineAt = (offset: number): number => linesOf(file).positionOf(offset).line;
  const everywhere: Directive[] = [];
  const regions: Directive[] = [];
  const byLine = new Map<number, Directive[]>();
  for (const directive of directives) {
    const { kind, rules, comment } = directive;
    if (rules.length > 0 ? !rules.some(({ name }) => isWanted(name)) : kind === 'config') continue;
    if (kind === 'config') everywhere.push(directive);
    else if (kind === 'disable' || kind === 'enable') regions.push(directive);
    else {
      const line = kind === 'disable-line' ? lineAt(comment.start) : lineAt(comment.end) + 1;
      byLine.set(line, [...(byLine.get(line) ?? []), directive]);
    }
  }
  return (offset) => {
    const region = regions.findLast(({ comment }) => comment.start <= offset);
    const onLine = byLine.size > 0 ? byLine.get(lineAt(offset)) : undefined;
    return [...everywhere, ...(region?.kind === 'disable' ? [region] : []), ...(onLine ?? [])];
  };
}
