import { offset, useFloating, useInteractions } from '@floating-ui/react';
import type { Scenarios } from './support.ts';

let interaction = { reference: {}, floating: {}, item: {} };

export const scenarios: Scenarios = {
  useFloating: {
    use: () => useFloating({ middleware: [offset(4)], onOpenChange() {} }),
    act: ({ refs }) => {
      refs.setReference(document.createElement('button'));
      refs.setFloating(document.createElement('div'));
    },
  },
  useInteractions: {
    use: () => useInteractions([interaction]),
    act: () => (interaction = { reference: {}, floating: {}, item: {} }),
  },
};
