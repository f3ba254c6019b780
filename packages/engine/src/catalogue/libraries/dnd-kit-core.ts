import { each } from '../library.ts';
import type { Library } from '../library.ts';

export const dndKit: Library = {
  packages: ['@dnd-kit/core'],
  versions: '^6.0.0',
  hooks: {
    useSensor: 'while(0, 1)',
    // Only a name can stand for all of a rest parameter.
    useSensors: 'while(sensors)',
    useDraggable: ['fresh', each('node setNodeRef setActivatorNodeRef', 'true')],
    useDroppable: ['fresh', each('node rect setNodeRef', 'true')],
  },
};
