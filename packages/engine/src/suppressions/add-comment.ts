import type { Node, SourceFile } from '@stable-hooks/compiler';
import { insertion } from '../core/finding.ts';
import type { Edit, Exemption, Finding, RuleName } from '../core/finding.ts';
import { commentsFrom } from '../syntax/comments.ts';
import { isAmongJsxChildren, isInStringOrTemplate } from '../syntax/kinds.ts';
import { indentAt, lineEndOf, lineStartAt, startsLine } from '../syntax/lines.ts';
import { commentAtOffset, nodeAtOffset } from '../syntax/locate.ts';
import { outermost } from '../syntax/nodes.ts';
import { exemptionText } from './dependency-comments.ts';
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

/**
 * Silences rules on the line of an offset at which a node starts. The comment stands on that line itself where it
 * would otherwise come between the line and another tool's comment, unless that one is among `removals`.
 */
export function lineSuppressionOf(
  file: SourceFile,
  offset: number,
  rules: readonly RuleName[],
  description: string,
  removals: readonly Edit[],
): Edit {
  const { text } = file;
  const names = rules.map((rule) => `stable-hooks/${rule}`).join(', ');
  const words = `${names} -- ${description.replaceAll('*/', '* /')}`;
  const isInCode = (at: number): boolean => {
    const node = nodeAtOffset(file, at);
    return !isInStringOrTemplate(node) && !isAmongJsxChildren(node) && !commentAtOffset(file, at);
  };
  const lineStart = lineStartAt(text, offset);
  const aboveStart = lineStartAt(text, Math.max(0, lineStart - lineEndOf(text).length));
  const above = text.slice(aboveStart, lineStart);
  // Before a closing brace, formatters indent a comment like the block's last line.
  const closesBlock = /^\s*\}/.test(text.slice(lineStart, offset)) && above.trim() !== '';
  const indent = indentAt(text, closesBlock ? aboveStart : offset);
  const isAboveGone = removals.some(({ start, end }) => start <= aboveStart && lineStart <= end);
  if (
    lineStart > 0 &&
    isInCode(lineStart - 1) &&
    (isAboveGone || !/-next-line|-ignore\s|\*\/\s*$/.test(above))
  )
    return insertion(lineStart, `${indent}// eslint-disable-next-line ${words}${lineEndOf(text)}`);
  const lineEnd = offset + text.slice(offset).search(/[\r\n]|$/);
  return isInCode(lineEnd) && !text.slice(offset, lineEnd).includes('//')
    ? insertion(lineEnd, ` // eslint-disable-line ${words}`)
    : insertion(offset, `/* eslint-disable-line ${words} */ `);
}

/** The statement that is nothing but this call, or declares or returns nothing but its result. */
function statementOfOnly(call: Node): Node | undefined {
  const { parent } = outermost(call);
  if (parent.kind === 'ExpressionStatement' || parent.kind === 'ReturnStatement') return parent;
  const list = parent.kind === 'VariableDeclaration' ? parent.parent : undefined;
  return list?.kind === 'VariableDeclarationList' && list.declarations.length === 1 ? list.parent : undefined;
}

/** Adds a comment that exempts single dependencies: above the call's statement, or else just before the call. */
export function exemptionCommentOf(exemption: Exemption, description?: string): Edit {
  const { call } = exemption;
  const { text } = call.file;
  const words = exemptionText(exemption, description);
  const statement = statementOfOnly(call);
  if (!statement || !startsLine(text, statement.start)) return insertion(call.start, `/* ${words} */ `);
  // Other tools' comments must stay next to the line that they are for.
  const directive = commentsFrom(text, statement.pos).find(
    (comment) => /-next-line|@ts-|-ignore/.test(comment.text) && startsLine(text, comment.start),
  );
  const { start } = directive ?? statement;
  return insertion(lineStartAt(text, start), `${indentAt(text, start)}// ${words}${lineEndOf(text)}`);
}
