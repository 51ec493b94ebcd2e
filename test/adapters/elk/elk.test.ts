import { describe, expect, test } from 'vitest';
import { fromElk, placeElkLabels, toElk } from '../../../src/adapters/elk';
import {
  deepFreeze,
  differences,
  distanceToRoute,
  expectEdgesMeetNodes,
  expectNoWorse,
  expectSameBoxes,
  loosely,
  shiftedBy,
  summaryOf,
} from '../host-checks';
import { elkLabel, elkNested, elkOrder, runElk } from '../host-samples';

const box = (id, more = {}) => ({ id, width: 40, height: 30, ...more });
const pair = (labels, edge = { sources: ['a'], targets: ['b'] }) => ({
  id: 'root',
  children: [box('a'), box('b')],
  edges: [{ id: 'e', ...edge, labels }],
});
const toHundredths = (value) =>
  JSON.parse(JSON.stringify(value, (_, field) => (typeof field === 'number' ? Math.round(field * 100) / 100 : field)));

describe('coordinates', async () => {
  const plain = await runElk(elkNested());
  const expected = toHundredths(fromElk(plain));

  test('nested nodes and edges become absolute', () => {
    expectEdgesMeetNodes(expected.scene, 6);
    expect(expected.scene.nodes.filter(({ group }) => group).map(({ id }) => id)).toEqual(['cloud', 'zone']);
    expect(expected.scene.edges.find(({ id }) => id === 'query')).toMatchObject({ source: 'api', target: 'db' });
    expect(summaryOf(expected)).toMatchObject({ labels: 4, clean: 4 });
  });

  test('titles, ports and port labels are obstacles', () => {
    const { nodes, obstacles } = expected.scene;
    const [cloud, api] = ['cloud', 'api'].map((id) => nodes.find((node) => node.id === id));
    expect(cloud.text).toBe('Cloud');
    expect(obstacles).toMatchObject([
      { id: 'cloud:label', y: cloud.y + 5 },
      { id: 'out', x: api.x + api.width },
      { id: 'out:label', x: api.x + api.width + 7 },
    ]);
  });

  const absolute = { 'org.eclipse.elk.json.shapeCoords': 'ROOT', edgeCoords: 'ROOT' };
  test.each([
    ['edges from the root', { 'elk.json.edgeCoords': 'ROOT' }, {}, {}],
    ['edges from their parents', { 'json.edgeCoords': 'PARENT' }, {}, {}],
    ['shapes from the root', { 'json.shapeCoords': 'ROOT' }, {}, {}],
    ['everything from the root', absolute, {}, {}],
    ['a mode set on a group', {}, absolute, {}],
    ['a mode passed to elk.layout', {}, {}, absolute],
  ])('%s: the same scene, and boxes read back', async (_, rootOptions, groupOptions, layoutOptions) => {
    const graph = await runElk(elkNested(rootOptions, groupOptions), layoutOptions);
    expect(graph.children).not.toEqual(plain.children);
    expect(toHundredths(fromElk(graph, { layoutOptions }))).toEqual(expected);
    const wanted = shiftedBy(expected.layout, 7, -3);
    expectSameBoxes(fromElk(toElk(graph, wanted, { layoutOptions }), { layoutOptions }).layout, wanted);
  });

  test.each(['ROOT', 'PARENT'])('an edge mode %s that is recorded nowhere is recognised', async (edgeCoords) => {
    expect(toHundredths(fromElk(await runElk(elkNested(), { edgeCoords })))).toEqual(expected);
  });

  test('without `container`, as older versions write it, the container is worked out', () => {
    const old = JSON.parse(JSON.stringify(plain, (name, value) => (name === 'container' ? undefined : value)));
    expect(toHundredths(fromElk(old))).toEqual(expected);
  });

  test('numbers as strings and null for absent fields change nothing', () => {
    const loose = loosely(plain, ['children', 'ports', 'labels', 'edges', 'bendPoints', 'properties']);
    expect(toHundredths(fromElk(loose))).toEqual(expected);
  });
});

describe('routes', () => {
  test.each([
    [{ 'elk.edgeRouting': 'SPLINES' }, {}],
    [{}, { 'elk.edgeRouting': 'SPLINES' }],
  ])('the bend points of splines are control points', async (own, layoutOptions) => {
    const graph = await runElk(elkOrder(own), layoutOptions);
    const { edges } = fromElk(graph, { layoutOptions }).scene;
    graph.edges.forEach(({ sections: [{ startPoint, bendPoints, endPoint }] }, i) => {
      const [a, b, c, d] = [startPoint, ...bendPoints, endPoint];
      const middle = (axis) => (a[axis] + 3 * b[axis] + 3 * c[axis] + d[axis]) / 8;
      expect(distanceToRoute(edges[i].points, { x: middle('x'), y: middle('y') })).toBeLessThan(0.11);
    });
  });

  test('a group does not inherit splines', async () => {
    const graph = await runElk(elkNested({ edgeRouting: 'SPLINES' }));
    expect(fromElk(graph).scene.edges.find(({ id }) => id === 'vacuum').points).toHaveLength(4);
  });

  test('numeric ids and the older form of an edge are read', async () => {
    const graph = { id: 0, children: [box(1), box(2)], edges: [{ id: 3, source: 1, target: 2 }] };
    const laidOut = await runElk(graph);
    const { scene } = fromElk(laidOut);
    expect(scene.edges).toMatchObject([{ id: '3', source: '1', target: '2' }]);
    const [{ startPoint: sourcePoint, endPoint: targetPoint }] = laidOut.edges[0].sections;
    expect(fromElk({ ...laidOut, edges: [{ ...graph.edges[0], sourcePoint, targetPoint }] }).scene).toEqual(scene);
  });

  // No algorithm of elkjs takes a hyperedge, so this one is written out.
  test('a hyperedge becomes a line for each branch, and a label joins the nearest', () => {
    const section = (x1, y1, x2, y2) => ({ startPoint: { x: x1, y: y1 }, endPoint: { x: x2, y: y2 } });
    const children = [box('a', { x: 0, y: 0 }), box('b', { x: 200, y: 0 }), box('c', { x: 80, y: 150 })];
    const sections = [section(100, 15, 200, 15), section(100, 15, 100, 150), section(40, 15, 100, 15)];
    const labels = [{ ...elkLabel('down'), x: 104, y: 80 }];
    const graph = { id: 'root', children, edges: [{ id: 'h', sources: ['a'], targets: ['c', 'b'], sections, labels }] };
    const { edges } = fromElk(graph).scene;
    expect(edges).toMatchObject([
      { id: 'h', source: 'a', target: 'b', arrows: 'target' },
      { id: 'h#2', target: 'c', arrows: 'target', labels: [{ text: 'down' }] },
    ]);
    expect(edges[0].points[0]).toEqual({ x: 40, y: 15 });
    expect(placeElkLabels(graph)).toEqual(graph);
  });

  test('the label of an edge that ELK has not routed is placed between its nodes', async () => {
    const graph = await runElk({ ...pair([elkLabel('x')]), layoutOptions: { algorithm: 'box' } });
    expect(graph.edges[0].sections).toBeUndefined();
    expect(summaryOf(fromElk(placeElkLabels(graph)))).toMatchObject({ labels: 1, clean: 1 });
  });
});

