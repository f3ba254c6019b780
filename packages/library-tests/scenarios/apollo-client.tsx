import { ApolloClient, ApolloLink, gql, InMemoryCache } from '@apollo/client';
import { ApolloProvider, useApolloClient, useLazyQuery, useMutation, useQuery } from '@apollo/client/react';
import { of } from 'rxjs';
import type { Scenarios } from './support.ts';

const link = new ApolloLink(() => of({ data: { a: Math.random(), b: 0 } }));
const clients = [0, 1].map(
  () => new ApolloClient({ link, cache: new InMemoryCache(), devtools: { enabled: false } }),
);
const QUERY = gql('query A($id: Int) { a(id: $id) }');
const queries = [QUERY, gql('query B { b }')];
const MUTATION = gql('mutation Save { a }');
let id = 0;

export const Wrapper = ({ n, children }) => <ApolloProvider client={clients[n]}>{children}</ApolloProvider>;

export const scenarios: Scenarios = {
  useQuery: {
    use: () => useQuery(QUERY, { variables: { id } }),
    act: ({ refetch }) => (id++, refetch()),
    vary: { 0: (n) => useQuery(queries[n]), '1.client': (n) => useQuery(QUERY, { client: clients[n] }) },
  },
  useLazyQuery: {
    use: () => useLazyQuery(QUERY),
    act: ([execute]) => execute(),
    vary: { '1.client': (n) => useLazyQuery(QUERY, { client: clients[n] }) },
  },
  useMutation: { use: () => useMutation(MUTATION, { onCompleted() {} }), act: ([mutate]) => mutate() },
  useApolloClient: {
    use: () => useApolloClient(),
    act: (client) => client.clearStore(),
    vary: { 0: (n) => useApolloClient(clients[n]) },
  },
};
