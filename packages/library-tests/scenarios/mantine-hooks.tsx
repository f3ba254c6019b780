import {
  useCounter,
  useDebouncedCallback,
  useDidUpdate,
  useDisclosure,
  useForceUpdate,
  useIsomorphicEffect,
  useListState,
  useLocalStorage,
  useSessionStorage,
  useSetState,
  useShallowEffect,
  useToggle,
  useUncontrolled,
  useWindowEvent,
} from '@mantine/hooks';
import { click, functions, log, noop } from './support.ts';
import type { Scenarios } from './support.ts';

export const scenarios: Scenarios = {
  useDisclosure: {
    use: () => useDisclosure(false),
    act: ([, { toggle }]) => toggle(),
    vary: {
      '1.onOpen': (n) => useDisclosure(false, { onOpen: functions[n] }),
      '1.onClose': (n) => useDisclosure(false, { onClose: functions[n] }),
    },
  },
  useCounter: {
    use: () => useCounter(0, { max: 9 }),
    act: ([, { increment }]) => increment(),
    vary: {
      0: (n) => useCounter(n),
      '1.min': (n) => useCounter(0, { min: n }),
      '1.max': (n) => useCounter(0, { max: n }),
      '1.step': (n) => useCounter(0, { step: n }),
    },
  },
  useListState: { use: () => useListState([0]), act: ([, { append }]) => append(1) },
  useDebouncedCallback: {
    use: () => useDebouncedCallback(() => {}, 1),
    act: (run) => run(),
    vary: {
      '1.delay': (n) => useDebouncedCallback(noop, n ? 1 : 2),
      '1.leading': (n) => useDebouncedCallback(noop, { delay: 1, leading: n > 0 }),
      '1.maxWait': (n) => useDebouncedCallback(noop, { delay: 1, maxWait: n }),
    },
    callback: (n) => useDebouncedCallback(() => log(n), 1),
    fire: (run) => run(),
  },
  useToggle: { use: () => useToggle(['a', 'b']), act: ([, toggle]) => toggle() },
  useSetState: { use: () => useSetState({ a: 0 }), act: ([, set]) => set({ a: 1 }) },
  useLocalStorage: {
    use: () => useLocalStorage({ key: 'a', defaultValue: 0 }),
    act: ([, set]) => set(1),
    vary: {
      '0.key': (n) => useLocalStorage({ key: 'a' + n }),
      '0.defaultValue': (n) => useLocalStorage({ key: 'a', defaultValue: n }),
    },
  },
  useSessionStorage: {
    use: () => useSessionStorage({ key: 'a', defaultValue: 0 }),
    act: ([, set]) => set(1),
    vary: {
      '0.key': (n) => useSessionStorage({ key: 'a' + n }),
      '0.defaultValue': (n) => useSessionStorage({ key: 'a', defaultValue: n }),
    },
  },
  useUncontrolled: { use: () => useUncontrolled({ defaultValue: 0 }), act: ([, set]) => set(1) },
  useForceUpdate: { use: () => useForceUpdate(), act: (update) => update() },
  useWindowEvent: { callback: (n) => useWindowEvent('click', () => log(n)), fire: click },
  useDidUpdate: { callback: (n) => useDidUpdate(() => log(n), [n]) },
  useShallowEffect: { callback: (n) => useShallowEffect(() => log(n), [n]) },
  useIsomorphicEffect: { callback: (n) => useIsomorphicEffect(() => log(n), [n]) },
};
