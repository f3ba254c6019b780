// Finds `@react-hook` tags. They are read from the comment's text, on which both compilers agree.
import type { Node } from '@stable-hooks/compiler';
import { STABLE } from '../contracts/contract.ts';
import type { Clause } from '../contracts/contract.ts';
import { parseClause } from '../contracts/grammar.ts';
import type { Parsed } from '../contracts/grammar.ts';
import { perObject } from '../core/memo.ts';
import { speaksOfDependencies } from '../suppressions/dependency-comments.ts';
import { jsDocOf } from '../syntax/comments.ts';
import type { Comment } from '../syntax/comments.ts';
import { holderOf } from '../syntax/functions.ts';
import { perNode } from '../syntax/nodes.ts';

export type Tag = Parsed & { readonly start: number; readonly end: number };

const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

export function tagsInComment(comment: Comment): Tag[] {
  // Blanking keeps every offset as it is.
  const body = comment.text
    .replace(/^\/\*+|\*+\/$/g, blank)
    .replace(/^[ \t]*\*/gm, blank)
    .replace(/```[^]*?```|`[^`\n]*`/g, (code) => code.replaceAll('@', ' '));
  const starts = [...body.matchAll(/(?<=\s)@/g)].map((match) => match.index);

  return starts.flatMap((offset, index): Tag[] => {
    const text = body.slice(offset, starts[index + 1]).trimEnd();
    const range = { start: comment.start + offset, end: comment.start + offset + text.length };
    if (/^@react\/constant-hook(?![\w/-])/.test(text))
      return [{ clause: { kind: 'result', shape: STABLE }, ...range }];

    // `@react-hook/latest` and `@react-hooks` are other things.
    const name = /^@react-hook(?![\w/-])\s*:?/.exec(text);
    if (!name) return [];
    const argument = text.slice(name[0].length);
    if (speaksOfDependencies(argument)) return [];
    const parsed = parseClause(argument, 'tag');
    const isMidSentence = body.slice(body.lastIndexOf('\n', offset) + 1, offset).trim() !== '';
    const isMention = parsed.error !== undefined && isMidSentence && !/^\s*(?:[[{]|\w+\()/.test(argument);
    return isMention ? [] : [{ ...parsed, ...range }];
  });
}

/** The node whose comment documents a declaration. */
export function documentedNodeOf(declaration: Node): Node {
  switch (declaration.kind) {
    case 'VariableDeclaration': {
      const list = declaration.parent;
      const isFirst = list.kind === 'VariableDeclarationList' && list.declarations[0] === declaration;
      return isFirst && !jsDocOf(declaration) ? list.parent : declaration;
    }
    case 'ArrowFunction':
    case 'FunctionExpression':
    case 'FunctionType': {
      const holder = holderOf(declaration);
      const isNamedByHolder = HOLDERS.has(holder.kind) && holder.pos !== declaration.pos;
      return isNamedByHolder && !jsDocOf(declaration) ? documentedNodeOf(holder) : declaration;
    }
    case 'PropertyAccessExpression':
    case 'BinaryExpression':
      return declaration.parent.pos === declaration.pos ? documentedNodeOf(declaration.parent) : declaration;
    default:
      return declaration;
  }
}

const HOLDERS = new Set([
  ...['VariableDeclaration', 'PropertyAssignment', 'PropertySignature', 'PropertyDeclaration'],
  ...['TypeAliasDeclaration', 'ExportAssignment', 'ReturnStatement', 'BinaryExpression'],
]);

export const tagsOf = perNode((declaration: Node): readonly Tag[] => {
  if (!mentionsTags(declaration.file) || declaration.kind === 'SourceFile') return [];
  const comment = jsDocOf(documentedNodeOf(declaration));
  return comment?.text.includes('@react') ? tagsInComment(comment) : [];
});

export const mentionsTags = perObject((file: Node['file']) =>
  /@react(?:-hook|\/constant-hook)/.test(file.text),
);

export function taggedClauses(declaration: Node): Clause[] {
  return tagsOf(declaration).flatMap((tag) => (tag.error === undefined ? [tag.clause] : []));
}
