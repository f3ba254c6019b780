import {
  DndContext,
  KeyboardSensor,
  PointerSensor,
  useDraggable,
  useDroppable,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import { objects } from './support.ts';
import type { Scenarios } from './support.ts';

const kinds = [PointerSensor, KeyboardSensor];
const pointer = { sensor: PointerSensor, options: {} };
const descriptors = [pointer, { ...pointer }];

export const Wrapper = ({ children }) => <DndContext>{children}</DndContext>;

const attach = ({ setNodeRef }) => setNodeRef(document.createElement('div'));

export const scenarios: Scenarios = {
  useSensor: {
    use: () => useSensor(PointerSensor),
    vary: { 0: (n) => useSensor(kinds[n]), 1: (n) => useSensor(PointerSensor, objects[n]) },
  },
  useSensors: {
    use: () => useSensors(pointer),
    vary: { sensors: (n) => useSensors(pointer, descriptors[n]) },
  },
  useDraggable: { use: () => useDraggable({ id: Math.random(), data: {} }), act: attach },
  useDroppable: {
    use: () => useDroppable({ id: 'bin', data: {}, resizeObserverConfig: { timeout: Math.random() } }),
    act: attach,
  },
};
