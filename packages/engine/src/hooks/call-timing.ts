// When a function that is handed around gets called.
//
//   useEffect(() => onTick());    // in an effect
//   useEffectEvent(onTick);       // only its latest version
//   useMemo(() => onTick(), []);  // during render
import type { Node } from '@stable-hooks/compiler';
import { query } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { memoized } from '../core/memo.ts';
import { declaredSlots, dependencyCallsOf } from '../declarations/callback-roles.ts';
import { isSlot, slotsByName } from '../declarations/parameters.ts';
import type { Slot } from '../declarations/parameters.ts';
import { calleeOf } from '../program/callee.ts';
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
  contains,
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
import { listedArgumentsOf, listedParametersOf } from './listed-parameters.ts';
import { staleCopyOf } from './stale-event.ts';

/** From worst to best. `latest` means that only the newest version is called, and never during render. */
const KINDS = ['render', 'listed', 'unknown', 'effect', 'latest'] as const;

export interface CallTiming {
  readonly kind: (typeof KINDS)[number];
  /** The call or the array that decides it. */
  readonly at?: Node;
  /** The hook that it was handed to. */
  readonly through?: Call;
}

const UNKNOWN: CallTiming = { kind: 'unknown' };
const LATEST: CallTiming = { kind: 'latest' };

function worstOf(timings: readonly CallTiming[]): CallTiming {
  return timings.reduce((a, b) => (KINDS.indexOf(b.kind) < KINDS.indexOf(a.kind) ? b : a), LATEST);
}

/** When the code at a node runs. */
function runTimeOf(cx: Analysis, node: Node): CallTiming {
  const fn = enclosingFunction(node);
  if (!fn) return UNKNOWN;
  if (isRenderFunction(fn)) return { kind: 'render', at: node };
  if (isCalledOnTheSpot(fn)) return runTimeOf(cx, fn);
  const own =
    fn.kind === 'FunctionDeclaration'
      ? timingOfVariable(cx, bindingDeclaredBy(fn))
      : callTimingOf(cx, fn.kind === 'MethodDeclaration' ? fn.name! : fn);
  // Listing a function that merely calls another says nothing of when that happens.
  if (own.kind !== 'unknown' && own.kind !== 'listed') return own;
  const outer = runTimeOf(cx, fn);
  return outer.kind === 'render' ? UNKNOWN : outer;
}

