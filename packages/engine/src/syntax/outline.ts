// Where the parts of a config script are, so that it can be edited without being run.
import type { Node, SourceFile } from '@stable-hooks/compiler';
import type { Range } from '../core/finding.ts';
import { keyOf, unwrap } from './nodes.ts';
import { bindingOf, initializerOf } from './scope.ts';

/** A value as it is written. */
export interface Written extends Range {
  readonly kind: 'object' | 'array' | 'string' | 'computed';
  readonly text?: string;
  readonly members: readonly Member[];
}

/** A property or an element. A spread has no key, and its value is computed. */
export interface Member extends Range {
  readonly key?: string;
  readonly value: Written;
}

export interface Outline {
  /** The top-level imports and `require`s, each with the name that it gives to the module. */
  readonly imports: readonly (Range & { readonly module: string; readonly name?: string })[];
  /** Absent unless the file has exactly one `export default` or `module.exports =`, at its top level. */
  readonly exported?: {
    readonly statement: Range;
    readonly expression: Range;
    readonly isCommonJs: boolean;
    readonly isCall: boolean;
    readonly isFunction: boolean;
    /** Seen through constants and `defineConfig(…)`. */
    readonly value: Written;
  };
}

const MAX_DEPTH = 30;
const rangeOf = ({ start, end }: Range): Range => ({ start, end });

function writtenOf(expression: Node): Written {
  const node = unwrap(expression);
  const memberOf = (each: Node): Member =>
    each.kind === 'PropertyAssignment'
      ? { ...rangeOf(each), key: keyOf(each.name), value: writtenOf(each.initializer) }
      : {
          ...rangeOf(each),
          key: node.kind === 'ObjectLiteralExpression' ? keyOf(each.name) : undefined,
          value: writtenOf(each),
        };
  switch (node.kind) {
    case 'ObjectLiteralExpression':
      return { ...rangeOf(node), kind: 'object', members: node.properties.map(memberOf) };
    case 'ArrayLiteralExpression':
      return { ...rangeOf(node), kind: 'array', members: node.elements.map(memberOf) };
    case 'StringLiteral':
    case 'NumericLiteral':
      return { ...rangeOf(node), kind: 'string', text: node.text, members: [] };
    default:
      return { ...rangeOf(node), kind: 'computed', members: [] };
  }
}

function originOf(expression: Node, depth = 0): Node {
  const node = unwrap(expression);
  const isDefinition =
    node.kind === 'CallExpression' &&
    node.expression.source === 'defineConfig' &&
    node.arguments.length === 1;
  const inner = isDefinition
    ? node.arguments[0]
    : node.kind === 'Identifier'
      ? initializerOf(bindingOf(node))
      : undefined;
  return inner && depth < MAX_DEPTH ? originOf(inner, depth + 1) : node;
}

function importsIn(statement: Node): Outline['imports'] {
  if (statement.kind === 'ImportDeclaration') {
    const module = writtenOf(statement.moduleSpecifier).text ?? '';
    return [{ ...rangeOf(statement), module, name: statement.importClause?.name?.source }];
  }
  if (statement.kind !== 'VariableStatement') return [];
  return statement.declarationList.declarations.flatMap(({ name, initializer: call }) =>
    call?.kind === 'CallExpression' && call.expression.source === 'require' && call.arguments[0]
      ? {
          ...rangeOf(statement),
          module: writtenOf(call.arguments[0]).text ?? '',
          name: name.kind === 'Identifier' ? name.text : undefined,
        }
      : [],
  );
}

function exportOf(file: SourceFile): Outline['exported'] {
  const found = [
    ...file.nodesOf('ExportAssignment').map((statement) => ({ statement, expression: statement.expression })),
    ...file
      .nodesOf('BinaryExpression')
      .filter(({ left, operator }) => operator === '=' && left.source === 'module.exports')
      .map(({ parent, right }) => ({ statement: parent, expression: right })),
  ];
  const [only] = found;
  if (!only || found.length > 1 || only.statement.parent.kind !== 'SourceFile') return undefined;
  const { statement, expression } = only;
  const origin = originOf(expression);
  return {
    statement: rangeOf(statement),
    expression: rangeOf(expression),
    isCommonJs: statement.kind !== 'ExportAssignment' || /^export\s*=/.test(statement.source),
    isCall: expression.kind === 'CallExpression',
    isFunction: origin.kind === 'ArrowFunction' || origin.kind === 'FunctionExpression',
    value: writtenOf(origin),
  };
}

export function outlineOf(file: SourceFile): Outline {
  return { imports: file.root.statements.flatMap(importsIn), exported: exportOf(file) };
}
