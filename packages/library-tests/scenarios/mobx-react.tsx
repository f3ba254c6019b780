import { autorun, computed, makeObservable, observable, reaction, runInAction, when } from 'mobx';
import { observer, useLocalObservable } from 'mobx-react';
import { useEffect, useMemo } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { confirm, log, logged } from './support.ts';
import type { Scenarios } from './support.ts';

class Counter {
  count = 1;
  constructor() {
    makeObservable(this, { count: observable });
  }
}

const player = observable({ track: 1 });

const Tracking = observer(function Tracking() {
  const local = useLocalObservable(() => ({ volume: { level: 1 } }));
  const store = useMemo(() => new Counter(), []);
  useEffect(() => log(player.track), [player.track]);
  useEffect(() => autorun(() => log(10 + local.volume.level)), []);
  useEffect(() => reaction(() => 20 + store.count, log), []);
  useEffect(
    () =>
      when(
        () => store.count > 1,
        () => log(32),
      ),
    [],
  );
  const derived = useMemo(() => computed(() => 40 + store.count), []);
  log(derived.get());
  change = () => [player.track++, local.volume.level++, store.count++];
  return null;
});
let change: () => unknown;

export function Untracked() {
  const local = useLocalObservable(() => ({ count: 1 }));
  useEffect(() => log(local.count), []); // expect exhaustive-deps 'local.count'
  useEffect(() => log(player.track), [player.track]); // expect exhaustive-deps 'player.track'
}

function confirmTracking() {
  const root = createRoot(document.createElement('div'));
  flushSync(() => root.render(<Tracking />));
  flushSync(() => runInAction(change));
  root.unmount();
  for (const n of [2, 12, 22, 32, 42]) confirm(logged.includes(n), `${n} is logged after a change`);
}

export const scenarios: Scenarios = {
  useLocalObservable: {
    use: () =>
      useLocalObservable(() => ({
        count: 0,
        add() {
          this.count++;
        },
      })),
    act: (store) => [store.add(), confirmTracking()],
  },
};
