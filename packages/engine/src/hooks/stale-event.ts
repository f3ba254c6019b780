// Where a hook keeps an old version of a callback, which belies `@react-hook event(…)`.
//
//   const ref = useRef(onTick); useEffect(() => { ref.current = onTick; });  // always the latest
//   const ref = useRef(onTick);                                              // the first, for ever
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../core/analysis.ts';
import { declaredSlots, dependencyCallsOf } from '../declarations/callback-roles.ts';
import type { DependencyCall } from '../declarations/callback-roles.ts';
import { isSlot } from '../declarations/parameters.ts';
import type { Slot } from '../declarations/parameters.ts';
import { calleeOf } from '../program/callee.ts';
import {
  calledName,
  enclosingFunction,
  isCalledOnTheSpot,
  isHookName,
  isReturned,
} from '../syntax/functions.ts';
import type { FunctionNode } from '../syntax/functions.ts';
import { kindIn } from '../syntax/kinds.ts';
import {
  accessedKey,
  destructuredKey,
  findAncestor,
  isAccess,
  isAssignment,
  isLogical,
  isUndefined,
  outermost,
  unwrap,
  writerOf,
} from '../syntax/nodes.ts';
import type { Call } from '../syntax/nodes.ts';
import { bindingDeclaredBy, bindingOf, referencesIn, referencesTo } from '../syntax/scope.ts';
import type { Binding } from '../syntax/scope.ts';

export interface StaleCopy {
  readonly keeper: 'ref' | 'state' | 'closure';
  readonly at: Node;
}

const isConditional = kindIn('IfStatement', 'ConditionalExpression', 'SwitchStatement', 'BinaryExpression');

function firstOf<T>(items: readonly T[], find: (item: T) => StaleCopy | undefined): StaleCopy | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}

function bindingAt(declaration: Node | undefined, [key, ...rest]: readonly string[]): Binding | undefined {
  const binding = declaration && bindingDeclaredBy(declaration);
  if (binding || key === undefined) return binding;
  const elements = declaration?.name?.children ?? [];
  return bindingAt(
    elements.find((each) => each.kind === 'BindingElement' && destructuredKey(each) === key),
    rest,
  );
}

function currentsOf(ref: Binding): Node[] {
  return referencesTo(ref)
    .map((use) => outermost(use).parent)
    .filter((each) => isAccess(each) && accessedKey(each) === 'current');
}

