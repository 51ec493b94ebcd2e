import { Panel, ReactFlow } from '@xyflow/react';
import { PlacedLabels } from 'edgelabel/react';
import { type ReactNode, StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { initialEdges, initialNodes } from './diagram';
import './style.css';

function App(): ReactNode {
  const [isPlacing, setPlacing] = useState(true);
  return (
    <ReactFlow defaultNodes={initialNodes} defaultEdges={initialEdges} fitView fitViewOptions={{ padding: 0.25 }}>
      {isPlacing && <PlacedLabels />}
      <Panel className="hint">
        <label>
          <input type="checkbox" checked={isPlacing} onChange={(event) => setPlacing(event.target.checked)} /> Place the
          labels with edgelabel, and drag a node or a label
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
