// Calls of a wrapper in which nobody can tell what is where.
//
//   useTask(() => log(id), { deps: [id] });  // in sight
//   useTask(() => log(id), options);         // reported
import { isInstalled } from '@stable-hooks/compiler';
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import type { DependencyCall } from '../../declarations/callback-roles.ts';
import { functionBehind } from '../../declarations/wrappers.ts';
import { obstacleAt } from '../../declarations/written-arguments.ts';
import { excuseFor, narrowestDependency, readsIn } from '../../hooks/dependencies.ts';
import { calleeOf } from '../../program/callee.ts';
import { enclosingFunction } from '../../syntax/functions.ts';
import { labelOf } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import type { Context } from './call-site.ts';

/** A library's hook is not excused on our word, and React's rule does not look at its callers either. */
export function reportHidden({ cx, report }: Context, call: Call, obstacle: Node): void {
  const { links } = calleeOf(cx, call.expression);
  const file = links.at(-1)?.holder.file;
  if (file && (file.isDeclaration || isInstalled(file.path))) return;
  report(obstacle, 'hiddenArguments', { hook: labelOf(call.expression) });
}

/** Whether a callback is right with any array. */
function needsNothing(cx: Analysis, { call, callback, role }: DependencyCall): boolean {
  if (obstacleAt(call, role.callback)) return false;
  const component = enclosingFunction(call);
  if (!callback || !component) return true;
  return readsIn(cx, functionBehind(callback) ?? callback, component).every((read) =>
    excuseFor(cx, narrowestDependency(cx, read)),
  );
}

/** True if the call cannot be checked, which is reported unless nothing in it can go stale. */
export function checkHiddenArguments(context: Context, sharingOneArray: readonly DependencyCall[]): boolean {
  const { cx } = context;
  const { call, role } = sharingOneArray[0]!;
  if (calleeOf(cx, call.expression).react) return false;
  // A spread among the rest of the arguments is like one in an array.
  const last = role.takesRest ? { index: role.deps.index - 1, keys: [] } : role.deps;
  const [obstacle] = [last, ...sharingOneArray.map((each) => each.role.callback)].flatMap(
    (slot) => obstacleAt(call, slot) ?? [],
  );
  if (obstacle && !sharingOneArray.every((each) => needsNothing(cx, each)))
    reportHidden(context, call, obstacle);
  return obstacle !== undefined;
}
