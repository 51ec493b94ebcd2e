import dagre from '@dagrejs/dagre';
import { json } from '@dagrejs/graphlib';
import { describe, expect, test } from 'vitest';
import { fromDagre, placeDagreLabels, toDagre } from '../../../src/adapters/dagre';
import { checkLayout } from '../../../src/placement';
import {
  deepFreeze,
  differences,
  expectEdgesMeetNodes,
  expectNoWorse,
  expectSameBoxes,
  loosely,
  shiftedBy,
  summaryOf,
} from '../host-checks';
import { dagreOrder, ORDER } from '../host-samples';

const toJSON = (graph) => JSON.parse(JSON.stringify(json.write(graph)));

function pair(edge, { directed = true, ids = ['a', 'b'], node = {}, graph: graphValue = {} } = {}) {
  const graph = new dagre.graphlib.Graph({ directed }).setGraph({ ...graphValue });
  for (const id of ids) graph.setNode(id, { width: 40, height: 20, ...node });
  graph.setEdge(ids[0], ids[1], { ...edge });
  dagre.layout(graph);
  return graph;
}

describe('reading', () => {
  test('centres become corners, and the label is where dagre put it', () => {
    const { scene, layout } = fromDagre(pair({ label: 'go', width: 30, height: 10, labelpos: 'c' }));
    expect(scene.nodes).toMatchObject([
      { id: 'a', x: 0, y: 0, width: 40, height: 20 },
      { id: 'b', x: 0, y: 80 },
    ]);
    expect(scene.edges).toMatchObject([
      { id: 'a->b', arrows: 'target', labels: [{ text: 'go', preferences: { side: 'on' } }] },
    ]);
    expect(layout.labels).toEqual([{ id: 'a->b', cx: 20, cy: 50, width: 30, height: 10, angle: 0 }]);
  });

  test.each(['TB', 'BT', 'LR', 'RL'])('edges run from source to target with rankdir %s', (rankdir) => {
    const { scene } = fromDagre(dagreOrder({ rankdir }));
    expect(scene.edges.map(({ source, target, labels }) => [source, target, labels[0].text])).toEqual(ORDER);
    // dagre 3.1 draws a loop apart from its node.
    expectEdgesMeetNodes({ ...scene, edges: scene.edges.filter(({ source, target }) => source !== target) }, 1e-6);
  });

  test('a live graph, its JSON and loosely saved JSON give one scene', () => {
    const graph = dagreOrder();
    expect(fromDagre(toJSON(graph))).toEqual(fromDagre(graph));
    expect(fromDagre(loosely(toJSON(graph), ['parent', 'name', 'shape']))).toEqual(fromDagre(graph));
  });

  test('a cluster is a group, with its title as an obstacle at the top or bottom', () => {
    const graph = dagreOrder();
    const { x, y, height } = graph.node('warehouse');
    const { nodes, obstacles } = fromDagre(graph).scene;
    expect(nodes.filter(({ group }) => group)).toMatchObject([{ id: 'warehouse', text: 'Warehouse' }]);
    expect([obstacles[0].x + obstacles[0].width / 2, obstacles[0].y]).toEqual([expect.closeTo(x), y - height / 2]);
    graph.node('warehouse').clusterLabelPos = 'bottom';
    const [low] = fromDagre(graph).scene.obstacles;
    expect(low.y + low.height).toBeCloseTo(y + height / 2);
  });

  test('shapes and the lack of arrowheads carry over', () => {
    const { scene } = fromDagre(pair({ arrowhead: 'undirected' }, { node: { shape: 'circle' } }));
    expect([scene.nodes[0].shape, scene.edges[0].arrows]).toEqual(['ellipse', 'none']);
    expect(fromDagre(pair({}, { directed: false })).scene.edges[0].arrows).toBe('none');
  });

  test('ids may be numbers or "__proto__", and edge ids that would clash are told apart', () => {
    const node = (v) => ({ v, value: { x: 0, y: 0 } });
    const edge = (v, w) => ({ v, w, value: { points: [{ x: 0, y: 0 }] } });
    const nodes = [1, '__proto__', 'a->b', 'c', 'a', 'b->c'].map(node);
    const { scene } = fromDagre({ nodes, edges: [edge('1', '__proto__'), edge('a->b', 'c'), edge('a', 'b->c')] });
    expect(scene.edges.map(({ id }) => id)).toEqual(['1->__proto__', 'a->b->c', 'a->b->c#2']);
  });

  const at = { x: 0, y: 0 };
  const chain = (count) => Array.from({ length: count }, (_, v) => ({ v, value: at, parent: v ? v - 1 : null }));
  test.each([
    [{ nodes: [{ v: 'a', value: { width: 9 } }] }, 'graph.nodes[0].value.x is missing; expected a position; run dagre'],
    [{ nodes: [{ v: 'a', value: at }], edges: [{ v: 'a', w: 'a' }] }, 'run dagre.layout first'],
    [{ nodes: [{ v: 'a', value: at }], edges: [{ v: 'a', w: 'z' }] }, 'graph.edges[0].w is "z"'],
    [{ nodes: [{ v: 'a', value: at, parent: 'a' }] }, 'form a cycle'],
    [{ nodes: [{ v: 'a', value: at, parent: 'z' }] }, 'graph.nodes[0].parent is "z"'],
    [{ nodes: [...chain(1), ...chain(1)] }, 'an id that no other node has'],
    [{ nodes: chain(202) }, 'nested over 200 deep'],
    [{}, 'graph.nodes is missing'],
  ])('bad graph %# is refused by name', (graph, message) => {
    expect(() => fromDagre(graph)).toThrow(message);
  });
});