export function staleCopyOf(
  cx: Analysis,
  hook: FunctionNode,
  slot: Slot,
  seen = new Set<Node | Binding>(),
): StaleCopy | undefined {
  const parameter = bindingAt(hook.parameters[slot.index], slot.keys);
  /** The variables that hold the callback, or a function that calls it. */
  const holders = new Set<Binding>();
  const mentionsCallback = (code: Node): boolean =>
    (code.kind === 'Identifier' ? [code] : referencesIn(code)).some((name) => holders.has(bindingOf(name)!));

  function dependencyCallAround(fn: Node): DependencyCall | undefined {
    const call = outermost(fn).parent;
    return call.kind === 'CallExpression'
      ? dependencyCallsOf(cx, call).find(({ callback }) => callback && unwrap(callback) === fn)
      : undefined;
  }
  const isRenewed = ({ call, deps, role }: DependencyCall): boolean => {
    if (role.takesRest) return call.arguments.slice(role.deps.index).some(mentionsCallback);
    return deps && !isUndefined(deps) ? mentionsCallback(deps) : !role.isEmptyByDefault;
  };

  /** Whether this write gives the ref each new version. */
  function refreshes(target: Node): boolean {
    const write = writerOf(target);
    if (write?.kind !== 'BinaryExpression' || write.operator !== '=' || !mentionsCallback(write.right))
      return false;
    const fn = enclosingFunction(write)!;
    const isSkippable = (each: Node): boolean =>
      isConditional(each) && !(each.kind === 'IfStatement' && mentionsCallback(each.expression));
    if (findAncestor(write, (each) => each === fn || isSkippable(each)) !== fn) return false;
    if (fn === hook) return true;
    const around = dependencyCallAround(fn);
    if (around) return isRenewed(around) && calledName(around.call.expression) !== 'useCallback';
    // An effect that is known only by its name, such as one that is chosen at run time.
    const call = outermost(fn).parent;
    return (
      call.kind === 'CallExpression' &&
      isHookName(calledName(call.expression)) &&
      call.arguments.slice(1).every(mentionsCallback)
    );
  }

  function inRef(ref: Binding | undefined, at: Node): StaleCopy | undefined {
    if (!ref || !currentsOf(ref).some(refreshes)) return { keeper: 'ref', at };
    if (seen.has(ref)) return undefined;
    seen.add(ref);
    // What an effect or a memo takes out of the ref is the version of that moment.
    const snapshots = currentsOf(ref).filter(
      (read) => !writerOf(read) && dependencyCallAround(enclosingFunction(read)!),
    );
    return firstOf(snapshots, inUse);
  }

  function inVariable(binding: Binding | undefined): StaleCopy | undefined {
    if (!binding || seen.has(binding)) return undefined;
    seen.add(binding);
    holders.add(binding);
    return firstOf(referencesTo(binding), inUse);
  }

  function inHookCall(call: Call, node: Node): StaleCopy | undefined {
    const { react, implementation } = calleeOf(cx, call.expression);
    const given = { index: call.arguments.indexOf(node), keys: [] };
    if (react?.name === 'useRef') return inRef(bindingDeclaredBy(outermost(call).parent), call);
    if (react?.name === 'useState' || declaredSlots(cx, call, 'once').some(isSlot(given)))
      return { keeper: 'state', at: call };
    const around = dependencyCallsOf(cx, call).find(({ callback }) => callback === node);
    if (around)
      return around.role.kind === 'memo' && !isRenewed(around) ? { keeper: 'closure', at: call } : undefined;
    const isChecked = declaredSlots(cx, call, 'event').some(isSlot(given));
    return implementation && !isChecked ? staleCopyOf(cx, implementation, given, seen) : undefined;
  }

  /** The expression is the callback, or a function that calls it. */
  function inUse(expression: Node): StaleCopy | undefined {
    const node = outermost(expression);
    const { parent } = node;
    if (seen.has(node)) return undefined;
    seen.add(node);
    if (
      parent.kind === 'CallExpression' &&
      parent.expression !== node &&
      isHookName(calledName(parent.expression))
    )
      return inHookCall(parent, node);
    if (parent.kind === 'VariableDeclaration') return inVariable(bindingDeclaredBy(parent));
    if (parent.kind === 'PropertyAssignment' || parent.kind === 'ShorthandPropertyAssignment')
      return inUse(parent.parent);
    if (parent.kind === 'ConditionalExpression' ? parent.condition !== node : isLogical(parent))
      return inUse(parent);
    if (parent.kind === 'BinaryExpression' && isAssignment(parent) && parent.right === node) {
      const target = unwrap(parent.left);
      const ref =
        isAccess(target) && accessedKey(target) === 'current' ? unwrap(target.expression) : undefined;
      if (ref?.kind === 'Identifier') return inRef(bindingOf(ref), parent);
    }
    const fn = enclosingFunction(node);
    if (!fn || fn === hook) return undefined;
    const around = dependencyCallAround(fn);
    if (around?.role.kind !== 'effect')
      return fn.kind === 'FunctionDeclaration' ? inVariable(bindingDeclaredBy(fn)) : inUse(fn);
    // An effect that runs has the latest version. What it leaves behind does not.
    const isLeftBehind =
      isReturned(node) ||
      isAssignment(parent) ||
      parent.kind === 'NewExpression' ||
      (parent.kind === 'CallExpression' && !isCalledOnTheSpot(node));
    return isLeftBehind && !isRenewed(around) ? { keeper: 'closure', at: around.call } : undefined;
  }

  return inVariable(parameter);
}
