import { Panel, ReactFlow } from '@xyflow/react';
import { type ReactNode, StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { initialEdges, initialNodes } from './diagram';
import { PlacedEdge, PlaceLabels } from './placed-labels';
import './style.css';

const edgeTypes = { default: PlacedEdge };

function App(): ReactNode {
  const [isPlacing, setPlacing] = useState(true);
  return (
    <ReactFlow
      defaultNodes={initialNodes}
      defaultEdges={initialEdges}
      edgeTypes={isPlacing ? edgeTypes : undefined}
      fitView
      fitViewOptions={{ padding: 0.25 }}
    >
      <PlaceLabels />
      <Panel className="hint">
        <label>
          <input type="checkbox" checked={isPlacing} onChange={(event) => setPlacing(event.target.checked)} /> Place the
          labels with edgelabel, and drag a node
        </label>
      </Panel>
    </ReactFlow>
  );
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
