import type { Library } from '../library.ts';

// The value may be a function, for which its holder must not vouch.
const SHARED = ['true', '{ value: changes("when it is set") }'];

// The arrays of its own hooks are ignored on native, so they have no entries.
export const reanimated: readonly Library[] = [
  {
    packages: ['react-native-reanimated'],
    // Before, an effect's cleanup drops the value, so that Strict Mode gets a second one.
    versions: '3.17 - 4',
    hooks: { useDerivedValue: SHARED },
  },
  {
    packages: ['react-native-reanimated'],
    versions: '3 - 4',
    hooks: {
      useSharedValue: SHARED,
      useAnimatedRef: ['true', '{ getTag: changes("when the ref is attached") }'],
    },
    unlistedMembers: ['SharedValue.value', 'AnimatedRef.current'],
  },
];
