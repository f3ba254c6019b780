// Who provides a context, and who reads it.
//
//   <Theme.Provider value={dark}>  // a provider in sight
//   register(Theme);               // now there may be others
import type { Node } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import type { Context } from '../../declarations/promised-brands.ts';
import { calleeOf } from '../../program/callee.ts';
import { isReachableFromOutside } from '../../program/outside-users.ts';
import { usesOf } from '../../program/uses.ts';
import { keyOf, outermost } from '../../syntax/nodes.ts';
import type { Call, JsxOpening } from '../../syntax/nodes.ts';
import { bindingDeclaredBy, isExported, isReassigned } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';

export interface ContextUsers {
  readonly providers: readonly JsxOpening[];
  readonly readers: readonly Call[];
}

/** Undefined when a provider may be out of sight. */
export const usersOfContext = query(
  (cx, context: Context): ContextUsers | undefined => {
    const providers: JsxOpening[] = [];
    const readers: Call[] = [];
    const aliases = new Set<Binding | undefined>([bindingDeclaredBy(context)]);

    function isUnderstood(expression: Node): boolean {
      const { parent } = outermost(expression);
      switch (parent.kind) {
        case 'JsxOpeningElement':
        case 'JsxSelfClosingElement':
          providers.push(parent);
          return true;
        case 'PropertyAccessExpression':
          return keyOf(parent.name) === 'Provider'
            ? isUnderstood(parent)
            : /^(displayName|Consumer)$/.test(parent.name.text);
        case 'VariableDeclaration':
          aliases.add(bindingDeclaredBy(parent));
          return true;
        case 'CallExpression':
          readers.push(parent);
          return /^use(Context)?$/.test(calleeOf(cx, parent.expression).react?.name ?? '');
        default:
          return false;
      }
    }

    let isShared = false;
    for (const binding of aliases) {
      if (!binding || isReassigned(binding) || (binding.scope.kind !== 'SourceFile' && !binding.owner))
        return undefined;
      // Most contexts of a library end here, which spares the search for their uses.
      if (isExported(binding) && isReachableFromOutside(cx, binding, new Set([binding.name])))
        return undefined;
      const { expressions, exportedAs, isComplete } = usesOf(cx, binding);
      if (!isComplete || !expressions.every(isUnderstood) || isReachableFromOutside(cx, binding, exportedAs))
        return undefined;
      isShared ||= exportedAs.size > 0;
    }
    // A context that is exported and never provided is meant to be provided somewhere else.
    return isShared && providers.length === 0 ? undefined : { providers, readers };
  },
  () => undefined,
);
