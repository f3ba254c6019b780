// Which call a comment for single dependencies belongs to, and whether that call needs it.
//
//   // @react-hook omit(theme)
//   useEffect(() => join(room, theme), [room]);  // fine
//   // @react-hook omit(theme)
//   useEffect(() => join(room), [room]);         // the comment is reported
import type { Node, SourceFile } from '@stable-hooks/compiler';
import type { Edit, Range } from '../../core/finding.ts';
import { dependencyCommentsIn, exemptionText } from '../../suppressions/dependency-comments.ts';
import type { DependencyComment, ExemptedPath } from '../../suppressions/dependency-comments.ts';
import { removalOf } from '../../suppressions/remove-comment.ts';
import { pathOf, prefixesOf } from '../../syntax/captures.ts';
import type { Chain } from '../../syntax/captures.ts';
import { commentsFrom } from '../../syntax/comments.ts';
import type { Comment } from '../../syntax/comments.ts';
import { enclosingFunction } from '../../syntax/functions.ts';
import { isStatement } from '../../syntax/kinds.ts';
import { linesOf, lineStartAt } from '../../syntax/lines.ts';
import { nodeAtOffset } from '../../syntax/locate.ts';
import { contains, findAncestor } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { quoteAll } from '../wording.ts';
import type { Context } from './call-site.ts';

/** What the comments of one call exempt. It remembers which names have served. */
export class Exemptions {
  private readonly used = new Set<ExemptedPath>();
  /** False while the call has faults that keep its dependencies from being judged. */
  isJudged = false;

  constructor(readonly comments: readonly DependencyComment[] = []) {}

  omits(read: Chain): boolean {
    return this.comments.length > 0 && this.names('omit', prefixesOf(pathOf(read)));
  }

  triggers(path: string): boolean {
    return this.names('trigger', [path]);
  }

  unusedIn({ paths }: DependencyComment): ExemptedPath[] {
    return paths.filter((each) => !this.used.has(each));
  }

  /** The widest path serves, so a repeated name or a member of another is left unused. */
  private names(kind: ExemptedPath['kind'], wanted: readonly string[]): boolean {
    const all = this.comments.flatMap(({ paths }) => paths).filter((each) => each.kind === kind);
    const [found] = wanted.flatMap((path) => all.filter((each) => each.path === path));
    if (found) this.used.add(found);
    return found !== undefined;
  }
}

export interface CommentTarget {
  readonly call: Call;
  /** Where its dependencies are written. */
  readonly lists: readonly Range[];
}

const surrounds = (outer: Range, inner: Range): boolean => outer.start < inner.start && inner.end < outer.end;

/** The statement, property or argument that begins at an offset. */
function partStartingAt(file: SourceFile, offset: number): Node | undefined {
  let node = nodeAtOffset(file, offset);
  while (!isStatement(node) && node.kind !== 'SourceFile' && node.parent.start === offset) node = node.parent;
  return node.start === offset ? node : undefined;
}

function targetOf(
  file: SourceFile,
  comment: Comment,
  targets: readonly CommentTarget[],
): CommentTarget | undefined {
  const inside = targets.findLast(({ lists }) => lists.some((list) => surrounds(list, comment)));
  if (inside) return inside;

  const { text } = file;
  const lineAt = (offset: number): number => linesOf(file).positionOf(offset).line;
  const afterComments = commentsFrom(text, comment.end).at(-1)?.end ?? comment.end;
  const next = afterComments + text.slice(afterComments).search(/\S|$/);
  const codeBefore = text.slice(lineStartAt(text, comment.start), comment.start).replace(/\/\*.*?\*\//g, '');
  // A comment that trails one call must not be taken to stand above the next.
  const isTrailing = codeBefore.trim() !== '' && lineAt(next) !== lineAt(comment.end);
  const part = isTrailing ? undefined : partStartingAt(file, next);
  const isIn = (node: Node, call: Call): boolean =>
    contains(node, call) &&
    contains(findAncestor(call, isStatement)!, node) &&
    enclosingFunction(call) === enclosingFunction(node);
  return (
    (part && targets.find(({ call }) => isIn(part, call))) ??
    targets.findLast(
      ({ call, lists }) =>
        surrounds(call, comment) && lists.some(({ start }) => lineAt(start) === lineAt(next)),
    )
  );
}

/** Gives each call its comments, and reports those that are malformed or belong to none. */
export function exemptionsIn(
  { file, report }: Omit<Context, 'exemptions'>,
  findTargets: () => readonly CommentTarget[],
): Map<Call, Exemptions> {
  const comments = dependencyCommentsIn(file);
  const targets = comments.length > 0 ? findTargets().toSorted((a, b) => a.call.start - b.call.start) : [];
  const byCall = new Map<Call, Exemptions>();
  for (const each of comments) {
    const { comment, problem } = each;
    const call = problem ? undefined : targetOf(file, comment, targets)?.call;
    if (problem) report(comment, 'malformedComment', { problem });
    else if (!call) report(comment, 'misplacedComment', undefined);
    else byCall.set(call, new Exemptions([...(byCall.get(call)?.comments ?? []), each]));
  }
  return byCall;
}

/** Takes names out of a comment that keeps others. */
function removalOfNames(
  { text }: SourceFile,
  { paths }: DependencyComment,
  unused: readonly ExemptedPath[],
): Edit {
  const kept = (kind: ExemptedPath['kind']): string[] =>
    paths.filter((each) => each.kind === kind && !unused.includes(each)).map(({ path }) => path);
  const start = text.lastIndexOf('@react-hook', paths[0]!.start);
  const end = text.indexOf(')', paths.at(-1)!.end) + 1;
  return { start, end, text: exemptionText({ omit: kept('omit'), trigger: kept('trigger') }) };
}

export function checkExemptions({ file, report, exemptions }: Context, hook: string): void {
  for (const each of exemptions.comments) {
    const unused = exemptions.unusedIn(each);
    if (unused.length === 0) continue;
    const names = [...new Set(unused.map(({ path }) => path))];
    const { comment, paths } = each;
    const isOneTag = file.text.slice(comment.start, comment.end).split('@').length === 2;
    const suggestion =
      unused.length === paths.length
        ? { description: 'Remove the comment', edits: [removalOf(file, comment)] }
        : {
            description: `Remove ${quoteAll(names)} from the comment`,
            edits: [removalOfNames(file, each, unused)],
          };
    // Another tag or other prose in the comment must not be lost.
    const suggestions = isOneTag && !comment.text.includes('\n') ? [suggestion] : [];
    report(
      comment,
      'unusedComment',
      { hook, names, kinds: unused.map(({ kind }) => kind) },
      { suggestions, safeFix: suggestions[0] },
    );
  }
}
