import type { Library } from '../library.ts';

export const useMemoOne: Library = {
  packages: ['use-memo-one'],
  versions: '^1.1.2',
  hooks: {
    // They are also exported as `useMemo` and `useCallback`.
    useMemoOne: ['memo(0, 1)', 'while(...1)'],
    useCallbackOne: ['callback(0, 1)', 'while(...1)'],
  },
};
