import type { Library } from '../library.ts';

const ACTOR = ['fresh', '{ 1: while(0), 2: while(0) }'];

export const xstate: Library = {
  packages: ['@xstate/react'],
  versions: '4 - 6',
  providers: [{ name: 'Provider', props: ['logic'] }],
  hooks: {
    useActor: ACTOR,
    useMachine: ACTOR,
    useActorRef: 'while(0)',
    'createActorContext.useActorRef': 'provider',
  },
};
