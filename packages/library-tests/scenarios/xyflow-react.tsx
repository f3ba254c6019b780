import { useState } from 'react';
import {
  ReactFlow,
  ReactFlowProvider,
  useEdgesState,
  useNodesState,
  useReactFlow,
  useStoreApi,
  useUpdateNodeInternals,
} from '@xyflow/react';
import type { Scenarios } from './support.ts';

const node = { id: 'a', position: { x: 0, y: 0 }, data: {} };
let mountViewport;

export function Wrapper({ children }) {
  const [isMounted, setMounted] = useState(false);
  mountViewport = () => setMounted(true);
  return (
    <ReactFlowProvider initialNodes={[]}>
      {children}
      {isMounted && <ReactFlow defaultNodes={[]} defaultEdges={[]} />}
    </ReactFlowProvider>
  );
}

export const scenarios: Scenarios = {
  useNodesState: { use: () => useNodesState([]), act: ([, set]) => set([node]) },
  useEdgesState: {
    use: () => useEdgesState([]),
    act: ([, set]) => set([{ id: 'e', source: 'a', target: 'a' }]),
  },
  useStoreApi: { use: () => useStoreApi(), act: () => mountViewport() },
  useUpdateNodeInternals: { use: () => useUpdateNodeInternals(), act: () => mountViewport() },
  useReactFlow: {
    use: () => useReactFlow(),
    act: ({ setNodes, setEdges }) => {
      mountViewport();
      setNodes([node]);
      setEdges([]);
    },
  },
};
