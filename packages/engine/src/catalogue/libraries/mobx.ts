import type { Library } from '../library.ts';

export const mobx: Library = {
  packages: ['mobx'],
  versions: '4.15 - 7',
  hooks: {},
  tracking: {
    autorun: ['reruns'],
    reaction: ['reruns'],
    when: ['reruns'],
    computed: ['derives', 'marks'],
    computedStruct: ['marks'],
    observable: ['observesAll', 'marksDeep'],
    observableDeep: ['marksDeep'],
    observableRef: ['marks'],
    observableShallow: ['marks'],
    observableStruct: ['marks'],
    makeAutoObservable: ['observesAll'],
    makeObservable: ['observesNamed'],
  },
};
