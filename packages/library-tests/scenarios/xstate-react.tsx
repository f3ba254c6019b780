import { createActorContext, useActor, useActorRef, useMachine } from '@xstate/react';
import { createMachine } from 'xstate';
import type { Scenarios } from './support.ts';

const make = () => createMachine({ initial: 'off', states: { off: { on: { flip: 'on' } }, on: {} } });
const machine = make();
const machines = [machine, make()];
const Switch = createActorContext(machine);
const FLIP = { type: 'flip' };

export const Wrapper = ({ n, children }) => <Switch.Provider logic={machines[n]}>{children}</Switch.Provider>;

export const scenarios: Scenarios = {
  useMachine: {
    use: () => useMachine(machine),
    act: ([, send]) => send(FLIP),
    vary: { 0: (n) => useMachine(machines[n]) },
  },
  useActor: {
    use: () => useActor(machine, { input: {} }),
    act: ([, send]) => send(FLIP),
    vary: { 0: (n) => useActor(machines[n]) },
  },
  useActorRef: {
    use: () => useActorRef(machine),
    act: (actor) => actor.send(FLIP),
    vary: { 0: (n) => useActorRef(machines[n]) },
  },
  'createActorContext.useActorRef': { use: () => Switch.useActorRef(), act: (actor) => actor.send(FLIP) },
};
