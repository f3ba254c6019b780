// Who provides a context, and who reads it.
//
//   <Theme.Provider value={dark}>  // a provider in sight
//   register(Theme);               // now there may be others
import type { Node } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { perObject } from '../../core/memo.ts';
import { incomplete, searched } from '../../core/search.ts';
import type { Search } from '../../core/search.ts';
import type { Context } from '../../declarations/promised-brands.ts';
import { calleeOf, implementationOf } from '../../program/callee.ts';
import { usersOutside } from '../../program/outside-users.ts';
import { placesReachedBy } from '../../program/places-reached.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { isJsxOpening } from '../../syntax/kinds.ts';
import { outermost } from '../../syntax/nodes.ts';
import type { Call, JsxOpening } from '../../syntax/nodes.ts';
import { bindingDeclaredBy, isExported } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';
import { mentionsName } from '../../syntax/search.ts';
import type { MadeContext } from '../model/value.ts';

export interface ContextUsers {
  readonly providers: readonly JsxOpening[];
  /** Calls of `useContext` and `use`. */
  readonly readers: readonly Call[];
  readonly consumers: readonly JsxOpening[];
  /** For each helper that takes a context, the calls that pass it this one. */
  readonly helperCalls: ReadonlyMap<FunctionNode, readonly Call[]>;
  readonly madeAt?: Call;
}

const madeContexts = perObject<Context, Map<Call | undefined, MadeContext>>(() => new Map());

/** One object for each context, so that it can be a key. */
export function contextMadeAt(declaration: Context, madeAt: Call | undefined): MadeContext {
  const known = madeContexts(declaration);
  if (!known.has(madeAt)) known.set(madeAt, { declaration, madeAt });
  return known.get(madeAt)!;
}

/** The parameter that receives an argument, if it is a plain name of a function in sight. */
function parameterGiven(cx: Analysis, call: Call, argument: Node): Binding | undefined {
  const fn = call.arguments.some(({ kind }) => kind === 'SpreadElement')
    ? undefined
    : implementationOf(cx, call.expression);
  const parameter = fn?.parameters[call.arguments.indexOf(argument)];
  return parameter && !parameter.dotDotDotToken && !mentionsName(fn!, 'arguments')
    ? bindingDeclaredBy(parameter)
    : undefined;
}

export const usersOfContext = query(
  (cx, { declaration, madeAt }: MadeContext): Search<ContextUsers> => {
    const users = { ...noUsers(), madeAt };
    const own = bindingDeclaredBy(declaration);
    const holders = new Set(own ? [own] : []);

    function isUnderstood(expression: Node): boolean {
      const { parent } = expression;
      if (isJsxOpening(parent)) return users.providers.push(parent) > 0;
      if (parent.kind === 'PropertyAccessExpression') {
        const tag = outermost(parent).parent;
        return parent.name.text === 'Consumer' && isJsxOpening(tag)
          ? users.consumers.push(tag) > 0
          : parent.name.text === 'displayName';
      }
      if (parent.kind !== 'CallExpression') return false;
      if (/^use(Context)?$/.test(calleeOf(cx, parent.expression).react?.name ?? ''))
        return users.readers.push(parent) > 0;
      const parameter = parameterGiven(cx, parent, expression);
      if (parameter) {
        holders.add(parameter);
        users.helperCalls.set(parameter.owner!, [...(users.helperCalls.get(parameter.owner!) ?? []), parent]);
      }
      return parameter !== undefined;
    }

    // Most contexts of a library end here, which spares the search for their uses.
    const outside = own && isExported(own) ? usersOutside(cx, own, new Set([own.name])) : undefined;
    if (!own || outside) return searched(users, outside ?? incomplete('it is not held by a constant'));
    let isShared = false;
    for (const binding of holders) {
      const search = placesReachedBy(cx, binding, {
        madeAt: binding === own ? madeAt : undefined,
        sameAs: 'Provider',
      });
      if (!search.isComplete) return searched(users, search);
      const lost = search.found.expressions.find((use) => !isUnderstood(use));
      const gap = search.found.outside ?? (lost && incomplete('it is handed on as a value', lost));
      if (gap) return searched(users, gap);
      isShared ||= search.found.isExported;
    }
    return searched(
      users,
      isShared && users.providers.length === 0 ? incomplete('it is exported and never provided') : undefined,
    );
  },
  (): Search<ContextUsers> => searched(noUsers(), incomplete('it is defined in terms of itself')),
);

function noUsers() {
  return {
    providers: [] as JsxOpening[],
    readers: [] as Call[],
    consumers: [] as JsxOpening[],
    helperCalls: new Map<FunctionNode, Call[]>(),
  };
}
