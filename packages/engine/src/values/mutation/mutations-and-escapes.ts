// Everything that code does with an object that could change its members.
//
//   console.log(box.x);  // none
//   box.x = 1;           // a mutation of `x`
//   register(box);       // an escape, unless the body of `register` is in sight
import type { Node } from '@stable-hooks/compiler';
import { sharedQuery } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { dependencyCallsOf } from '../../declarations/callback-roles.ts';
import { implementationOf, reactFunctionOf } from '../../program/callee.ts';
import { calledName, enclosingFunction, isFunction, isHookName } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { holdsJsxValue } from '../../syntax/kinds.ts';
import {
  accessedKey,
  callOf,
  destructuredKey,
  findAncestor,
  isAccess,
  isAssignment,
  isLogical,
  keyOf,
  outermost,
  unwrap,
  writerOf,
} from '../../syntax/nodes.ts';
import type { Call, Identifier } from '../../syntax/nodes.ts';
import { bindingDeclaredBy, globalNameOf, isExported, referencesTo } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';
import { isModule, mentionsName } from '../../syntax/search.ts';

export const ANY_KEY = '*';
const MAX_HAZARDS = 500;

export interface Hazard {
  /**
   * `write` replaces the member at `keys`, and `call` calls it as a method. `escape` and `return` hand it
   * to code that is out of sight. `flow` hands it to code that is in sight, and followed on demand.
   * `attach` hands it to code that may fill any ref inside it, and changes nothing else.
   */
  readonly kind: 'write' | 'call' | 'escape' | 'return' | 'flow' | 'attach';
  readonly keys: readonly string[];
  readonly at: Node;
  /** It cannot happen before this render's hooks have read their dependencies. */
  readonly isAfterRender?: boolean;
  readonly follow?: () => readonly Hazard[];
}

/** Globals that look at an argument and keep nothing of it. */
const ONLY_READS =
  /^(console\.\w+|JSON\.stringify|Object\.(keys|is|hasOwn)|Array\.isArray|Boolean|String|Number)$/;
const COPIES_MEMBERS = /^(Object\.(values|entries|assign)|Array\.from)$/;
const WRITES_FIRST = /^(Object|Reflect)\.(assign|set|define\w+|deleteProperty|setPrototypeOf)$/;
const REACT_READERS = new Set(['useContext', 'use', 'useDebugValue']);

/** The hazards to the value of one expression, from what surrounds it. */
export function hazardsAround(cx: Analysis, expression: Node, keys: readonly string[] = []): Hazard[] {
  const node = outermost(expression);
  const { parent } = node;
  const hazard = (kind: Hazard['kind'], ...more: string[]): Hazard[] => [
    { kind, keys: [...keys, ...more], at: node, isAfterRender: kind !== 'write' && runsAfterRender(node) },
  ];

  if (isAccess(parent) && parent.expression === node) {
    const key = accessedKey(parent) ?? ANY_KEY;
    if (writerOf(parent)) return [{ kind: 'write', keys: [...keys, key], at: parent }];
    const call = callOf(parent);
    if (call && passesArrayOn(key, call)) return hazard('escape');
    const isCalled = call !== undefined || outermost(parent).parent.kind === 'TaggedTemplateExpression';
    return isCalled ? hazard('call', key) : hazardsAround(cx, parent, [...keys, key]);
  }
  switch (parent.kind) {
    case 'ConditionalExpression':
      return parent.condition === node ? [] : hazardsAround(cx, parent, keys);
    case 'BinaryExpression':
      if (isAssignment(parent)) return parent.right === node ? hazard('escape') : [];
      return isLogical(parent) || parent.operator === ',' ? hazardsAround(cx, parent, keys) : [];
    case 'VariableDeclaration':
    case 'BindingElement':
    case 'Parameter':
      return [{ kind: 'flow', keys, at: node, follow: () => hazardsToPattern(cx, parent) }];
    case 'CallExpression':
      if (parent.expression === node) return [];
      return [{ ...hazard('flow')[0]!, follow: () => hazardsToArgument(cx, parent, node) }];
    case 'ArrayLiteralExpression':
      return [
        { ...hazard('flow')[0]!, follow: () => (isDependencyArray(cx, parent) ? [] : [escapeAt(node)]) },
      ];
    case 'SpreadElement':
      return isDependencyArray(cx, parent.parent) ? [] : hazard('escape', ANY_KEY);
    case 'SpreadAssignment':
    case 'JsxSpreadAttribute':
    case 'ForOfStatement':
      return hazard('escape', ANY_KEY);
    case 'ReturnStatement':
    case 'ArrowFunction':
      return hazard('return');
    case 'JsxExpression':
      return keyOf(parent.parent.name) === 'ref' ? hazard('write', 'current') : hazard('escape');
    case 'ElementAccessExpression':
    case 'ExpressionStatement':
    case 'IfStatement':
    case 'WhileStatement':
    case 'SwitchStatement':
    case 'ForInStatement':
    case 'PrefixUnaryExpression':
    case 'PostfixUnaryExpression':
    case 'TypeOfExpression':
    case 'VoidExpression':
    case 'TemplateSpan':
      return parent.parent.parent.kind === 'TaggedTemplateExpression' ? hazard('escape') : [];
    default:
      return hazard('escape');
  }
}

