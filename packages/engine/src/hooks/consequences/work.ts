// Whether running an effect again does anything that a user could notice.
//
//   useEffect(() => void fetch(url));                                      // it does
//   useEffect(() => { on('key', handle); return () => off('key', handle); });  // it only listens again
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { dottedChain } from '../../syntax/captures.ts';
import { isTested } from '../../syntax/conditions.ts';
import { calledName, enclosingFunction } from '../../syntax/functions.ts';
import { accessedKey, isAccess, unwrap } from '../../syntax/nodes.ts';
import { globalNameOf } from '../../syntax/scope.ts';
import type { Value } from '../../values/model/value.ts';
import { runOf } from './actions.ts';
import type { Action, Guard } from './actions.ts';
import { comparesIdentityOf, remembers } from './guards.ts';

const ADDS_LISTENER = /^(add\w*(Listener|Observer|Handler)|on|once|listen|observe|subscribe|register\w*)$/;
const ADDS_TO_COLLECTION = /^(push|unshift|add|set)$/;
const REMOVES = /^(remove\w*|off|un[a-z]+|delete|splice|dispose|disconnect|abort)$/;
const REMOVES_ALL = /^(disconnect|abort|removeAll\w*)$/;
const ONLY_ASKS = new RegExp(
  '^(querySelector(All)?|getElements?By\\w+|closest|matches|matchMedia|contains|includes|indexOf|has|at|slice|join|' +
    'startsWith|endsWith|trim|to(Lower|Upper)Case|toString|keys|values|entries|isArray|Boolean|String|Number|bind)$',
);

export interface Work {
  readonly at: Node;
  readonly leaksListener: boolean;
}

function nameIn({ node }: Action): string {
  return (
    (node.kind === 'CallExpression' || node.kind === 'NewExpression'
      ? calledName(node.expression)
      : undefined) ?? ''
  );
}

/** Or joins a registry of the module's, which is how a listener is added by hand. */
function addsListener(action: Action): boolean {
  const { node } = action;
  if (node.kind !== 'CallExpression' || action.isCleanup) return false;
  const registry = ADDS_TO_COLLECTION.test(nameIn(action)) ? dottedChain(node.expression) : undefined;
  const isRegistry =
    registry?.links.length === 1 &&
    registry.binding?.kind !== 'import' &&
    registry.binding?.scope.kind === 'SourceFile';
  return ADDS_LISTENER.test(nameIn(action)) || isRegistry;
}

function isHarmless(action: Action): boolean {
  const { node, isCleanup, guards } = action;
  const name = nameIn(action);
  if (node.kind === 'BinaryExpression') {
    const target = unwrap(node.left);
    return !isAccess(target) || /^(current|on[a-z]+)$/.test(accessedKey(target) ?? '');
  }
  if (node.kind === 'NewExpression')
    return /Observer$|^(AbortController|Map|Set|Date|Error|URL\w*)$/.test(name);
  if (node.kind !== 'CallExpression') return false;
  const isUnsubscribe =
    node.arguments.length === 0 &&
    dottedChain(node.expression)?.binding?.owner === enclosingFunction(action.closure.node);
  if (isCleanup && (REMOVES.test(name) || isUnsubscribe)) return true;
  const complains = guards.length > 0 && /^console\.(error|warn)$/.test(globalNameOf(node.expression) ?? '');
  return complains || ONLY_ASKS.test(name) || isTested(node);
}

/** `element` is the dependency that makes the effect run again. */
export function workOf(cx: Analysis, callback: Value, element: Node): Work | undefined {
  const run = runOf(cx, callback);
  if (!run) return { at: element, leaksListener: false };
  const isSkipped = (guard: Guard): boolean =>
    remembers(guard, run.actions) && !comparesIdentityOf(guard, element);
  const actions = run.actions.filter(({ guards }) => !guards.some(isSkipped));
  const other = actions.find((action) => !addsListener(action) && !isHarmless(action));
  if (other) return { at: other.node, leaksListener: false };

  const added = actions.filter(addsListener);
  const removed = actions.filter(
    (action) => action.isCleanup && !ONLY_ASKS.test(nameIn(action)) && !isTested(action.node),
  );
  const isBalanced =
    added.length <= removed.length ||
    run.returnsOtherCleanup ||
    removed.some((each) => REMOVES_ALL.test(nameIn(each)));
  return isBalanced
    ? undefined
    : { at: added[0]!.node, leaksListener: ADDS_LISTENER.test(nameIn(added[0]!)) };
}
