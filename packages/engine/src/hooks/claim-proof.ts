// Whether a hook's body bears out a claim about its result.
//
//   /** @react-hook while(id) */ const useA = (id) => useMemo(make, [id]);  // it does
//   /** @react-hook true */ const useB = (id) => useMemo(make, [id]);       // it does not
import type { Node } from '@stable-hooks/compiler';
import { analysisOf } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { perObject } from '../core/memo.ts';
import type { Settings } from '../core/settings.ts';
import type { Slot } from '../declarations/parameters.ts';
import type { FunctionNode } from '../syntax/functions.ts';
import { anyArgument } from '../values/expressions/any-caller.ts';
import { UNSEEN } from '../values/expressions/functions.ts';
import { Frame } from '../values/model/frame.ts';
import { identity, isStable } from '../values/model/identity.ts';
import type { Identity } from '../values/model/identity.ts';
import { fresh, memberAt, UNDEFINED, valueOf } from '../values/model/value.ts';
import type { Value } from '../values/model/value.ts';

export interface Body {
  readonly node: FunctionNode;
  result(): Value;
}

const inferring = perObject((settings: Settings): Settings =>
  settings.infer ? settings : { ...settings, infer: true },
);

/** `infer: false` stops proofs from excusing values. Checking a claim still needs them. */
export function withInference(cx: Analysis): Analysis {
  return analysisOf(cx.project, inferring(cx.settings));
}

function assuming(argument: Value, paths: readonly (readonly string[])[], at: Node): Value {
  if (paths.length === 0) return argument;
  const isWhole = paths.some((keys) => keys.length === 0);
  if (isWhole && at.kind === 'Parameter' && at.dotDotDotToken) {
    const element = (): Value => valueOf(identity('stable', 'is taken to be stable', at));
    return fresh('is a new rest array on every render', at, {
      member: element,
      facts: { presence: 'truthy', elements: element },
    });
  }
  return valueOf(isWhole ? identity('stable', 'is taken to be stable', at) : argument.identity, {
    facts: { ...argument.facts(), presence: isWhole ? undefined : 'truthy' },
    member: (key) =>
      assuming(
        argument.member(key),
        paths.filter(([first]) => first === key).map((keys) => keys.slice(1)),
        at,
      ),
  });
}

/** The identity of a part of the result, for any caller whose arguments at `stable` are stable, and who passes at most `arity`. */
export function identityGiven(
  cx: Analysis,
  body: Body,
  keys: readonly string[],
  stable: readonly Slot[],
  arity = Infinity,
): Identity {
  const pathsOf = (parameter: Node): (readonly string[])[] =>
    stable.filter(({ index }) => body.node.parameters[index] === parameter).map((slot) => slot.keys);
  const given = (argument: (parameter: Node) => Value): Identity =>
    memberAt(new Frame({ argument, invocation: () => UNSEEN }).fill(body.result()), keys).identity;
  const isBeyondArity = (parameter: Node): boolean =>
    body.node.parameters.findIndex((each) => each === parameter && !each.dotDotDotToken) >= arity;
  const passed = (parameter: Node): Value =>
    isBeyondArity(parameter)
      ? UNDEFINED
      : assuming(anyArgument(cx, parameter), pathsOf(parameter), parameter);

  const whenPassed = given(passed);
  // An argument that is left out is stable too, and then its default takes over.
  const mayBeLeftOut = (parameter: Node): boolean =>
    pathsOf(parameter).length > 0 && 'initializer' in parameter && parameter.initializer !== undefined;
  if (!isStable(whenPassed) || !body.node.parameters.some(mayBeLeftOut)) return whenPassed;
  return given((parameter) => (mayBeLeftOut(parameter) ? UNDEFINED : passed(parameter)));
}
