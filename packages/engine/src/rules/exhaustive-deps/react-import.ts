import type { Node } from '@stable-hooks/compiler';
import { insertion } from '../../core/finding.ts';
import type { Edit } from '../../core/finding.ts';
import { importedBy } from '../../syntax/imports.ts';
import { startsWithKeyword } from '../../syntax/kinds.ts';
import { indentAt, lineEndOf, startsLine } from '../../syntax/lines.ts';
import { keyOf, unwrap } from '../../syntax/nodes.ts';
import { lookUp } from '../../syntax/scope.ts';
import type { CallSite } from './call-site.ts';

/** How a suggestion can call one of React's hooks here, and the edit that imports it if need be. */
export function reactName(
  { call, file, isByName }: Pick<CallSite, 'file' | 'isByName'> & { readonly call: Node },
  name: string,
): { text: string; edits: Edit[] } | undefined {
  const callee = call.kind === 'CallExpression' ? unwrap(call.expression) : call;
  const isNamespaced =
    callee.kind === 'PropertyAccessExpression' && (isByName || importedBy(callee)?.module === 'react');
  if (isNamespaced) return { text: `${callee.expression.source}.${name}`, edits: [] };

  const taken = lookUp(name, call);
  if (taken) return importedBy(taken.identifier)?.name === name ? { text: name, edits: [] } : undefined;
  const imports = file.root.statements.filter((statement) => statement.kind === 'ImportDeclaration');
  const named = imports
    .filter(
      ({ moduleSpecifier, importClause }) =>
        keyOf(moduleSpecifier) === 'react' && importClause && !startsWithKeyword(importClause, 'type '),
    )
    .map(({ importClause }) => importClause?.namedBindings)
    .find((bindings) => bindings?.kind === 'NamedImports');
  const last = named?.elements.at(-1);
  const lineEnd = lineEndOf(file.text);
  if (last) {
    const separator = startsLine(file.text, last.start) ? lineEnd + indentAt(file.text, last.start) : ' ';
    return { text: name, edits: [insertion(last.end, `,${separator}${name}`)] };
  }
  const [first] = imports;
  if (!first) return isByName ? { text: name, edits: [] } : undefined;
  const quote = first.moduleSpecifier.source[0];
  return {
    text: name,
    edits: [insertion(first.start, `import { ${name} } from ${quote}react${quote};${lineEnd}`)],
  };
}
