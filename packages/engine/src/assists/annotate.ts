// Writes tags into a hook's JSDoc.
import type { Node, SourceFile } from '@stable-hooks/compiler';
import type { Analysis } from '../core/analysis.ts';
import { insertion, replacement } from '../core/finding.ts';
import type { Edit } from '../core/finding.ts';
import { documentedNodeOf } from '../declarations/tags.ts';
import { withInference } from '../hooks/claim-proof.ts';
import { hookDefinitionsIn, isExportedDefinition } from '../hooks/definitions.ts';
import type { Definition } from '../hooks/definitions.ts';
import { commentsFrom, jsDocOf } from '../syntax/comments.ts';
import { indentAt, lineEndOf, lineStartAt, startsLine } from '../syntax/lines.ts';
import { agreedTags } from './twin-tags.ts';

export interface Annotation {
  readonly definition: Definition;
  readonly edit: Edit;
}

function tagEdit(declaration: Node, claims: readonly string[]): Edit {
  const node = documentedNodeOf(declaration);
  const { text } = node.file;
  const lineEnd = lineEndOf(text);
  const indent = indentAt(text, node.start);
  const tags = claims.map((claim) => `@react-hook ${claim}`);
  const linesOf = (lines: readonly string[]): string =>
    lines.map((line) => `${indent} * ${line}${lineEnd}`).join('');

  const existing = jsDocOf(node);
  const isFileHeader =
    existing && /\n\s*\n/.test(text.slice(existing.end, node.start)) && !existing.text.includes('@react');
  if (existing && !isFileHeader) {
    const close = existing.start + existing.text.search(/\*+\/$/);
    if (startsLine(text, close)) return insertion(lineStartAt(text, close), linesOf(tags));
    const isOneLine = !existing.text.includes('\n');
    const body = text.slice(existing.start + 3, Math.max(close, existing.start + 3)).trimEnd();
    const opening = isOneLine ? lineEnd + linesOf(body.trim() ? [body.trim()] : []) : body + lineEnd;
    return replacement(existing, `/**${opening}${linesOf(tags)}${indent} */`);
  }

  const comment = tags.length === 1 ? `/** ${tags[0]} */` : `/**${lineEnd}${linesOf(tags)}${indent} */`;
  // A comment about the next line has to stay next to it.
  const last = commentsFrom(text, node.pos).at(-1);
  const start =
    last && /next-line|@ts-(ignore|expect-error)|-ignore\b/.test(last.text) && startsLine(text, last.start)
      ? last.start
      : node.start;
  return insertion(start, comment + (startsLine(text, start) ? lineEnd + indent : ' '));
}

/** One for each hook whose body proves more than it declares. */
export function annotationsOf(
  given: Analysis,
  file: SourceFile,
  isWanted = isExportedDefinition,
): Annotation[] {
  const cx = withInference(given);
  const definitions = file.isDeclaration ? [] : hookDefinitionsIn(cx, file);
  const documented = new Set<Node>();
  return definitions.flatMap((definition) => {
    const node = documentedNodeOf(definition.node);
    if (documented.has(node) || !isWanted(definition)) return [];
    documented.add(node);
    const claims = agreedTags(cx, definition);
    return claims.length > 0 ? [{ definition, edit: tagEdit(definition.node, claims) }] : [];
  });
}
