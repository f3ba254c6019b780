import type { Library } from '../library.ts';

export const urql: Library = {
  packages: ['urql'],
  versions: '4 - 5',
  providers: [{ name: 'Provider', props: ['value'] }],
  hooks: {
    useClient: 'provider',
    useMutation: ['fresh', '{ 1: while(provider, 0) }'],
    useQuery: ['fresh', '{ 1: changes("when the query, its variables or its options do") }'],
  },
};
