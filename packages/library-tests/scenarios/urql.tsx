import { createClient, fetchExchange, Provider, useClient, useMutation, useQuery } from 'urql';
import type { Scenarios } from './support.ts';

const fetch = async () => new Response('{ "data": {} }', { headers: { 'content-type': 'application/json' } });
const clients = [0, 1].map(() => createClient({ url: '/graphql', exchanges: [fetchExchange], fetch }));
const mutations = ['mutation { save }', 'mutation { remove }'];
let id = 0;

export function Wrapper({ n, children }) {
  return <Provider value={clients[n]}>{children}</Provider>;
}

export const scenarios: Scenarios = {
  useClient: { use: () => useClient(), act: (client) => client.query('{ user }', {}).toPromise() },
  useMutation: {
    use: () => useMutation('mutation { save }'),
    act: ([, save]) => save({}),
    vary: { 0: (n) => useMutation(mutations[n]) },
  },
  useQuery: {
    use: () => useQuery({ query: 'query ($id: Int) { user(id: $id) }', variables: { id } }),
    act: () => id++,
  },
};
