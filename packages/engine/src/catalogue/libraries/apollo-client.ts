import { each } from '../library.ts';
import type { Library } from '../library.ts';

const METHODS = 'refetch fetchMore updateQuery startPolling stopPolling subscribeToMore';

export const apolloClient: readonly Library[] = [
  {
    packages: ['@apollo/client'],
    versions: '^4.0.0',
    providers: [{ name: 'ApolloProvider', props: ['client'] }],
    hooks: {
      useLazyQuery: ['fresh', `[true, ${each(METHODS, 'while(provider, 1.client)')}]`],
    },
  },
  {
    packages: ['@apollo/client'],
    versions: '^3.11.0 || ^4.0.0',
    hooks: {
      useQuery: each(METHODS, 'while(provider, 0, 1.client)'),
      // In version 3, executing with another document replaces the methods.
      useLazyQuery: ['fresh', '{ 0: true }'],
      useMutation: ['fresh', '[true, fresh]', '{ 1: { reset: true } }'],
      useApolloClient: 'while(provider, 0)',
    },
  },
];
