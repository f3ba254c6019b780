import type { Library } from '../library.ts';

export const rxjsHooks: Library = {
  packages: ['rxjs-hooks'],
  versions: '^0.7.0',
  hooks: {
    useObservable: 'once(0)',
    useEventCallback: ['once(0)', 'fresh', '{ 0: true }'],
  },
};
