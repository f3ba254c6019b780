// Rewrites an update so that it takes the state from React. React calls an updater later, and may call it twice.
//
//   setCount(count + 1);                // setCount((previous) => previous + 1)
//   setCount(count + input.current.size); // no: the ref may have changed by then
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { applyEdits, replacement } from '../../core/finding.ts';
import type { Edit } from '../../core/finding.ts';
import { calleeOf } from '../../program/callee.ts';
import { readOf } from '../../syntax/captures.ts';
import { conditionsAround } from '../../syntax/conditions.ts';
import {
  enclosingFunction,
  isCalledOnTheSpot,
  isFunction,
  isRenderFunction,
} from '../../syntax/functions.ts';
import { isForLoop, kindIn } from '../../syntax/kinds.ts';
import {
  accessedKey,
  callOf,
  contains,
  findAncestor,
  isAccess,
  unwrap,
  walk,
  writerOf,
} from '../../syntax/nodes.ts';
import type { Call, Identifier } from '../../syntax/nodes.ts';
import {
  bindingDeclaredBy,
  bindingOf,
  globalNameOf,
  isReassigned,
  referencesIn,
} from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';
import type { CallSite } from './call-site.ts';

export interface Updater {
  readonly state: Binding;
  readonly edits: readonly Edit[];
}

const PURE_METHODS =
  /^(map|flatMap|filter|concat|slice|with|toSorted|toReversed|toSpliced|includes|some|every|find|trim)$/;
const PURE_GLOBALS = /^(Math\.(min|max|abs|round|floor|ceil)|Number|String|Boolean|Set|Map)$/;
const hasOwnTiming = kindIn('AwaitExpression', 'YieldExpression', 'TaggedTemplateExpression', 'ThisKeyword');

function isPure(cx: Analysis, expression: Node): boolean {
  let isSo = true;
  walk(expression, (node) => {
    if (hasOwnTiming(node) || ((node.kind === 'Identifier' || isAccess(node)) && writerOf(node)))
      isSo = false;
    if (node.kind !== 'CallExpression' && node.kind !== 'NewExpression') return;
    const callee = unwrap(node.expression);
    const method = (isAccess(callee) && accessedKey(callee)) || '';
    const isBuiltIn =
      isAccess(callee) &&
      PURE_METHODS.test(method) &&
      cx.project.typeOf(callee.expression).nonNullable.property(method)?.isBuiltIn;
    if (!isBuiltIn && !PURE_GLOBALS.test(globalNameOf(callee) ?? '')) isSo = false;
  });
  return isSo;
}

/** Whether a read gives the same value, of the same type, when React gets round to the updater. */
function canWait(reference: Identifier, update: Call): boolean {
  const binding = bindingOf(reference);
  if (!binding) return /^(undefined|Infinity|Math|Number|String|Boolean|Set|Map)$/.test(reference.text);
  if (contains(update, binding.identifier)) return true;
  const { links } = readOf(reference);
  const isNarrowed = conditionsAround(update).some(({ test }) =>
    referencesIn(test).some((each) => bindingOf(each) === binding),
  );
  // What lies deeper in an argument, such as `event.target.value`, is live.
  const isLive =
    links.some(({ key }) => /^current(Target)?$/.test(key ?? '')) ||
    (links.length > 1 && !(binding.owner && isRenderFunction(binding.owner)));
  return !isReassigned(binding) && !isLive && !(links.length > 0 && isNarrowed);
}

/** Two updates from one value overwrite each other, and two updaters add up. */
function runsAlone(update: Call, uses: readonly Node[]): boolean {
  const fn = enclosingFunction(update)!;
  const excludes = (other: Node): boolean =>
    conditionsAround(update).some(({ test, wanted }) =>
      conditionsAround(other).some((each) => each.test === test && each.wanted !== wanted),
    );
  const repeats = (node: Node): boolean =>
    isForLoop(node) || node.kind === 'WhileStatement' || node.kind === 'DoStatement';
  return (
    !isCalledOnTheSpot(fn) &&
    findAncestor(update, (node) => node === fn || repeats(node)) === fn &&
    uses.every((use) => contains(update.expression, use) || enclosingFunction(use) !== fn || excludes(use))
  );
}

function editsFor(argument: Node, references: readonly Identifier[]): Edit[] {
  const words = new Set(argument.source.match(/[\w$]+/g));
  let name = 'previous';
  for (let suffix = 2; words.has(name); suffix++) name = `previous${suffix}`;
  const renames = references.map((each) => ({
    start: each.start - argument.start,
    end: each.end - argument.start,
    text: each.parent.kind === 'ShorthandPropertyAssignment' ? `${each.text}: ${name}` : name,
  }));
  const body = applyEdits(argument.source, renames);
  return [replacement(argument, `(${name}) => ${body.startsWith('{') ? `(${body})` : body}`)];
}

/** Undefined unless the callback reads the state only to compute its next value. */
export function updaterFor({ cx, reads, bodies, callback }: CallSite, state: Binding): Updater | undefined {
  const pattern = state.declarations[0].parent;
  const second =
    pattern.kind === 'ArrayBindingPattern' && pattern.elements[0] === state.declarations[0]
      ? pattern.elements[1]
      : undefined;
  const setter = second && bindingDeclaredBy(second);
  const source = pattern.parent.kind === 'VariableDeclaration' ? pattern.parent.initializer : undefined;
  const isState =
    source?.kind === 'CallExpression' && calleeOf(cx, source.expression).react?.name === 'useState';
  if (
    !setter ||
    !isState ||
    isReassigned(state) ||
    isReassigned(setter) ||
    !bodies.includes(unwrap(callback!))
  )
    return undefined;

  const rootsOf = (binding: Binding): Identifier[] => [
    ...new Set(reads.filter((read) => read.binding === binding).map(({ root }) => root)),
  ];
  const uses = rootsOf(setter);
  const unmoved = new Set(rootsOf(state));
  const edits: Edit[] = [];
  for (const update of uses.flatMap((use) => callOf(use) ?? [])) {
    const [argument] = update.arguments;
    const inside = [...unmoved].filter((each) => argument && contains(argument, each));
    if (!argument || inside.length === 0) continue;
    const isValue = !isFunction(unwrap(argument)) && argument.kind !== 'SpreadElement';
    const canMove =
      isValue &&
      isPure(cx, argument) &&
      referencesIn(argument).every((each) => inside.includes(each) || canWait(each, update));
    if (!canMove || !runsAlone(update, uses)) return undefined;
    edits.push(...editsFor(argument, inside));
    for (const each of inside) unmoved.delete(each);
  }
  return unmoved.size === 0 ? { state, edits } : undefined;
}
