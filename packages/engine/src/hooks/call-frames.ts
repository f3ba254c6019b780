// A function's values for one call or element, with its parameters filled in.
import type { Analysis } from '../core/analysis.ts';
import type { CallOrElement } from '../program/uses-in-sight.ts';
import type { FunctionNode } from '../syntax/functions.ts';
import { REPEATEDLY } from '../values/expressions/functions.ts';
import { elementAt, elementsIn } from '../values/expressions/literals.ts';
import { propsOf } from '../values/expressions/props.ts';
import { Frame } from '../values/model/frame.ts';
import type { Bindings } from '../values/model/frame.ts';
import { stateSeenFrom } from '../values/model/state.ts';

function argumentsAt(cx: Analysis, site: CallOrElement, callee: FunctionNode): Bindings {
  return {
    invocation: (fn) => (fn === callee ? REPEATEDLY : undefined),
    argument(parameter) {
      const index = callee.parameters.indexOf(parameter as never);
      if (index < 0 || callee.parameters[index]!.dotDotDotToken) return undefined;
      if (site.kind === 'CallExpression') return elementAt(elementsIn(cx, site.arguments), index, site);
      return index === 0 ? propsOf(cx, site) : undefined;
    },
  };
}

/** As the caller sees them: the state of a child is not the caller's. */
export function frameInto(cx: Analysis, site: CallOrElement, callee: FunctionNode): Frame {
  return new Frame({
    ...argumentsAt(cx, site, callee),
    state: (inner) => stateSeenFrom(inner, site, callee),
  });
}

/** As the function itself sees them: its caller's state renders it too. */
export function frameOutOf(cx: Analysis, site: CallOrElement, callee: FunctionNode): Frame {
  return new Frame(argumentsAt(cx, site, callee));
}
