import { EdgeLabelError } from 'edgelabel';
import { fromGraphml } from 'edgelabel/graphml';
import { describe, expect, test } from 'vitest';
import { Path } from '../../../src/geometry/path';
import { CROWDED, edge, element, graphml, group, label, node, pair } from './yed';

const point = (x, y) => ({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) });
const dot = (id, x, y) => node(id, [x, y, 0, 0]);
const routeOf = (...items) => fromGraphml(graphml(...items)).scene.edges[0].points;
const curve = (kind, ...bends) => routeOf(dot('a', 0, 0), dot('b', 200, 0), edge('e', 'a', 'b', { kind, bends }));
const distanceTo = (points, x, y) => new Path(points).nearestPoint(x, y).distance;

describe('nodes', () => {
  test.each([
    [{ shape: 'ellipse' }, { shape: 'ellipse' }],
    [{ shape: 'diamond' }, { shape: 'diamond' }],
    [{ shape: 'star5' }, {}],
    [{ configuration: 'com.yworks.flowchart.decision' }, { shape: 'diamond' }],
    [{ configuration: 'com.yworks.bpmn.Event.withShadow' }, { shape: 'ellipse', x: 11, width: 20 }],
    [{ configuration: 'somebody.else' }, {}],
  ])('%j is drawn as %j', (options, expected) => {
    const { nodes } = fromGraphml(graphml(node('a', [1, 2, 40, 20], options))).scene;
    expect(nodes).toEqual([{ id: 'a', x: 1, y: 2, width: 40, height: 20, ...expected }]);
  });

  const title = element('y:NodeLabel', { x: 0, y: 0, width: 200, height: 18 }, 'Title');
  const boxes = [
    [10, 10, 200, 100],
    [500, 10, 50, 50],
  ];
  const members = [node('m', [20, 40, 30, 30]), node('n', [100, 40, 30, 30]), edge('within', 'm', 'n')];

  test('an open group holds its members, and its title is an obstacle', () => {
    const { scene } = fromGraphml(graphml(group('g', boxes, members, { inside: title })));
    expect(scene.nodes.map(({ id, x, group }) => [id, x, group])).toEqual([
      ['g', 10, true],
      ['m', 20, undefined],
      ['n', 100, undefined],
    ]);
    expect(scene.obstacles).toEqual([{ id: 'g:0', x: 10, y: 10, width: 200, height: 18 }]);
  });

  test('a closed folder is one node, in which the edges of its members end', () => {
    const folder = group('g', boxes, members, { closed: true });
    const { scene } = fromGraphml(graphml(folder, node('a', [0, 20, 30, 30]), edge('into', 'a', 'm')));
    expect(scene.nodes[0]).toEqual({ id: 'g', x: 500, y: 10, width: 50, height: 50 });
    expect(scene.edges).toMatchObject([{ id: 'into', target: 'g', points: [point(30, 35), point(500, 35)] }]);
  });

  test('a label on a node is its text, and one outside it an obstacle', () => {
    const on = element('y:NodeLabel', { x: 5, y: 5, width: 20, height: 10, fontStyle: 'bolditalic' }, 'on');
    const below = element('y:NodeLabel', { x: 0, y: 44, width: 40, height: 10 }, 'below');
    const { scene } = fromGraphml(graphml(node('a', [100, 100, 40, 40], { inside: below + on })));
    expect(scene.nodes[0]).toMatchObject({ text: 'on', style: { fontWeight: 'bold', fontStyle: 'italic' } });
    expect(scene.obstacles).toMatchObject([{ id: 'a:0', text: 'below', x: 100, y: 144, width: 40, height: 10 }]);
  });
});

describe('routes', () => {
  test.each([
    ['rectangle', 20],
    ['roundrectangle', 16 + 4 / Math.SQRT2],
    ['ellipse', 20 / Math.SQRT2],
    ['diamond', 10],
    ['triangle', 20],
    ['triangle2', 20 / 3],
  ])('a diagonal leaves a %s at %d', (shape, at) => {
    const points = routeOf(node('a', [-20, -20, 40, 40], { shape }), dot('b', 100, 100), edge('e', 'a', 'b'));
    expect(points).toEqual([point(at, at), point(100, 100)]);
  });

  test('ports count from the centres, and one outside its node is not cut', () => {
    const options = { ports: { sy: 10, tx: -30 }, bends: [[100, 30]] };
    const points = routeOf(node('a', [0, 0, 40, 40]), node('b', [200, 0, 40, 40]), edge('e', 'a', 'b', options));
    expect(points).toEqual([point(40, 30), point(100, 30), point(190, 20)]);
  });

  test('an arc is the parabola through its point', () => {
    for (const { x, y } of curve('ArcEdge', [100, 50])) expect(y).toBeCloseTo(50 - (x - 100) ** 2 / 200);
  });

  test('a spline is the natural one through its bends', () => {
    const points = curve('SplineEdge', [100, 80]);
    expect(distanceTo(points, 100, 80)).toBeLessThan(0.1);
    expect(distanceTo(points, 50, 55)).toBeLessThan(0.1);
  });

  test('a Bézier curve takes its bends as control points', () => {
    expect(distanceTo(curve('BezierEdge', [0, 80], [200, 80]), 100, 60)).toBeLessThan(0.1);
    expect(distanceTo(curve('BezierEdge', [100, 80]), 100, 60)).toBeLessThan(0.1);
    expect(distanceTo(curve('BezierEdge', [0, 80], [60, 80], [140, 80]), 100, 80)).toBeLessThan(0.1);
  });

  test('a quad curve rounds each bend', () => {
    expect(distanceTo(curve('QuadCurveEdge', [100, 80]), 100, 62)).toBeLessThan(0.1);
  });

  test('a self-loop with one bend is a circle that starts to the right of its way up', () => {
    const points = routeOf(node('a', [-50, -10, 100, 20]), edge('e', 'a', 'a', { bends: [[0, -50]] }));
    for (const { x, y } of points) expect(Math.hypot(x, y + 25)).toBeCloseTo(25, 0);
    expect([Math.round(points[0].x), Math.round(points.at(-1).x)]).toEqual([20, -20]);
  });

  test('an edge without graphics is straight, and has no arrowheads', () => {
    const bare = element('edge', { source: 'a', target: 'b' });
    expect(fromGraphml(graphml(dot('a', 0, 0), dot('b', 9, 0), bare)).scene.edges).toEqual([
      { id: '#0', source: 'a', target: 'b', points: [point(0, 0), point(9, 0)], arrows: 'none', labels: [] },
    ]);
  });

  test('arrowheads and repeated ids', () => {
    const edges = [
      edge('e', 'a', 'b', { arrows: ['diamond', 'none'] }),
      edge('e', 'a', 'b', { arrows: ['circle', 'delta'] }),
      edge('#1', 'a', 'b'),
    ];
    const { scene } = fromGraphml(graphml(dot('a', 0, 0), dot('b', 9, 0), ...edges));
    expect(scene.edges.map(({ id, arrows }) => `${id} ${arrows}`)).toEqual(['e source', '##1 both', '#1 target']);
  });
});

