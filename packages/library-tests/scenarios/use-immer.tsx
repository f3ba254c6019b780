import { useImmer, useImmerReducer } from 'use-immer';
import type { Scenarios } from './support.ts';

export const scenarios: Scenarios = {
  useImmer: { use: () => useImmer({ a: 0 }), act: ([, update]) => update((draft) => void draft.a++) },
  useImmerReducer: {
    use: () => useImmerReducer((draft) => void draft.a++, { a: 0 }),
    act: ([, dispatch]) => dispatch(),
  },
};
