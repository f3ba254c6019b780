// Lists the members that a callback reads, in place of their object.
//
//   useEffect(() => mark.mutate(id), [mark, id]);  // [mark.mutate, id]
//   useEffect(() => log(mark), [mark]);            // not this: the object itself is used
import type { Analysis } from '../../core/analysis.ts';
import { replacement } from '../../core/finding.ts';
import { dependencyCallsOf } from '../../declarations/callback-roles.ts';
import { excuseFor, readsIn } from '../../hooks/dependencies.ts';
import type { Dependency } from '../../hooks/dependencies.ts';
import { isCompiled } from '../../program/react-compiler/functions.ts';
import { dottedChain, pathOf, prefixesOf } from '../../syntax/captures.ts';
import { enclosingFunction, isFunction } from '../../syntax/functions.ts';
import { labelOf, unwrap } from '../../syntax/nodes.ts';
import { arraySuggestion } from '../exhaustive-deps/array-edit.ts';
import { quoteAll } from '../wording.ts';
import type { Fix, FreshPlace } from './index.ts';
import { dependenciesOf, isFreshDependency, spelled } from './listing.ts';
import { isValueMemo } from './mutable-reads.ts';

export function narrow(cx: Analysis, { node, holder }: FreshPlace): Fix | undefined {
  const chain = dottedChain(node);
  const callback = holder?.callback && unwrap(holder.callback);
  const component = holder && enclosingFunction(holder.call);
  if (!chain || !component || !callback || !isFunction(callback) || node.parent !== holder.array)
    return undefined;
  if (dependencyCallsOf(cx, holder.call).length > 1) return undefined;
  const path = pathOf(chain);
  const reads = readsIn(cx, callback, component).filter(({ binding }) => binding === chain.binding);
  const members = dependenciesOf(cx, reads).filter((each) => prefixesOf(each.path).includes(path));
  // A function that stays the same may still answer differently, and React Compiler wants its object listed.
  const needsObjectOfCall = isValueMemo(holder) || (holder.role.kind === 'memo' && isCompiled(cx, component));
  const isEnough = (member: Dependency): boolean =>
    member.path !== path &&
    !isFreshDependency(cx, member) &&
    excuseFor(cx, member) !== 'effectEvent' &&
    !(needsObjectOfCall && member.read.use === 'call');
  if (members.length === 0 || !members.every(isEnough)) return undefined;

  const elements = holder.array.elements;
  const listed = elements.flatMap((each) => dottedChain(each) ?? []).map((each) => pathOf(each));
  const names = spelled(
    cx,
    reads,
    members.filter((member) => !listed.includes(member.path)),
  );
  const summary = elements.flatMap((each) => (each === node ? names : [labelOf(each)])).join(', ');
  return {
    advice: `List ${quoteAll(spelled(cx, reads, members))} instead.`,
    suggestion:
      names.length === 0
        ? arraySuggestion(holder.array, new Set([node]), [])
        : {
            description: `Change the dependencies to [${summary}]`,
            edits: [replacement(node, names.join(', '))],
          },
  };
}
