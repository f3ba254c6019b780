import type { Library } from '../library.ts';

export const reduxToolkit: readonly Library[] = [
  {
    packages: ['@reduxjs/toolkit'],
    versions: '^2.16.0',
    providers: [{ name: 'Provider', packages: ['react-redux'], props: ['store'] }],
    hooks: {
      UseLazyQuery: '{ 0: provider, 1: { reset: provider } }',
    },
  },
  {
    packages: ['@reduxjs/toolkit'],
    versions: '^2.0.0',
    hooks: {
      UseQuery: '{ refetch: true }',
      UseLazyQuery: '{ 0: provider }',
      UseMutation:
        '{ 0: while(provider, 0.fixedCacheKey), 1: { reset: changes("when the mutation is triggered") } }',
    },
  },
];
