// What a condition inside an effect reads, and so whether it can stop the effect from acting again.
//
//   if (rows.length < 3) setRows([...rows, row]);  // it can: it reads what the effect sets
//   if (props.isLive) setRows([...rows, row]);     // it cannot
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { dottedChain, nodeAt, readOf } from '../../syntax/captures.ts';
import type { Read } from '../../syntax/captures.ts';
import { calledName, callsUnder, FUNCTIONS, isHookName, isRenderFunction } from '../../syntax/functions.ts';
import { isArrayOrObject, isLiteralValue } from '../../syntax/kinds.ts';
import { isAssignment, isUndefined, unwrap } from '../../syntax/nodes.ts';
import type { Identifier } from '../../syntax/nodes.ts';
import {
  bindingOf,
  initializerOf,
  isReassigned,
  referencesIn,
  referencesTo,
  variableOf,
} from '../../syntax/scope.ts';
import { forAnyCaller } from '../../values/expressions/any-caller.ts';
import type { Identity } from '../../values/model/identity.ts';
import { includesState } from '../../values/model/state.ts';
import type { State } from '../../values/model/state.ts';
import type { Closure, Value } from '../../values/model/value.ts';
import { renews } from '../../values/react/renders.ts';
import type { Action, Guard } from './actions.ts';

const MAX_STEPS = 4;
const COMPARISONS = ['BinaryExpression', 'CallExpression'] as const;

/** The reads in a test, with each variable that is plainly computed replaced by what it is computed from. */
function readsBehind(test: Node, stepsLeft = MAX_STEPS): Read[] {
  return referencesIn(test)
    .filter(bindingOf)
    .map(readOf)
    .flatMap((read) => {
      const variable = variableOf(read.binding.declarations[0]);
      const source =
        variable.kind === 'VariableDeclaration' && read.binding.owner && !isReassigned(read.binding)
          ? variable.initializer
          : undefined;
      if (source && unwrap(source).kind === 'AwaitExpression') return [];
      const isComputed =
        source &&
        stepsLeft > 0 &&
        !callsUnder(source).some(({ expression }) => isHookName(calledName(expression)));
      return isComputed
        ? [read, ...readsBehind(source, stepsLeft - 1)].filter(
            (each) => each !== read || isArrayOrObject(unwrap(source)),
          )
        : [read];
    });
}

/** The values of `a`, `a.b` and `a.b.c`. */
function valuesAlong(read: Read, { evaluate: valueIn }: Closure): Value[] {
  const length = read.links.length - (read.use === 'call' && read.links.length > 0 ? 1 : 0);
  return Array.from({ length: length + 1 }, (_, index) => valueIn(nodeAt(read, index)));
}

function comparedIn(test: Node): (readonly Node[])[] {
  const source =
    unwrap(test).kind === 'Identifier' ? initializerOf(bindingOf(unwrap(test) as Identifier)) : undefined;
  return (source ?? test).search(COMPARISONS, FUNCTIONS).flatMap((node) => {
    if (node.kind === 'CallExpression') return node.arguments.length > 1 ? [node.arguments] : [];
    return /^[!=]==?$/.test(node.operator) ? [[node.left, node.right]] : [];
  });
}

const readsCurrent = ({ links }: Read): boolean => links.some(({ key }) => key === 'current');

