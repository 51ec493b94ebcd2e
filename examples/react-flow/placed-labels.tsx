import { BaseEdge, type EdgeProps, getBezierPath, useEdges, useInternalNodes, useNodes } from '@xyflow/react';
import { ReactFlowLabels } from 'edgelabel/react-flow';
import { type ReactNode, useLayoutEffect, useSyncExternalStore } from 'react';

const labels = new ReactFlowLabels({ getPath: getBezierPath });

/** Goes inside `<ReactFlow>`, and tells the store whenever a node or an edge changes. */
export function PlaceLabels(): null {
  const nodes = useInternalNodes(useNodes().map((node) => node.id));
  const edges = useEdges();
  useLayoutEffect(() => labels.update({ nodes, edges }), [nodes, edges]);
  return null;
}

/** React Flow's default edge, with its label where the store has it. */
export function PlacedEdge(props: EdgeProps): ReactNode {
  const { id, label, markerEnd } = props;
  const [path] = getBezierPath(props);
  const box = useSyncExternalStore(labels.subscribe, () => labels.get(id));
  return <BaseEdge path={path} markerEnd={markerEnd} label={label} labelX={box?.cx} labelY={box?.cy} />;
}