/** `forEach` and its kin give their callback the array itself, after the element and the index. */
function passesArrayOn(method: string, { arguments: [callback] }: Call): boolean {
  if (!callback || !/^(map|filter|find\w*|some|every|forEach|flatMap|reduce\w*)$/.test(method)) return false;
  const fn = unwrap(callback);
  return (
    fn.kind !== 'ArrowFunction' ||
    fn.parameters.length > 2 ||
    fn.parameters.some((each) => each.dotDotDotToken)
  );
}

function escapeAt(at: Node, keys: readonly string[] = []): Hazard {
  return { kind: 'escape', keys, at };
}

function runsAfterRender(node: Node): boolean {
  const isJsxValue = (each: Node): boolean => holdsJsxValue(outermost(each).parent);
  const isEffectCallback = (fn: Node): boolean => {
    const call = outermost(fn).parent;
    return (
      call.kind === 'CallExpression' &&
      /^use(Layout|Insertion)?Effect$/.test(calledName(call.expression) ?? '')
    );
  };
  return (
    isJsxValue(node) ||
    findAncestor(node, (fn) => isFunction(fn) && (isJsxValue(fn) || isEffectCallback(fn))) !== undefined
  );
}

function isDependencyArray(cx: Analysis, array: Node): boolean {
  const call = outermost(array).parent;
  if (call.kind !== 'CallExpression' || !isHookName(calledName(call.expression))) return false;
  return dependencyCallsOf(cx, call).some(({ deps }) => deps === outermost(array));
}

function hazardsToArgument(cx: Analysis, call: Call, argument: Node): readonly Hazard[] {
  const index = call.arguments.indexOf(argument);
  const global = globalNameOf(call.expression) ?? '';
  if (index === 0 && WRITES_FIRST.test(global)) return [{ kind: 'write', keys: [ANY_KEY], at: call }];
  if (ONLY_READS.test(global)) return [];
  if (COPIES_MEMBERS.test(global)) return [escapeAt(call, [ANY_KEY])];
  if (global !== '') return [escapeAt(argument)];

  const isDeps =
    isHookName(calledName(call.expression)) &&
    dependencyCallsOf(cx, call).some(({ deps }) => deps === argument);
  if (isDeps || REACT_READERS.has(reactFunctionOf(cx, call.expression)?.name ?? '')) return [];
  const fn = implementationOf(cx, call.expression);
  const parameter = fn?.parameters[index];
  const isPositional = call.arguments.every((each) => each.kind !== 'SpreadElement');
  if (
    !fn ||
    !isPositional ||
    usesArguments(fn) ||
    fn.parameters.slice(0, index + 1).some((each) => each.dotDotDotToken)
  ) {
    return [escapeAt(argument)];
  }
  // What the callee returns comes back to code that is not followed.
  const inside = parameter ? hazardsToPattern(cx, parameter) : [];
  return inside.map((each) => (each.kind === 'return' ? escapeAt(each.at, each.keys) : each));
}

