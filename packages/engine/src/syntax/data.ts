// Reads plain data out of a JavaScript config file, without running it.
import type { Node, SourceFile } from '@stable-hooks/compiler';
import { findAncestor, keyOf, unwrap } from './nodes.ts';
import { bindingOf, initializerOf } from './scope.ts';

/** Stands for anything that only running the file would tell. */
export const COMPUTED = Symbol('computed');
const MAX_DEPTH = 30;

export function dataOf(expression: Node | undefined, depth = 0): unknown {
  const node = expression && depth < MAX_DEPTH ? unwrap(expression) : undefined;
  const inner = (each: Node | undefined): unknown => dataOf(each, depth + 1);
  switch (node?.kind) {
    case 'TrueKeyword':
    case 'FalseKeyword':
      return node.kind === 'TrueKeyword';
    case 'NumericLiteral':
      return Number(node.text);
    case 'StringLiteral':
    case 'NoSubstitutionTemplateLiteral':
      return node.text;
    case 'Identifier':
      return inner(initializerOf(bindingOf(node)));
    case 'ArrayLiteralExpression':
      return node.elements.map((each) => each.kind !== 'OmittedExpression' && inner(each));
    case 'ObjectLiteralExpression':
      return Object.fromEntries(
        node.properties.flatMap((each): [string, unknown][] => {
          const spread = each.kind === 'SpreadAssignment' ? inner(each.expression) : undefined;
          if (typeof spread === 'object' && spread) return Object.entries(spread);
          return [
            [
              keyOf(each.name) ?? each.source,
              inner(each.kind === 'PropertyAssignment' ? each.initializer : each.name),
            ],
          ];
        }),
      );
    default:
      return COMPUTED;
  }
}

export interface NamedData {
  readonly value: unknown;
  /** The objects that it lies in, innermost first. */
  readonly owners: readonly Readonly<Record<string, unknown>>[];
}

function ownersOf(node: Node): NamedData['owners'] {
  const owner = findAncestor(node, ({ kind }) => kind === 'ObjectLiteralExpression');
  return owner ? [dataOf(owner) as Record<string, unknown>, ...ownersOf(owner)] : [];
}

/** The value of every property of this name, anywhere in the file. */
export function dataNamed(file: SourceFile, name: string): NamedData[] {
  const properties = file
    .nodesOf('PropertyAssignment', 'ShorthandPropertyAssignment')
    .filter((each) => keyOf(each.name) === name);
  return properties.map((each) => ({
    value: dataOf(each.kind === 'PropertyAssignment' ? each.initializer : each.name),
    owners: ownersOf(each),
  }));
}
