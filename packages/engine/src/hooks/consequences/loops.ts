// An effect that sets state, which renews one of its dependencies, which runs it again.
//
//   useEffect(() => setRows([...rows, row]), [rows]);           // loops
//   const ids = rows.map(idOf); useEffect(() => setIds(ids), [ids]);  // loops
//   useEffect(() => setCount(ids.length), [ids]);               // settles: the count comes out the same
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { callersInSightOf } from '../../program/uses-in-sight.ts';
import { enclosingFunction } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { unwrap } from '../../syntax/nodes.ts';
import { renderingFunctionOf } from '../../syntax/render-time.ts';
import { forAnyCaller } from '../../values/expressions/any-caller.ts';
import { isStable } from '../../values/model/identity.ts';
import type { Identity } from '../../values/model/identity.ts';
import type { State } from '../../values/model/state.ts';
import type { Value } from '../../values/model/value.ts';
import { isRenderedFromAbove, rendersAt, renews } from '../../values/react/renders.ts';
import { frameInto, frameOutOf } from '../call-frames.ts';
import { runOf } from './actions.ts';
import type { Action, EffectRun, Guard } from './actions.ts';
import { comparesIdentityOf, mayEnd, remembers, renewedOperandsOf, waitsForChangeOf } from './guards.ts';
import { setsNewValue } from './new-values.ts';

export interface Loop {
  readonly state: State;
  /** Where the effect, or what it calls, sets the state. */
  readonly update: Node;
  readonly isAfterFailure: boolean;
  /** The dependency is the state, or a memo of it. Otherwise it is new on every render. */
  readonly followsState: boolean;
}

/** Slower than this, a timer that is set again after each tick is a clock. */
const CLOCK_MS = 250;
const MAX_LEVELS_UP = 4;
const MAX_CALLERS = 20;

function isClock({ timer }: Action, { actions }: EffectRun): boolean {
  const delay = timer?.arguments[1] && unwrap(timer.arguments[1]);
  const isSlow = delay !== undefined && (delay.kind !== 'NumericLiteral' || Number(delay.text) >= CLOCK_MS);
  return isSlow && actions.some(({ isCleanup }) => isCleanup);
}

const stateSetBy = ({ callee }: Action): State | undefined => callee?.facts().sets;

/** `setLoading(true)`, and later `setLoading(false)`, changes the state on every run. */
function undoesEarlier(action: Action, updates: readonly Action[]): Action | undefined {
  const literalOf = (each: Action): unknown =>
    [each.firstArgument?.().origin].find((origin) => typeof origin === 'string');
  const isOther = (each: Action): boolean => ![undefined, literalOf(action)].includes(literalOf(each));
  if (!action.isLater || literalOf(action) === undefined) return undefined;
  return updates.find(
    (each) => !each.isLater && stateSetBy(each)!.id === stateSetBy(action)!.id && isOther(each),
  );
}

/** The state, marked as rendering `owner` if that follows from where `owner` is written. */
function renewing(cx: Analysis, state: State, dependency: Identity, owner: FunctionNode): State | undefined {
  if (renews(state, dependency)) return state;
  const { freshness } = dependency;
  const maker = freshness?.provider ? enclosingFunction(freshness.provider) : owner;
  return freshness && maker && isRenderedFromAbove(cx, maker, state)
    ? { ...state, rendersHere: true }
    : undefined;
}

function loopIn(cx: Analysis, run: EffectRun, watch: Watch): Loop | undefined {
  const { element, owner } = watch;
  const dependency = watch.dependency.identity;
  const updates = run.actions.filter((action) => stateSetBy(action) && !action.isCleanup);
  const updated = updates.map((action) => stateSetBy(action)!);
  const loops = updates.flatMap((action): Loop[] => {
    const state = renewing(cx, stateSetBy(action)!, dependency, owner);
    const followsState = !dependency.freshness;
    if (!state || (followsState && isClock(action, run))) return [];
    const isAfterFailure = action.isAfterFailure === true;
    const isNew = setsNewValue(cx, action, state, dependency);
    const earlier = isNew ? undefined : undoesEarlier(action, updates);
    const endsDespite = (guard: Guard, renewed: Node): boolean =>
      !waitsForChangeOf(guard, renewed) &&
      ((remembers(guard, run.actions) && !comparesIdentityOf(guard, renewed)) ||
        mayEnd(cx, guard, { updated, dependency, isAfterFailure }));
    const ends = (guard: Guard): boolean =>
      [element, ...renewedOperandsOf(guard, state)].every((renewed) => endsDespite(guard, renewed));
    const goesOn = (isNew || earlier) && ![...action.guards, ...(earlier?.guards ?? [])].some(ends);
    return goesOn ? [{ state, update: action.node, isAfterFailure, followsState }] : [];
  });
  return loops.find(({ isAfterFailure }) => !isAfterFailure) ?? loops[0];
}

export interface Watch {
  /** The effect's callback and its dependency, in terms of the parameters of `owner`. */
  readonly callback: Value;
  readonly dependency: Value;
  readonly element: Node;
  readonly owner: FunctionNode;
}

/** A callback that is handed up sets whatever the callers in sight pass. */
export function loopOf(cx: Analysis, watch: Watch, levelsLeft = MAX_LEVELS_UP): Loop | undefined {
  const { callback, owner } = watch;
  const run = runOf(cx, callback);
  if (!run) return undefined;
  const own = loopIn(cx, run, watch);
  if (own || levelsLeft === 0 || !run.actions.some(({ callee }) => callee?.pending)) return own;
  for (const site of callersInSightOf(cx, owner).sites.slice(0, MAX_CALLERS)) {
    const caller = renderingFunctionOf(site);
    const frame = frameOutOf(cx, site, owner);
    const loop =
      caller && loopOf(cx, { ...watch, callback: frame.fill(callback), owner: caller }, levelsLeft - 1);
    if (loop && (loop.followsState || rendersAt(cx, site, owner, loop.state))) return loop;
  }
  return undefined;
}

/** Wider than a loop, for edits, which must be sure: whether running again for this dependency may never end. */
export function mayLoop(cx: Analysis, watch: Watch, levelsLeft = MAX_LEVELS_UP): boolean {
  const { callback, dependency, owner } = watch;
  const actions = runOf(cx, callback)?.actions ?? [];
  // A caller out of sight may leave a parameter to its default.
  const identities = [dependency.identity, forAnyCaller(cx, dependency).identity];
  const isRepeatable = (action: Action): boolean => {
    const given = action.firstArgument?.();
    return (
      action.callee!.facts().role === 'setState' &&
      !action.isLater &&
      (!given || given.pending !== undefined || isStable(given.identity))
    );
  };
  if (
    actions.some(
      (action) =>
        stateSetBy(action) &&
        identities.some((each) => renews(stateSetBy(action)!, each)) &&
        !isRepeatable(action),
    )
  )
    return true;
  if (
    levelsLeft === 0 ||
    (dependency.identity.renewedBy.length === 0 && !actions.some(({ callee }) => callee?.pending))
  )
    return false;
  return callersInSightOf(cx, owner)
    .sites.slice(0, MAX_CALLERS)
    .some((site) => {
      const caller = renderingFunctionOf(site);
      const frame = frameInto(cx, site, owner);
      return (
        caller &&
        mayLoop(
          cx,
          { ...watch, callback: frame.fill(callback), dependency: frame.fill(dependency), owner: caller },
          levelsLeft - 1,
        )
      );
    });
}