/** Whether the effect tests something that it has itself kept from an earlier run or render. */
export function remembers({ test, closure }: Guard, actions: readonly Action[]): boolean {
  const isWritten = ({ binding }: Read): boolean =>
    actions.some(({ node, isCleanup }) => {
      const target =
        node.kind === 'CallExpression'
          ? node.expression
          : node.kind === 'BinaryExpression'
            ? node.left
            : undefined;
      const chain = target && !isCleanup ? dottedChain(target) : undefined;
      const isFilled =
        node.kind === 'BinaryExpression'
          ? chain && chain.links.length <= 1
          : /^(add|set|push)$/.test(calledName(target ?? node) ?? '');
      return chain?.binding === binding && isFilled;
    });
  const isPrevious = (read: Read): boolean =>
    readsCurrent(read) ||
    /^(prev|last|old)/i.test(read.root.text) ||
    valuesAlong(read, closure).at(-1)!.identity.isOverwritten === true;
  const compares = comparedIn(test).some((sides) =>
    sides.every((side) => !isLiteralValue(unwrap(side)) && !isUndefined(side)),
  );
  return readsBehind(test).some(
    (read) =>
      ((readsCurrent(read) || !read.binding.owner) && isWritten(read)) || (compares && isPrevious(read)),
  );
}

/** The variables that a test compares, and that the state renews without fail. */
export function renewedOperandsOf({ test, closure }: Guard, state: State): Node[] {
  return comparedIn(test)
    .flat()
    .filter((side) => {
      const identity = side.kind === 'Identifier' ? closure.evaluate(side).identity : undefined;
      return identity !== undefined && identity.freshness?.isAlways !== false && renews(state, identity);
    });
}

/** A new object always differs from the last by `!==`, so such a test stops nothing. */
export function comparesIdentityOf({ test }: Guard, element: Node): boolean {
  return comparedIn(test).some(
    (sides) =>
      sides[0]!.parent.kind === 'BinaryExpression' && sides.some((side) => side.source === element.source),
  );
}

/** `previous.current !== rows` holds whenever `rows` is what runs the effect again. */
export function waitsForChangeOf({ test, wanted }: Guard, element: Node): boolean {
  const node = unwrap(test);
  if (node.kind !== 'BinaryExpression' || node.operator !== (wanted ? '!==' : '===')) return false;
  const others = [node.left, node.right].filter((side) => side.source !== element.source);
  const kept = others.length === 1 ? dottedChain(others[0]!) : undefined;
  const isFilledWithElement = (use: Node): boolean => {
    const { parent } = use.parent;
    return (
      parent.kind === 'BinaryExpression' && isAssignment(parent) && parent.right.source === element.source
    );
  };
  return (
    wanted !== undefined &&
    kept?.links.at(-1)?.key === 'current' &&
    kept.binding !== undefined &&
    referencesTo(kept.binding).some((use) => use.pos > test.pos && isFilledWithElement(use))
  );
}

interface Cycle {
  readonly updated: readonly State[];
  readonly dependency: Identity;
  /** A failure leaves the data of other stores as it was. */
  readonly isAfterFailure: boolean;
}

export function mayEnd(
  cx: Analysis,
  { test, closure }: Guard,
  { updated, dependency, isAfterFailure }: Cycle,
): boolean {
  const isUpdated = ({ identity: { follows } }: Value): boolean =>
    updated.some((state) => includesState(follows, state));
  // On the path that makes the dependency anew, such as an empty default, the test may fail.
  const isDependency = ({ identity: { freshness } }: Value): boolean =>
    dependency.freshness?.isAlways === false && freshness?.site === dependency.freshness.site;
  const isUnaffected = (value: Value): boolean =>
    value.pending !== undefined ||
    // A prop of a provider.
    (value.identity.kind === 'changes' && value.identity.reason.at?.kind === 'Parameter') ||
    value.identity.kind === 'stable' ||
    value.identity.kind === 'fresh' ||
    value.facts().holds !== undefined;
  return readsBehind(test).some((read) => {
    const { owner } = read.binding;
    if (!owner) return !isAfterFailure && read.binding.kind !== 'function' && read.use === 'call';
    if (readsCurrent(read) || (isReassigned(read.binding) && !isRenderFunction(owner))) return false;
    const values = valuesAlong(read, closure);
    if (values.some((value) => isUpdated(value) || isDependency(forAnyCaller(cx, value)))) return true;
    return !isAfterFailure && !isUnaffected(values.at(-1)!) && !values.some((value) => value.facts().holds);
  });
}
