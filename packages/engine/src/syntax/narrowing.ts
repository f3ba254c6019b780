// Which variables a test of another can narrow. It spares asking for the types of all the rest.
import type { Node } from '@stable-hooks/compiler';
import { bindingOf, referencesIn, variableOf } from './scope.ts';
import type { Binding } from './scope.ts';

/**
 * The declarations whose variables may be narrowed by a test of this one: its own, which covers what is
 * destructured with it, and those that it was computed from, as in `const isReady = user !== null`.
 */
export function declarationsNarrowedBy(tested: Binding): ReadonlySet<Node> {
  const found = new Set([variableOf(tested.declarations[0])]);
  for (const declaration of found) {
    const initializer = declaration.kind === 'VariableDeclaration' ? declaration.initializer : undefined;
    for (const reference of initializer ? referencesIn(initializer) : []) {
      const source = bindingOf(reference);
      if (source?.owner) found.add(variableOf(source.declarations[0]));
    }
  }
  return found;
}
