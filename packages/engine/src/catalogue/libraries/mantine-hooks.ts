import { each } from '../library.ts';
import type { Library } from '../library.ts';

const DISCLOSURE = ['fresh', '{ 1: fresh }', '{ 1: { open: while(1.onOpen), close: while(1.onClose) } }'];
const STORAGE = ['fresh', '{ 1: while(0.key), 2: while(0.key, 0.defaultValue) }'];

export const mantineHooks: readonly Library[] = [
  {
    packages: ['@mantine/hooks'],
    versions: '^9.9.1',
    hooks: {
      useDisclosure: [...DISCLOSURE, '{ 1: { toggle: while(1.onOpen, 1.onClose), set: true } }'],
      useWindowEvent: 'event(1)',
    },
  },
  {
    packages: ['@mantine/hooks'],
    versions: '^9.0.0',
    hooks: {
      useCounter: [
        'fresh',
        '{ 1: fresh }',
        `{ 1: ${each('increment decrement', 'while(1.min, 1.max, 1.step)')} }`,
        '{ 1: { set: while(1.min, 1.max), reset: while(0, 1.min, 1.max) } }',
      ],
      useListState: ['fresh', '{ 1: true }'],
      // The second argument is a delay or an object with one. A number's members are as stable as the number.
      useDebouncedCallback: [
        'event(0)',
        'while(1.delay, 1.leading, 1.maxWait)',
        each('flush cancel', 'changes("when the debounced function is called")'),
      ],
    },
  },
  {
    packages: ['@mantine/hooks'],
    versions: '7 - 9',
    hooks: {
      useDisclosure: DISCLOSURE,
      useToggle: ['fresh', '{ 1: true }'],
      useSetState: ['fresh', '{ 1: true }'],
      useLocalStorage: STORAGE,
      useSessionStorage: STORAGE,
      // The setter is not fresh: for a controlled value it is the caller's `onChange`.
      useUncontrolled: 'fresh',
      useForceUpdate: 'true',
      useDidUpdate: 'effect(0, 1)',
      useShallowEffect: 'effect(0, contents 1)',
      useIsomorphicEffect: 'effect(0, 1)',
    },
  },
];
