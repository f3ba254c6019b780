import type { Library } from '../library.ts';

export const reactRedux: readonly Library[] = [
  {
    packages: ['react-redux'],
    versions: '^9.1.0',
    // What `withTypes()`, `createDispatchHook()` and `createStoreHook()` return.
    hooks: { UseDispatch: 'provider', UseStore: 'provider' },
  },
  {
    packages: ['react-redux'],
    versions: '8 - 9',
    providers: [{ name: 'Provider', props: ['store'] }],
    hooks: { useDispatch: 'provider', useStore: 'provider' },
  },
];
