// Writes dependencies and names React's hooks as exhaustive-deps does, so that it accepts the result.
import type { Analysis } from '../../core/analysis.ts';
import { narrowestDependency, valueAt } from '../../hooks/dependencies.ts';
import type { Dependency } from '../../hooks/dependencies.ts';
import { reactFunctionOf } from '../../program/callee.ts';
import type { Read } from '../../syntax/captures.ts';
import { calledName, callsIn, isHookName } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { holdsJsxValue } from '../../syntax/kinds.ts';
import { findAncestor } from '../../syntax/nodes.ts';
import { reactName } from '../exhaustive-deps/react-import.ts';
import { outermostDependencies, spellingsOf, withoutNarrowedMembers } from '../exhaustive-deps/spelling.ts';
import type { FreshPlace } from './index.ts';

export function dependenciesOf(cx: Analysis, reads: readonly Read[]): Dependency[] {
  return reads.map((read) => withoutNarrowedMembers({ cx, reads }, narrowestDependency(cx, read)));
}

export function spelled(cx: Analysis, reads: readonly Read[], dependencies: readonly Dependency[]): string[] {
  return spellingsOf({ cx, reads }, outermostDependencies(dependencies)).sort();
}

export function isFreshDependency(cx: Analysis, { read, length }: Dependency): boolean {
  return valueAt(cx, read, length).identity.freshness !== undefined;
}

/** Follows the spelling of a hook that the component calls already. One that calls none is mended for a prop. */
export function hookNameIn(
  cx: Analysis,
  component: FunctionNode,
  { node }: FreshPlace,
  name: string,
): ReturnType<typeof reactName> {
  const hooks = callsIn(component).filter(({ expression }) => isHookName(calledName(expression)));
  const model = hooks.find(({ expression }) => reactFunctionOf(cx, expression)) ?? hooks[0];
  const call = model ?? findAncestor(node, holdsJsxValue);
  const isByName = model !== undefined && reactFunctionOf(cx, model.expression)?.isByName === true;
  return call && reactName({ call, file: node.file, isByName }, name);
}
