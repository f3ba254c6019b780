// An Effect Event, here `onTick`, is new on every render and must not be called during one.
//
//   useEffect(() => onTick(), []);  // fine
//   useInterval(onTick);            // reported, if `useInterval` lists it
import type { Node, SourceFile } from '@stable-hooks/compiler';
import * as v from 'valibot';
import { withoutCostlyProofs } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { callTimingOf } from '../hooks/call-timing.ts';
import type { CallTiming } from '../hooks/call-timing.ts';
import { valueAt } from '../hooks/dependencies.ts';
import { hookCallsOf } from '../syntax/calls.ts';
import { nodeAt, readOf } from '../syntax/captures.ts';
import { kindIn } from '../syntax/kinds.ts';
import { callOf, labelOf, outermost } from '../syntax/nodes.ts';
import { bindingsDeclaredIn, referencesTo } from '../syntax/scope.ts';
import { plainNameOf } from '../syntax/words.ts';
import type { Value } from '../values/model/value.ts';
import { mayYieldEvent } from '../values/react/latest-ref.ts';
import { defineRule } from './rule.ts';
import { placeFrom, relatedAt } from './wording.ts';

interface Use {
  readonly name: string;
  readonly hook: string;
  readonly place: string;
}

const messages = {
  listed: ({ name, hook, place }: Use) =>
    `'${name}' is an Effect Event, which is a new function on every render, and ${hook} lists it as a dependency (${place}). ` +
    `Pass a stable function, or have ${hook} wrap it in useEffectEvent.`,
  calledInRender: ({ name, hook, place }: Use) =>
    `'${name}' is an Effect Event, which throws during render, and ${hook ? `${hook} calls it then (${place})` : 'it is called then'}. Use a plain function.`,
  staleInRender: ({ name, hook, place }: Use) =>
    `'${name}' calls a version of its callback that an effect stored, so during render it is out of date, and ` +
    `${hook ? `${hook} calls it then (${place})` : 'it is called then'}. Use a plain function.`,
};

interface EventUse {
  readonly node: Node;
  readonly role: 'effectEvent' | 'latestCallback';
  readonly timing: CallTiming;
}

/** Only a call, an argument or an alias can lead anywhere, and this spares evaluating everything else. */
const handsOn = kindIn(
  'CallExpression',
  'PropertyAssignment',
  'ShorthandPropertyAssignment',
  'BinaryExpression',
  'ConditionalExpression',
);

function eventUsesIn(given: Analysis, file: SourceFile, timings: readonly CallTiming['kind'][]): EventUse[] {
  const cx = withoutCostlyProofs(given);
  const calls = hookCallsOf(file).filter(
    (call) => call.parent.kind !== 'ExpressionStatement' && mayYieldEvent(cx, call),
  );
  const holders = calls.map((call) => outermost(call).parent);
  const bindings = new Set(
    holders.flatMap((holder) => (holder.kind === 'VariableDeclaration' ? bindingsDeclaredIn(holder) : [])),
  );
  const uses: EventUse[] = [];
  for (const binding of bindings) {
    for (const read of binding.owner ? referencesTo(binding).map(readOf) : []) {
      const node = nodeAt(read, read.links.length);
      const { parent } = outermost(node);
      const roleOf = (value: Value) =>
        [value.facts().role].find((role) => role === 'effectEvent' || role === 'latestCallback');
      if (parent.kind === 'VariableDeclaration' && read.links.length === 0)
        bindingsDeclaredIn(parent).forEach((alias) => bindings.add(alias));
      const timing = handsOn(parent) ? callTimingOf(cx, node) : undefined;
      const role = timing && timings.includes(timing.kind) ? roleOf(valueAt(cx, read)) : undefined;
      if (timing && role) uses.push({ node, role, timing });
    }
  }
  return uses;
}

/** Where an Effect Event is used in a way that this rule allows or reports, so that React's rule need not. */
export function judgedEffectEvents(cx: Analysis, file: SourceFile): number[] {
  return file.text.includes('useEffectEvent')
    ? eventUsesIn(cx, file, ['render', 'listed', 'effect', 'latest']).map(({ node }) => node.start)
    : [];
}

export const effectEvents = defineRule({
  name: 'effect-events',
  description: 'Disallow using an Effect Event or a useEvent-style callback where it is unsafe',
  messages,
  optionsSchema: v.strictObject({}),
  check({ cx, file, report }) {
    for (const { node, role, timing } of eventUsesIn(cx, file, ['render', 'listed'])) {
      const { kind, at, through } = timing;
      if (!at || (kind !== 'render' && (kind !== 'listed' || role !== 'effectEvent' || callOf(node))))
        continue;
      const data = {
        name: labelOf(node),
        hook: through ? labelOf(through.expression) : '',
        place: placeFrom(cx, file, at),
      };
      const related = [
        relatedAt(at, kind === 'listed' ? 'It is listed here' : 'It is called here, during render'),
      ];
      report(
        node,
        kind === 'listed' ? 'listed' : role === 'effectEvent' ? 'calledInRender' : 'staleInRender',
        data,
        { related, names: [plainNameOf(node)] },
      );
    }
  },
});
