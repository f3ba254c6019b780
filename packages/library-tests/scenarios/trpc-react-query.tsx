import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { createTRPCReact } from '@trpc/react-query';
import { initTRPC } from '@trpc/server';
import { observable } from '@trpc/server/observable';
import type { Scenarios } from './support.ts';

const t = initTRPC.create({ allowOutsideOfServer: true });
const router = t.router({
  count: t.procedure.query(() => 1),
  bump: t.procedure.mutation(() => 2),
  posts: t.router({ page: t.procedure.input((input) => input as { cursor?: number }).query(() => 3) }),
});
const api = createTRPCReact<typeof router>();

const answerAtOnce = () => () =>
  observable((observer) => {
    observer.next({ result: { type: 'data', data: Math.random() } });
    observer.complete();
  });
const clients = [0, 1].map(() => api.createClient({ links: [answerAtOnce] }));
const queryClients = [new QueryClient(), new QueryClient()];
const paging = { getNextPageParam: () => 1, initialData: { pages: [0], pageParams: [0] } };

export function Wrapper({ n, children }) {
  return (
    <api.Provider client={clients[n]} queryClient={queryClients[n]}>
      <QueryClientProvider client={queryClients[n]}>{children}</QueryClientProvider>
    </api.Provider>
  );
}

export const scenarios: Scenarios = {
  ProcedureUseQuery: { use: () => api.count.useQuery(), act: (query) => query.refetch() },
  'DecoratedQueryMethods.useSuspenseQuery': {
    use: () => api.count.useSuspenseQuery(undefined, { initialData: 0 }),
    act: ([, query]) => query.refetch(),
  },
  useTRPCInfiniteQuery: {
    use: () => api.posts.page.useInfiniteQuery({}, paging),
    act: (query) => query.fetchNextPage(),
  },
  useTRPCSuspenseInfiniteQuery: {
    use: () => api.posts.page.useSuspenseInfiniteQuery({}, paging),
    act: ([, query]) => query.fetchNextPage(),
  },
  'DecoratedMutation.useMutation': { use: () => api.bump.useMutation(), act: ({ mutate }) => mutate() },
  'CreateTRPCReactBase.useUtils': { use: () => api.useUtils(), act: (utils) => utils.count.invalidate() },
  'CreateTRPCReactBase.useContext': { use: () => api.useContext(), act: (utils) => utils.count.invalidate() },
  // The same hooks, as version 10 declares them.
  'DecorateProcedure.useSuspenseQuery': {
    use: () => api.count.useSuspenseQuery(undefined, { initialData: 0 }),
    act: ([, query]) => query.refetch(),
  },
  'DecorateProcedure.useInfiniteQuery': {
    use: () => api.posts.page.useInfiniteQuery({}, paging),
    act: (query) => query.fetchNextPage(),
  },
  'DecorateProcedure.useSuspenseInfiniteQuery': {
    use: () => api.posts.page.useSuspenseInfiniteQuery({}, paging),
    act: ([, query]) => query.fetchNextPage(),
  },
  'DecorateProcedure.useMutation': { use: () => api.bump.useMutation(), act: ({ mutate }) => mutate() },
};
