import { MarkupKind } from 'vscode-languageserver';
import type { Hover, InlayHint, Position, Range } from 'vscode-languageserver';
import { offsetAt, offsetsOf, positionAt, rangeOf } from './positions.ts';
import type { Buffer, Editor } from './editor.ts';

/** Names and paths come from users' code, and must not become links, images or HTML. */
function escapeMarkdown(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>&#|~$]/g, '\\$&');
}

export function hoverFor(
  { session }: Editor,
  file: Buffer,
  position: Position,
  kind: MarkupKind,
): Hover | undefined {
  const found = session.hover(file.path, offsetAt(file, position));
  if (!found) return undefined;
  const isMarkdown = kind === MarkupKind.Markdown;
  const text = isMarkdown ? escapeMarkdown : String;
  const bold = (words: string): string => (isMarkdown ? `**${text(words)}**` : words);
  const sections = found.explanations.map(({ name, verdict, steps }) => {
    const reasons = steps.map((step) => `- ${text(step.text + (step.place ? ` (${step.place})` : ''))}`);
    return [`${text(`'${name}'`)}: ${bold(verdict)}`, ...reasons].join('\n');
  });
  const value = [...(found.heading ? [text(found.heading)] : []), ...sections].join('\n\n');
  return { contents: { kind, value }, range: rangeOf(file, found) };
}

export function inlayHintsFor({ session }: Editor, file: Buffer, range: Range): InlayHint[] | undefined {
  return session.stableMarks(file.path, offsetsOf(file, range))?.map(({ offset, members }) => ({
    position: positionAt(file, offset),
    label: members.length > 0 ? `stable: ${members.join(', ')}` : 'stable',
    paddingLeft: true,
  }));
}
