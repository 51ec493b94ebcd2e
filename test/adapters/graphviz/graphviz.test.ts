import { describe, expect, test } from 'vitest';
import { fromGraphviz, placeGraphvizLabels, toGraphviz } from '../../../src/adapters/graphviz';
import { styleOf } from '../../../src/adapters/graphviz/text';
import { checkLayout } from '../../../src/placement';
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
import { DOT_RICH, dotOrder, viz } from '../host-samples';

const rich = deepFreeze(viz.renderJSON(DOT_RICH));
const labelsOf = ({ scene }) =>
  Object.fromEntries(scene.edges.flatMap(({ labels = [] }) => labels.map((l) => [l.id, l])));
const json0 = (source) => JSON.parse(viz.renderString(source, { format: 'json0' }));

describe('reading', () => {
  test('y points down, and inches become points', () => {
    const { scene, layout } = fromGraphviz(viz.renderJSON('digraph { a -> b [label=x]; b [shape=box] }'));
    expect(scene.nodes).toMatchObject([
      { id: 'a', x: 0, y: expect.closeTo(0), width: 54, height: 36, shape: 'ellipse', text: 'a' },
      { id: 'b', y: expect.closeTo(88.8), shape: 'rect' },
    ]);
    expectSameBoxes(layout, { labels: [{ id: 'a->b:label', cx: 30.5, cy: 62.4, width: 7, height: 16.8 }] });
  });

  test.each(['dot', 'neato', 'fdp', 'circo', 'twopi'])(
    'the edges of %s reach their nodes, arrowheads too',
    (engine) => {
      const { scene } = fromGraphviz(viz.renderJSON(dotOrder('label'), { engine }));
      expectEdgesMeetNodes(scene, 1);
      expect(new Set(scene.edges.map(({ id }) => id)).size).toBe(11);
    },
  );

  test('output made with -y gives the same scene', () => {
    const inverted = fromGraphviz(viz.renderJSON(DOT_RICH, { yInvert: true }));
    expectSameBoxes(inverted.layout, fromGraphviz(rich).layout, 1);
    expectEdgesMeetNodes(inverted.scene, 1);
  });

  test('clusters are groups; titles and external labels of nodes are obstacles', () => {
    const { nodes, obstacles } = fromGraphviz(rich).scene;
    const [stock, inner] = nodes.filter(({ group }) => group);
    expect([stock.text, inner.text]).toEqual(['Stock', undefined]);
    expect(obstacles.map(({ id }) => id)).toEqual(['Shelf:xlabel', 'cluster_stock:label', 'shop:label']);
    expect(obstacles[1].y - stock.y).toBeCloseTo(4, 0);
    expect(nodes.find(({ id }) => id === 'Shelf').text).toBe('Shelf\nof shop');
  });

  test('each kind of label has its own text, size and end, and invisible edges are left out', () => {
    const reading = fromGraphviz(rich);
    expect(reading.scene.edges.map(({ id, arrows }) => `${id} ${arrows}`).sort()).toEqual([
      'Box->Box target',
      'Buyer->Box target',
      'Buyer->Shelf both',
      'Shelf->Box none',
    ]);
    expect(labelsOf(reading)).toMatchObject({
      'Buyer->Shelf:label': { text: 'picks\none or more', height: expect.closeTo(33.6, 1) },
      'Buyer->Shelf:xlabel': { text: 'often', height: expect.closeTo(16.8, 1) },
      'Buyer->Shelf:taillabel': { text: '1', near: 'source', width: expect.closeTo(7, 1) },
      'Buyer->Shelf:headlabel': { text: '0..*', near: 'target' },
      'Buyer->Box:label': { height: expect.closeTo(28.8, 1) },
      'Shelf->Box:label': { height: expect.closeTo(24, 1), style: { fontSize: 20 } },
    });
  });

  test('without drawing operations, text is measured to about the same size', () => {
    const source = String.raw`digraph g { a -> b [label="\E of \G\lsecond", headlabel=head, labelfontsize=9,
      taillabel=<<i>one</i><br/>two>] }`;
    const [drawn, measured] = [viz.renderJSON(source), json0(source)].map((graph) => labelsOf(fromGraphviz(graph)));
    expect(Object.keys(measured)).toEqual(Object.keys(drawn));
    for (const [id, { text, width, height }] of Object.entries(drawn)) {
      expect(measured[id].text).toBe(text);
      expect(Math.abs(measured[id].width - width)).toBeLessThan(1);
      expect(Math.abs(measured[id].height - height)).toBeLessThan(5);
    }
  });

  test('the pieces of concentrated edges are joined', () => {
    const source = 'digraph { concentrate=true; a->b->c->d; a->d [label=x]; b->d; e->d; a->e; a->f->g->h; a->h; a->g }';
    const graph = viz.renderJSON(source);
    expect(graph.edges.filter(({ pos }) => pos?.includes(';')).length).toBeGreaterThan(0);
    const { edges } = fromGraphviz(graph).scene;
    expect(edges).toHaveLength(graph.edges.filter(({ pos }) => pos).length);
  });

  test('orthogonal routes and undirected graphs are read', () => {
    const { scene } = fromGraphviz(viz.renderJSON('graph { splines=ortho; a -- b [xlabel=x]; a -- c; b -- c }'));
    expect(scene.edges[0]).toMatchObject({ id: 'a--b', arrows: 'none' });
    expectEdgesMeetNodes(scene, 1);
  });

  test('an empty graph, numbers as strings and null for absent fields are read', () => {
    expect(fromGraphviz(viz.renderJSON('digraph {}')).scene).toEqual({ nodes: [], edges: [] });
    expect(fromGraphviz(loosely(rich, ['xlp', 'lp', '_hldraw_', 'points']))).toEqual(fromGraphviz(rich));
  });

  test.each([
    ['Times-Roman', { fontFamily: 'Times, serif' }],
    ['Times New Roman', { fontFamily: 'Times New Roman, serif' }],
    ['Helvetica-BoldOblique', { fontFamily: 'Helvetica, sans-serif', fontWeight: 'bold', fontStyle: 'italic' }],
    ['Times-Italic', { fontFamily: 'Times, serif', fontStyle: 'italic' }],
    ['Arial Bold Italic', { fontFamily: 'Arial, sans-serif', fontWeight: 'bold', fontStyle: 'italic' }],
    ['monospace', { fontFamily: 'monospace' }],
  ])('the font %s becomes CSS', (name, style) => {
    expect(styleOf(name, 9)).toEqual({ ...style, fontSize: 9 });
  });

  const withEdge = (fields) => ({ ...rich, edges: [{ ...rich.edges[0], ...fields }] });
  test.each([
    [JSON.parse(viz.renderString('digraph { a }', { format: 'dot_json' })), 'lay the graph out with dot -Tjson'],
    [withEdge({ pos: '0,0 1,1' }), 'a spline of 3n + 1 points'],
    [withEdge({ lp: '1' }), 'graph.edges[0].lp is "1"; expected "x,y"'],
    [withEdge({ head: 99 }), 'graph.edges[0].head is 99; expected the _gvid of a node'],
    [withEdge({ pos: `0,0${' 1e9,1e9 -1e9,1e9 0,0'.repeat(100)}` }), 'past their limit'],
  ])('bad graph %# is refused by name', (graph, message) => {
    expect(() => fromGraphviz(graph)).toThrow(message);
  });
});

