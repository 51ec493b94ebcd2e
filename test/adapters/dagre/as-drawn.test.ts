import dagre from '@dagrejs/dagre';
import { curveBasis, curveLinear, curveStep } from 'd3';
import { checkLayout } from 'edgelabel';
import { fromDagre, placeDagreLabels } from 'edgelabel/dagre';
import { expect, test } from 'vitest';

function laidOut(edges, node = { width: 60, height: 30 }) {
  const graph = new dagre.graphlib.Graph({ multigraph: true }).setGraph({});
  for (const id of ['shop', 'bank']) graph.setNode(id, { ...node });
  for (const [i, edge] of edges.entries()) graph.setEdge('shop', 'bank', { ...edge }, String(i));
  dagre.layout(graph);
  return graph;
}
const four = (curve, width = 40) => laidOut(Array(4).fill({ label: 'pay', width, height: 14, labelpos: 'c', curve }));

test('with curveBasis, a centred label goes to the curve that is drawn, and then stays', () => {
  const graph = four(curveBasis, 20);
  const offsets = () =>
    graph.edges().map((key) => {
      const { x, points } = graph.edge(key);
      return Math.abs(x - (points[0].x + 4 * points[1].x + points[2].x) / 6);
    });
  expect(offsets()[0]).toBeGreaterThan(10);
  const { layout } = fromDagre(placeDagreLabels(graph));
  expect(Math.max(...offsets())).toBeLessThan(3);
  expect(fromDagre(placeDagreLabels(graph)).layout).toEqual(layout);
});

test('labels too wide for all to be on their curves are clean, and on or just beside them', () => {
  const { scene, layout } = fromDagre(placeDagreLabels(four(curveBasis, 100)));
  const { labels, summary } = checkLayout(scene, layout);
  expect(summary).toMatchObject({ clean: 4, legible: 4 });
  expect(Math.max(...labels.map(({ gap }) => gap))).toBeLessThan(4.1);
});

test('any curve of d3 gives the route', () => {
  const routeBy = (curve) => fromDagre(four(curve)).scene.edges[0].points;
  expect(routeBy(curveLinear)).toEqual(routeBy(undefined));
  const steps = routeBy(curveStep);
  expect(steps.slice(1).every(({ x, y }, i) => x === steps[i].x || y === steps[i].y)).toBe(true);
  expect(() => routeBy(() => 5)).toThrow('graph.edges[0].value.curve is a function; expected a curve of d3-shape');
});

test('a gap that labeloffset asks for stays', () => {
  const graph = laidOut([{ label: 'submit', width: 36, height: 14, labeloffset: 25 }]);
  expect(placeDagreLabels(graph).edge('shop', 'bank', '0')).toMatchObject({ x: 73, y: 62 });
});

test("a stroke's width, its arrowhead and round corners are passed on", () => {
  const { scene } = fromDagre(laidOut([{ style: 'stroke: red; stroke-width: 3px' }], { width: 60, height: 30, rx: 5 }));
  expect(scene.edges[0]).toMatchObject({ strokeWidth: 3, arrowheads: { target: { length: 18, width: 18 } } });
  expect(scene.nodes[0].outline).toEqual({ cornerRadius: 5 });
});

const PADDED = { paddingLeft: 10, paddingRight: 10, paddingTop: 10, paddingBottom: 10 };

test.each([
  [{}, 0],
  [PADDED, 50],
  [{ ...PADDED, clusterLabelPos: 'top' }, 0],
  [{ clusterLabelPos: 'bottom' }, 100],
])('the title of the cluster %j is where it is drawn', (more, percent) => {
  const nodes = [
    { v: 'mail', value: { label: 'Mail', x: 100, y: 100, width: 200, height: 200, ...more } },
    { v: 'inbox', parent: 'mail', value: { x: 100, y: 50, width: 40, height: 20 } },
  ];
  const { y, height } = fromDagre({ nodes, edges: [] }).scene.nodes[0].titleBox;
  expect((100 * y) / (200 - height)).toBeCloseTo(percent);
});

test('a size that dagre-d3 has removed is an error, and one that was never given is a warning', () => {
  const read = (value) => fromDagre({ nodes: [{ v: 'a', value: { x: 0, y: 0, ...value } }], edges: [] });
  expect(() => read(PADDED)).toThrow("graph.nodes[0].value.width is missing; expected a size, which dagre-d3's render");
  expect(read({}).warnings).toEqual([expect.stringContaining('the node "a" has no size')]);
  expect(read({ width: 0, height: 0 })).not.toHaveProperty('warnings');
});

test('a label that is no text and has no size is reported', () => {
  const { layout, warnings } = fromDagre(laidOut([{ label: () => {} }, { label: '' }]));
  expect(layout.labels).toEqual([]);
  expect(warnings).toEqual([expect.stringContaining('the label of "shop->bank:0" is not placed')]);
});
