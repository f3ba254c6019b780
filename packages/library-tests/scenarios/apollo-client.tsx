import { ApolloClient, ApolloLink, gql, InMemoryCache, Observable } from '@apollo/client';
import { ApolloProvider, useApolloClient, useLazyQuery, useMutation, useQuery } from '@apollo/client/react';
import type { Scenarios } from './support.ts';

const link = new ApolloLink(
  () =>
    new Observable((observer) => {
      observer.next({ data: { a: Math.random(), b: 0 } });
      observer.complete();
    }),
);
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
    // In 3.11, the promise never settles once the variables have changed.
    act: ({ refetch }) => (id++, void refetch()),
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
