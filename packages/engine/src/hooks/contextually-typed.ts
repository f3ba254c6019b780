// Hooks whose callers see a type that is written elsewhere: on the factory that returns them, or on their object.
//
//   const api: Api = { useSave: () => … };  // claims what `Api` says of `useSave`
//   const api = { useSave: () => … };       // claims nothing
import type { Node, SourceFile } from '@stable-hooks/compiler';
import type { Analysis } from '../core/analysis.ts';
import { keysOf, memberOf, signaturesOf, written } from '../program/written-type.ts';
import type { Written } from '../program/written-type.ts';
import { holderOf, isFunction, isHookName, nameOf, resultsOf } from '../syntax/functions.ts';
import { contains, keyOf, unwrap } from '../syntax/nodes.ts';
import { bindingOf, initializerOf } from '../syntax/scope.ts';
import { evaluate } from '../values/expressions/evaluate.ts';
import type { Value } from '../values/model/value.ts';
import { definesHook, definitionOf, functionsAndVariablesIn } from './definitions.ts';
import type { Definition } from './definitions.ts';

/** Following a type is costly, and most typed code has nothing to do with hooks. */
function mayHoldHook(expression: Node): boolean {
  const node = unwrap(expression);
  if (node.kind === 'ObjectLiteralExpression')
    return node.properties.some((each) => each.kind === 'SpreadAssignment' || isHookName(keyOf(each.name)));
  if (node.kind !== 'Identifier') return isFunction(node);
  const binding = bindingOf(node);
  const initializer = initializerOf(binding);
  return (
    isHookName(node.text) ||
    binding?.kind === 'function' ||
    (initializer !== undefined && unwrap(initializer).kind !== 'Identifier' && mayHoldHook(initializer))
  );
}

function definitionsGiven(cx: Analysis, type: Written, expression: Node, takesWhole: boolean): Definition[] {
  const define = (seen: Written, value: () => Value, key?: string): Definition[] => {
    const [signature, ...overloads] = signaturesOf(cx, seen);
    const body = signature?.node.type && overloads.length === 0 ? value().facts().callable : undefined;
    if (!body) return [];
    const { node } = body;
    // A hook whose own definition claims the same result is checked there.
    const ownResult = definesHook(node) ? definitionOf(cx, node).signature?.node.type : undefined;
    if (ownResult?.source === signature!.node.type!.source) return [];
    const place = node.name ?? holderOf(node).name ?? node;
    const at = contains(expression, place) ? place : expression;
    return [{ node, name: key ?? nameOf(node) ?? 'This hook', at, signature, body }];
  };
  const whole = (): Value => evaluate(cx, expression);
  const members = [...new Set(keysOf(cx, type))].filter(isHookName);
  return [
    ...(takesWhole ? define(type, whole) : []),
    ...members.flatMap((key) =>
      memberOf(cx, type, key).flatMap((member) => define(member, () => whole().member(key), key)),
    ),
  ];
}

export function contextuallyTypedHooksIn(cx: Analysis, file: SourceFile): Definition[] {
  return functionsAndVariablesIn(file).flatMap((node) => {
    if (!node.type) return [];
    const given = node.kind === 'VariableDeclaration' ? [node.initializer] : resultsOf(node);
    return given.flatMap((expression) =>
      expression && mayHoldHook(expression)
        ? definitionsGiven(cx, written(node.type!), expression, node.kind !== 'VariableDeclaration')
        : [],
    );
  });
}
