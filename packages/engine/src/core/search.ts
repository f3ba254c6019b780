// The answer of a search for uses, providers or writes. Having seen nothing is no proof that there is nothing,
// so what an incomplete search has seen goes by another name, and cannot be taken for all there is.
import type { Node } from '@stable-hooks/compiler';

export interface Incomplete {
  readonly isComplete: false;
  /** Words to follow "because". */
  readonly why: string;
  readonly at?: Node;
}

export type Search<T> =
  { readonly isComplete: true; readonly found: T } | (Incomplete & { readonly seenSoFar: T });

export function incomplete(why: string, at?: Node): Incomplete {
  return { isComplete: false, why, at };
}

export function searched<T>(seen: T, gap: Incomplete | undefined): Search<T> {
  return gap ? { ...incomplete(gap.why, gap.at), seenSoFar: seen } : { isComplete: true, found: seen };
}

/** For evidence that something happens, which needs no more than one sighting. Never for a proof. */
export function sightingsOf<T>(search: Search<T>): T {
  return search.isComplete ? search.found : search.seenSoFar;
}
