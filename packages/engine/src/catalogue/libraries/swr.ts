import { each } from '../library.ts';
import type { Library } from '../library.ts';

// Middleware can replace any member. It comes from the `use` option or from a provider.
const UNLESS_WRAPPED = 'while(provider, 2.use)';

export const swr: readonly Library[] = [
  {
    packages: ['swr'],
    // Older declaration files call each of these `_default`.
    versions: '^2.1.5',
    hooks: {
      useSWR: ['fresh', each('mutate', UNLESS_WRAPPED)],
      useSWRImmutable: ['fresh', each('mutate', UNLESS_WRAPPED)],
      useSWRMutation: ['fresh', each('trigger reset', UNLESS_WRAPPED)],
      // Even a stable `getKey` may give another key.
      useSWRInfinite: ['fresh', each('mutate setSize', 'changes("when the key of the first page does")')],
    },
  },
  {
    packages: ['swr'],
    versions: '^2.0.0',
    providers: [{ name: 'SWRConfig', props: ['value.cache', 'value.mutate', 'value.use'] }],
    hooks: {
      // The result itself is new whenever a provider with an inline `value` renders.
      useSWRConfig: each('mutate cache', 'provider'),
    },
  },
];
