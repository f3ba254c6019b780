// When a function that is handed around gets called.
import type { Node } from '@stable-hooks/compiler';
import { query } from '../analysis.ts';
import type { Analysis } from '../analysis.ts';
import { isSlot, slotsByName } from '../contracts/parameters.ts';
import type { Slot } from '../contracts/parameters.ts';
import { memoized } from '../memo.ts';
import {
  calledName,
  enclosingFunction,
  isCalledOnTheSpot,
  isHookName,
  isRenderFunction,
} from '../syntax/functions.ts';
import type { FunctionNode } from '../syntax/functions.ts';
import {
  accessedKey,
  callOf,
  destructuredKey,
  isAccess,
  isLogical,
  keyOf,
  outermost,
  unwrap,
  writerOf,
} from '../syntax/nodes.ts';
import type { Call } from '../syntax/nodes.ts';
import { bindingDeclaredBy, bindingOf, lookUp, referencesTo } from '../syntax/scope.ts';
import type { Binding } from '../syntax/scope.ts';
import { calleeOf } from './callee.ts';
import { hookListings, listingsOf } from './listings.ts';
import { declaredSlots, dependencyCallsOf } from './roles.ts';

/** From worst to best. `latest` means that only the newest version is called, and never during render. */
const KINDS = ['render', 'listed', 'unknown', 'effect', 'latest'] as const;

export interface Fate {
  readonly kind: (typeof KINDS)[number];
  /** The call or the array that decides it. */
  readonly at?: Node;
  /** The hook that it was handed to. */
  readonly through?: Call;
}

const UNKNOWN: Fate = { kind: 'unknown' };
const LATEST: Fate = { kind: 'latest' };

function worstOf(fates: readonly Fate[]): Fate {
  return fates.reduce((a, b) => (KINDS.indexOf(b.kind) < KINDS.indexOf(a.kind) ? b : a), LATEST);
}

/** When the code at a node runs. */
function timeOf(cx: Analysis, node: Node): Fate {
  const fn = enclosingFunction(node);
  if (!fn) return UNKNOWN;
  if (isRenderFunction(fn)) return { kind: 'render', at: node };
  if (isCalledOnTheSpot(fn)) return timeOf(cx, fn);
  const own =
    fn.kind === 'FunctionDeclaration'
      ? fateOfVariable(cx, bindingDeclaredBy(fn))
      : fateOf(cx, fn.kind === 'MethodDeclaration' ? fn.name! : fn);
  // Listing a function that merely calls another says nothing of when that happens.
  if (own.kind !== 'unknown' && own.kind !== 'listed') return own;
  const outer = timeOf(cx, fn);
  return outer.kind === 'render' ? UNKNOWN : outer;
}

/** The fate of the function that an expression yields, or that lies at `keys` inside it. */
export function fateOf(cx: Analysis, expression: Node, keys: readonly string[] = []): Fate {
  const node = outermost(expression);
  const { parent } = node;
  if (isAccess(parent) && parent.expression === node) {
    const key = accessedKey(parent);
    if (keys.length > 0)
      return key === keys[0] ? (writerOf(parent) ? LATEST : fateOf(cx, parent, keys.slice(1))) : LATEST;
    return (key === 'call' || key === 'apply') && callOf(parent) ? timeOf(cx, parent) : UNKNOWN;
  }
  switch (parent.kind) {
    case 'CallExpression':
      if (isCalledOnTheSpot(node)) return timeOf(cx, parent);
      return isHookName(calledName(parent.expression))
        ? fateInHook(cx, parent, { index: parent.arguments.indexOf(node), keys })
        : whenNotInRender(cx, node);
    case 'PropertyAssignment':
    case 'ShorthandPropertyAssignment':
    case 'MethodDeclaration':
      return fateOf(cx, parent.parent, [keyOf(parent.name) ?? '', ...keys]);
    case 'VariableDeclaration':
      return fateOfPattern(cx, parent, keys);
    case 'ConditionalExpression':
      return parent.condition === node ? LATEST : fateOf(cx, parent, keys);
    case 'BinaryExpression': {
      if (isLogical(parent))
        return parent.operator === '&&' && parent.left === node ? LATEST : fateOf(cx, parent, keys);
      if (parent.operator !== '=') return LATEST;
      const target = unwrap(parent.left);
      const ref =
        isAccess(target) && accessedKey(target) === 'current' ? unwrap(target.expression) : undefined;
      return ref?.kind === 'Identifier' ? fateInRef(cx, bindingOf(ref)) : UNKNOWN;
    }
    case 'ArrayLiteralExpression':
      // Whether it is listed is judged apart.
      return outermost(parent).parent.kind === 'CallExpression' ? LATEST : UNKNOWN;
    case 'IfStatement':
    case 'PrefixUnaryExpression':
    case 'TypeOfExpression':
      return LATEST;
    default:
      return whenNotInRender(cx, node);
  }
}

