import { atom, createStore, Provider, useAtom, useAtomValue, useSetAtom, useStore } from 'jotai';
import { atomWithReset, selectAtom, useAtomCallback, useResetAtom } from 'jotai/utils';
import { functions, log, noop } from './support.ts';
import type { Scenarios } from './support.ts';

const count = atomWithReset(0);
const atoms = [count, atomWithReset(1)];
function logging(n: number) {
  const made = atom(0);
  made.onMount = () => log(n);
  return made;
}
const stores = [createStore(), createStore()];

export const Wrapper = ({ n, children }) => <Provider store={stores[n]}>{children}</Provider>;

export const scenarios: Scenarios = {
  atom: { use: () => atom(0) },
  'selectAtom(1: inline)': { use: () => selectAtom(count, (value) => value + 1) },
  useAtomValue: { renewed: (n) => useAtomValue(logging(n)) },
  useAtom: {
    renewed: (n) => useAtom(logging(n)),
    use: () => useAtom(count),
    act: ([value, set]) => set(value + 1),
    vary: { 0: (n) => useAtom(atoms[n]), '1.store': (n) => useAtom(count, { store: stores[n] }) },
  },
  useSetAtom: {
    use: () => useSetAtom(count),
    act: (set) => set(9),
    vary: { 0: (n) => useSetAtom(atoms[n]), '1.store': (n) => useSetAtom(count, { store: stores[n] }) },
  },
  useResetAtom: {
    use: () => useResetAtom(count),
    act: (reset) => reset(),
    vary: { 0: (n) => useResetAtom(atoms[n]), '1.store': (n) => useResetAtom(count, { store: stores[n] }) },
  },
  useAtomCallback: {
    use: () => useAtomCallback(noop),
    act: (run) => run(),
    vary: {
      0: (n) => useAtomCallback(functions[n]),
      '1.store': (n) => useAtomCallback(noop, { store: stores[n] }),
    },
  },
  useStore: {
    use: () => useStore(),
    act: (store) => store.set(count, 5),
    vary: { '0.store': (n) => useStore({ store: stores[n] }) },
  },
};
