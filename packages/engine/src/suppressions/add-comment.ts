import type { SourceFile } from '@stable-hooks/compiler';
import { insertion } from '../core/finding.ts';
import type { Edit, Finding } from '../core/finding.ts';
import { isAmongJsxChildren, isInStringOrTemplate } from '../syntax/kinds.ts';
import { indentAt, lineEndOf, lineStartAt } from '../syntax/lines.ts';
import { commentAtOffset, nodeAtOffset } from '../syntax/locate.ts';
import { directivesIn } from './directives.ts';

/** Adds a comment that silences a finding, unless its line begins inside a string or a comment. */
export function suppressionOf(file: SourceFile, finding: Finding): Edit | undefined {
  const { text } = file;
  const rule = `stable-hooks/${finding.rule}`;
  const lineStart = lineStartAt(text, finding.start);
  const above = directivesIn(file).find(
    ({ kind, comment }) =>
      kind === 'disable-next-line' && /^\}?[ \t]*(\r\n?|\n)$/.test(text.slice(comment.end, lineStart)),
  );
  const last = above?.rules.at(-1);
  if (last) return insertion(last.end, `, ${rule}`);

  const lineBreak = lineStart > 0 ? nodeAtOffset(file, lineStart - 1) : undefined;
  if (lineBreak && (isInStringOrTemplate(lineBreak) || commentAtOffset(file, lineStart - 1)))
    return undefined;
  const isAmongChildren = lineBreak !== undefined && isAmongJsxChildren(lineBreak);
  const comment = isAmongChildren
    ? `{/* eslint-disable-next-line ${rule} */}`
    : `// eslint-disable-next-line ${rule}`;
  return insertion(lineStart, indentAt(text, finding.start) + comment + lineEndOf(text));
}
