// Hooks whose callers see a type that is written elsewhere: on their factory, their object or their class's interface.
//
//   const api: Api = { useSave: () => … };  // claims what `Api` says of `useSave`
//   const api = { useSave: () => … };       // claims nothing
import type { Node, SourceFile } from '@stable-hooks/compiler';
import type { Analysis } from '../core/analysis.ts';
import { contextCreatedBy, creationOf } from '../declarations/promised-brands.ts';
import { calleeOf, implementationOf, reactFunctionOf } from '../program/callee.ts';
import {
  alternativesOf,
  expand,
  inside,
  keysOf,
  memberOf,
  signaturesOf,
  written,
} from '../program/written-type.ts';
import type { Written } from '../program/written-type.ts';
import { callsOf, elementsOf } from '../syntax/calls.ts';
import { holderOf, isFunction, isHookName, nameOf, resultsOf } from '../syntax/functions.ts';
import type { SignatureNode } from '../syntax/functions.ts';
import { isHostTag, isNullishType } from '../syntax/kinds.ts';
import { branchesOf, contains, keyOf, unwrap } from '../syntax/nodes.ts';
import type { Call, JsxOpening } from '../syntax/nodes.ts';
import { bindingOf, globalNameOf, initializerOf } from '../syntax/scope.ts';
import { evaluate } from '../values/expressions/evaluate.ts';
import { attributeValueOf } from '../values/expressions/props.ts';
import type { Value } from '../values/model/value.ts';
import type { Body } from './claim-proof.ts';
import { classNamedBy, hookMembersOf, isClass, memberSignaturesOf, supertypesOf } from './class-hooks.ts';
import { definesHook, definitionOf, functionsAndVariablesIn } from './definitions.ts';
import type { Definition } from './definitions.ts';

const MAX_NESTING = 6;

/** Following a type is costly, and most typed code has nothing to do with hooks. */
function mayHoldHook(expression: Node, depth = 0): boolean {
  const inner = (part: Node | undefined): boolean =>
    part !== undefined && depth < MAX_NESTING && mayHoldHook(part, depth + 1);
  return branchesOf(expression).some((node) => {
    switch (node.kind) {
      case 'ObjectLiteralExpression':
        return node.properties.some(
          (each) =>
            each.kind === 'SpreadAssignment' ||
            isHookName(keyOf(each.name)) ||
            (each.kind === 'PropertyAssignment' &&
              !isFunction(unwrap(each.initializer)) &&
              inner(each.initializer)) ||
            (each.kind === 'ShorthandPropertyAssignment' && inner(each.name)),
        );
      case 'ArrayLiteralExpression':
        return node.elements.some(inner);
      case 'NewExpression':
        return globalNameOf(node.expression) === undefined;
      case 'Identifier': {
        const binding = bindingOf(node);
        return isHookName(node.text) || binding?.kind === 'function' || inner(initializerOf(binding));
      }
      default:
        return isFunction(node);
    }
  });
}

function define(
  cx: Analysis,
  [signature, ...overloads]: readonly Written<SignatureNode>[],
  bodyOf: () => Body | undefined,
  within: Node,
  key?: string,
): Definition[] {
  const body = signature && overloads.length === 0 ? bodyOf() : undefined;
  if (!signature || !body || signature.node === body.node) return [];
  const { node } = body;
  // What a hook's own definition claims is checked there.
  const own = definesHook(node) ? definitionOf(cx, node).signature?.node : undefined;
  const isSame = own?.type !== undefined && own.type.source === signature.node.type?.source;
  if (own === signature.node) return [];
  const place = node.name ?? holderOf(node).name ?? node;
  const at = contains(within, place) ? place : isClass(within) ? (within.name ?? within) : within;
  return [{ node, name: key ?? nameOf(node) ?? 'This hook', at, signature, body, repeatsResult: isSame }];
}

function definitionsInClass(
  cx: Analysis,
  owner: Node,
  types: readonly Written[],
  within: Node,
): Definition[] {
  const members = hookMembersOf(cx, owner);
  return [...new Set(members.map(({ name }) => keyOf(name)!))].flatMap((key) => {
    const bodyOf = (): Body | undefined =>
      definitionOf(
        cx,
        members.find(({ name }) => keyOf(name) === key)!,
      ).body;
    return types.flatMap((type) => define(cx, memberSignaturesOf(cx, type, key), bodyOf, within, key));
  });
}

/** The type of each item of an array or a record. */
function itemTypesOf(cx: Analysis, type: Written): Written[] {
  const { node } = type;
  const isCollection =
    node.kind === 'TypeReference' && ['Array', 'ReadonlyArray', 'Record'].includes(node.typeName.source);
  if (isCollection) return node.typeArguments.slice(-1).map((item) => inside(type, item));
  return expand(cx, type).flatMap((part) => {
    if (part.node.kind === 'ArrayType') return [inside(part, part.node.children[0]!)];
    return part.node !== node && part.node.kind === 'TypeReference' ? itemTypesOf(cx, part) : [];
  });
}

