// Who provides a context, and who reads it.
//
//   <Theme.Provider value={dark}>  // a provider in sight
//   register(Theme);               // now there may be others
import type { Node } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import { incomplete, searched, sightingsOf } from '../../core/search.ts';
import type { Incomplete, Search } from '../../core/search.ts';
import type { Context } from '../../declarations/promised-brands.ts';
import { calleeOf } from '../../program/callee.ts';
import { allUsesOf, usersOutside } from '../../program/outside-users.ts';
import { usesOf } from '../../program/uses.ts';
import { isJsxOpening } from '../../syntax/kinds.ts';
import { outermost } from '../../syntax/nodes.ts';
import type { Call, JsxOpening } from '../../syntax/nodes.ts';
import { bindingDeclaredBy, isExported, isReassigned } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';

export interface ContextUsers {
  readonly providers: readonly JsxOpening[];
  /** Calls of `useContext` and `use`. */
  readonly readers: readonly Call[];
  readonly consumers: readonly JsxOpening[];
}

export const usersOfContext = query(
  (cx, context: Context): Search<ContextUsers> => {
    const users = { providers: [] as JsxOpening[], readers: [] as Call[], consumers: [] as JsxOpening[] };
    const aliases = new Set<Binding | undefined>([bindingDeclaredBy(context)]);

    function isUnderstood(expression: Node): boolean {
      const { parent } = outermost(expression);
      switch (parent.kind) {
        case 'JsxOpeningElement':
        case 'JsxSelfClosingElement':
          users.providers.push(parent);
          return true;
        case 'PropertyAccessExpression': {
          const tag = outermost(parent).parent;
          if (parent.name.text === 'Consumer' && isJsxOpening(tag)) return users.consumers.push(tag) > 0;
          return parent.name.text === 'Provider' ? isUnderstood(parent) : parent.name.text === 'displayName';
        }
        case 'VariableDeclaration':
          aliases.add(bindingDeclaredBy(parent));
          return true;
        case 'CallExpression':
          users.readers.push(parent);
          return /^use(Context)?$/.test(calleeOf(cx, parent.expression).react?.name ?? '');
        default:
          return false;
      }
    }

    function gapIn(binding: Binding | undefined): Incomplete | undefined {
      if (!binding || isReassigned(binding) || (binding.scope.kind !== 'SourceFile' && !binding.owner))
        return incomplete('it is held by something other than a constant');
      // Most contexts of a library end here, which spares the search for their uses.
      const outside = isExported(binding) ? usersOutside(cx, binding, new Set([binding.name])) : undefined;
      if (outside) return outside;
      const uses = allUsesOf(cx, binding);
      if (!uses.isComplete) return uses;
      const lost = uses.found.find((use) => !isUnderstood(use));
      return lost && incomplete('it is handed on as a value', lost);
    }

    for (const binding of aliases) {
      const gap = gapIn(binding);
      if (gap) return searched(users, gap);
    }
    const isShared = [...aliases].some((binding) => sightingsOf(usesOf(cx, binding!)).exportedAs.size > 0);
    const isMeantForOthers = isShared && users.providers.length === 0;
    return searched(users, isMeantForOthers ? incomplete('it is exported and never provided') : undefined);
  },
  () =>
    searched({ providers: [], readers: [], consumers: [] }, incomplete('it is defined in terms of itself')),
);
