import { each } from '../library.ts';
import type { Library } from '../library.ts';

export const usehooksTs: Library = {
  packages: ['usehooks-ts'],
  versions: '^3.1.1',
  hooks: {
    useBoolean: ['fresh', each('setValue setTrue setFalse toggle', 'true')],
    useToggle: ['fresh', '{ 1: true, 2: true }'],
    useCounter: ['fresh', each('increment decrement setCount', 'true'), '{ reset: while(0) }'],
    useMap: ['fresh', '{ 1: fresh }', `{ 1: ${each('set setAll remove reset', 'true')} }`],
    useLocalStorage: ['fresh', '{ 1: true, 2: true }'],
    useSessionStorage: ['fresh', '{ 1: true, 2: true }'],
    useIsMounted: 'true',
    useDebounceCallback: 'while(0, 1, 2)',
    useEventCallback: ['true', 'event(0)'],
    useEventListener: 'event(1)',
    useOnClickOutside: 'event(1)',
    useInterval: 'event(0)',
    useTimeout: 'event(0)',
    useUnmount: 'event(0)',
    useIsomorphicLayoutEffect: 'effect(0, 1)',
  },
};