function definitionsGiven(
  cx: Analysis,
  type: Written,
  given: Node,
  takesWhole: boolean,
  depth = 0,
): Definition[] {
  if (depth > MAX_NESTING || !mayHoldHook(given)) return [];
  const nested = (types: readonly Written[], part: Node): Definition[] =>
    types.flatMap((each) => definitionsGiven(cx, each, part, true, depth + 1));
  const alternatives = expand(cx, type)
    .flatMap((part) => alternativesOf(part) ?? [])
    .filter(({ node }) => !isNullishType(node));
  if (alternatives.length === 1) return definitionsGiven(cx, alternatives[0]!, given, takesWhole, depth + 1);

  return branchesOf(given).flatMap((expression) => {
    const source = unwrap(
      (expression.kind === 'Identifier' && initializerOf(bindingOf(expression))) || expression,
    );
    if (source.kind === 'NewExpression') {
      const owner = classNamedBy(cx, source.expression);
      if (!owner) return [];
      // What the class says that it implements is checked on the class.
      const stated = supertypesOf(cx, written(owner)).map(({ node }) => node);
      const unstated = expand(cx, type).filter(({ node }) => node !== owner && !stated.includes(node));
      return definitionsInClass(cx, owner, unstated, expression);
    }
    if (expression.kind === 'ArrayLiteralExpression')
      return expression.elements.flatMap((item) => nested(itemTypesOf(cx, type), item));

    const whole = (): Value => evaluate(cx, expression);
    const parts = (expression.kind === 'ObjectLiteralExpression' ? expression.properties : []).flatMap(
      (each) => {
        const key = keyOf(each.name) ?? '';
        const part = each.kind === 'PropertyAssignment' ? each.initializer : each.name;
        return part && !isHookName(key)
          ? nested([...memberOf(cx, type, key), ...itemTypesOf(cx, type)], part)
          : [];
      },
    );
    const members = [...new Set(keysOf(cx, type))].filter(isHookName);
    return [
      ...(takesWhole ? define(cx, signaturesOf(cx, type), () => whole().facts().callable, expression) : []),
      ...members.flatMap((key) =>
        define(
          cx,
          memberSignaturesOf(cx, type, key),
          () => whole().member(key).facts().callable,
          expression,
          key,
        ),
      ),
      ...parts,
    ];
  });
}

function definitionsInArguments(cx: Analysis, call: Call): Definition[] {
  return call.arguments.flatMap((argument, index) => {
    const isCallback = isFunction(unwrap(argument));
    if (isCallback || !mayHoldHook(argument)) return [];
    const isDefault = reactFunctionOf(cx, call.expression)?.name === 'createContext';
    const type = isDefault
      ? call.typeArguments[0]
      : implementationOf(cx, call.expression)?.parameters[index]?.type;
    return type ? definitionsGiven(cx, written(type), argument, true) : [];
  });
}

function definitionsInAttributes(cx: Analysis, { tagName, attributes }: JsxOpening): Definition[] {
  return (isHostTag(tagName) ? [] : attributes.properties).flatMap((attribute) => {
    const given = attributeValueOf(attribute);
    const key = keyOf(attribute.name) ?? '';
    if (!given || (isFunction(unwrap(given)) && !isHookName(key)) || !mayHoldHook(given)) return [];
    const context = key === 'value' ? contextCreatedBy(cx, tagName) : undefined;
    const value = context && creationOf(cx, context)?.typeArguments[0];
    const props = calleeOf(cx, tagName).implementation?.parameters[0]?.type;
    const types = value ? [written(value)] : props ? memberOf(cx, written(props), key) : [];
    return types.flatMap((type) => definitionsGiven(cx, type, given, true));
  });
}

export function contextuallyTypedHooksIn(cx: Analysis, file: SourceFile): Definition[] {
  const all = [
    ...functionsAndVariablesIn(file).flatMap((node) => {
      const isVariable = node.kind === 'VariableDeclaration';
      const given = !node.type ? [] : isVariable ? [node.initializer] : resultsOf(node);
      return given.flatMap((each) =>
        each ? definitionsGiven(cx, written(node.type!), each, !isVariable) : [],
      );
    }),
    ...file
      .nodesOf('SatisfiesExpression')
      .flatMap(({ type, expression }) => (type ? definitionsGiven(cx, written(type), expression, true) : [])),
    ...file
      .nodesOf('ClassDeclaration', 'ClassExpression')
      .flatMap((owner) => definitionsInClass(cx, owner, supertypesOf(cx, written(owner)), owner)),
    ...callsOf(file).flatMap((call) => definitionsInArguments(cx, call)),
    ...elementsOf(file).flatMap((opening) => definitionsInAttributes(cx, opening)),
  ];
  return all.filter(
    (each, index) =>
      all.findIndex(
        ({ at, node, signature }) =>
          at === each.at && node === each.node && signature?.node === each.signature?.node,
      ) === index,
  );
}