describe('writing', () => {
  test.each(['dot', 'neato', 'circo'])('after %s only labels and the canvas change, for the better', (engine) => {
    const graph = deepFreeze(viz.renderJSON(dotOrder(), { engine }));
    const placed = placeGraphvizLabels(graph);
    const allowed = /^(bb|_draw_\.\d\.points\..*|edges\.\d+\.(xlp|_ldraw_\.\d\.pt\.[01]))$/;
    expect(differences(graph, placed).filter((path) => !allowed.test(path))).toEqual([]);
    expectNoWorse(fromGraphviz(graph), fromGraphviz(placed));
    expect(summaryOf(fromGraphviz(placed)).clean).toBeGreaterThan(summaryOf(fromGraphviz(graph)).clean);
  });

  test('a good drawing is not disturbed', () => {
    const graph = viz.renderJSON('digraph { a -> b [label=one]; b -> c [label=two] }');
    expect(placeGraphvizLabels(graph)).toEqual(graph);
  });

  test('a label that only its own edge strikes through moves aside, unless the edge is where it is wanted', () => {
    const graph = viz.renderJSON('digraph { a -> b [label="struck out"] }');
    const [box] = fromGraphviz(graph).layout.labels;
    const struck = toGraphviz(graph, { labels: [{ ...box, cx: fromGraphviz(graph).scene.edges[0].points[0].x }] });
    const report = (data) => checkLayout(fromGraphviz(data).scene, fromGraphviz(data).layout).labels;
    expect(report(struck)).toMatchObject([{ defects: [], onEdge: true }]);
    expect(report(placeGraphvizLabels(struck))).toMatchObject([{ defects: [], onEdge: false }]);
    expect(placeGraphvizLabels(struck, { preferences: { side: 'on' } })).toEqual(struck);
  });

  test.each([
    ['json', rich],
    ['json with -y', viz.renderJSON(DOT_RICH, { yInvert: true })],
    ['json0', json0(DOT_RICH)],
  ])('boxes read back from %s with their sizes', (_, graph) => {
    const wanted = shiftedBy(fromGraphviz(graph).layout, -9, 11);
    expectSameBoxes(fromGraphviz(toGraphviz(graph, wanted)).layout, wanted, 1);
  });

  test('label and xlabel move apart, although one list draws both', () => {
    const { layout } = fromGraphviz(rich);
    const wanted = { labels: layout.labels.map((box) => (box.id.endsWith(':xlabel') ? { ...box, cy: 150 } : box)) };
    const written = toGraphviz(rich, wanted);
    expectSameBoxes(fromGraphviz(written).layout, wanted, 1);
    expect(differences(rich, written)).toHaveLength(2);
  });

  test('the leader of a decorated label still ends on its edge', () => {
    const written = toGraphviz(rich, shiftedBy(fromGraphviz(rich).layout, 20, 5));
    const [x, y] = written.edges.find(({ decorate }) => decorate)._ldraw_.at(-1).points[2];
    const { points } = fromGraphviz(written).scene.edges.find(({ id }) => id === 'Shelf->Box');
    expect(distanceToRoute(points, { x, y: Number(written.bb.split(',')[3]) - y })).toBeLessThan(0.01);
  });

  test.each([
    [false, '-25,0,54,144.8'],
    [true, '-25,124.8,54,-20'],
  ])('bb and the background grow to hold a label, with yInvert %s', (yInvert, bb) => {
    const graph = viz.renderJSON('digraph { a -> b [label=x] }', { yInvert });
    const written = toGraphviz(graph, { labels: [{ id: 'a->b:label', cx: -20, cy: -10, width: 10, height: 20 }] });
    const { points } = written._draw_.at(-1);
    expect([written.bb, [...points[0], ...points[2]].join()]).toEqual([bb, bb]);
  });
});
