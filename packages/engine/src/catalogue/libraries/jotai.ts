import type { Library } from '../library.ts';
import { SCOPE_PROVIDER } from './jotai-scope.ts';

export const jotai: Library = {
  packages: ['jotai'],
  versions: '2 - 3',
  providers: [{ name: 'Provider', props: ['store'] }, SCOPE_PROVIDER],
  hooks: {
    useAtom: ['fresh', '{ 1: while(provider, 0, 1.store) }'],
    useSetAtom: 'while(provider, 0, 1.store)',
    useResetAtom: 'while(provider, 0, 1.store)',
    useAtomCallback: 'while(provider, 0, 1.store)',
    useStore: 'while(provider, 0.store)',
  },
};
