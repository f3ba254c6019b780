import type { Library } from '../library.ts';

export const mobxReact: readonly Library[] = [
  {
    packages: ['mobx-react-lite'],
    versions: '3 - 5',
    hooks: { useLocalObservable: 'true' },
    tracking: { observer: ['rerenders'], useLocalObservable: ['observesAll'] },
  },
  {
    packages: ['mobx-react-lite'],
    versions: '^2.0.0',
    hooks: { useLocalStore: 'true' },
    tracking: { observer: ['rerenders'], useLocalStore: ['observesAll'] },
  },
  { packages: ['mobx-react'], versions: '7 - 10', hooks: { useLocalObservable: 'true' } },
  { packages: ['mobx-react'], versions: '6 - 10', hooks: {}, tracking: { observer: ['rerenders'] } },
];
