import { useSpring, useSpringRef, useSprings, useSpringValue } from '@react-spring/web';
import { log } from './support.ts';
import type { Scenarios } from './support.ts';

const move = ([, api]) => api.set({ x: 1 });

export const scenarios: Scenarios = {
  'useSpring(0: function)': {
    use: () => useSpring(() => ({ x: 0 })),
    act: move,
    callback: (n) => useSpring(() => (log(n), { x: 0 }), [n]),
  },
  'useSpring(1: array)': { use: () => useSpring({ x: 0 }, []), act: move },
  useSpring: { use: () => useSpring({ x: 0 }), act: ({ x }) => x.set(1) },
  'useSprings(1: function)': {
    use: () => useSprings(2, () => ({ x: 0 })),
    act: move,
    callback: (n) => useSprings(2, () => (log(n), { x: 0 }), [n]),
  },
  'useSprings(2: array)': { use: () => useSprings(1, [{ x: 0 }], []), act: move },
  useSprings: { use: () => useSprings(1, [{ x: 0 }]) },
  useSpringRef: { use: () => useSpringRef(), act: (api) => api.set({ x: 1 }) },
  useSpringValue: { use: () => useSpringValue(0), act: (value) => value.set(1) },
};
