// ESLint's and oxlint's disable comments, for the front ends that are neither.
import type { SourceFile } from '@stable-hooks/compiler';
import type { Range, RuleName } from '../core/finding.ts';
import { perObject } from '../core/memo.ts';
import type { Comment } from '../syntax/comments.ts';
import { linesOf } from '../syntax/lines.ts';
import { commentsMatching } from '../syntax/locate.ts';
import { rulesConfiguredBy } from './config-comment.ts';

export const REACT_RULE = 'react-hooks/exhaustive-deps';
/** Together they report what React's rule does. */
export const HEIRS_OF_REACT_RULE: readonly RuleName[] = ['exhaustive-deps', 'no-unstable-deps'];

/** The port of React's rule in ESLint React. */
export function isEslintReactRule(name: string): boolean {
  return /^(@eslint-react|react-x)\/(unstable-)?exhaustive-deps$/.test(name);
}

/** React's rule, also under the names that oxlint or one of its forks gives it. */
export function isReactRule(name: string): boolean {
  return /(react-hooks[\w-]*\/|^react\/|^)exhaustive-deps$/.test(name) || isEslintReactRule(name);
}

/** Whether a comment that names this rule silences one of ours. */
export function silences(name: string, rule: RuleName): boolean {
  return name === `stable-hooks/${rule}` || (HEIRS_OF_REACT_RULE.includes(rule) && isReactRule(name));
}

export interface Directive {
  readonly comment: Comment;
  /** The first word of the comment. */
  readonly tool: 'eslint' | 'oxlint';
  readonly kind: 'disable' | 'enable' | 'disable-line' | 'disable-next-line' | 'config';
  /** None means every rule. Of a config comment, those that it turns off. */
  readonly rules: readonly (Range & { readonly name: string })[];
  readonly description: string;
}

interface Grammar {
  readonly name: RegExp;
  readonly beforeDescription: RegExp;
}

const ESLINT: Grammar = { name: /[^,\s'"](?:[^,'"]*[^,\s'"])?/g, beforeDescription: /\s-{2,}\s/ };
const OXLINT: Grammar = { name: /[^,\s]+/g, beforeDescription: /-{2,}|\s-\s/ };
/** oxlint reads `eslint-` comments too, and what only it accepts there is an error to ESLint. */
const EITHER: Grammar = { ...OXLINT, name: /[^,\s'"]+/g };

const HEAD = /^\/[/*]\s*(eslint|oxlint)-(disable-next-line|disable-line|disable|enable)(?=\s|$)/;

function parseDirective(comment: Comment, eslintGrammar: Grammar): Directive | undefined {
  const turnedOff = rulesConfiguredBy(comment)?.filter(({ isOff }) => isOff);
  if (turnedOff) return { comment, tool: 'eslint', kind: 'config', rules: turnedOff, description: '' };
  const isBlock = comment.text.startsWith('/*');
  const body = isBlock ? comment.text.slice(0, -2) : comment.text;
  const head = HEAD.exec(body);
  if (!head) return undefined;
  const [tool, kind] = [head[1] as Directive['tool'], head[2] as Directive['kind']];
  // ESLint takes `// eslint-disable` for prose, so a file may hold one that was never in force.
  if (tool === 'eslint' && !isBlock && !kind.endsWith('line')) return undefined;

  const grammar = tool === 'oxlint' ? OXLINT : eslintGrammar;
  const rest = body.slice(head[0].length);
  const dashes = grammar.beforeDescription.exec(rest);
  const rules = [...rest.slice(0, dashes?.index).matchAll(grammar.name)].map((match) => {
    const start = comment.start + head[0].length + match.index;
    return { name: match[0], start, end: start + match[0].length };
  });
  const description = dashes ? rest.slice(dashes.index + dashes[0].length).trim() : '';
  return { comment, tool, kind, rules, description };
}

function parseDirectives(file: SourceFile, eslintGrammar: Grammar): Directive[] {
  return commentsMatching(file, /(?:es|ox)lint(?:-disable|-enable|\s)/g).flatMap(
    (comment) => parseDirective(comment, eslintGrammar) ?? [],
  );
}

export const directivesIn = perObject((file: SourceFile): readonly Directive[] =>
  parseDirectives(file, EITHER),
);

/** Only what ESLint itself would honour. */
export function eslintDirectivesIn(file: SourceFile): Directive[] {
  return parseDirectives(file, ESLINT).filter(({ tool }) => tool === 'eslint');
}

/** Whether `enable` ends a region for the wanted rule. oxlint wants the same name in both, or none in either. */
export function endsRegion(
  enable: Directive,
  region: Directive,
  isWanted: (name: string) => boolean,
): boolean {
  const enabled = enable.rules.map(({ name }) => name);
  if (region.tool === 'eslint') return enabled.length === 0 || enabled.some(isWanted);
  if (region.rules.length === 0) return enabled.length === 0;
  return region.rules.some(({ name }) => isWanted(name) && enabled.includes(name));
}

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
    let open: Directive[] = [];
    for (const each of regions.filter(({ comment }) => comment.start <= offset))
      open =
        each.kind === 'disable'
          ? [...open, each]
          : open.filter((region) => !endsRegion(each, region, isWanted));
    const onLine = byLine.size > 0 ? byLine.get(lineAt(offset)) : undefined;
    return [...everywhere, ...open.slice(-1), ...(onLine ?? [])];
  };
}
