import { DndProvider, useDrag, useDrop } from 'react-dnd';
import { TestBackend } from 'react-dnd-test-backend';
import { log, objects } from './support.ts';
import type { Scenarios } from './support.ts';

const connect = ([, connector]) => connector(document.createElement('div'));

export function Wrapper({ n, children }) {
  return (
    <DndProvider backend={TestBackend} context={objects[n]}>
      {children}
    </DndProvider>
  );
}

export const scenarios: Scenarios = {
  'useDrag(0: function)': {
    use: () => useDrag(() => ({ type: 'card' })),
    act: connect,
    callback: (n) => useDrag(() => (log(n), { type: 'card' }), [n]),
  },
  useDrag: { use: () => useDrag({ type: 'card', options: { dropEffect: 'copy' } }), act: connect },
  'useDrop(0: function)': {
    use: () => useDrop(() => ({ accept: 'card' })),
    act: connect,
    callback: (n) => useDrop(() => (log(n), { accept: 'card' }), [n]),
  },
  useDrop: { use: () => useDrop({ accept: 'card', options: {} }), act: connect },
};
