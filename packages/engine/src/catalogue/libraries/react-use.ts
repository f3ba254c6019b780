import { each } from '../library.ts';
import type { Library } from '../library.ts';

export const reactUse: Library = {
  packages: ['react-use'],
  versions: '^17.4.0',
  hooks: {
    useToggle: '{ 1: true }',
    useSetState: ['fresh', '{ 1: true }'],
    useList: ['fresh', '{ 1: true }'],
    useMap: [
      'fresh',
      '{ 1: fresh }',
      `{ 1: ${each('set setAll remove reset', 'true')} }`,
      '{ 1: { get: changes("when the map does") } }',
    ],
    useSet: [
      'fresh',
      '{ 1: fresh }',
      `{ 1: ${each('add remove toggle reset clear', 'true')} }`,
      '{ 1: { has: changes("when the set does") } }',
    ],
    // An initial value that is a function runs on every render. `0.name` is stable for a stable number only.
    useCounter: ['fresh', '{ 1: while(0, 0.name, 1, 2) }'],
    useLocalStorage: ['fresh', '{ 1: while(0), 2: while(0) }'],
    useLatest: 'true',
    useUpdate: 'true',
    useMountedState: 'true',
    useAsyncFn: ['memo(0, 1 = [])', 'fresh', '{ 1: while(...1 = []) }'],
    useAsyncRetry: ['effect(0, 1 = [])', 'fresh'],
    useDebounce: 'effect(0, 2 = [])',
    useInterval: 'event(0)',
    useUnmount: 'event(0)',
    useAsync: 'effect(0, 1 = [])',
    useUpdateEffect: 'effect(0, 1)',
    useDeepCompareEffect: 'effect(0, contents 1)',
    useShallowCompareEffect: 'effect(0, contents 1)',
    useCustomCompareEffect: 'effect(0, contents 1)',
    useIsomorphicLayoutEffect: 'effect(0, 1)',
  },
};
