import { fromDrawio, loadDrawioRouter, placeDrawioLabels } from 'edgelabel/drawio';
import { describe, expect, test, vi } from 'vitest';
import { BLOCKED, childLabel, edge, page, VERTICES, vertex } from './samples';

const globals = Reflect.ownKeys(globalThis);
const router = await loadDrawioRouter();

/** The route of the last edge, as `'x,y x,y'` to a tenth of a pixel. */
function routeOf(cells, options?) {
  const { points } = fromDrawio(page(...cells), options).scene.edges.at(-1);
  return points.map(({ x, y }) => [x, y].map((value) => Math.round(10 * value) / 10)).join(' ');
}

const box = (style = '', more = {}) => vertex('a', [0, 0, 100, 60], { style, ...more });

describe('a straight edge needs no router', () => {
  test.each([
    ['a rectangle', '', [250, 130], '100,55'],
    ['an ellipse', 'ellipse', [150, 90], '85.4,51.2'],
    ['a rhombus', 'rhombus', [150, 90], '75,45'],
    ['a triangle that points north', 'triangle;direction=north', [250, 30], '75,30'],
    ['a flipped triangle', 'triangle;flipH=1', [50, 200], '50,45'],
    ['a parallelogram', 'perimeter=parallelogramPerimeter;fixedSize=1;size=30', [250, 30], '85,30'],
    ['a hexagon', 'perimeter=hexagonPerimeter2', [125, 60], '87.5,45'],
    ['a callout, without its tail', 'perimeter=calloutPerimeter;size=20', [50, 200], '50,40'],
    ['a lifeline, level', 'perimeter=lifelinePerimeter;size=20', [250, 45], '50,45'],
    ['an activation bar, level', 'perimeter=orthogonalPerimeter', [250, 45], '100,45'],
    ['a shape with no perimeter', 'perimeter=none', [250, 45], '50,30'],
    ['a turned shape', 'rotation=90', [250, 30], '80,30'],
    ['a shape with spacing', 'perimeterSpacing=5', [250, 30], '105,30'],
  ])('from %s', (_, style, to, start) => {
    expect(routeOf([box(style), edge('e', 'a', to)])).toBe(`${start} ${to}`);
  });

  test.each([
    ['a side', '', 'exitX=1;exitY=0.25', '100,15'],
    ['a point that is carried out to the perimeter', 'rhombus', 'exitX=1;exitY=1', '75,45'],
    ['a point inside', 'rhombus', 'exitX=0.5;exitY=0.5;exitDx=4;exitPerimeter=0', '54,30'],
    ['a side that turns with the direction', 'direction=south', 'exitX=1;exitY=0.5', '50,60'],
    ['a side that is flipped', 'flipH=1', 'exitX=1;exitY=0.25;exitPerimeter=0', '0,15'],
  ])('tied to %s', (_, shape, style, start) => {
    expect(routeOf([box(shape), edge('e', 'a', [300, 300], { style })])).toBe(`${start} 300,300`);
  });

  test('its points count from its container, and its ends aim at its bends', () => {
    const cells = [vertex('g', [1000, 500, 400, 400], { style: 'group' }), box('', { parent: 'g' })];
    expect(routeOf([...cells, edge('e', 'a', [9, 99], { parent: 'g', bends: [[50, 99]] })])).toBe(
      '1050,560 1050,599 1009,599',
    );
  });

  test('it ends halfway along another edge, at a port, or at the container that hides its end', () => {
    expect(routeOf([edge('f', [0, 0], [100, 0]), edge('e', [9, 99], 'f')])).toBe('9,99 50,0');
    const port = vertex('p', [1, 0.5, 10, 10], { parent: 'a', relative: 1, offset: [-5, -5] });
    expect(routeOf([box(), port, edge('e', [200, 30], 'p')])).toBe('200,30 105,30');
    expect(routeOf([box('', { collapsed: 1 }), port, edge('e', [200, 30], 'p')])).toBe('200,30 100,30');
  });

  test('a curve runs through the middle between two bends', () => {
    const curve = edge('e', [0, 0], [100, 0], {
      style: 'curved=1',
      bends: [
        [0, 80],
        [100, 80],
      ],
    });
    expect(routeOf([curve])).toMatch(/^0,0 .* 50,80 .* 100,0$/);
    expect(routeOf([curve])).not.toContain(' 0,80');
  });
});

