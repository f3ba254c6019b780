// One piece of state, as the function that is being looked at sees it.
import type { Node } from '@stable-hooks/compiler';
import { enclosingFunction } from '../../syntax/functions.ts';
import { isJsxOpening } from '../../syntax/kinds.ts';
import { contains } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';

export interface State {
  /** Two calls of one hook have states with different ids. */
  readonly id: string;
  /** The `useState` or `useReducer`. */
  readonly call: Call;
  /** That call, or the outermost call or element that leads to it. */
  readonly reachedAt: Node;
  /** Whether setting it renders the function that is being looked at. A child's state does not. */
  readonly rendersHere: boolean;
  /** The element through whose context it came. */
  readonly provider?: Node;
  /** The elements that handed it down, where setting it renders their component. */
  readonly rendersAbove?: readonly Node[];
}

const idOf = ({ file, pos }: Node): string => `${file.path}:${pos}`;

export function stateOf(call: Call): State {
  return { id: idOf(call), call, reachedAt: call, rendersHere: true };
}

/** The state as it is seen from a call of `callee`, or from an element of that type. */
export function stateSeenFrom(state: State, site: Node, callee: Node): State {
  const isElement = isJsxOpening(site);
  if (state.provider) {
    const isAbove = isElement && !contains(enclosingFunction(state.provider) ?? state.provider, site);
    return isAbove ? { ...state, rendersHere: false } : state;
  }
  if (!contains(callee, state.reachedAt)) return state;
  return {
    ...state,
    id: `${state.id} ${idOf(site)}`,
    reachedAt: site,
    rendersHere: state.rendersHere && !isElement,
  };
}

export function includesState(states: readonly State[] | undefined, { id }: State): boolean {
  return states?.some((each) => each.id === id) === true;
}
