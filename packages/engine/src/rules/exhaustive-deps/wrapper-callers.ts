// A hook may leave a check to its callers only if every one of them gets it.
//
//   useLater(() => log(id), [id]);  // a call that is checked
//   register(useLater);             // whoever calls it now is not
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { declaredSlots, dependencyCallsOf } from '../../declarations/callback-roles.ts';
import type { DependencyCall } from '../../declarations/callback-roles.ts';
import { isSlot, slotsByName } from '../../declarations/parameters.ts';
import type { Slot } from '../../declarations/parameters.ts';
import { taggedClauses } from '../../declarations/tags.ts';
import { takesTheArrayOf } from '../../declarations/wrappers.ts';
import type { Forwarding } from '../../declarations/wrappers.ts';
import { usesOf } from '../../program/uses.ts';
import { enclosingFunction, isFunction, isHookName, isReturned } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { declaresVariableOrFunction, kindIn } from '../../syntax/kinds.ts';
import { branchesOf, callOf, isAccess, isUndefined, keyOf, outermost, writerOf } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { bindingDeclaredBy } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';
import { isCandidate } from './candidates.ts';

function variableHolding(node: Node): Binding | undefined {
  const holder = node.kind === 'FunctionDeclaration' ? node : outermost(node).parent;
  return declaresVariableOrFunction(holder) ? bindingDeclaredBy(holder) : undefined;
}

/** The whole of `flag ? useOne : useOther`, for one of its branches. */
function choiceAround(node: Node): Node {
  const { parent } = outermost(node);
  return branchesOf(parent).length > 1 && branchesOf(parent).includes(node) ? choiceAround(parent) : node;
}

const isMember = kindIn('MethodDeclaration', 'PropertyAssignment', 'ShorthandPropertyAssignment');

/** Whether a function leaves as a result or a member whose type is inferred, and so takes its tags along. */
function keepsItsSignature(node: Node): boolean {
  const { parent } = outermost(node);
  if (outermost(node) !== node && outermost(node).kind !== 'ParenthesizedExpression') return false;
  if (isReturned(node)) return !enclosingFunction(node)?.type;
  // The call of a method is only looked up if it is named like a hook.
  const member = node.kind === 'MethodDeclaration' ? node : parent;
  const holdsFunction = isFunction(node) || node.kind === 'Identifier';
  if (holdsFunction && isMember(member) && !isHookName(keyOf(member.name))) return false;
  switch (parent.kind) {
    case 'PropertyAssignment':
    case 'ShorthandPropertyAssignment':
    case 'ObjectLiteralExpression':
      return keepsItsSignature(parent);
    case 'VariableDeclaration':
    case 'ExportAssignment':
      return !parent.type;
    case 'ClassDeclaration':
      return !parent.children.some(({ kind }) => kind === 'HeritageClause');
    default:
      return false;
  }
}

/** A place from which a hook may be called without the check, if there is one. */
function uncheckedUseOf(
  cx: Analysis,
  hook: FunctionNode,
  isChecked: (call: Call) => boolean,
): Node | undefined {
  const isTagged = taggedClauses(hook).some(({ kind }) => kind !== 'result');
  const pending = new Set<Node>([hook]);
  for (const use of pending) {
    const node = choiceAround(use);
    const call = callOf(node);
    const variable = variableHolding(node);
    if (call) {
      if (!isCandidate(cx, call) || !isChecked(call)) return use;
    } else if (variable) {
      const uses = usesOf(cx, variable);
      if (!uses.isComplete) return uses.at ?? variable.identifier;
      for (const each of uses.found.expressions) pending.add(each);
    } else if (!isOnlyInspected(node) && !(isTagged && keepsItsSignature(node))) return use;
  }
  return undefined;
}

/** `useLater.displayName = …` or `typeof useLater`, neither of which lets anyone call it. */
function isOnlyInspected(node: Node): boolean {
  const { parent } = outermost(node);
  return parent.kind === 'TypeOfExpression' || (isAccess(parent) && writerOf(parent) !== undefined);
}

export function uncheckedUseOfWrapper(cx: Analysis, forwarding: Forwarding): Node | undefined {
  const hook = forwarding.deps.owner!;
  const slots = slotsByName(hook);
  const isAt = (slot: Slot) => (binding: Binding) => isSlot(slot)(slots.get(binding.name));
  const isFaithful = ({ role, deps }: DependencyCall): boolean =>
    takesTheArrayOf(forwarding, role) &&
    (role.alsoListed ?? []).every((slot) => forwarding.listed.some(isAt(slot))) &&
    (role.isEmptyByDefault === true || !forwarding.hasDefault || (deps !== undefined && !isUndefined(deps)));
  return uncheckedUseOf(cx, hook, (call) => {
    const checked = dependencyCallsOf(cx, call).filter(isFaithful);
    return forwarding.callbacks.every((binding) => checked.some(({ role }) => isAt(role.callback)(binding)));
  });
}

export function areCallersCheckedOnce(cx: Analysis, hook: FunctionNode, slot: Slot): boolean {
  return !uncheckedUseOf(cx, hook, (call) => declaredSlots(cx, call, 'once').some(isSlot(slot)));
}
