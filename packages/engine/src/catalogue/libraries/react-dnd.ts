import type { Library } from '../library.ts';

const DRAG = ['fresh', '{ 1: provider, 2: provider }'];
const DROP = ['fresh', '{ 1: provider }'];

export const reactDnd: Library = {
  packages: ['react-dnd'],
  versions: '^16.0.0',
  providers: [{ name: 'DndProvider', props: ['manager', 'context'] }],
  hooks: {
    'useDrag(0: function)': ['memo(0, 1 = [])', ...DRAG],
    useDrag: DRAG,
    'useDrop(0: function)': ['memo(0, 1 = [])', ...DROP],
    useDrop: DROP,
  },
};
