import { useCallback, useMemoOne } from 'use-memo-one';
import { log } from './support.ts';
import type { Scenarios } from './support.ts';

export const scenarios: Scenarios = {
  useMemoOne: {
    use: () => useMemoOne(() => ({}), []),
    vary: { '...1': (n) => useMemoOne(() => ({ n }), [n]) },
    callback: (n) => useMemoOne(() => log(n), [n]),
  },
  useCallbackOne: {
    use: () => useCallback(() => {}, []),
    vary: { '...1': (n) => useCallback(() => n, [n]) },
    callback: (n) => useCallback(() => log(n), [n]),
    fire: (run) => run(),
  },
};
