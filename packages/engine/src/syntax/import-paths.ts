// The module that an expression reads from, and the names that lead into it.
//
//   import * as kit from './kit';
//   kit.menu.open  // './kit', then `menu` and `open`
import type { Node } from '@stable-hooks/compiler';
import { calledName } from './functions.ts';
import { accessedKey, destructuredKey, findAncestor, isAccess, keyOf, unwrap } from './nodes.ts';
import { bindingOf } from './scope.ts';

export interface ImportPath {
  readonly specifier: Node;
  readonly names: readonly string[];
}

function inside(whole: ImportPath | undefined, key: string | undefined): ImportPath | undefined {
  return whole && key !== undefined ? { ...whole, names: [...whole.names, key] } : undefined;
}

export function importPathOf(expression: Node): ImportPath | undefined {
  const node = unwrap(expression);
  if (isAccess(node)) return inside(importPathOf(node.expression), accessedKey(node));
  if (node.kind === 'CallExpression') {
    const [specifier] = node.arguments;
    const isRequire = calledName(node.expression) === 'require' && specifier?.kind === 'StringLiteral';
    return isRequire ? { specifier, names: [] } : undefined;
  }
  const binding = node.kind === 'Identifier' ? bindingOf(node) : undefined;
  if (!binding) return undefined;
  const [declaration] = binding.declarations;
  if (binding.kind !== 'import') return heldBy(declaration, node);
  const specifier = findAncestor(declaration, (each) => each.kind === 'ImportDeclaration')?.moduleSpecifier;
  const whole = specifier && { specifier, names: [] };
  if (declaration.kind === 'NamespaceImport') return whole;
  return inside(
    whole,
    declaration.kind === 'ImportSpecifier' ? keyOf(declaration.propertyName ?? declaration.name) : 'default',
  );
}

/** What a variable is given before its use, if that is a `require` or is taken out of an import by a pattern. */
function heldBy(declaration: Node, use: Node): ImportPath | undefined {
  const variable = declaration.kind === 'BindingElement' ? declaration.parent.parent : declaration;
  if (variable.kind !== 'VariableDeclaration' || !variable.initializer || variable.end > use.pos)
    return undefined;
  const source = unwrap(variable.initializer);
  if (declaration.kind === 'BindingElement')
    return inside(importPathOf(source), destructuredKey(declaration));
  return source.kind === 'CallExpression' ? importPathOf(source) : undefined;
}
