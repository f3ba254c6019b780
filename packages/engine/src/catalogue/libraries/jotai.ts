import type { Library } from '../library.ts';
import { SCOPE_PROVIDER } from './jotai-scope.ts';

const packages = ['jotai'];
const PAIR = ['fresh', '{ 1: while(provider, 0, 1.store) }'];

export const jotai: readonly Library[] = [
  {
    packages,
    // Here each subscription renders the component again.
    versions: '^2.0.0',
    hooks: { useAtomValue: 'subscribes(0)', useAtom: ['subscribes(0)', ...PAIR] },
  },
  {
    packages,
    versions: '2 - 3',
    providers: [{ name: 'Provider', props: ['store'] }, SCOPE_PROVIDER],
    hooks: {
      atom: 'fresh',
      // It is cached by its arguments.
      'selectAtom(1: inline)': 'fresh',
      useAtomValue: 'lists(0)',
      useAtom: ['lists(0)', ...PAIR],
      useSetAtom: 'while(provider, 0, 1.store)',
      useResetAtom: 'while(provider, 0, 1.store)',
      useAtomCallback: 'while(provider, 0, 1.store)',
      useStore: 'while(provider, 0.store)',
    },
  },
];
