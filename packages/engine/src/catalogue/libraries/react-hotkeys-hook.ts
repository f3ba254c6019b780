import type { Library } from '../library.ts';

export const reactHotkeysHook: Library = {
  packages: ['react-hotkeys-hook'],
  versions: '^5.0.0',
  hooks: {
    // The options and the array may come in either order.
    'useHotkeys(2: object | absent, 3: object | absent)': 'event(1)',
    'useHotkeys(2: object | absent, 3: array | absent)': 'callback(1, 3)',
    'useHotkeys(2: array | absent, 3: object | absent)': 'callback(1, 2)',
  },
};
