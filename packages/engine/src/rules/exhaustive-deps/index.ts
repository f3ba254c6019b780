// Finds the calls that take a callback and its dependencies, and checks each.
//
//   useEffect(() => { setName(name); }, [name]);  // fine
//   useEffect(() => { setName(name); }, []);      // reported
import { analysisOf } from '../../core/analysis.ts';
import {
  declaredSlots,
  dependencyCall,
  dependencyCallsOf,
  positionalRole,
} from '../../declarations/callback-roles.ts';
import type { DependencyCall } from '../../declarations/callback-roles.ts';
import { dependencyListOf } from '../../declarations/dependency-list.ts';
import { intern } from '../../settings/load.ts';
import { ANY_NAME, callsNamed, hookCallsOf } from '../../syntax/calls.ts';
import { labelOf } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { lookAlikesIn } from '../look-alikes.ts';
import { defineRule } from '../rule.ts';
import type { Context } from './call-site.ts';
import { callsOfTaggedFunctionsIn } from './candidates.ts';
import { checkCall } from './check-call.ts';
import { checkExemptions, Exemptions, exemptionsIn } from './exemptions.ts';
import type { CommentTarget } from './exemptions.ts';
import { messages } from './messages.ts';
import { checkReadOnce } from './once.ts';
import { additionalCallbackIndex, optionsSchema } from './options.ts';

export const exhaustiveDeps = defineRule({
  name: 'exhaustive-deps',
  description: 'Require dependency arrays to list every value that can change, and nothing needless',
  messages,
  optionsSchema,
  appliesSuggestions: (options) => options.enableDangerousAutofixThisMayCauseInfiniteLoops === true,
  calleesIn: (file, options) => [...candidatesIn({ file, options })].map(({ expression }) => expression),
  check(given) {
    const { staticHooks } = given.options;
    const cx = staticHooks
      ? analysisOf(given.cx.project, intern({ ...given.cx.settings, staticHooks }))
      : given.cx;
    const context = { ...given, cx };
    // With no inference, what is left is React's rule and what has been declared.
    const plainly = () => ({
      ...context,
      cx: analysisOf(cx.project, intern({ ...cx.settings, infer: false })),
    });
    const calls = new Set([...candidatesIn(context), ...callsOfTaggedFunctionsIn(cx, context.file)]);
    const byCall = exemptionsIn(context, () =>
      [...calls].flatMap((call) => commentTargetAt(context, call) ?? []),
    );
    const exemptionsOf = (call: Call): Exemptions => byCall.get(call) ?? new Exemptions();
    context.checkEach(
      calls,
      (call) => call.expression,
      (call) => checkCandidate({ ...context, exemptions: exemptionsOf(call) }, call),
      (call) => checkCandidate({ ...plainly(), exemptions: exemptionsOf(call) }, call),
    );
  },
});

function commentTargetAt(context: Pick<Context, 'cx' | 'options'>, call: Call): CommentTarget | undefined {
  const roles = rolesOf(context, call);
  return roles.length + declaredSlots(context.cx, call, 'once').length > 0
    ? { call, lists: roles.flatMap((each) => each.deps ?? dependencyListOf(each) ?? []) }
    : undefined;
}

function checkCandidate(given: Context, call: Call): void {
  let hasFaults = false;
  const context: Context = {
    ...given,
    report(at, messageId, data, extras) {
      hasFaults = true;
      given.report(at, messageId, data, { ...extras, call });
    },
  };
  for (const slot of declaredSlots(context.cx, call, 'once')) checkReadOnce(context, call, slot);
  const byArray = new Map<string, DependencyCall[]>();
  for (const each of rolesOf(context, call)) {
    const key = JSON.stringify([each.role.deps, each.role.takesRest === true]);
    byArray.set(key, [...(byArray.get(key) ?? []), each]);
  }
  for (const sharingOneArray of byArray.values()) checkCall(context, sharingOneArray);
  if (context.exemptions.isJudged || !hasFaults) checkExemptions(context, labelOf(call.expression));
}

function candidatesIn({ file, options }: Pick<Context, 'file' | 'options'>): Set<Call> {
  const additional = options.additionalHooks
    ? callsNamed(file, ANY_NAME, (name) => additionalCallbackIndex(options, name) !== undefined)
    : [];
  return new Set([...hookCallsOf(file), ...additional, ...lookAlikesIn(file)]);
}

function rolesOf({ cx, options }: Pick<Context, 'cx' | 'options'>, call: Call): readonly DependencyCall[] {
  const known = dependencyCallsOf(cx, call);
  const { expression } = call;
  if (known.length > 0 || expression.kind !== 'Identifier') return known;
  const index = additionalCallbackIndex(options, expression.text);
  if (index === undefined) return [];
  return [
    dependencyCall(call, positionalRole(/Effect(?![a-z])/.test(expression.text) ? 'effect' : 'memo', index)),
  ];
}
