import { each } from '../library.ts';
import type { Library } from '../library.ts';

// These are bound to an observer that is made once, whatever happens to the options or the client.
const QUERY = ['fresh', '{ refetch: true }'];
const INFINITE_QUERY = ['fresh', each('refetch fetchNextPage fetchPreviousPage', 'true')];

export const tanstackQuery: Library = {
  packages: ['@tanstack/react-query'],
  versions: '^5.0.0',
  providers: [{ name: 'QueryClientProvider', props: ['client'] }],
  hooks: {
    useQuery: QUERY,
    useSuspenseQuery: QUERY,
    useInfiniteQuery: INFINITE_QUERY,
    useSuspenseInfiniteQuery: INFINITE_QUERY,
    // What `combine` returns is kept while its contents are equal.
    'useQueries(0.combine: absent)': 'fresh',
    'useSuspenseQueries(0.combine: absent)': 'fresh',
    useMutation: ['fresh', each('mutate mutateAsync reset', 'true')],
    useQueryClient: 'while(provider, 0)',
  },
};