describe('files', () => {
  test.each([
    ['a byte-order mark', `\ufeff${CROWDED}`],
    ['CRLF', CROWDED.replaceAll('\n', '\r\n')],
    ['single quotes', CROWDED.replaceAll('"', "'")],
    ['another prefix', CROWDED.replace(/(<\/?)y:/g, '$1yed:').replace('xmlns:y', 'xmlns:yed')],
    ['CDATA', CROWDED.replace('größer €', '<![CDATA[größer]]> &#8364;')],
  ])('with %s a file reads the same', (_, text) => {
    expect(fromGraphml(text)).toEqual(fromGraphml(CROWDED));
  });

  test('an empty graph is an empty scene', () => {
    const scene = { nodes: [], edges: [], obstacles: [] };
    expect(fromGraphml(graphml())).toEqual({ scene, layout: { labels: [] }, warnings: [] });
  });

  test('ids such as __proto__ are ordinary', () => {
    const text = graphml(dot('__proto__', 0, 0), dot('b', 9, 0), edge('constructor', '__proto__', 'b'));
    expect(fromGraphml(text).scene.edges[0]).toMatchObject({ id: 'constructor', source: '__proto__' });
  });

  const nested = (depth) => `<graphml>${'<a>'.repeat(depth)}${'</a>'.repeat(depth)}</graphml>`;
  const crowd = { bends: Array(5000).fill([5, 5]), labels: Array(5000).fill(label({})) };
  const overloaded = graphml(dot('a', 0, 0), dot('b', 9, 0), edge('e', 'a', 'b', crowd));
  const newer = '<graphml xmlns:y="http://www.yworks.com/xml/yfiles-common/3.0"><graph/></graphml>';
  test.each([
    ['no geometry', graphml(element('node', { id: 'a' })), /node "a" has no position.*lay it out first/],
    ['sizes only', graphml(node('a', [undefined, undefined, 9, 9])), /lay it out first/],
    ['nodes on one spot', graphml(dot('a', 0, 0), dot('b', 0, 0)), /one position; lay it out first/],
    ['a decimal comma', graphml(dot('a', '1,5', 0)), /node "a": Geometry.x is "1,5"; expected a finite number/],
    ['a huge coordinate', graphml(dot('a', 1e12, 0)), /Geometry.x.*expected a number from/],
    ['a negative size', pair(label({ width: -1 })), /label "e:0": EdgeLabel.width is "-1"/],
    ['a repeated node', graphml(dot('a', 0, 0), dot('a', 1, 1)), /"a"; expected an id that is not already in use/],
    ['a loose edge', graphml(dot('a', 0, 0), edge('e', 'a', 'z')), /edge "e": target is "z"; expected the id of/],
    ['a cut-off file', CROWDED.slice(0, 900), /the XML is malformed at line \d+, column \d+/],
    ['an entity', '<!DOCTYPE g [<!ENTITY a "b">]><graphml>&a;</graphml>', /malformed.*entity/],
    ['other XML', '<html/>', /root element is "html"; expected "graphml"/],
    ['two graphs', '<graphml><graph/><graph/></graphml>', /number of graphs in the file is 2/],
    ['a newer dialect', newer, /yEd Live/],
    ['deep nesting', nested(300), /nested deeper than the limit of 200/],
    ['very deep nesting', nested(100_000), /nested deeper than the limit of 200/],
    ['too many tags', '<a/>'.repeat(2_000_001), /more tags than the limit/],
    ['too long a text', ' '.repeat(2 ** 26 + 1), /longer than the limit/],
    ['too many labels on too many bends', overloaded, /more than 20000000 points, counted once for each label/],
    ['bytes', new Uint8Array(3), /expected the text of a GraphML file/],
  ])('%s is refused', (_, text, message) => {
    expect(() => fromGraphml(text)).toThrow(EdgeLabelError);
    expect(() => fromGraphml(text)).toThrow(message);
  });

  test('a misspelt option is refused', () => {
    expect(() => fromGraphml(CROWDED, { fixd: true })).toThrow('did you mean "fixed"');
  });
});
