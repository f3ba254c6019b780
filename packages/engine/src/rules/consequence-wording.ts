// Words for a cause and what comes of it, which two rules share.
import type { OpenFile } from '../core/analysis.ts';
import type { Related } from '../core/finding.ts';
import type { Cause } from '../hooks/consequences/causes.ts';
import type { Loop } from '../hooks/consequences/loops.ts';
import { keyOf, labelOf, outermost } from '../syntax/nodes.ts';
import type { State } from '../values/model/state.ts';
import { placeFrom, relatedAt, relatedTo } from './wording.ts';

function stateNameOf({ call }: State): string {
  const { name } = outermost(call).parent;
  const [value, setter] =
    name?.kind === 'ArrayBindingPattern' ? name.elements.map((each) => keyOf(each.name)) : [];
  return value ? `sets '${value}'` : `calls ${setter ?? 'a setter'}`;
}

/** The first sentence of a report of a loop. `name` is the dependency's, in quotes. */
export function describeLoop(
  { cx, file }: OpenFile,
  { flow, holder, place }: Cause,
  loop: Loop,
  name: string,
): string {
  const isHere = holder?.call === flow.target.call;
  const effect = isHere ? 'This effect' : `The effect at ${placeFrom(cx, file, flow.target.call)}`;
  const sets = stateNameOf(loop.state);
  const listed = place.node === flow.place.node || flow.isPassed ? name : `'${labelOf(flow.place.node)}'`;
  const renewal = sets.endsWith(listed) ? 'which it depends on' : `which renews ${listed}`;
  return `${effect} loops${loop.isAfterFailure ? ' for as long as it fails' : ''}: it ${sets}, ${renewal}.`;
}

/** The places round the cycle, in order. */
export function relatedToLoop({ flow, value, place }: Cause, loop: Loop, name: string): Related[] {
  const { provider } = value.identity.freshness ?? {};
  return [
    relatedAt(flow.target.call.expression, 'The effect runs'),
    relatedAt(loop.update, 'It sets a new value here'),
    relatedAt(loop.state.call.expression, 'This state changes, so its component renders'),
    ...(loop.followsState ? [] : relatedTo(name, value.identity.reason).toReversed()),
    ...(provider ? [relatedAt(provider, 'This provider hands it down')] : []),
    ...(flow.isPassed ? [relatedAt(place.node, 'It is passed on here')] : []),
    relatedAt(
      flow.target.deps ?? flow.target.call.expression,
      'This array has changed, so the effect runs again',
    ),
  ];
}
