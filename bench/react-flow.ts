// Usage: tsx bench/run.ts react-flow. What a drag step costs through `ReactFlowLabels`, against `LiveLayout` alone.
import { getBezierPath, getSmoothStepPath, getStraightPath } from '@xyflow/react';
import { LiveLayout } from 'edgelabel';
import { fromReactFlow, ReactFlowLabels } from 'edgelabel/react-flow';
import { median, printTable, time } from './measure';
import { seeded } from './scenes';

const [COLUMNS, ROWS, EDGES] = [15, 10, 300];
const [DRAGS, STEPS, WARM_UP] = [40, 25, 10];

const random = seeded(1);
const startNodes = Array.from({ length: COLUMNS * ROWS }, (_, i) => ({
  id: `n${i}`,
  position: { x: 220 * (i % COLUMNS) + 40 * random(), y: 160 * Math.floor(i / COLUMNS) + 30 * random() },
  measured: { width: 150, height: 40 },
  data: { label: `Step ${i}` },
}));
const edges = Array.from({ length: EDGES }, (_, i) => {
  const from = i % (COLUMNS * (ROWS - 1));
  const column = Math.max(0, Math.min((from % COLUMNS) + Math.floor(3 * random()) - 1, COLUMNS - 1));
  const to = from - (from % COLUMNS) + COLUMNS + column;
  return { id: `e${i}`, source: `n${from}`, target: `n${to}`, label: `case ${i}`, markerEnd: { type: 'arrow' } };
});

/** Both get the same steps in turn. `LiveLayout` is handed the node and its edges ready made, outside the timing. */
function compare(getPath: typeof getBezierPath): string[] {
  let nodes = startNodes;
  const store = new ReactFlowLabels({ getPath });
  store.update({ nodes, edges });
  const live = new LiveLayout(fromReactFlow({ nodes, edges }, { getPath }));
  const [alone, stored]: number[][] = [[], []];
  for (let drag = 0; drag < WARM_UP + DRAGS; drag++) {
    const index = Math.floor(random() * nodes.length);
    const [dx, dy] = [6 * random() - 3, 4 * random() - 2];
    for (let step = 0; step < STEPS; step++) {
      const { id, position } = nodes[index];
      nodes = nodes.with(index, { ...nodes[index], position: { x: position.x + dx, y: position.y + dy } });
      const own = edges.filter(({ source, target }) => source === id || target === id);
      const scene = fromReactFlow({ nodes, edges: own }, { getPath });
      const edit = (): void => {
        live.setNode(scene.nodes[index]);
        for (const edge of scene.edges) live.setEdge(edge);
        live.update();
      };
      const runs = [() => alone.push(time(edit)), () => stored.push(time(() => store.update({ nodes, edges })))];
      for (const run of step % 2 ? runs : runs.reverse()) run();
    }
  }
  const [base, ours] = [alone, stored].map((times) => median(times.slice(WARM_UP * STEPS)));
  return [base.toFixed(2), ours.toFixed(2), (ours / base).toFixed(2)];
}

const paths = { Bézier: getBezierPath, 'Smooth step': getSmoothStepPath, Straight: getStraightPath };
printTable(
  `A drag step in a flow of ${EDGES} edges, median`,
  ['Edges', 'LiveLayout, ms', 'ReactFlowLabels, ms', 'Ratio'],
  Object.entries(paths).map(([name, getPath]) => [name, ...compare(getPath)]),
);