function whenNotInRender(cx: Analysis, node: Node): Fate {
  const time = timeOf(cx, node);
  return time.kind === 'render' ? UNKNOWN : time;
}

/** A ref always holds the latest version, so all that matters is that render does not call it. */
const fateInRef = query(
  (cx, ref: Binding | undefined): Fate => {
    const fates = ref ? referencesTo(ref).map((use) => fateOf(cx, use, ['current'])) : [UNKNOWN];
    return fates.find(({ kind }) => kind === 'render') ?? (ref ? LATEST : UNKNOWN);
  },
  () => LATEST,
);

const fateOfVariable = query(
  (cx, binding: Binding | undefined): Fate =>
    binding ? worstOf(referencesTo(binding).map((use) => fateOf(cx, use))) : UNKNOWN,
  () => LATEST,
);

function fateOfPattern(cx: Analysis, declaration: Node, keys: readonly string[]): Fate {
  const binding = bindingDeclaredBy(declaration);
  if (keys.length === 0) return fateOfVariable(cx, binding);
  if (binding) return fateInVariable(cx, binding)(JSON.stringify(keys));
  const elements = declaration.name?.children.filter((each) => each.kind === 'BindingElement') ?? [];
  const element = elements.find((each) => each.dotDotDotToken || destructuredKey(each) === keys[0]);
  return element ? fateOfPattern(cx, element, element.dotDotDotToken ? keys : keys.slice(1)) : LATEST;
}

const fateInVariable = query(
  (cx, binding: Binding) =>
    memoized(
      (keys: string) =>
        worstOf(referencesTo(binding).map((use) => fateOf(cx, use, JSON.parse(keys) as string[]))),
      () => UNKNOWN,
    ),
  () => () => UNKNOWN,
);

function fateInHook(cx: Analysis, call: Call, slot: Slot): Fate {
  const { react, implementation } = calleeOf(cx, call.expression);
  const name = react?.name ?? '';
  if (name === 'useEffectEvent') return LATEST;
  if (name === 'useRef') return fateInRef(cx, bindingDeclaredBy(outermost(call).parent));
  if (/^use(Memo|State)$/.test(name) && slot.keys.length === 0) return { kind: 'render', at: call };
  if (name === 'useCallback') return fateOf(cx, call).kind === 'render' ? fateOf(cx, call) : UNKNOWN;

  if (declaredSlots(cx, call, 'event').some(isSlot(slot))) return { kind: 'latest', through: call };
  const role = dependencyCallsOf(cx, call).find((each) => isSlot(slot)(each.role.callback))?.role;
  if (role?.kind === 'effect') return { kind: 'effect', through: call };
  const listing = hookListings(cx, call).find(isSlot(slot));
  const inside = implementation && cx.settings.infer ? fateOfParameter(cx, implementation, slot) : UNKNOWN;
  return {
    ...worstOf([inside, ...(listing ? [{ kind: 'listed', at: listing.target.array } as const] : [])]),
    through: call,
  };
}

export function fateOfParameter(cx: Analysis, fn: FunctionNode, { index, keys }: Slot): Fate {
  const parameter = fn.parameters[index];
  return parameter && !parameter.dotDotDotToken ? fateOfPattern(cx, parameter, keys) : UNKNOWN;
}

/** The parameters that deserve `@react-hook event(…)`. */
export function eventParametersOf(cx: Analysis, fn: FunctionNode): string[] {
  const listings = listingsOf(cx, fn);
  return [...slotsByName(fn)].flatMap(([name, slot]) => {
    const binding = lookUp(name, fn.body!);
    const isUsed = binding !== undefined && referencesTo(binding).length > 0 && !listings.some(isSlot(slot));
    const isEvent =
      isUsed && fateOfParameter(cx, fn, slot).kind === 'latest' && referencesTo(binding).some(isKeptCurrent);
    return isEvent && cx.project.typeOf(binding.identifier).nonNullable.isFunction ? [name] : [];
  });
}

/** `useRef(callback)` alone keeps the first version, not the latest. */
function isKeptCurrent(use: Node): boolean {
  const { parent } = outermost(use);
  return parent.kind === 'CallExpression'
    ? calledName(parent.expression) !== 'useRef'
    : parent.kind === 'BinaryExpression' && parent.operator === '=';
}