describe('labels', () => {
  test('placement, inline, noLayout and empty labels', async () => {
    const labels = [
      elkLabel('tail', { 'elk.edgeLabels.placement': 'TAIL' }),
      { ...elkLabel('head', { 'org.eclipse.elk.edgeLabels.placement': 'HEAD' }), id: 'mine' },
      elkLabel('inline', { 'edgeLabels.inline': 'true' }),
      { ...elkLabel('fixed', { noLayout: true }), x: 3, y: 4 },
      { text: '' },
    ];
    const { scene } = fromElk(await runElk(pair(labels)));
    expect(scene.edges[0].labels).toMatchObject([
      { id: 'e:0', near: 'source' },
      { id: 'mine', near: 'target' },
      { id: 'e:2', preferences: { side: 'on' } },
    ]);
    expect(scene.obstacles).toMatchObject([{ id: 'e:3', x: 3, y: 4 }]);
  });

  test('a sized label that ELK skips for having no text, and a text without a size, are both placed', async () => {
    const graph = await runElk(pair([{ text: '', width: 12, height: 12 }, { text: 'measure me' }]));
    expect(summaryOf(fromElk(graph)).clean).toBe(0);
    const placed = placeElkLabels(graph);
    expect(summaryOf(fromElk(placed))).toMatchObject({ labels: 2, clean: 2 });
    expect(placed.edges[0].labels[1]).toMatchObject({ width: 0, height: 0 });
  });
});

describe('placing', () => {
  test.each(['stress', 'force', 'mrtree'])('after %s only label positions and the size change', async (algorithm) => {
    const graph = deepFreeze(await runElk(elkOrder({ algorithm, 'stress.desiredEdgeLength': 150 })));
    const placed = placeElkLabels(graph);
    const allowed = /^(edges\.\d+\.labels\.0\.[xy]|width|height)$/;
    expect(differences(graph, placed).filter((path) => !allowed.test(path))).toEqual([]);
    expectNoWorse(fromElk(graph), fromElk(placed));
    expect(summaryOf(fromElk(placed)).clean).toBeGreaterThan(summaryOf(fromElk(graph)).clean);
    for (const { x, y, width, height } of placed.edges.flatMap(({ labels }) => labels)) {
      expect(Math.min(x, y, placed.width - x - width, placed.height - y - height)).toBeGreaterThanOrEqual(-0.5);
    }
  });

  test('a good drawing is not disturbed', async () => {
    const graph = await runElk(elkNested());
    expect(placeElkLabels(graph)).toEqual(graph);
  });

  test('the root grows to hold a label, and data that is not JSON is kept', async () => {
    const graph = { ...(await runElk(pair([elkLabel('x')]))), onClick: () => {} };
    const written = toElk(graph, { labels: [{ id: 'e:0', cx: 500, cy: 300, width: 8, height: 14, angle: 0 }] });
    expect(written).toMatchObject({ width: 504, height: 307, onClick: graph.onClick });
    expect(written.edges[0].labels[0]).toMatchObject({ x: 496, y: 293 });
  });
});

describe('bad input', () => {
  const at = { x: 0, y: 0 };
  const cycle = { id: 'a', ...at, children: [] };
  cycle.children.push(cycle);
  const nested = Array.from({ length: 5000 }).reduce((inner, _, id) => ({ id, ...at, children: [inner] }), { id: 'z' });
  test.each([
    [pair([]), 'graph.children[0].x is missing; expected a position; run elk.layout first'],
    [{ children: [box('a', at), box('a', at)] }, 'graph.children[1].id is "a"'],
    [{ children: [box('a', at)], edges: [{ sources: ['a'], targets: ['z'] }] }, 'graph.edges[0].targets[0] is "z"'],
    [{ children: [box('a', at)], edges: [{ sources: [], targets: ['a'] }] }, 'at least one id'],
    [cycle, 'an id that no other node has'],
    [nested, 'nested over 200 deep'],
    [{}, 'graph.children is missing'],
  ])('graph %# is refused by name', (graph, message) => {
    expect(() => fromElk(graph)).toThrow(message);
  });
});