describe('with the router', () => {
  const far = vertex('b', [300, 200, 100, 60]);

  test.each([
    ['edgeStyle=orthogonalEdgeStyle', 'b', undefined, '100,30 350,30 350,200'],
    [
      'edgeStyle=orthogonalEdgeStyle;exitX=1;exitY=0.5;entryX=0;entryY=0.5',
      'b',
      undefined,
      '100,30 200,30 200,230 300,230',
    ],
    [
      'edgeStyle=orthogonalEdgeStyle',
      'b',
      [
        [150, 30],
        [150, 230],
      ],
      '100,30 150,30 150,230 300,230',
    ],
    ['edgeStyle=elbowEdgeStyle;elbow=vertical', 'b', undefined, '50,60 50,130 350,130 350,200'],
    ['edgeStyle=entityRelationEdgeStyle', 'b', undefined, '100,30 130,30 270,230 300,230'],
    ['', 'a', undefined, '100,22.9 120,20 120,40 100,37.1'],
  ])('"%s" to %s', (style, to, bends, points) => {
    expect(routeOf([box(), far, edge('e', 'a', to, { style, bends })], { router })).toBe(points);
  });

  test('an edge with no source is routed too', () => {
    expect(routeOf([edge('e', [0, 0], [100, 50], { style: 'edgeStyle=elbowEdgeStyle' })], { router })).toBe(
      '0,0 50,0 50,50 100,50',
    );
  });

  test('and so is one that is tied to a shape of no size', () => {
    const style = 'edgeStyle=orthogonalEdgeStyle;exitX=0;exitY=0';
    expect(routeOf([vertex('a', [350, 0, 0, 0]), far, edge('e', 'a', 'b', { style })], { router })).toMatch(
      /^350,0 .*350,200$/,
    );
  });

  test('loading it leaves the globals as they were', () => {
    expect(Reflect.ownKeys(globalThis).filter((key) => !globals.includes(key))).toEqual([]);
  });

  test('a promise is not taken for it', () => {
    expect(() => fromDrawio(page(), { router: loadDrawioRouter() })).toThrow(
      /options.router .* await loadDrawioRouter\(\)/,
    );
  });
});

describe('an edge in doubt keeps its label', () => {
  function warningsOf(cells, options?) {
    const onWarning = vi.fn();
    expect(placeDrawioLabels(page(...cells), { ...options, onWarning })).toBe(page(...cells));
    return onWarning.mock.calls.flat();
  }
  const labelled = (style) => edge('ab', 'a', 'b', { value: 'covered', style });

  test('which a sure one does not', () => {
    expect(placeDrawioLabels(page(...BLOCKED))).not.toBe(page(...BLOCKED));
  });

  test('if it needs the router, and there is none', () => {
    const cells = [...VERTICES, labelled('edgeStyle=orthogonalEdgeStyle'), childLabel('l', 'ab', 'too', [0, 0])];
    expect(warningsOf(cells)).toEqual([
      expect.stringMatching(/route of edge "ab", .* npm install @maxgraph\/core@0.24.0/),
    ]);
  });

  test.each([
    ['edgeStyle=isometricEdgeStyle', /maxGraph cannot route its style/],
    ['edgeStyle=entityRelationEdgeStyle;segment=wide', /maxGraph cannot route its style/],
    ['snapToPoint=1', /connection point/],
  ])('with %s', (style, reason) => {
    expect(warningsOf([...VERTICES, labelled(style)], { router })).toEqual([expect.stringMatching(reason)]);
  });

  test('at an unknown perimeter, where the label is an obstacle to others', () => {
    const cells = [
      vertex('a', [20, 80, 60, 40], { style: 'perimeter=starPerimeter' }),
      ...VERTICES.slice(1),
      labelled(''),
    ];
    expect(warningsOf(cells)).toEqual([
      expect.stringMatching(/^label "ab" stays where it is: .* perimeter is not known/),
    ]);
    expect(fromDrawio(page(...cells)).scene.obstacles).toMatchObject([{ id: 'ab:label', text: 'covered' }]);
  });

  test('if an end is missing, or edges end on each other in a circle', () => {
    expect(warningsOf([labelled('')])).toEqual([expect.stringMatching(/^edge "ab" lacks an end/)]);
    expect(warningsOf([edge('e', [0, 0], 'f', { value: 'x' }), edge('f', [9, 9], 'e')])).toHaveLength(1);
  });
});
