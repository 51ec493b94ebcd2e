import { type Edge, MarkerType, type Node } from '@xyflow/react';

function node(id: string, label: string, x: number, y: number): Node {
  return { id, position: { x, y }, data: { label } };
}

function edge(source: string, target: string, label: string): Edge {
  return {
    id: `${source}-${target}`,
    source,
    target,
    label,
    markerEnd: { type: MarkerType.ArrowClosed, color: '#667289' },
  };
}

export const initialNodes = [
  node('commit', 'Commit', 0, 0),
  node('nightly', 'Nightly run', 320, 0),
  node('unit', 'Unit tests', 0, 170),
  node('browser', 'Browser tests', 320, 170),
  node('release', 'Release', 0, 340),
  node('report', 'Report', 320, 340),
];

export const initialEdges = [
  edge('commit', 'unit', 'every push'),
  edge('commit', 'browser', 'pull request'),
  edge('nightly', 'unit', 'new dependencies'),
  edge('nightly', 'browser', 'all browsers'),
  edge('unit', 'release', 'passed'),
  edge('unit', 'report', 'coverage'),
  edge('browser', 'release', 'passed on main'),
  edge('browser', 'report', 'screenshots'),
];
