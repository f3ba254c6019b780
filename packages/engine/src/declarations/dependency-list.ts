// The dependencies that a call writes out one by one.
//
//   useEffect(run, [id, page]);  // in an array
//   useWatch(run, id, page);     // as the rest of its arguments
//   useEffect(run, deps);        // not written out
import type { Node, NodeOf, SourceFile } from '@stable-hooks/compiler';
import { unwrap } from '../syntax/nodes.ts';
import type { DependencyCall } from './callback-roles.ts';

export interface RestArguments {
  readonly kind: 'RestArguments';
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
  readonly elements: readonly Node[];
  /** The last argument that is no dependency. */
  readonly after: Node;
}

export type DependencyList = NodeOf<'ArrayLiteralExpression'> | RestArguments;

export function dependencyListOf({ call, deps, role }: DependencyCall): DependencyList | undefined {
  if (!role.takesRest) {
    const array = deps && unwrap(deps);
    return array?.kind === 'ArrayLiteralExpression' ? array : undefined;
  }
  const after = call.arguments[role.deps.index - 1];
  if (!after) return undefined;
  const elements = call.arguments.slice(role.deps.index);
  const [start, end] = [elements[0]?.start ?? after.end, (elements.at(-1) ?? after).end];
  return { kind: 'RestArguments', file: call.file, start, end, elements, after };
}
