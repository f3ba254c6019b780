// ESLint's `/* eslint rule: severity */` comments, which hold for the whole file wherever they stand.
import type { Range } from '../core/finding.ts';
import type { Comment } from '../syntax/comments.ts';

/** The range covers the name and its setting. */
export interface ConfiguredRule extends Range {
  readonly name: string;
  /** The severity, alone or in an array with options, as written. */
  readonly setting: string;
  readonly isOff: boolean;
}

const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[[\]{}:,]|[^\s[\]{}:,]+/g;

/** Undefined for any other comment. The commas between rules are optional. */
export function rulesConfiguredBy(comment: Comment): ConfiguredRule[] | undefined {
  const head = /^\/\*\s*eslint\s/.exec(comment.text)?.[0];
  if (!head) return undefined;
  const [list = ''] = comment.text.slice(head.length, -2).split(/\s-{2,}\s/);
  const offset = comment.start + head.length;
  const tokens = [...list.matchAll(TOKEN)];
  const rules: ConfiguredRule[] = [];
  for (let at = 0; at + 2 < tokens.length; at++) {
    if (tokens[at + 1]![0] !== ':') continue;
    const [name, first] = [tokens[at]!, tokens[at + 2]!];
    at += 2;
    for (let depth = nestingOf(first[0]); depth > 0 && at + 1 < tokens.length;)
      depth += nestingOf(tokens[++at]![0]);
    const end = tokens[at]!.index + tokens[at]![0].length;
    const setting = list.slice(first.index, end);
    rules.push({
      name: name[0].replace(/['"]/g, ''),
      setting,
      isOff: /^\[?\s*['"]?(off|0)\b/.test(setting),
      start: offset + name.index,
      end: offset + end,
    });
  }
  return rules;
}

function nestingOf(token: string): number {
  if (token === '[' || token === '{') return 1;
  return token === ']' || token === '}' ? -1 : 0;
}
