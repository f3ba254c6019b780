import type { Node } from '@stable-hooks/compiler';
import { calledName } from './functions.ts';
import { destructuredKey, findAncestor, keyOf, unwrap } from './nodes.ts';
import { bindingOf, isReassigned } from './scope.ts';

export interface Imported {
  readonly module: string;
  /** `*` for the module itself and for its default export. */
  readonly name: string;
}

/** What an expression imports, by its spelling alone: `import`, `require` and members of either. */
export function importedBy(expression: Node): Imported | undefined {
  const node = unwrap(expression);
  if (node.kind === 'PropertyAccessExpression') return memberOf(importedBy(node.expression), node.name.text);
  if (node.kind === 'CallExpression') {
    const [argument] = node.arguments;
    const isRequire = calledName(node.expression) === 'require' && argument?.kind === 'StringLiteral';
    return isRequire ? { module: argument.text, name: '*' } : undefined;
  }
  const binding = node.kind === 'Identifier' ? bindingOf(node) : undefined;
  if (!binding) return undefined;
  const [declaration] = binding.declarations;
  if (binding.kind === 'import') {
    const statement = findAncestor(declaration, (each) => each.kind === 'ImportDeclaration');
    const module = keyOf(statement?.moduleSpecifier);
    const name =
      declaration.kind === 'ImportSpecifier' ? keyOf(declaration.propertyName ?? declaration.name) : '*';
    return module && name ? { module, name: name === 'default' ? '*' : name } : undefined;
  }
  const variable = declaration.kind === 'BindingElement' ? declaration.parent.parent : declaration;
  if (variable.kind !== 'VariableDeclaration' || !variable.initializer || variable.end > node.pos)
    return undefined;
  const source = unwrap(variable.initializer);
  if (declaration.kind !== 'BindingElement' && source.kind !== 'CallExpression') return undefined;
  const whole = importedBy(source);
  if (!whole || isReassigned(binding)) return undefined;
  return declaration.kind === 'BindingElement' ? memberOf(whole, destructuredKey(declaration)) : whole;
}

function memberOf(whole: Imported | undefined, name: string | undefined): Imported | undefined {
  return whole?.name === '*' && name ? { module: whole.module, name } : undefined;
}
