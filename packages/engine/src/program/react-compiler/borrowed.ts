// Whether a config takes settings from a file that we do not read.
import { isBuiltin } from 'node:module';
import type { Node, SourceFile } from '@stable-hooks/compiler';
import { startsWithKeyword } from '../../syntax/kinds.ts';
import { isAccess, keyOf, unwrap } from '../../syntax/nodes.ts';
import { bindingOf, initializerOf } from '../../syntax/scope.ts';
import { versionRangeOf } from '../packages.ts';
import type { Package } from '../packages.ts';

const isRequire = (node: Node | undefined): boolean =>
  node?.kind === 'CallExpression' &&
  (node.expression.kind === 'ImportKeyword' || keyOf(node.expression) === 'require');

function isImported(expression: Node): boolean {
  let node = unwrap(expression);
  while (isAccess(node)) node = unwrap(node.expression);
  if (node.kind !== 'Identifier') return isRequire(node);
  const binding = bindingOf(node);
  return binding?.kind === 'import' || isRequire(initializerOf(binding));
}

/** The modules from which it takes a value. */
function modulesUsedBy(file: SourceFile): string[] {
  return file.nodesOf('ImportDeclaration', 'ExportDeclaration', 'CallExpression').flatMap((node) => {
    if (node.kind === 'CallExpression')
      return isRequire(node) && node.parent.kind !== 'ExpressionStatement'
        ? (keyOf(node.arguments[0]) ?? '.')
        : [];
    const takesNothing =
      node.kind === 'ImportDeclaration' &&
      (!node.importClause || startsWithKeyword(node.importClause, 'type '));
    return takesNothing ? [] : (keyOf(node.moduleSpecifier) ?? []);
  });
}

/** A published plugin is taken not to turn the compiler on. The repository's own code may. */
export function borrowsSettings(file: SourceFile, packages: readonly Package[]): boolean {
  const isOwnCode = (specifier: string): boolean => {
    if (isBuiltin(specifier) || specifier.endsWith('/package.json')) return false;
    const name = /^(@[^/]+\/)?[^/]*/.exec(specifier)![0];
    const range = packages.map((each) => versionRangeOf(each, name)).find((each) => each !== undefined);
    return range === undefined || /^(workspace:|file:|link:|portal:|\*$)/.test(range);
  };
  return (
    modulesUsedBy(file).some((each) => isOwnCode(each) || /compiler/i.test(each)) ||
    file.nodesOf('SpreadAssignment', 'ExportAssignment').some(({ expression }) => isImported(expression)) ||
    file
      .nodesOf('BinaryExpression')
      .some(({ left, right }) => left.source === 'module.exports' && isImported(right))
  );
}