function usesArguments(fn: FunctionNode): boolean {
  return fn.kind !== 'ArrowFunction' && mentionsName(fn, 'arguments');
}

export const hazardsToPattern = sharedQuery(
  (cx, declaration: Node): readonly Hazard[] => {
    const { name } = declaration;
    const binding = bindingDeclaredBy(declaration);
    if (binding) return bounded([...hazardsByUse(cx, binding).values()].flat(), declaration);
    if (name?.kind !== 'ObjectBindingPattern' && name?.kind !== 'ArrayBindingPattern')
      return [escapeAt(declaration)];
    return name.elements.flatMap((element): Hazard[] => {
      if (element.kind !== 'BindingElement') return [];
      if (element.dotDotDotToken) return [escapeAt(element, [ANY_KEY])];
      const keys = [destructuredKey(element) ?? ANY_KEY];
      return [{ kind: 'flow', keys, at: element, follow: () => hazardsToPattern(cx, element) }];
    });
  },
  (declaration) => [escapeAt(declaration)],
);

function bounded(hazards: readonly Hazard[], at: Node): readonly Hazard[] {
  const distinct = [...new Set(hazards)];
  if (distinct.length <= MAX_HAZARDS) return distinct;
  return [...distinct.filter(({ kind }) => kind === 'write').slice(0, MAX_HAZARDS), escapeAt(at)];
}

/** Follows the flows of the object itself. Those of its members wait until a member is asked for. */
export function followed(hazards: readonly Hazard[]): Hazard[] {
  return hazards.flatMap((hazard) => {
    if (!hazard.follow || hazard.keys.length > 0) return [hazard];
    const inner = hazard.follow();
    return hazard.isAfterRender ? inner.map((each) => ({ ...each, isAfterRender: true })) : inner;
  });
}

/** The hazards to a variable's value, by the use that brings each about. */
export const hazardsByUse = sharedQuery(
  (cx, binding: Binding): ReadonlyMap<Identifier, readonly Hazard[]> => {
    const byUse = new Map<Identifier, readonly Hazard[]>();
    // Other modules, and other scripts, can reach it.
    const isGlobal = binding.scope.kind === 'SourceFile' && !isModule(binding.scope.file);
    const isInArguments = binding.kind === 'parameter' && usesArguments(binding.owner!);
    if (isExported(binding) || isGlobal || isInArguments)
      byUse.set(binding.identifier, [escapeAt(binding.identifier)]);
    for (const reference of referencesTo(binding)) {
      const hazards = followed(hazardsAround(cx, reference));
      if (hazards.length > 0) byUse.set(reference, hazards);
    }
    return byUse;
  },
  (binding) => new Map([[binding.identifier, [escapeAt(binding.identifier)]]]),
);

/** The hazards to a variable's value as one use of it sees them. */
export function hazardsAtUse(cx: Analysis, binding: Binding, use: Identifier | undefined): Hazard[] {
  // Where the value goes from this use is judged by whoever receives it, unless that happens many times.
  const isOnce = use !== undefined && binding.owner !== undefined && enclosingFunction(use) === binding.owner;
  const isReturn = (hazard: Hazard): boolean =>
    hazard.kind === 'return' && hazard.keys.length === 0 && enclosingFunction(hazard.at) === binding.owner;
  const byUse = hazardsByUse(cx, binding);
  const isReturned = isOnce && byUse.get(use)?.every(isReturn);
  const hazards: Hazard[] = [];
  for (const [reference, found] of byUse) {
    if (isOnce && reference === use) continue;
    for (const hazard of found) if (!isReturned || !isReturn(hazard)) hazards.push(hazard);
  }
  return hazards;
}
