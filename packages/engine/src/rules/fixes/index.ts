// Mechanical edits for a value that is new on every render.
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import type { Suggestion } from '../../core/finding.ts';
import type { CallWithArray } from '../../hooks/listed-parameters.ts';
import type { Value } from '../../values/model/value.ts';
import { hoist } from './hoist.ts';
import { memoize } from './memoize.ts';
import { refreshesMemo } from './mutable-reads.ts';
import { narrow } from './narrow.ts';

export interface FreshPlace {
  /** An element of `holder`'s array, or else an argument or a prop. */
  readonly node: Node;
  /** Whether the node is the value itself, and not an object or element around it. */
  readonly isExact: boolean;
  readonly holder?: CallWithArray;
  readonly value: Value;
}

export interface Fix {
  /** The last sentence of the message. */
  readonly advice: string;
  readonly suggestion: Suggestion;
}

const FIXERS: readonly ((cx: Analysis, place: FreshPlace) => Fix | undefined)[] = [narrow, hoist, memoize];

/** The best first. */
export function fixesFor(cx: Analysis, place: FreshPlace): Fix[] {
  const fixes = FIXERS.flatMap((fixer) => fixer(cx, place) ?? []);
  return fixes.length > 0 && refreshesMemo(cx, place) ? [] : fixes;
}
