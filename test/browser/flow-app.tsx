// The app of placed-labels.test.ts. `show` draws a flow for each argument.
import { BaseEdge, EdgeLabelRenderer, getBezierPath, ReactFlow, useInternalNode } from '@xyflow/react';
import { PlacedLabels } from 'edgelabel/react';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

function HtmlEdge(props) {
  const [path, x, y] = getBezierPath(props);
  const transform = `translate(-50%, -50%) translate(${x}px, ${y}px)`;
  return (
    <>
      <BaseEdge path={path} />
      <EdgeLabelRenderer>
        <div
          data-edge-label={props.data?.isUnmarked ? undefined : props.id}
          className="nopan"
          style={{ position: 'absolute', transform, background: 'gold', pointerEvents: 'all' }}
        >
          {props.label}
        </div>
      </EdgeLabelRenderer>
    </>
  );
}

/** From centre to centre, whatever the handles. */
function FloatingEdge({ source, target, label }) {
  const [a, b] = [useInternalNode(source), useInternalNode(target)].map(({ position }) => [
    position.x + 75,
    position.y + 18,
  ]);
  return <BaseEdge path={`M${a} L${b}`} label={label} labelX={(a[0] + b[0]) / 2} labelY={(a[1] + b[1]) / 2} />;
}

const edgeTypes = {
  html: HtmlEdge,
  floating: FloatingEdge,
  empty: ({ label }) => <BaseEdge path="" label={label} labelX={300} labelY={100} />,
};

const ELEMENTS = { tspan: <tspan fontWeight="bold">an element</tspan> };
const root = createRoot(document.getElementById('root'));

function Flow({ nodes, edges, placed = {}, ...props }) {
  const withElements = edges.map((edge) => ({ ...edge, label: ELEMENTS[edge.label] ?? edge.label }));
  return (
    <ReactFlow
      defaultNodes={nodes}
      edges={withElements}
      edgeTypes={edgeTypes}
      defaultViewport={{ x: 200, y: 40, zoom: 1.25 }}
      {...props}
    >
      {placed && (
        <PlacedLabels
          onWarning={(message) => window.warnings.push(message)}
          onPinsChange={(pins) => Object.assign(window, { pins })}
          {...placed}
        />
      )}
    </ReactFlow>
  );
}

window.warnings = [];
window.show = (flows) =>
  flushSync(() =>
    root.render(
      <StrictMode>
        {flows.map(({ name = 'flow', ...flow }) => (
          <div key={name} id={name} style={{ height: 800 / flows.length }}>
            <Flow {...flow} />
          </div>
        ))}
      </StrictMode>,
    ),
  );
