// Whether one object can stand in for the many that are made today.
//
//   const ids = []; ids.includes(id);  // yes
//   const ids = []; ids.push(id);      // no: it would grow with each render
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { implementationOf } from '../../program/callee.ts';
import { isArrayOrObject, isHostTag } from '../../syntax/kinds.ts';
import { branchesOf, keyOf, outermost } from '../../syntax/nodes.ts';
import type { JsxOpening } from '../../syntax/nodes.ts';
import type { Binding } from '../../syntax/scope.ts';
import {
  ANY_KEY,
  hazardsAround,
  hazardsByUse,
  hazardsToPattern,
} from '../../values/mutation/mutations-and-escapes.ts';
import type { Hazard } from '../../values/mutation/mutations-and-escapes.ts';
import type { Maker } from './maker.ts';

const READS_ONLY = new Set([
  'includes',
  'indexOf',
  'lastIndexOf',
  'join',
  'toString',
  'hasOwnProperty',
  'keys',
]);
const HANDS_OUT_ELEMENTS = new Set([
  ...['map', 'flatMap', 'flat', 'filter', 'find', 'findIndex', 'findLast', 'some', 'every', 'forEach'],
  ...['reduce', 'slice', 'concat', 'at', 'entries', 'values', 'toSorted', 'toReversed'],
]);
const LITERALS = ['ArrayLiteralExpression', 'ObjectLiteralExpression'] as const;
const MAX_STEPS = 8;

export function onlyReads(method: string): boolean {
  return READS_ONLY.has(method) || HANDS_OUT_ELEMENTS.has(method);
}

/** How many levels of the value are made here. What lies deeper is shared already. */
function levelsOf(node: Node): number {
  const inner = node.children.flatMap((child) =>
    isArrayOrObject(child) ? [child] : child.search(LITERALS, LITERALS),
  );
  return Math.max(0, ...inner.map(levelsOf)) + 1;
}

/** For a prop, what the component does with it. */
function hazardsToProp(cx: Analysis, value: Node): Hazard[] | undefined {
  const attribute = value.parent.parent;
  if (value.parent.kind !== 'JsxExpression' || attribute.kind !== 'JsxAttribute') return undefined;
  const { tagName } = attribute.parent.parent as JsxOpening;
  if (isHostTag(tagName)) return [];
  const props = implementationOf(cx, tagName)?.parameters[0];
  const isOurs = ({ keys: [key] }: Hazard): boolean =>
    [undefined, ANY_KEY, keyOf(attribute.name)].includes(key);
  return (
    props &&
    hazardsToPattern(cx, props)
      .filter(isOurs)
      .map((each) => ({ ...each, keys: each.keys.slice(1) }))
  );
}

/** `unseen`: it reaches code that is out of sight. */
export type Mutation = 'none' | 'unseen' | 'seen';

function worstOf(cx: Analysis, hazards: readonly Hazard[], levels: number, stepsLeft: number): Mutation {
  const found = hazards.map(({ kind, keys, at, follow }): Mutation => {
    const isOnMember = kind === 'write' || kind === 'call';
    const depth = Math.max(0, keys.length - (isOnMember ? 1 : 0));
    if (depth >= levels) return 'none';
    if (kind === 'call' && onlyReads(keys.at(-1) ?? ''))
      return HANDS_OUT_ELEMENTS.has(keys.at(-1)!) && depth + 1 < levels ? 'unseen' : 'none';
    if (isOnMember) return 'seen';
    const next = stepsLeft > 0 ? (follow?.() ?? hazardsToProp(cx, at)) : undefined;
    return next ? worstOf(cx, next, levels - depth, stepsLeft - 1) : 'unseen';
  });
  return found.includes('seen') ? 'seen' : found.includes('unseen') ? 'unseen' : 'none';
}

export function mutationOf(cx: Analysis, { whole }: Maker): Mutation {
  let outer = whole;
  let levels = Math.max(...branchesOf(whole).map(levelsOf));
  // A member of a literal goes wherever that literal does.
  for (; outer.parent.kind === 'PropertyAssignment'; levels++) outer = outermost(outer.parent.parent);
  return worstOf(cx, hazardsAround(cx, outer), levels, MAX_STEPS);
}

export function isChangedInPlace(cx: Analysis, binding: Binding, levels: number): boolean {
  return worstOf(cx, [...hazardsByUse(cx, binding).values()].flat(), levels, MAX_STEPS) === 'seen';
}
