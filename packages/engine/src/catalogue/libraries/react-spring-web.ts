import type { Library } from '../library.ts';

const WITH_API = ['fresh', '[fresh, true]'];

export const reactSpring: Library = {
  packages: ['@react-spring/web', '@react-spring/core'],
  versions: '^10.0.0',
  hooks: {
    // With no array, the function gives the first values, as a state's initialiser does. That is not checked.
    'useSpring(0: function)': ['memo(0, triggers 1)', ...WITH_API],
    'useSpring(1: array)': WITH_API,
    useSpring: 'fresh',
    'useSprings(1: function)': ['memo(1, triggers 2)', ...WITH_API],
    'useSprings(2: array)': WITH_API,
    useSprings: 'fresh',
    useSpringRef: 'true',
    useSpringValue: 'true',
  },
};
