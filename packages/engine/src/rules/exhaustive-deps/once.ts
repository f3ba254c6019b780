// A callback that its hook reads on the first render only.
//
//   useObservable(() => interval(100));          // fine
//   useObservable(() => interval(props.delay));  // reported
import type { Analysis } from '../../core/analysis.ts';
import { argumentAt } from '../../declarations/callback-roles.ts';
import { isSlot, slotOf, slotsByName } from '../../declarations/parameters.ts';
import type { Slot } from '../../declarations/parameters.ts';
import { taggedClauses } from '../../declarations/tags.ts';
import { functionBehind, isUpToCallers } from '../../declarations/wrappers.ts';
import { obstacleAt } from '../../declarations/written-arguments.ts';
import { excuseFor, narrowestDependency, readsIn, valueAt } from '../../hooks/dependencies.ts';
import type { Read } from '../../syntax/captures.ts';
import { enclosingFunction } from '../../syntax/functions.ts';
import { labelOf } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { reasonsFor } from './advice.ts';
import type { Context } from './call-site.ts';
import { reportHidden } from './hidden-arguments.ts';
import { outermostDependencies } from './spelling.ts';
import { areCallersCheckedOnce } from './wrapper-callers.ts';

export function checkReadOnce(context: Context, call: Call, slot: Slot): void {
  const { cx, report, exemptions } = context;
  const obstacle = obstacleAt(call, slot);
  if (obstacle) return reportHidden(context, call, obstacle);
  const callback = argumentAt(call, slot);
  const component = enclosingFunction(call);
  if (!callback || !component) return;
  const reads = readsIn(cx, functionBehind(callback) ?? callback, component).filter(
    (read) => !isForwardedOnce(cx, read),
  );
  const dependencies = outermostDependencies(
    reads
      .map((read) => narrowestDependency(cx, read))
      .filter((dependency) => !excuseFor(cx, dependency) && !exemptions.omits(dependency.read)),
  );
  exemptions.isJudged = true;
  if (dependencies.length === 0) return;
  const values = dependencies.map(({ path, read, length }) => ({
    name: path,
    value: valueAt(cx, read, length),
  }));
  const { notes, related } = reasonsFor(context, values);
  report(
    callback,
    'readOnce',
    { hook: labelOf(call.expression), names: dependencies.map(({ path }) => path), notes },
    { related, exemption: { call, omit: values.map(({ name }) => name), trigger: [] } },
  );
}

/** A parameter that the hook around the call declares `once` too, so that its own callers are checked. */
function isForwardedOnce(cx: Analysis, { binding }: Read): boolean {
  if (binding.kind !== 'parameter' || !isUpToCallers(binding)) return false;
  const hook = binding.owner!;
  const own = slotsByName(hook).get(binding.name)!;
  const isDeclared = taggedClauses(hook).some(
    (clause) => clause.kind === 'once' && isSlot(own)(slotOf(hook, { parameter: clause.callback, keys: [] })),
  );
  return isDeclared && areCallersCheckedOnce(cx, hook, own);
}
