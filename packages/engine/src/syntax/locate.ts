import type { Node, SourceFile } from '@stable-hooks/compiler';
import type { Comment } from './comments.ts';
import { isRawText } from './kinds.ts';
import { perNode } from './nodes.ts';

/** A type that JSDoc gives lies in a comment before its parent, and is not part of the code. */
const codeChildren = perNode((node: Node): readonly Node[] =>
  node.file.isJavaScript
    ? node.children.filter((child) => !child.isType).sort((a, b) => a.end - b.end)
    : node.children,
);

function countEndingBy(sorted: readonly Node[], offset: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle]!.end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The innermost node whose text has this offset. */
export function nodeAtOffset(file: SourceFile, offset: number): Node {
  for (let node: Node = file.root; ;) {
    const children: readonly Node[] = codeChildren(node);
    const child = children[countEndingBy(children, offset)];
    if (!child || offset < child.start) return node;
    node = child;
  }
}

/** The comment around an offset. Text that only looks like one, inside a string or JSX, is none. */
export function commentAtOffset(file: SourceFile, offset: number): Comment | undefined {
  const node = nodeAtOffset(file, offset);
  if (isRawText(node)) return undefined;
  // Between a node's children there are only keywords, punctuation and comments.
  const comments = /\/\/[^\r\n]*|\/\*[^]*?\*\//g;
  comments.lastIndex =
    codeChildren(node)[countEndingBy(codeChildren(node), offset) - 1]?.end ??
    (node.kind === 'SourceFile' ? 0 : node.start);
  for (
    let match = comments.exec(file.text);
    match && match.index <= offset;
    match = comments.exec(file.text)
  ) {
    if (offset < comments.lastIndex) return { start: match.index, end: comments.lastIndex, text: match[0] };
  }
  return undefined;
}

/** The comments in which a global pattern matches. */
export function commentsMatching(file: SourceFile, pattern: RegExp): Comment[] {
  const comments: Comment[] = [];
  for (const { index } of file.text.matchAll(pattern)) {
    const comment = index < (comments.at(-1)?.end ?? 0) ? undefined : commentAtOffset(file, index);
    if (comment) comments.push(comment);
  }
  return comments;
}
