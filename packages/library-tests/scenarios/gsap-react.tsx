import { useGSAP } from '@gsap/react';
import { log, noop } from './support.ts';
import type { Scenarios } from './support.ts';

export const scenarios: Scenarios = {
  'useGSAP(0: function, 1: array | absent)': {
    use: () => useGSAP(noop),
    callback: (n) => useGSAP(() => log(n), [n]),
  },
  'useGSAP(0: function, 1: object)': {
    use: () => useGSAP(noop, { revertOnUpdate: true }),
    callback: (n) => useGSAP(() => log(n), { dependencies: [n] }),
  },
  useGSAP: { use: () => useGSAP({ scope: document.body }), act: ({ contextSafe }) => contextSafe(noop)() },
};
