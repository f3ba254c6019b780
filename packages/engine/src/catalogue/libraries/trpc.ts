import { each } from '../library.ts';
import type { Library } from '../library.ts';

// The hooks hand on TanStack Query's own results, with one member added. Those of `createTRPCNext` have the same
// types, except for `useUtils`, which is left out: it changes after mounting if `ssr` is on.
const REFETCH = '{ refetch: true }';
const PAGE_FETCHERS = each('refetch fetchNextPage fetchPreviousPage', 'true');
const MUTATION = ['fresh', each('mutate mutateAsync reset', 'true')];
const UTILS_10 = 'changes("when its provider renders")';
const inTuple = (shape: string): string[] => ['fresh', `{ 1: ${shape} }`];

export const trpc: readonly Library[] = [
  {
    packages: ['@trpc/react-query'],
    versions: '^11.0.0',
    providers: [
      {
        name: 'Provider',
        props: ['client', 'queryClient', 'ssrContext', 'abortOnUnmount'],
        renewingProps: ['ssrState'],
      },
    ],
    hooks: {
      ProcedureUseQuery: ['fresh', REFETCH],
      'DecoratedQueryMethods.useSuspenseQuery': inTuple(REFETCH),
      useTRPCInfiniteQuery: ['fresh', PAGE_FETCHERS],
      useTRPCSuspenseInfiniteQuery: inTuple(PAGE_FETCHERS),
      'DecoratedMutation.useMutation': MUTATION,
      'CreateTRPCReactBase.useUtils': 'deep provider',
      'CreateTRPCReactBase.useContext': 'deep provider',
    },
  },
  {
    packages: ['@trpc/react-query'],
    versions: '^10.45.0',
    hooks: {
      ProcedureUseQuery: ['fresh', REFETCH],
      'DecorateProcedure.useSuspenseQuery': inTuple(REFETCH),
      'DecorateProcedure.useInfiniteQuery': ['fresh', PAGE_FETCHERS],
      'DecorateProcedure.useSuspenseInfiniteQuery': inTuple(PAGE_FETCHERS),
      'DecorateProcedure.useMutation': MUTATION,
      'CreateTRPCReactBase.useUtils': UTILS_10,
      'CreateTRPCReactBase.useContext': UTILS_10,
    },
  },
];
