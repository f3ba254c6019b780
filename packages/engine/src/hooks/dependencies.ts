// What each read in a callback needs from the dependency array, and whether it may be left out.
//
//   useEffect(() => setOpen(false), []);  // nothing: a setter is stable
//   useEffect(() => log(user.name), []);  // needs `user.name`
//   useEffect(() => user.greet(), []);    // needs `user`, which is the method's `this`
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../core/analysis.ts';
import { isChangedByLibrary, isUnlistedMember, mayBeUnlisted } from '../declarations/library-members.ts';
import { isFunctionProperty } from '../program/types.ts';
import {
  capturedReads,
  destructuredReads,
  nodeAt,
  pathOf,
  withDots,
  withQuotedKeys,
} from '../syntax/captures.ts';
import type { Chain, Link, Read } from '../syntax/captures.ts';
import { calledName, enclosingFunction, isComponent, isHookName } from '../syntax/functions.ts';
import type { FunctionNode } from '../syntax/functions.ts';
import { isAccess, outermost, unwrap } from '../syntax/nodes.ts';
import { bindingDeclaredBy, bindingOf, isReassigned, variableOf } from '../syntax/scope.ts';
import type { Binding } from '../syntax/scope.ts';
import { forAnyCaller } from '../values/expressions/any-caller.ts';
import { variableAt } from '../values/expressions/variables.ts';
import { isStable } from '../values/model/identity.ts';
import { memberAt, UNDEFINED, unknown } from '../values/model/value.ts';
import type { Value } from '../values/model/value.ts';
import { hazardsAtUse } from '../values/mutation/mutations-and-escapes.ts';
import { readsOnlyWhatIsExcused } from './foreign-functions.ts';
import { trackedFrom } from './tracked-reads.ts';

export interface Dependency {
  readonly read: Read;
  /** How many links of the read belong to the dependency. */
  readonly length: number;
  readonly path: string;
}

export function valueAt(cx: Analysis, { root, binding, links }: Chain, length = links.length): Value {
  const keys = links.slice(0, length).map(({ key }) => key);
  if (!binding || keys.includes(undefined)) return unknown('is read with a computed key', root);
  const value = forAnyCaller(cx, memberAt(variableAt(cx, binding, root), keys as string[]));
  // Code that reads a member which its object is made without expects someone to add it.
  return length > 0 && value.origin === UNDEFINED.origin
    ? unknown('is not set where its object is made', root)
    : value;
}

/** A stable object does not excuse its data, however that is read: by destructuring, or with brackets. */
export function readsIn(cx: Analysis, code: Node, component: FunctionNode): Read[] {
  return capturedReads(code, component).flatMap((written) => {
    const bracket = written.links.findIndex(({ key, isBracketed }) => isBracketed && key !== undefined);
    const read =
      bracket >= 0 && isStable(valueAt(cx, written, bracket).identity) ? withDots(written) : written;
    const members = destructuredReads(read);
    return members && isStable(valueAt(cx, read).identity) ? members : [read];
  });
}

/** `person['age']` and `const { age } = person` both read `person.age`. What has no type is read whole, as React's rule reads it. */
export function memberReads(cx: Analysis, written: Read): Read[] {
  const isTyped = (object: Node): boolean => !cx.project.typeOf(object).isAny;
  const quoted = withQuotedKeys(written);
  const bracket = written.links.find((link, index) => link.isBracketed && !quoted.links[index]!.isBracketed);
  const read = bracket && isTyped(bracket.object) ? quoted : written;
  const isDestructured = read.links.at(-1)?.node.kind === 'BindingElement';
  const members = isDestructured ? undefined : destructuredReads(read);
  return members && isTyped(nodeAt(read, read.links.length)) ? members : [read];
}

/** A ref is a type whose only member is `current`. What has no type is taken for one, as React's rule takes it. */
export function isRef(cx: Analysis, chain: Chain, length: number): boolean {
  if (chain.binding?.owner && /ref$/i.test(valueAt(cx, chain, length).facts().role ?? '')) return true;
  const type = cx.project.typeOf(nodeAt(chain, length)).nonNullable;
  return type.isAny || type.variants.some((variant) => variant.propertyNames().join() === 'current');
}

function lengthUntil(read: Read, stopsAt: (link: Link, index: number) => boolean): number {
  const stop = read.links.findIndex((link, index) => link.isBracketed || stopsAt(link, index));
  if (stop >= 0) return stop;
  const needsObject = read.links.length > 0 && (read.use === 'call' || read.use === 'write');
  return read.links.length - (needsObject ? 1 : 0);
}

export function dependencyAt(read: Read, length: number): Dependency {
  return { read, length, path: pathOf(read, length) };
}

/** A dependency that is sure to be enough, found without asking for any type. */
export function widestDependency(read: Read): Dependency {
  return dependencyAt(
    read,
    lengthUntil(read, ({ key }) => key === 'current' || mayBeUnlisted(key)),
  );
}

/** The narrowest dependency that is enough. */
export function narrowestDependency(cx: Analysis, read: Read): Dependency {
  const length = lengthUntil(
    read,
    (link, index) => (link.key === 'current' && isRef(cx, read, index)) || isUnlistedMember(cx, link),
  );
  const tracked = trackedFrom(cx, read, length);
  if (tracked !== undefined) return dependencyAt(read, tracked);
  const last = read.links[length];
  const isCallee = read.use === 'call' && length === read.links.length - 1 && last?.isBracketed === false;
  const isEnough =
    isCallee &&
    last.key !== 'current' &&
    !isUnlistedMember(cx, last) &&
    !isStable(valueAt(cx, read, length).identity) &&
    ignoresThis(cx, read);
  return dependencyAt(read, isEnough ? length + 1 : length);
}