describe('writing', () => {
  test('JSON is copied, and only label centres and the size change', () => {
    const graph = deepFreeze(toJSON(dagreOrder()));
    const placed = placeDagreLabels(graph);
    const changed = differences(graph, placed);
    expect(changed.length).toBeGreaterThan(0);
    expect(changed.filter((path) => !/^(edges\.\d+\.value\.[xy]|value\.(width|height))$/.test(path))).toEqual([]);
    expectNoWorse(fromDagre(graph), fromDagre(placed));
    expect(summaryOf(fromDagre(graph)).clean).toBeLessThan(ORDER.length);
    expect(summaryOf(fromDagre(placed)).clean).toBe(ORDER.length);
  });

  test('a live graph changes in place, to the same result', () => {
    const graph = dagreOrder();
    const expected = placeDagreLabels(toJSON(graph));
    expect(placeDagreLabels(graph)).toBe(graph);
    expect(toJSON(graph)).toEqual(expected);
  });

  test('a good drawing is not disturbed', () => {
    const graph = toJSON(pair({ width: 30, height: 10 }));
    expect(placeDagreLabels(graph)).toEqual(graph);
  });

  test('boxes read back, and the graph grows to hold them with its margins', () => {
    const graph = toJSON(pair({ width: 30, height: 10, labelpos: 'c' }, { graph: { marginx: 5, marginy: 7 } }));
    const wanted = shiftedBy(fromDagre(graph).layout, 100, 200);
    const written = toDagre(graph, wanted);
    expectSameBoxes(fromDagre(written).layout, wanted);
    expect(written.value).toMatchObject({ width: 25 + 100 + 15 + 5, height: 57 + 200 + 5 + 7 });
  });

  test('a label with text but no size is measured, and placed inside the canvas', () => {
    const graph = pair({ label: 'a rather long label' });
    expect(graph.edge('a', 'b').x).toBeUndefined();
    const style = { fontSize: 20 };
    const { scene, layout } = fromDagre(placeDagreLabels(graph, { style }), { style });
    const [{ cx, width }] = layout.labels;
    expect(width).toBeGreaterThan(150);
    expect(cx - width / 2).toBeGreaterThanOrEqual(0);
    expect(graph.graph().width).toBeGreaterThanOrEqual(cx + width / 2);
    expect(checkLayout(scene, layout).labels).toMatchObject([{ defects: [], onEdge: false }]);
  });

  test('a refused layout leaves a live graph as it was', () => {
    const graph = dagreOrder();
    const before = toJSON(graph);
    const layout = shiftedBy(fromDagre(graph).layout, 5, 5);
    layout.labels.at(-1).angle = 1;
    expect(() => toDagre(graph, layout)).toThrow('is turned, which dagre cannot store');
    expect(toJSON(graph)).toEqual(before);
  });
});
