import { offset, useFloating } from '@floating-ui/react-dom';
import type { UseFloatingOptions } from '@floating-ui/react-dom';
import type { Scenarios } from './support.ts';

let options: UseFloatingOptions = {};

export const scenarios: Scenarios = {
  useFloating: {
    use: () => useFloating(options),
    act: ({ refs }) => {
      options = { placement: 'top', strategy: 'fixed', middleware: [offset(4)], open: true };
      refs.setReference(document.createElement('button'));
      refs.setFloating(document.createElement('div'));
    },
  },
};
