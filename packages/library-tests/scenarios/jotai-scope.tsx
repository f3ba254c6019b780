import { atom, createStore } from 'jotai';
import { createIsolation } from 'jotai-scope';
import type { Scenarios } from './support.ts';

const { Provider, useAtom, useSetAtom, useStore } = createIsolation();
const count = atom(0);
const atoms = [count, atom(1)];
const stores = [createStore(), createStore()];

export const Wrapper = ({ n, children }) => <Provider store={stores[n]}>{children}</Provider>;

export const scenarios: Scenarios = {
  useAtom: {
    use: () => useAtom(count),
    act: ([value, set]) => set(value + 1),
    vary: { 0: (n) => useAtom(atoms[n]), '1.store': (n) => useAtom(count, { store: stores[n] }) },
  },
  useSetAtom: {
    use: () => useSetAtom(count),
    act: (set) => set(9),
    vary: { 0: (n) => useSetAtom(atoms[n]), '1.store': (n) => useSetAtom(count, { store: stores[n] }) },
  },
  useStore: {
    use: () => useStore(),
    act: (store) => store.set(count, 5),
    vary: { '0.store': (n) => useStore({ store: stores[n] }) },
  },
};
