import { each } from '../library.ts';
import type { Library } from '../library.ts';

const packages = ['@xyflow/react'];

const SETTERS = '{ 1: true, 2: true }';
const METHODS = [
  'getNodes getNode getInternalNode setNodes addNodes updateNode updateNodeData',
  'getEdges getEdge setEdges addEdges updateEdge updateEdgeData',
  'toObject deleteElements getIntersectingNodes isNodeIntersecting',
  'zoomIn zoomOut zoomTo getZoom setViewport getViewport setCenter fitView fitBounds',
  'screenToFlowPosition flowToScreenPosition',
].join(' ');

// A ReactFlowProvider makes its own store and keeps it, so nothing here hangs on a provider's props.
export const xyflow: readonly Library[] = [
  {
    packages,
    versions: '^12.0.0',
    hooks: { useNodesState: ['fresh', SETTERS], useEdgesState: ['fresh', SETTERS], useStoreApi: 'true' },
  },
  {
    packages,
    versions: '12 - 13',
    hooks: {
      useNodesState: SETTERS,
      useEdgesState: SETTERS,
      useUpdateNodeInternals: 'true',
      useReactFlow: ['changes("when the viewport mounts")', each(METHODS, 'true')],
    },
  },
];
