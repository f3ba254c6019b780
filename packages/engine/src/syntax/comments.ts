import type { Node } from '@stable-hooks/compiler';

export interface Comment {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The comments from a position up to the next token. */
export function commentsFrom(text: string, position: number): Comment[] {
  const trivia = /\s+|#![^\r\n]*|(\/\/[^\r\n]*|\/\*[^]*?\*\/)/y;
  trivia.lastIndex = position;
  const comments: Comment[] = [];
  for (let match = trivia.exec(text); match; match = trivia.exec(text)) {
    if (match[1]) comments.push({ start: match.index, end: trivia.lastIndex, text: match[1] });
  }
  return comments;
}

/** The JSDoc comment nearest before a node. An earlier one, such as a file's header, is not the node's. */
export function jsDocOf(node: Node): Comment | undefined {
  return commentsFrom(node.file.text, node.pos).findLast((comment) => /^\/\*\*[^/]/.test(comment.text));
}
