import { useDebounce, useDebouncedCallback, useThrottledCallback } from 'use-debounce';
import { functions, log, noop } from './support.ts';
import type { Scenarios } from './support.ts';

export const scenarios: Scenarios = {
  useDebouncedCallback: {
    use: () => useDebouncedCallback(() => {}, 1, { leading: true }),
    act: (run) => run(),
    vary: {
      1: (n) => useDebouncedCallback(noop, n + 1),
      '2.leading': (n) => useDebouncedCallback(noop, 1, { leading: n > 0 }),
      '2.trailing': (n) => useDebouncedCallback(noop, 1, { trailing: n > 0 }),
      '2.flushOnExit': (n) => useDebouncedCallback(noop, 1, { flushOnExit: n > 0 }),
      '2.maxWait': (n) => useDebouncedCallback(noop, 1, { maxWait: n + 5 }),
      '2.debounceOnServer': (n) => useDebouncedCallback(noop, 1, { debounceOnServer: n > 0 }),
      3: (n) => useDebouncedCallback(noop, 1, {}, functions[n]),
    },
    callback: (n) => useDebouncedCallback(() => log(n), 1),
    fire: (run) => run(),
  },
  useThrottledCallback: {
    use: () => useThrottledCallback(() => {}, 1),
    act: (run) => run(),
    vary: {
      1: (n) => useThrottledCallback(noop, n + 1),
      '2.leading': (n) => useThrottledCallback(noop, 1, { leading: n > 0 }),
      '2.trailing': (n) => useThrottledCallback(noop, 1, { trailing: n > 0 }),
      '2.flushOnExit': (n) => useThrottledCallback(noop, 1, { flushOnExit: n > 0 }),
    },
    callback: (n) => useThrottledCallback(() => log(n), 1),
    fire: (run) => run(),
  },
  useDebounce: {
    use: () => useDebounce('a', 1),
    act: ([, set]) => set('b'),
    vary: {
      1: (n) => useDebounce('a', n + 1),
      '2.leading': (n) => useDebounce('a', 1, { leading: n > 0 }),
      '2.trailing': (n) => useDebounce('a', 1, { trailing: n > 0 }),
      '2.flushOnExit': (n) => useDebounce('a', 1, { flushOnExit: n > 0 }),
      '2.maxWait': (n) => useDebounce('a', 1, { maxWait: n + 5 }),
      '2.debounceOnServer': (n) => useDebounce('a', 1, { debounceOnServer: n > 0 }),
    },
  },
};
