// Values that are renewed again and again, and reach a dependency array to which that matters.
//
//   useFetch(OPTIONS);  // fine
//   useFetch({ url });  // reported, if an effect in `useFetch` lists its argument
import type { Node, SourceFile } from '@stable-hooks/compiler';
import * as v from 'valibot';
import { withoutCostlyProofs } from '../../core/analysis.ts';
import { perObject } from '../../core/memo.ts';
import { byHarm, causesOf, constructedBinding } from '../../hooks/consequences/causes.ts';
import type { Cause } from '../../hooks/consequences/causes.ts';
import { flowsIntoArray, flowsIntoElement, flowsIntoHook } from '../../hooks/consequences/flows.ts';
import type { Flow } from '../../hooks/consequences/flows.ts';
import { namesComponent } from '../../hooks/listed-parameters.ts';
import { elementsOf, hookCallsOf } from '../../syntax/calls.ts';
import { dottedChain } from '../../syntax/captures.ts';
import { labelOf } from '../../syntax/nodes.ts';
import type { Call, JsxOpening } from '../../syntax/nodes.ts';
import { mayBeFreshOrState } from '../../syntax/possible-origins.ts';
import { renderingFunctionOf } from '../../syntax/render-time.ts';
import { plainNameOf } from '../../syntax/words.ts';
import { describeLoop, relatedToLoop } from '../consequence-wording.ts';
import { fixesFor } from '../fixes/index.ts';
import { defineRule } from '../rule.ts';
import type { RuleContext } from '../rule.ts';
import { phraseOf, quoteAll, relatedAt, relatedTo } from '../wording.ts';
import { adviceFor, describeRepetition, messages } from './messages.ts';

const REPORTED = {
  loops: ['loop'],
  'likely-bugs': ['loop', 'effect', 'memo'],
  all: ['loop', 'effect', 'memo', 'none'],
};

const options = v.strictObject({
  report: v.optional(v.picklist(['loops', 'likely-bugs', 'all']), 'likely-bugs'),
});
type Context = RuleContext<typeof messages, v.InferOutput<typeof options>>;

export const noUnstableDeps = defineRule({
  name: 'no-unstable-deps',
  description: 'Disallow render loops, and effects and memos that run again on every render',
  messages,
  optionsSchema: options,
  calleesIn: (file, options) => suspectElementsIn(file, options).map(({ tagName }) => tagName),
  check(given) {
    const context = { ...given, cx: withoutCostlyProofs(given.cx) };
    const { cx, file, options, checkEach } = context;
    const onlyEffects = options.report !== 'all';
    const flows: Flow[] = [];
    // React's rule says nothing of these values, so neither do we of a place that cannot be analysed.
    const skip = (): void => {};
    const ofCall = (call: Call): unknown =>
      flows.push(...flowsIntoArray(cx, call), ...flowsIntoHook(cx, call, onlyEffects));
    const ofElement = (opening: JsxOpening): unknown =>
      flows.push(...flowsIntoElement(cx, opening, onlyEffects));
    checkEach(hookCallsOf(file), (call) => call, ofCall, skip);
    checkEach(suspectElementsIn(file, options), (opening) => opening, ofElement, skip);

    const byNode = new Map<Node, Cause[]>();
    for (const cause of causesOf(cx, flows).sort(byHarm)) {
      // exhaustive-deps reports a listed variable that is plainly constructed.
      const isConstructed = cause.holder && constructedBinding(cx, cause.place.node);
      if (isConstructed || !REPORTED[options.report].includes(cause.flow.consequence.kind)) continue;
      const node = cause.holder?.deps ?? cause.place.node;
      byNode.set(node, [...(byNode.get(node) ?? []), cause]);
    }
    checkEach(
      byNode,
      ([node]) => node,
      ([node, causes]) => reportCauses(context, node, causes),
      skip,
    );
  },
});

const isRenderedComponent = (opening: JsxOpening): boolean =>
  namesComponent(opening) && renderingFunctionOf(opening) !== undefined;

const elementsWithRenewedPropsIn = perObject((file: SourceFile): JsxOpening[] => {
  // Most attributes are strings, and only one that ends in a brace can hold an object.
  const attributes = [
    ...file.nodesEnding('JsxAttribute', (end) => file.text[end - 1] === '}'),
    ...file.nodesOf('JsxSpreadAttribute'),
  ];
  const openings = new Set<JsxOpening>();
  for (const attribute of attributes) {
    const opening = attribute.parent.parent as JsxOpening;
    if (!openings.has(opening) && isRenderedComponent(opening) && mayBeFreshOrState([attribute]))
      openings.add(opening);
  }
  return [...openings];
});

function suspectElementsIn(file: SourceFile, { report }: Context['options']): JsxOpening[] {
  return report === 'all' ? elementsOf(file).filter(isRenderedComponent) : elementsWithRenewedPropsIn(file);
}

function nameOfCause({ place, holder, flow }: Cause, spell = labelOf): string {
  const isNamed = holder ?? (place.isExact && dottedChain(place.node));
  return isNamed ? spell(place.node) : flow.keys.join('.');
}

function reportCauses(context: Context, node: Node, causes: readonly Cause[]): void {
  const { cx, file, report } = context;
  const worst = causes[0]!;
  const { value, flow, holder, place } = worst;
  const { consequence } = flow;
  const [name = '', ...others] = new Set(causes.map((each) => nameOfCause(each)));
  const names = causes.map((each) => nameOfCause(each, plainNameOf));
  const subject = name ? `'${name}'` : 'this argument';
  const fixes = value.identity.freshness
    ? fixesFor(cx.thorough!, { node: place.node, isExact: place.isExact, holder, value })
    : [];
  const alike = others.length > 0 ? ` So ${others.length > 1 ? 'are' : 'is'} ${quoteAll(others)}.` : '';
  const cause = value.identity.freshness
    ? `${name ? subject : 'This argument'} ${phraseOf(cx, file, value.identity.reason)}.${alike}`
    : '';
  const data = { cause, advice: adviceFor(worst, fixes) };
  const suggestions = fixes.map(({ suggestion }) => suggestion);

  if (consequence.kind === 'loop') {
    const related = relatedToLoop(worst, consequence.loop, name || 'argument');
    return report(
      node,
      'loop',
      { ...data, consequence: describeLoop(context, worst, consequence.loop, subject) },
      { related, suggestions, names },
    );
  }
  const related = [
    ...causes.flatMap((each) => relatedTo(nameOfCause(each) || 'argument', each.value.identity.reason)),
    ...(holder?.call === flow.target.call
      ? []
      : [relatedAt(flow.target.deps ?? flow.target.call.expression, 'It reaches this dependency array')]),
    ...(consequence.kind === 'effect' ? [relatedAt(consequence.work.at, 'This is done again')] : []),
  ];
  report(
    node,
    holder ? 'listed' : 'passed',
    { ...data, consequence: describeRepetition(context, worst) },
    { related, suggestions, names },
  );
}
