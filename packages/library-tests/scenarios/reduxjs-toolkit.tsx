import { configureStore } from '@reduxjs/toolkit';
import { createApi } from '@reduxjs/toolkit/query/react';
import { Provider } from 'react-redux';
import type { Scenarios } from './support.ts';

const api = createApi({
  baseQuery: async () => ({ data: Math.random() }),
  endpoints: (build) => ({
    getPost: build.query<number, number>({ query: (id) => id }),
    savePost: build.mutation<number, number>({ query: (id) => id }),
  }),
});
const { useGetPostQuery, useSavePostMutation } = api;
const stores = [0, 1].map(() =>
  configureStore({
    reducer: { api: api.reducer },
    middleware: (defaults) => defaults().concat(api.middleware),
  }),
);

export const Wrapper = ({ n, children }) => <Provider store={stores[n]}>{children}</Provider>;

export const scenarios: Scenarios = {
  UseQuery: { use: () => useGetPostQuery(1, { skip: false }), act: ({ refetch }) => refetch() },
  UseLazyQuery: { use: () => api.useLazyGetPostQuery(), act: ([trigger]) => trigger(2) },
  UseMutation: {
    use: () => useSavePostMutation(),
    act: ([trigger]) => trigger(1),
    vary: { '0.fixedCacheKey': (n) => useSavePostMutation({ fixedCacheKey: `key${n}` }) },
  },
};
