import type { Library } from '../library.ts';

export const jotai: Library = {
  packages: ['jotai'],
  versions: '^2.0.0',
  providers: [{ name: 'Provider', props: ['store'] }],
  hooks: {
    atom: 'fresh',
    // It is cached by its arguments.
    'selectAtom(1: inline)': 'fresh',
    useAtomValue: 'subscribes(0)',
    useAtom: ['subscribes(0)', 'fresh', '{ 1: while(provider, 0, 1.store) }'],
    useSetAtom: 'while(provider, 0, 1.store)',
    useResetAtom: 'while(provider, 0, 1.store)',
    useAtomCallback: 'while(provider, 0, 1.store)',
    useStore: 'while(provider, 0.store)',
  },
};
