// The `staticHooks` option of the forks of React's rule: hooks by name, with the parts that never change.
import * as v from 'valibot';
import type { StaticHooks } from '../core/settings.ts';

export const staticHooksSchema = v.record(
  v.string(),
  v.union([v.boolean(), v.array(v.boolean()), v.record(v.string(), v.boolean())]),
);

/** The paths that an entry calls stable. In those forks `false` only means that nothing is known. */
export function stablePathsOf(entry: StaticHooks[string]): string[][] {
  if (typeof entry === 'boolean') return entry ? [[]] : [];
  return Object.entries(entry).flatMap(([key, isStable]) => (isStable ? [[key]] : []));
}

/** A contract for the whole result, or for some of its members. */
export function contractFor(paths: readonly (readonly string[])[]): string {
  const spell = (key: string): string => (/^[\w$]+$/.test(key) ? key : JSON.stringify(key));
  return paths.some((keys) => keys.length === 0)
    ? 'true'
    : `{ ${paths.map(([key]) => `${spell(key!)}: true`).join(', ')} }`;
}
