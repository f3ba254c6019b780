import type { Library, Provider } from '../library.ts';

/** It makes another store, for jotai's own hooks too, when it is given other atoms. */
export const SCOPE_PROVIDER: Provider = {
  name: 'ScopeProvider',
  packages: ['jotai-scope'],
  props: ['scope', '...atoms', '...atomFamilies'],
};

// The hooks that `createIsolation()` returns are declared with the types of jotai's own, and so go by their names.
export const jotaiScope: readonly Library[] = [
  {
    packages: ['jotai-scope'],
    versions: '0.9 - 0.12',
    hooks: { useStore: 'while(provider, 0.store)' },
  },
  {
    packages: ['jotai-scope'],
    versions: '0.7 - 0.12',
    providers: [SCOPE_PROVIDER],
    hooks: {
      useAtom: ['fresh', '{ 1: while(provider, 0, 1.store) }'],
      useSetAtom: 'while(provider, 0, 1.store)',
    },
  },
];
