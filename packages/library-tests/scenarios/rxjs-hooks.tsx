import { useEventCallback, useObservable } from 'rxjs-hooks';
import { map, of } from 'rxjs';
import { log } from './support.ts';
import type { Scenarios } from './support.ts';

export const scenarios: Scenarios = {
  useObservable: { callback: (n) => useObservable(() => of(log(n))) },
  useEventCallback: {
    use: () => useEventCallback((events) => events.pipe(map(() => 1)), 0),
    act: ([emit]) => emit(),
    callback: (n) => useEventCallback((events) => events.pipe(map(() => log(n)))),
    fire: ([emit]) => emit(),
  },
};