/** The fate of the function that an expression yields, or that lies at `keys` inside it. */
export function callTimingOf(cx: Analysis, expression: Node, keys: readonly string[] = []): CallTiming {
  const node = outermost(expression);
  const { parent } = node;
  if (isAccess(parent) && parent.expression === node) {
    const key = accessedKey(parent);
    if (keys.length > 0)
      return key === keys[0] ? (writerOf(parent) ? LATEST : callTimingOf(cx, parent, keys.slice(1))) : LATEST;
    return (key === 'call' || key === 'apply') && callOf(parent) ? runTimeOf(cx, parent) : UNKNOWN;
  }
  switch (parent.kind) {
    case 'CallExpression':
      if (isCalledOnTheSpot(node)) return runTimeOf(cx, parent);
      return isHookName(calledName(parent.expression))
        ? timingInHook(cx, parent, { index: parent.arguments.indexOf(node), keys })
        : whenNotInRender(cx, node);
    case 'PropertyAssignment':
    case 'ShorthandPropertyAssignment':
    case 'MethodDeclaration':
      return callTimingOf(cx, parent.parent, [keyOf(parent.name) ?? '', ...keys]);
    case 'VariableDeclaration':
      return timingOfPattern(cx, parent, keys);
    case 'ConditionalExpression':
      return parent.condition === node ? LATEST : callTimingOf(cx, parent, keys);
    case 'BinaryExpression': {
      if (isLogical(parent))
        return parent.operator === '&&' && parent.left === node ? LATEST : callTimingOf(cx, parent, keys);
      if (parent.operator !== '=') return LATEST;
      const target = unwrap(parent.left);
      const ref =
        isAccess(target) && accessedKey(target) === 'current' ? unwrap(target.expression) : undefined;
      return ref?.kind === 'Identifier' ? timingInRef(cx, bindingOf(ref)) : UNKNOWN;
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

function whenNotInRender(cx: Analysis, node: Node): CallTiming {
  const time = runTimeOf(cx, node);
  return time.kind === 'render' ? UNKNOWN : time;
}

/** A ref always holds the latest version, so all that matters is that render does not call it. */
const timingInRef = query(
  (cx, ref: Binding | undefined): CallTiming => {
    const timings = ref ? referencesTo(ref).map((use) => callTimingOf(cx, use, ['current'])) : [UNKNOWN];
    return timings.find(({ kind }) => kind === 'render') ?? (ref ? LATEST : UNKNOWN);
  },
  () => UNKNOWN,
);

const timingOfVariable = query(
  (cx, binding: Binding | undefined): CallTiming => {
    if (!binding) return UNKNOWN;
    // A function that calls or schedules itself runs no earlier than its other uses make it.
    const uses = referencesTo(binding).filter((use) => !contains(binding.declarations[0], use));
    return worstOf(uses.map((use) => callTimingOf(cx, use)));
  },
  () => UNKNOWN,
);

function timingOfPattern(cx: Analysis, declaration: Node, keys: readonly string[]): CallTiming {
  const binding = bindingDeclaredBy(declaration);
  if (keys.length === 0) return timingOfVariable(cx, binding);
  if (binding) return timingInVariable(cx, binding)(JSON.stringify(keys));
  const elements = declaration.name?.children.filter((each) => each.kind === 'BindingElement') ?? [];
  const element = elements.find((each) => each.dotDotDotToken || destructuredKey(each) === keys[0]);
  return element ? timingOfPattern(cx, element, element.dotDotDotToken ? keys : keys.slice(1)) : LATEST;
}

const timingInVariable = query(
  (cx, binding: Binding) =>
    memoized(
      (keys: string) =>
        worstOf(referencesTo(binding).map((use) => callTimingOf(cx, use, JSON.parse(keys) as string[]))),
      () => UNKNOWN,
    ),
  () => () => UNKNOWN,
);

function timingInHook(cx: Analysis, call: Call, slot: Slot): CallTiming {
  const { react, implementation } = calleeOf(cx, call.expression);
  const name = react?.name ?? '';
  if (name === 'useEffectEvent') return LATEST;
  if (name === 'useRef') return timingInRef(cx, bindingDeclaredBy(outermost(call).parent));
  if (/^use(Memo|State)$/.test(name) && slot.keys.length === 0) return { kind: 'render', at: call };
  if (name === 'useCallback')
    return callTimingOf(cx, call).kind === 'render' ? callTimingOf(cx, call) : UNKNOWN;

  if (declaredSlots(cx, call, 'event').some(isSlot(slot))) return { kind: 'latest', through: call };
  const role = dependencyCallsOf(cx, call).find((each) => isSlot(slot)(each.role.callback))?.role;
  if (role?.kind === 'effect') return { kind: 'effect', through: call };
  const listed = listedArgumentsOf(cx, call).find(isSlot(slot));
  const inside = implementation && cx.settings.infer ? timingOfParameter(cx, implementation, slot) : UNKNOWN;
  return {
    ...worstOf([
      inside,
      ...(listed ? [{ kind: 'listed', at: listed.target.deps ?? listed.element } as const] : []),
    ]),
    through: call,
  };
}

export function timingOfParameter(cx: Analysis, fn: FunctionNode, { index, keys }: Slot): CallTiming {
  const parameter = fn.parameters[index];
  return parameter && !parameter.dotDotDotToken ? timingOfPattern(cx, parameter, keys) : UNKNOWN;
}

/** The parameters that deserve `@react-hook event(…)`. */
export function eventParametersOf(cx: Analysis, fn: FunctionNode): string[] {
  const listedParameters = listedParametersOf(cx, fn);
  return [...slotsByName(fn)].flatMap(([name, slot]) => {
    const binding = lookUp(name, fn.body!);
    const isUsed =
      binding !== undefined && referencesTo(binding).length > 0 && !listedParameters.some(isSlot(slot));
    const isEvent =
      isUsed &&
      timingOfParameter(cx, fn, slot).kind === 'latest' &&
      referencesTo(binding).some(isKeptCurrent) &&
      !staleCopyOf(cx, fn, slot);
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
