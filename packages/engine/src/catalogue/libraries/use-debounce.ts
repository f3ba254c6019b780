import type { Library } from '../library.ts';

const OPTIONS = '2.leading, 2.trailing, 2.flushOnExit';
const DEBOUNCE_OPTIONS = `${OPTIONS}, 2.maxWait, 2.debounceOnServer`;

export const useDebounce: Library = {
  packages: ['use-debounce'],
  versions: '^10.0.0',
  hooks: {
    useDebouncedCallback: [`while(1, ${DEBOUNCE_OPTIONS}, 3)`, 'event(0)'],
    useThrottledCallback: [`while(1, ${OPTIONS})`, 'event(0)'],
    useDebounce: ['fresh', `{ 1: while(1, ${DEBOUNCE_OPTIONS}) }`],
  },
};
