import {
  QueryClient,
  QueryClientProvider,
  useInfiniteQuery,
  useMutation,
  useQueries,
  useQuery,
  useQueryClient,
  useSuspenseInfiniteQuery,
  useSuspenseQueries,
  useSuspenseQuery,
} from '@tanstack/react-query';
import { load } from './support.ts';
import type { Scenarios } from './support.ts';

const clients = [new QueryClient(), new QueryClient()];
const queries = [{ queryKey: ['e'], queryFn: load, initialData: 0 }];
const paging = {
  queryFn: load,
  initialPageParam: 0,
  getNextPageParam: () => 1,
  initialData: { pages: [0], pageParams: [0] },
};

export const Wrapper = ({ n, children }) => (
  <QueryClientProvider client={clients[n]}>{children}</QueryClientProvider>
);

export const scenarios: Scenarios = {
  useQuery: {
    use: () => useQuery({ queryKey: ['a'], queryFn: () => load() }),
    act: (query) => query.refetch(),
  },
  useSuspenseQuery: {
    use: () => useSuspenseQuery({ queryKey: ['b'], queryFn: load, initialData: 0 }),
    act: (query) => query.refetch(),
  },
  useInfiniteQuery: {
    use: () => useInfiniteQuery({ queryKey: ['c'], ...paging }),
    act: (query) => query.fetchNextPage(),
  },
  useSuspenseInfiniteQuery: {
    use: () => useSuspenseInfiniteQuery({ queryKey: ['d'], ...paging }),
    act: (query) => query.fetchNextPage(),
  },
  'useQueries(0.combine: absent)': { use: () => useQueries({ queries }) },
  'useSuspenseQueries(0.combine: absent)': { use: () => useSuspenseQueries({ queries }) },
  useMutation: { use: () => useMutation({ mutationFn: () => load() }), act: ({ mutate }) => mutate() },
  useQueryClient: {
    use: () => useQueryClient(),
    act: (client) => client.clear(),
    vary: { 0: (n) => useQueryClient(clients[n]) },
  },
};
