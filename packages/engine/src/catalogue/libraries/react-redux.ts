import type { Library } from '../library.ts';

export const reactRedux: Library = {
  packages: ['react-redux'],
  versions: '8 - 9',
  providers: [{ name: 'Provider', props: ['store'] }],
  hooks: {
    useDispatch: 'provider',
    useStore: 'provider',
    // What `withTypes()`, `createDispatchHook()` and `createStoreHook()` return.
    UseDispatch: 'provider',
    UseStore: 'provider',
  },
};