/** Whether the function that a read calls can do without its object. */
function ignoresThis(cx: Analysis, read: Read): boolean {
  const { key, object } = read.links.at(-1)!;
  const callee = valueAt(cx, read);
  const { readsThis } = callee.facts();
  if (readsThis !== undefined) return !readsThis;
  const isTrusted =
    isStable(callee.identity) ||
    isHookResult(read.binding) ||
    (read.links.length === 1 && isProps(read.binding));
  if (key === undefined || !isTrusted || valueAt(cx, read, read.links.length - 1).facts().isInstance)
    return false;
  // Such a function may stay the same and answer differently, which only its object shows.
  if (!isStable(callee.identity) && isChangedByLibrary(cx, object)) return false;
  return cx.project
    .typeOf(object)
    .nonNullable.variants.every((variant) => isFunctionProperty(variant.property(key)));
}

export function isProps(binding: Binding): boolean {
  const [declaration] = binding.declarations;
  const isRest = declaration.kind === 'BindingElement' && declaration.dotDotDotToken !== undefined;
  const whole = isRest ? declaration.parent.parent : declaration;
  if (whole.kind === 'Parameter')
    return isComponent(binding.owner!) && binding.owner!.parameters[0] === whole;
  const source =
    isRest && whole.kind === 'VariableDeclaration' && whole.initializer
      ? unwrap(whole.initializer)
      : undefined;
  const sourceBinding = source?.kind === 'Identifier' ? bindingOf(source) : undefined;
  return sourceBinding?.kind === 'parameter' && isProps(sourceBinding);
}

function isHookResult(binding: Binding | undefined): boolean {
  const variable = binding && variableOf(binding.declarations[0]);
  if (variable?.kind !== 'VariableDeclaration' || !variable.initializer || isReassigned(binding!))
    return false;
  let source: Node = unwrap(variable.initializer);
  while (isAccess(source)) source = unwrap(source.expression);
  if (source.kind === 'CallExpression') return isHookName(calledName(source.expression));
  const aliased = source.kind === 'Identifier' ? bindingOf(source) : undefined;
  return aliased !== undefined && aliased.identifier.end < variable.pos && isHookResult(aliased);
}

/** Why a value may be left out. Only the first kind keeps its identity. */
export type Excuse = 'stable' | 'effectEvent' | 'capturesNothing';

function directExcuse(cx: Analysis, { read, length }: Dependency): Excuse | FunctionNode | undefined {
  const value = valueAt(cx, read, length);
  if (isStable(value.identity)) return 'stable';
  // `pair[1]()` cannot be listed, so `pair` is the dependency, but it is the element that is used.
  const isElement = read.links[length]?.isBracketed && read.links.every(({ key }) => key !== undefined);
  if (isElement && isStableElement(cx, read, length)) return 'stable';

  const { role, callable } = value.facts();
  if (role === 'effectEvent') return 'effectEvent';
  const isLocal = callable && enclosingFunction(callable.node) === read.binding.owner;
  if (!callable || mayCarryData(cx, callable.node, read, length)) return undefined;
  if (isLocal) return callable.node;
  return cx.settings.infer && readsOnlyWhatIsExcused(cx, value) ? 'capturesNothing' : undefined;
}

const FUNCTION_METHODS = new Set(['call', 'apply', 'bind']);

/** After `save.cancel = …`, a function is more than its body, and each render's has its own members. */
function mayCarryData(cx: Analysis, fn: FunctionNode, { binding, links }: Read, length: number): boolean {
  const member = links[length];
  if (member && !FUNCTION_METHODS.has(member.key ?? '')) return true;
  const isWritten = (holder: Binding, depth: number): boolean =>
    hazardsAtUse(cx, holder, undefined).some(({ kind, keys }) => kind === 'write' && keys.length > depth);
  const declared = bindingDeclaredBy(fn.kind === 'FunctionDeclaration' ? fn : outermost(fn).parent);
  return isWritten(binding, length) || (declared !== undefined && isWritten(declared, 0));
}

function isStableElement(cx: Analysis, read: Read, from: number): boolean {
  const { links, use } = read;
  const isStableAt = (length: number): boolean => isStable(valueAt(cx, read, length).identity);
  const ref = links.findIndex(({ key }, index) => index > from && key === 'current');
  if (ref >= 0) return isStableAt(ref) && isRef(cx, read, ref);
  if (use !== 'call' && use !== 'write') return isStableAt(links.length);
  if (links.length - 1 > from && isStableAt(links.length - 1)) return true;
  return use === 'call' && isStableAt(links.length) && !valueAt(cx, read).facts().readsThis;
}

const verdicts = new WeakMap<Analysis, Map<FunctionNode, boolean>>();

export function excuseFor(cx: Analysis, dependency: Dependency): Excuse | undefined {
  const excuse = directExcuse(cx, dependency);
  if (typeof excuse !== 'object') return excuse;
  return capturesNothing(cx, excuse, dependency.read.binding.owner!) ? 'capturesNothing' : undefined;
}

/** Whether a local function, and every local function that it reaches, reads only what may be left out. */
function capturesNothing(cx: Analysis, fn: FunctionNode, component: FunctionNode): boolean {
  const known = verdicts.get(cx) ?? new Map<FunctionNode, boolean>();
  verdicts.set(cx, known);
  const reached = new Set([fn]);
  for (const each of reached) {
    if (known.get(each)) continue;
    const isClean = (read: Read): boolean => {
      const excuse = directExcuse(cx, narrowestDependency(cx, read));
      if (typeof excuse === 'object') reached.add(excuse);
      return excuse !== undefined;
    };
    if (known.has(each) || !readsIn(cx, each, component).every(isClean)) {
      known.set(fn, false);
      return false;
    }
  }
  for (const each of reached) known.set(each, true);
  return true;
}
