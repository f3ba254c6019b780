import {
  useAsync,
  useAsyncFn,
  useAsyncRetry,
  useCounter,
  useCustomCompareEffect,
  useDebounce,
  useDeepCompareEffect,
  useInterval,
  useIsomorphicLayoutEffect,
  useLatest,
  useList,
  useLocalStorage,
  useMap,
  useMountedState,
  useSet,
  useSetState,
  useShallowCompareEffect,
  useToggle,
  useUnmount,
  useUpdate,
  useUpdateEffect,
} from 'react-use';
import { load, log } from './support.ts';
import type { Scenarios } from './support.ts';

let calls = 0;
const nextNumber = () => calls++;

export const scenarios: Scenarios = {
  useToggle: { use: () => useToggle(false), act: ([, toggle]) => toggle() },
  useSetState: { use: () => useSetState({ a: 0 }), act: ([, set]) => set({ a: 1 }) },
  useList: { use: () => useList([0]), act: ([, { push }]) => push(1) },
  useMap: { use: () => useMap({ a: 0 }), act: ([, { set }]) => set('a', 1) },
  useSet: { use: () => useSet(new Set([0])), act: ([, { add }]) => add(1) },
  useCounter: {
    use: () => useCounter(0, 9),
    act: ([, { inc }]) => inc(),
    vary: {
      0: (n) => useCounter(n),
      '0.name': () => useCounter(nextNumber),
      1: (n) => useCounter(0, n),
      2: (n) => useCounter(0, 9, n),
    },
  },
  useLocalStorage: {
    use: () => useLocalStorage('a', 0),
    act: ([, set]) => set(1),
    vary: { 0: (n) => useLocalStorage('a' + n) },
  },
  useLatest: { use: () => useLatest(() => {}) },
  useUpdate: { use: () => useUpdate(), act: (update) => update() },
  useMountedState: { use: () => useMountedState() },
  useAsyncFn: {
    use: () => useAsyncFn(() => load(), []),
    act: ([, run]) => run(),
    vary: { '...1': (n) => useAsyncFn(async () => n, [n]) },
    callback: (n) => useAsyncFn(async () => log(n), [n]),
    fire: ([, run]) => run(),
  },
  useAsync: { callback: (n) => useAsync(async () => log(n), [n]) },
  useAsyncRetry: {
    use: () => useAsyncRetry(load, []),
    act: ({ retry }) => retry(),
    callback: (n) => useAsyncRetry(async () => log(n), [n]),
  },
  useDebounce: { callback: (n) => useDebounce(() => log(n), 1, [n]) },
  useInterval: { callback: (n) => useInterval(() => log(n), 1) },
  useUnmount: { callback: (n) => useUnmount(() => log(n)), fire: (_, unmount) => unmount() },
  useCustomCompareEffect: {
    callback: (n) =>
      useCustomCompareEffect(
        () => log(n),
        [n],
        (a, b) => JSON.stringify(a) === JSON.stringify(b),
      ),
  },
  useUpdateEffect: { callback: (n) => useUpdateEffect(() => log(n), [n]) },
  useDeepCompareEffect: { callback: (n) => useDeepCompareEffect(() => log(n), [n]) },
  useShallowCompareEffect: { callback: (n) => useShallowCompareEffect(() => log(n), [n]) },
  useIsomorphicLayoutEffect: { callback: (n) => useIsomorphicLayoutEffect(() => log(n), [n]) },
};
