import { expect, test } from 'vitest';
import { fromGraphviz, placeGraphvizLabels, toDot, toGraphviz } from '../../../src/adapters/graphviz';
import { expectSameBoxes, shiftedBy } from '../host-checks';
import { DOT_RICH, dotOrder, viz } from '../host-samples';

/** Graphviz moves the whole drawing to the origin, so everything is counted from the first node. */
function fromFirstNode(graph) {
  const { scene, layout } = fromGraphviz(graph);
  const [{ x, y }] = scene.nodes;
  const rects = [...scene.nodes, ...(scene.obstacles ?? []).filter(({ id }) => !/^(shop|order):label/.test(id))];
  const boxes = rects.map((rect) => ({ ...rect, cx: rect.x, cy: rect.y }));
  const ends = scene.edges.map(({ id, points }) => ({ id, cx: points[1].x, cy: points[1].y, width: 0, height: 0 }));
  return shiftedBy({ labels: [...boxes, ...ends, ...layout.labels].sort((a, b) => (a.id < b.id ? -1 : 1)) }, -x, -y);
}

const redrawn = (graph) => viz.renderJSON(toDot(graph), { engine: 'nop2' });
const withGraph = (attributes) => dotOrder().replace('{', `{ ${attributes};`);

test.each([
  ['dot', DOT_RICH],
  ['dot', dotOrder()],
  ['dot', withGraph('rankdir=LR; splines=ortho')],
  ['dot', withGraph('concentrate=true')],
  ['dot', withGraph('size="9,9"; ratio=fill')],
  ['dot', withGraph('layout=circo')],
  ['neato', withGraph('overlap=false; splines=true; pack=true; x -> y [label=apart]')],
  ['fdp', withGraph('subgraph cluster_a { label=A; cart; checkout }')],
])('Graphviz draws result %# of %s just as it was placed', (engine, source) => {
  const placed = placeGraphvizLabels(viz.renderJSON(source, { engine }));
  expectSameBoxes(fromFirstNode(redrawn(placed)), fromFirstNode(placed), 0.5);
});

test('the SVG has the same elements, ids, colours and text as before', () => {
  const elements = (svg) =>
    svg
      .replace(/ (x|y|[xy][12]|c[xy]|r[xy]|d|points|width|height|viewBox|transform)="[^"]*"/g, '')
      .replace(/l_\d+/g, 'gradient')
      .split('\n')
      .sort();
  const svg = viz.renderString(toDot(placeGraphvizLabels(viz.renderJSON(DOT_RICH))), { engine: 'nop2', format: 'svg' });
  expect(elements(svg)).toEqual(elements(viz.renderString(DOT_RICH, { format: 'svg' })));
});

test('a label far outside the drawing is inside the picture', () => {
  const graph = viz.renderJSON('digraph { a -> b [xlabel=x, headlabel=h, taillabel=t] }');
  const again = redrawn(toGraphviz(graph, shiftedBy(fromGraphviz(graph).layout, -100, -100)));
  const left = Number.parseFloat(again.bb);
  for (const { cx, cy, width, height } of fromGraphviz(again).layout.labels) {
    expect(Math.min(cx - width / 2 - left, cy - height / 2)).toBeGreaterThan(-0.1);
  }
});

test('quotes, backslashes and records survive', () => {
  const source = String.raw`strict graph { "a \"b\" \\" -- "node" [label="x\\y\n\"z\""];
    r [shape=record, label="<b> one|<i> \<two\>"]; r:i -- "node" }`;
  const graph = viz.renderJSON(source);
  const texts = (data) => JSON.stringify(data).match(/"(text|name)":"(\\.|[^"\\%])*"/g);
  expect(texts(redrawn(graph))).toEqual(texts(graph));
});

test('a value cannot break out of its quotes or brackets', () => {
  const graph = viz.renderJSON('digraph { a; b }');
  graph.objects[0].tooltip = 'x\\"] c [pos="0,0';
  graph.objects[1].label = '<b>x</b>>] d [pos="0,0" label=<';
  expect(redrawn(graph).objects.map(({ name }) => name)).toEqual(['a', 'b']);
});

test('output with y pointing down, and subgraphs in a cycle, are refused', () => {
  expect(() => toDot(viz.renderJSON('digraph { a }', { yInvert: true }))).toThrow('leave out -y');
  const graph = viz.renderJSON(DOT_RICH);
  graph.objects[1].subgraphs = [0];
  expect(() => toDot(graph)).toThrow('is in a cycle');
});
