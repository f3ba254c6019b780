// The comments that exempt single dependencies of one hook call.
//
//   // @react-hook omit(theme, user.id) - a new theme is no reason to join again
//   // @react-hook trigger(version)
//   // @react-hook omit(items[0], a + b)   malformed: the second is no path
import type { SourceFile } from '@stable-hooks/compiler';
import type { Exempted, Range } from '../core/finding.ts';
import { perObject } from '../core/memo.ts';
import type { Comment } from '../syntax/comments.ts';
import { commentsMatching } from '../syntax/locate.ts';

export interface ExemptedPath extends Range {
  readonly kind: keyof Exempted;
  /** Spelt as a dependency's path is, with no `?`. */
  readonly path: string;
}

export interface DependencyComment {
  readonly comment: Comment;
  /** None if it is malformed. */
  readonly paths: readonly ExemptedPath[];
  readonly problem?: string;
}

const TAG = /@react-hook(?![\w/-])[ \t]*:?[ \t]*/g;
const NAME = String.raw`[\p{ID_Start}$_#][\p{ID_Continue}$]*`;
const STEP = String.raw`\??\.(${NAME})|(?:\?\.)?\[(?:(\d+)|'([^']*)'|"([^"]*)")\]`;
const PATH = new RegExp(`^${NAME}(?:${STEP})*$`, 'u');
const IS_NAME = new RegExp(`^${NAME}$`, 'u');

/** Whether the words after `@react-hook` are about a call, and no claim about a hook. */
export function speaksOfDependencies(words: string): boolean {
  return /^\s*(omit|trigger)\b/.test(words);
}

function normalised(written: string): string {
  return written.replace(new RegExp(STEP, 'gu'), (_, ...groups: unknown[]) => {
    const key = groups.find((each) => each !== undefined) as string;
    return IS_NAME.test(key) ? `.${key}` : `['${key}']`;
  });
}

/** The paths in the clauses from an offset on, or what is wrong with them. */
function clausesAt(body: string, offset: number, base: number): ExemptedPath[] | string {
  const paths: ExemptedPath[] = [];
  const clause = /[ \t,]*(omit|trigger)\s*\(([^()]*)\)/y;
  let end = (clause.lastIndex = offset);
  for (let match = clause.exec(body); match; match = clause.exec(body)) {
    const [kind, list] = [match[1] as keyof Exempted, match[2]!];
    end = clause.lastIndex;
    if (!/[^\s,]/.test(list)) return `${kind}() names nothing`;
    for (const { 0: written, index } of list.matchAll(/[^,\s](?:[^,]*[^,\s])?/g)) {
      if (!PATH.test(written)) return `${JSON.stringify(written)} is not a name, or a path such as user.id`;
      const start = base + end - 1 - list.length + index;
      paths.push({ kind, path: normalised(written), start, end: start + written.length });
    }
  }
  if (paths.length === 0) return 'the names belong in one pair of parentheses, as in omit(theme, user.id)';
  const rest = /.*/y;
  rest.lastIndex = end;
  return /^\s*($|[-–—:.]|@|\/\/)/.test(rest.exec(body)![0]) ? paths : 'a description needs a dash before it';
}

function parse(comment: Comment): DependencyComment[] {
  const blank = (text: string): string => ' '.repeat(text.length);
  const body = comment.text.replace(/^\/[/*]+|\*+\/$|^[ \t]*\*+(?!\/)|`[^`\n]*`/gm, blank);
  const clauses = [...body.matchAll(TAG)].flatMap(({ 0: tag, index }) => {
    const words = body.slice(index + tag.length);
    // A tag's grammar has its own report, but nothing else reads a plain comment.
    const isMisspelt =
      !comment.text.startsWith('/**') &&
      body.slice(0, index).trim() === '' &&
      /^(?!(while|effect|memo|once|event)\b)\w+\(/.test(words);
    if (isMisspelt && !speaksOfDependencies(words)) return ['only omit(…) and trigger(…) may stand here'];
    return speaksOfDependencies(words) ? [clausesAt(body, index + tag.length, comment.start)] : [];
  });
  if (clauses.length === 0) return [];
  const problem = clauses.find((each) => typeof each === 'string');
  return [{ comment, problem, paths: problem ? [] : (clauses as ExemptedPath[][]).flat() }];
}

export const dependencyCommentsIn = perObject((file: SourceFile): readonly DependencyComment[] =>
  commentsMatching(file, TAG).flatMap(parse),
);

/** The words of a comment, without its slashes. */
export function exemptionText({ omit, trigger }: Exempted, description = ''): string {
  const clauses = Object.entries({ omit, trigger }).flatMap(([kind, paths]) =>
    paths.length > 0 ? [`${kind}(${paths.join(', ')})`] : [],
  );
  const words = description.replace(/\s+/g, ' ').trim();
  return `@react-hook ${clauses.join(' ')}${words && ` - ${words}`}`.replaceAll('*/', '* /');
}
