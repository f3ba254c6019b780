import type { Library } from '../library.ts';

export const useDeepCompareEffect: Library = {
  packages: ['use-deep-compare-effect'],
  versions: '^1.8.0',
  hooks: {
    useDeepCompareEffect: 'effect(0, contents 1)',
    useDeepCompareEffectNoCheck: 'effect(0, contents 1)',
  },
};
