import {
  useBoolean,
  useCounter,
  useDebounceCallback,
  useEventCallback,
  useEventListener,
  useInterval,
  useIsMounted,
  useIsomorphicLayoutEffect,
  useLocalStorage,
  useMap,
  useOnClickOutside,
  useSessionStorage,
  useTimeout,
  useToggle,
  useUnmount,
} from 'usehooks-ts';
import { click, functions, log, noop, objects } from './support.ts';
import type { Scenarios } from './support.ts';

const elsewhere = { current: document.head };

export const scenarios: Scenarios = {
  useBoolean: { use: () => useBoolean(), act: ({ toggle }) => toggle() },
  useToggle: { use: () => useToggle(), act: ([, toggle]) => toggle() },
  useCounter: {
    use: () => useCounter(0),
    act: ({ increment }) => increment(),
    vary: { 0: (n) => useCounter(n) },
  },
  useMap: { use: () => useMap(), act: ([, { set }]) => set('a', 1) },
  useLocalStorage: { use: () => useLocalStorage('b', {}), act: ([, set]) => set({}) },
  useSessionStorage: { use: () => useSessionStorage('b', {}), act: ([, set]) => set({}) },
  useIsMounted: { use: () => useIsMounted() },
  useDebounceCallback: {
    use: () => useDebounceCallback(noop, 1),
    act: (run) => run(),
    vary: {
      0: (n) => useDebounceCallback(functions[n]),
      1: (n) => useDebounceCallback(noop, n),
      2: (n) => useDebounceCallback(noop, 1, objects[n]),
    },
  },
  useEventCallback: {
    use: () => useEventCallback(() => {}),
    act: (run) => run(),
    callback: (n) => useEventCallback(() => log(n)),
    fire: (run) => run(),
  },
  useEventListener: { callback: (n) => useEventListener('click', () => log(n)), fire: click },
  useOnClickOutside: {
    callback: (n) => useOnClickOutside(elsewhere, () => log(n), 'mouseup'),
    fire: () => document.body.dispatchEvent(new MouseEvent('mouseup', { bubbles: true })),
  },
  useInterval: { callback: (n) => useInterval(() => log(n), 1) },
  useTimeout: { callback: (n) => useTimeout(() => log(n), 1) },
  useUnmount: { callback: (n) => useUnmount(() => log(n)), fire: (_, unmount) => unmount() },
  useIsomorphicLayoutEffect: { callback: (n) => useIsomorphicLayoutEffect(() => log(n), [n]) },
};
