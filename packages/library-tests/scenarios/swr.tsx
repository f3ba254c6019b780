import useSWR, { SWRConfig, useSWRConfig } from 'swr';
import useSWRImmutable from 'swr/immutable';
import useSWRInfinite from 'swr/infinite';
import useSWRMutation from 'swr/mutation';
import { load } from './support.ts';
import type { Scenarios } from './support.ts';

const wrapping = (useNext) => (key, fetcher, config) => ({
  ...useNext(key, fetcher, config),
  mutate() {},
  trigger() {},
});
let list = 0;
const getKey = (page: number) => `list${list}/${page}`;

export const Wrapper = ({ children }) => (
  <SWRConfig value={{ provider: () => new Map() }}>{children}</SWRConfig>
);

export const scenarios: Scenarios = {
  useSWR: {
    use: () => useSWR('a', () => load()),
    act: ({ mutate }) => mutate(1),
    vary: { '2.use': () => useSWR('a', load, { use: [wrapping] }) },
  },
  useSWRImmutable: {
    use: () => useSWRImmutable('a', load, { keepPreviousData: true }),
    act: ({ mutate }) => mutate(1),
    vary: { '2.use': () => useSWRImmutable('a', load, { use: [wrapping] }) },
  },
  useSWRMutation: {
    use: () => useSWRMutation('a', load),
    act: ({ trigger }) => trigger(),
    vary: { '2.use': () => useSWRMutation('a', load, { use: [wrapping] }) },
  },
  useSWRInfinite: { use: () => useSWRInfinite(getKey, load), act: () => list++ },
  useSWRConfig: { use: () => useSWRConfig(), act: ({ mutate }) => mutate('a', 1) },
};
