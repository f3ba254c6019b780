// What a store's middleware may do to its state.
//
//   persist(lamp, { name: 'lamp' })         // replaces all but functions, which JSON leaves out
//   persist(lamp, { name: 'lamp', merge })  // may replace anything
//   logger(lamp)                            // nothing is known of it
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { incomplete } from '../../core/search.ts';
import type { Incomplete } from '../../core/search.ts';
import { resultsOf } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { labelOf, unwrap } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { bindingOf, initializerOf } from '../../syntax/scope.ts';
import { EntryReader, heldBy } from './entries.ts';
import type { Entry } from './entries.ts';
import { touching } from './in-place.ts';
import { functionBehind, zustandNameOf } from './store.ts';

/** A copy of the state that comes back from JSON. */
export interface Restoration {
  readonly by: string;
  readonly at: Node;
  readonly entries: readonly Entry[];
}

export interface Stack {
  /** The function inside all the middleware. */
  creator?: FunctionNode;
  /** What `combine` puts beneath the creator's result. */
  readonly bases: Node[];
  readonly restorations: Restoration[];
  /** Functions that are called with the state. */
  readonly listeners: Node[];
  hasDrafts: boolean;
  gap?: Incomplete;
}

const MAX_LAYERS = 20;
const REVIVING_OPTIONS = ['merge', 'migrate', 'serialize', 'deserialize'];

/** What a constant of this file holds. */
function pastConstant(expression: Node): Node {
  const node = unwrap(expression);
  return unwrap((node.kind === 'Identifier' && initializerOf(bindingOf(node))) || node);
}

function isPlainJsonStorage(cx: Analysis, storage: Node): boolean {
  const call = pastConstant(storage);
  return (
    call.kind === 'CallExpression' &&
    zustandNameOf(cx, call.expression) === 'createJSONStorage' &&
    call.arguments.length === 1
  );
}

function restorationBy(cx: Analysis, by: string, call: Call, stack: Stack): Restoration {
  const reader = new EntryReader(cx);
  const whole: Entry = { kind: 'state', except: [], at: call };
  let entries: Entry[] = [whole];
  for (const option of call.arguments[1] ? reader.of(call.arguments[1]) : []) {
    if (option.kind === 'unknown') stack.gap ??= incomplete(`the options of ${by} cannot be told`, option.at);
    if (option.kind !== 'member') continue;
    const { key, at, isSure } = option;
    const value = heldBy(at);
    const fn = key === 'partialize' || key === 'onRehydrateStorage' ? functionBehind(cx, value) : undefined;
    if (REVIVING_OPTIONS.includes(key) || (key === 'storage' && !isPlainJsonStorage(cx, value))) {
      stack.gap ??= incomplete(`the '${key}' option of ${by} may bring back anything`, at);
    } else if (key === 'partialize') {
      const kept: Entry[] = fn
        ? reader.ofResults(fn, value, fn.parameters.slice(0, 1))
        : [{ kind: 'unknown', at }];
      entries = isSure ? kept : [...entries, ...kept];
    } else if (key === 'onRehydrateStorage') {
      stack.listeners.push(value, ...(fn ? resultsOf(fn) : []).flatMap((each) => each ?? []));
    }
  }
  const change = touching(cx, reader.hazards(), ['*']).find(
    ({ kind, keys }) => kind === 'write' || keys.length === 0,
  );
  if (change) stack.gap ??= incomplete(`other code may change what ${by} is given`, change.at);
  return { by, at: call, entries };
}

export function stackOf(cx: Analysis, outermost: Node): Stack {
  const stack: Stack = { bases: [], restorations: [], listeners: [], hasDrafts: false };
  let layer: Node | undefined = outermost;
  for (let count = 0; layer && count < MAX_LAYERS; count++) {
    const node: Node = pastConstant(layer);
    const name = node.kind === 'CallExpression' ? zustandNameOf(cx, node.expression) : undefined;
    if (
      node.kind !== 'CallExpression' ||
      !/^(persist|devtools|immer|combine|subscribeWithSelector)$/.test(name ?? '')
    ) {
      if (node.kind === 'CallExpression')
        stack.gap ??= incomplete(`nothing is known of the middleware ${labelOf(node.expression)}`, node);
      else stack.creator = functionBehind(cx, node);
      break;
    }
    if (name === 'persist' || name === 'devtools')
      stack.restorations.push(restorationBy(cx, name, node, stack));
    if (name === 'combine') stack.bases.push(...node.arguments.slice(0, 1));
    stack.hasDrafts ||= name === 'immer';
    layer = node.arguments[name === 'combine' ? 1 : 0];
  }
  return stack;
}
