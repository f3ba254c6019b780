import type { Library } from '../library.ts';

// The adapters for React Router and TanStack Router hand on a `navigate` that follows the path.
const STATE = ['fresh', '{ 1: changes("when its keys or options do, or with some adapters the path") }'];

export const nuqs: Library = {
  packages: ['nuqs'],
  versions: '^2.0.0',
  hooks: { useQueryState: STATE, useQueryStates: STATE },
};
