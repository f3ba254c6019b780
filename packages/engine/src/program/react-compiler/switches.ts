// Finds a host's switches in a config, which is never run.
//
//   export default withIntl({ reactCompiler: true });           // true
//   export default { reactCompiler: process.env.CI === '1' };   // computed
//   export default isCi ? { reactCompiler: true } : {};         // computed
import type { Node, SourceFile } from '@stable-hooks/compiler';
import { COMPUTED, dataOf } from '../../syntax/data.ts';
import { calledName, enclosingFunction, resultsOf } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { accessedKey, isAccess, keyOf, outermost, writerOf } from '../../syntax/nodes.ts';
import { bindingDeclaredBy, isReassigned, referencesTo } from '../../syntax/scope.ts';
import type { Switch } from './hosts/host.ts';

/** Longer ways to the export are taken for cycles. */
const MAX_VARIABLES = 6;

/** The keys under which the exported config holds this expression, if it does so on every run. */
function keysTo(expression: Node, variables = 0): string[] | undefined {
  const node = outermost(expression);
  const { parent } = node;
  const onwards = (outer: Node): string[] | undefined => keysTo(outer, variables);
  const throughResult = (fn: FunctionNode): string[] | undefined => {
    if (resultsOf(fn).length !== 1) return undefined;
    if (fn.kind !== 'FunctionDeclaration') return onwards(fn);
    return fn.hasModifier('Default') ? [] : keysToVariable(fn, variables);
  };
  switch (parent.kind) {
    case 'ExportAssignment':
      return [];
    case 'BinaryExpression': {
      const isExport = parent.operator === '=' && parent.left.source === 'module.exports';
      return isExport && parent.parent.parent.kind === 'SourceFile' ? [] : undefined;
    }
    case 'PropertyAssignment':
    case 'ShorthandPropertyAssignment': {
      const key = keyOf(parent.name);
      const outer = onwards(parent.parent);
      return outer && key !== undefined ? [...outer, key] : undefined;
    }
    case 'SpreadAssignment':
    case 'SpreadElement':
      return onwards(parent.parent);
    // A wrapper such as `defineConfig` is taken to keep what it is given.
    case 'CallExpression':
    case 'ArrayLiteralExpression':
    case 'AwaitExpression':
      return onwards(parent);
    case 'ArrowFunction':
      return throughResult(parent);
    case 'ReturnStatement': {
      const fn = enclosingFunction(parent);
      return fn && throughResult(fn);
    }
    case 'VariableDeclaration':
      return keysToVariable(parent, variables);
    default:
      return undefined;
  }
}

function keysToVariable(declaration: Node, variables: number): string[] | undefined {
  const binding = bindingDeclaredBy(declaration);
  if (!binding || isReassigned(binding) || variables === MAX_VARIABLES) return undefined;
  for (const reference of referencesTo(binding)) {
    const keys = keysTo(reference, variables + 1);
    if (keys) return keys;
  }
  return undefined;
}

function pluginAt(name: Node): unknown {
  const isResolved =
    name.parent.kind === 'CallExpression' &&
    ['require', 'require.resolve'].includes(name.parent.expression.source);
  const entry = outermost(isResolved ? name.parent : name);
  const list = entry.parent;
  if (list.kind !== 'ArrayLiteralExpression') return COMPUTED;
  const isPair = list.elements[0] === entry && outermost(list).parent.kind !== 'PropertyAssignment';
  return isPair && list.elements[1] ? dataOf(list.elements[1]) : true;
}

/** The value of each occurrence of a switch in a script. */
export function switchesInScript(file: SourceFile, wanted: Switch): unknown[] {
  const ifInEffect = (node: Node, value: unknown): unknown => {
    const keys = keysTo(node);
    return keys && wanted.under.test(keys.join('.')) ? value : COMPUTED;
  };
  if ('plugin' in wanted) {
    return file
      .nodesOf('StringLiteral', 'NoSubstitutionTemplateLiteral')
      .filter((each) => wanted.plugin.test(each.text) && each.parent.name !== each)
      .map((each) => ifInEffect(each, pluginAt(each)));
  }
  if ('call' in wanted) {
    return file
      .nodesOf('CallExpression')
      .filter((each) => calledName(each.expression) === wanted.call)
      .map((each) => ifInEffect(each, each.arguments[0] ? dataOf(each.arguments[0]) : true));
  }
  return file
    .nodesOf(
      'PropertyAssignment',
      'ShorthandPropertyAssignment',
      'PropertyAccessExpression',
      'ElementAccessExpression',
    )
    .flatMap((each) => {
      if (isAccess(each)) return accessedKey(each) === wanted.property && writerOf(each) ? [COMPUTED] : [];
      if (keyOf(each.name) !== wanted.property) return [];
      const mayBeReplaced = each.parent.children.some(
        ({ kind, start }) => kind === 'SpreadAssignment' && start > each.start,
      );
      const value = dataOf(each.kind === 'PropertyAssignment' ? each.initializer : each.name);
      return [ifInEffect(each.parent, mayBeReplaced ? COMPUTED : value)];
    });
}

/** The same in JSON. */
export function switchesInData(data: unknown, wanted: Switch, keys: readonly string[] = []): unknown[] {
  const ifInEffect = (value: unknown): unknown[] => [wanted.under.test(keys.join('.')) ? value : COMPUTED];
  if (Array.isArray(data)) {
    return data.flatMap((entry: unknown) => {
      const [name, options = true]: unknown[] = [entry].flat();
      const isWanted = 'plugin' in wanted && typeof name === 'string' && wanted.plugin.test(name);
      return isWanted ? ifInEffect(options) : switchesInData(entry, wanted, keys);
    });
  }
  if (typeof data !== 'object' || data === null) return [];
  return Object.entries(data).flatMap(([key, value]) =>
    'property' in wanted && key === wanted.property
      ? ifInEffect(value)
      : switchesInData(value, wanted, [...keys, key]),
  );
}
