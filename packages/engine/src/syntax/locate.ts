import type { Node, SourceFile } from '@stable-hooks/compiler';
import type { Comment } from './comments.ts';

/** A type that JSDoc gives lies in a comment before its parent, and is not part of the code. */
function codeChildren(node: Node): readonly Node[] {
  return node.file.isJavaScript ? node.children.filter((child) => !child.isType) : node.children;
}

/** The innermost node whose text has this offset. */
export function nodeAtOffset(file: SourceFile, offset: number): Node {
  for (let node: Node = file.root; ;) {
    const child: Node | undefined = codeChildren(node).find(
      (each) => offset < each.end && each.start <= offset,
    );
    if (!child) return node;
    node = child;
  }
}

/** The comment around an offset. Text that only looks like one, inside a string or JSX, is none. */
export function commentAtOffset(file: SourceFile, offset: number): Comment | undefined {
  const node = nodeAtOffset(file, offset);
  if (
    /^(String|RegularExpression|NoSubstitutionTemplate)Literal$|^Template(Head|Middle|Tail)$|^JsxText$/.test(
      node.kind,
    )
  )
    return undefined;
  // Between a node's children there are only keywords, punctuation and comments.
  const comments = /\/\/[^\r\n]*|\/\*[^]*?\*\//g;
  comments.lastIndex =
    codeChildren(node).findLast(({ end }) => end <= offset)?.end ??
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
