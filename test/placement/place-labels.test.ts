import { checkLayout, getBounds, listCandidates, midpointLayout, modelFromJSON, placeLabels } from 'edgelabel';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hairball, longEdge, network, pile } from '../../bench/scenes';
import { anyPreferences, anyScene, boxOf, edge, sceneOf } from '../support/scenes';

const EFFORTS = ['fast', 'balanced', 'thorough'];
const circle = (id, cx, cy, r) => ({ id, x: cx - r, y: cy - r, width: 2 * r, height: 2 * r, shape: 'ellipse' });
const isPolished = (scene, layout = placeLabels(scene)) => {
  const { labels, polished } = checkLayout(scene, layout).summary;
  return polished === labels;
};

describe('a label with room', () => {
  test.each([
    ['above a flat edge', [0, 0, 200, 0], 100, -9],
    ['above a flat edge that runs backwards', [200, 0, 0, 0], 100, -9],
    ['right of a steep edge', [0, 0, 0, 200], 24, 100],
    ['right of a steep edge that runs upwards', [0, 200, 0, 0], 24, 100],
    ['at half the length of a bent edge', [0, 0, 300, 0, 300, 100], 200, -9],
  ])('sits %s', (_, xy, cx, cy) => {
    for (const effort of EFFORTS) {
      const [label] = placeLabels(sceneOf([edge('a', xy)]), { effort }).labels;
      expect(label).toMatchObject({ cx: expect.closeTo(cx, 9), cy: expect.closeTo(cy, 9), angle: 0, onEdge: false });
    }
  });

  test('is at the middle and 4 px from an edge of any direction and length', () => {
    const property = fc.property(
      fc.double({ min: -4, max: 4, noNaN: true }),
      fc.integer({ min: 80, max: 5000 }),
      (angle, length) => {
        const scene = sceneOf([edge('a', [0, 0, length * Math.cos(angle), length * Math.sin(angle)])]);
        const [{ gap, drift }] = checkLayout(scene, placeLabels(scene)).labels;
        expect([gap, drift]).toEqual([expect.closeTo(4, 6), expect.closeTo(0, 6)]);
      },
    );
    fc.assert(property);
  });

  test('keeps its pixels from its end', () => {
    const scene = sceneOf([
      edge('a', [0, 0, 900, 0], { near: 'source' }),
      edge('b', [0, 99, 900, 99], { near: 'target' }),
    ]);
    const [source, target] = placeLabels(scene).labels;
    expect([source.cx, source.parameter]).toEqual([24, { fromSource: 24, side: 'left' }]);
    expect([target.cx, target.parameter]).toEqual([876, { fromTarget: 24, side: 'left' }]);
  });

  test('goes outside a loop', () => {
    const scene = sceneOf([{ id: 'e', path: 'M0,0 a12,12 0 1 1 0,1', labels: [{ id: 'a', width: 60, height: 14 }] }]);
    expect(placeLabels(scene).labels[0]).toMatchObject({ cx: expect.closeTo(58, 0), onEdge: false });
  });
});

describe('a label without room at its middle', () => {
  test.each([
    ['opposite edges', sceneOf([edge('a', [0, 0, 120, 0]), edge('b', [120, 0, 0, 0])])],
    ['four edges on one route', sceneOf(['a', 'b', 'c', 'd'].map((id) => edge(id, [0, 0, 160, 90])))],
    ['a crossing', sceneOf([edge('a', [0, 0, 200, 200]), edge('b', [0, 200, 200, 0])])],
    ['a node in the way', sceneOf([edge('a', [0, 0, 300, 0])], { nodes: [circle('n', 150, 0, 30)] })],
    ['a short edge', sceneOf([edge('a', [10, 0, 34, 0])], { nodes: [circle('n', 0, 0, 10), circle('m', 44, 0, 10)] })],
    [
      'a border',
      sceneOf([edge('a', [0, 0, 200, 0])], {
        nodes: [{ id: 'g', x: 100, y: -80, width: 200, height: 160, group: true }],
      }),
    ],
  ])('finds a polished place at %s', (_, scene) => {
    expect(isPolished(scene, midpointLayout(scene))).toBe(false);
    expect(isPolished(scene)).toBe(true);
  });

  test('goes on its edge between close neighbours, and says so', () => {
    const scene = sceneOf([
      edge('a', [0, 0, 200, 0]),
      edge('b', [0, -12, 200, -12], null),
      edge('c', [0, 12, 200, 12], null),
    ]);
    expect(placeLabels(scene).labels[0]).toMatchObject({ cx: 100, cy: 0, onEdge: true, collisions: [] });
  });

  test('keeps off the arrowhead of another edge', () => {
    const at = (arrows) =>
      sceneOf([
        edge('a', [0, 0, 200, 0], { preferences: { weights: { ambiguity: 0 } } }),
        edge('b', [0, -20, 100, -20], null, { arrows, arrowheads: { target: { length: 16, width: 16 } } }),
      ]);
    expect(placeLabels(at('none')).labels[0].cy).toBe(-9);
    expect(placeLabels(at('target')).labels[0].cy).toBe(9);
  });

  test('is still placed where nothing is free, and lists what it hits', () => {
    const nodes = [{ id: 'cover', x: -500, y: -500, width: 1000, height: 1000 }];
    expect(placeLabels(sceneOf([edge('a', [0, 0, 99, 0])], { nodes })).labels[0].collisions).toEqual([
      { kind: 'node', id: 'cover' },
    ]);
  });
});

describe('any scene', () => {
  const anyInput = [anyScene, anyPreferences, fc.constantFrom('fast', 'balanced')];

  test('gives every label, in order, the same each time, as plain JSON, and is not changed', () => {
    const property = fc.property(...anyInput, (scene, preferences, effort) => {
      const before = JSON.stringify(scene);
      const layout = placeLabels(scene, { preferences, effort });
      expect(layout.labels.map(({ id }) => id)).toEqual(
        scene.edges.flatMap(({ labels }) => labels.map(({ id }) => id)),
      );
      expect(JSON.parse(JSON.stringify(placeLabels(scene, { preferences, effort })))).toEqual(layout);
      expect(JSON.stringify(scene)).toBe(before);
    });
    fc.assert(property);
  });

  test('gives each label a model and parameter that give its box', () => {
    const property = fc.property(...anyInput, (scene, preferences, effort) => {
      for (const label of placeLabels(scene, { preferences, effort }).labels) {
        const { points } = scene.edges.find(({ id }) => id === label.edge);
        const box = modelFromJSON(label.model).getGeometry(label, { points }, label.parameter);
        expect([box.cx, box.cy]).toEqual([expect.closeTo(label.cx, 4), expect.closeTo(label.cy, 4)]);
        expect(Math.cos(box.angle - label.angle)).toBeCloseTo(label.flipped ? -1 : 1, 9);
      }
    });
    fc.assert(property);
  });

  test('reports the collisions that a check finds, and bounds that hold every label', () => {
    const property = fc.property(...anyInput, (scene, preferences, effort) => {
      const layout = placeLabels(scene, { preferences, effort });
      const report = checkLayout(scene, layout);
      const { x, y, width, height } = layout.bounds;
      layout.labels.forEach((label, i) => {
        expect([label.collisions, label.onEdge]).toEqual([report.labels[i].collisions, report.labels[i].onEdge]);
        const box = getBounds(label);
        const excess = Math.max(x - box.x, y - box.y, box.x + box.width - x - width, box.y + box.height - y - height);
        expect(label.hidden || excess < 1e-9).toBe(true);
      });
    });
    fc.assert(property);
  });
});

describe('whole diagrams', () => {
  test('a large scene reports its progress, and is steady', () => {
    const [scene, shares] = [network(5000, 1, 160), []];
    const layout = placeLabels(scene, { onProgress: (share) => shares.push(share) });
    expect(shares.length).toBeGreaterThan(2);
    expect([shares, shares.at(-1)]).toEqual([shares.toSorted(), 1]);
    expect(checkLayout(scene, layout).summary.covered).toBe(0);
    expect(placeLabels(scene, { previous: layout }).labels.map(boxOf)).toEqual(layout.labels.map(boxOf));
  });

  test.each([
    ['a hairball', hairball(600)],
    ['a pile', pile(400)],
    ['a very long edge', longEdge()],
    ['an edge of no length', sceneOf([edge('a', [5, 5, 5, 5], { width: 0, height: 0 }), edge('b', [5, 5])])],
    [
      'a label far larger than the rest',
      sceneOf([edge('a', [0, 0, 9, 9], { width: 1e8, height: 1e8 }), edge('b', [0, 0, 99, 0])]),
    ],
    ['the limit of coordinates', sceneOf([edge('a', [-1e9, -1e9, 1e9, 1e9]), edge('b', [1e9, 0, 1e9, 1])])],
  ])('%s gives finite boxes and short lists of collisions', (_, scene) => {
    const { labels } = placeLabels(scene);
    expect(labels).toHaveLength(scene.edges.length);
    expect(labels.flatMap((label) => Object.values(boxOf(label))).every(Number.isFinite)).toBe(true);
    expect(Math.max(...labels.map(({ collisions }) => collisions.length))).toBeLessThanOrEqual(64);
  });

  test('results share nothing with each other or with the scene', () => {
    const parameter = { ratio: 0.3, side: 'on' };
    const scene = sceneOf([
      edge('a', [0, 0, 200, 0]),
      edge('b', [0, 99, 200, 99]),
      edge('c', [0, 199, 200, 199], { parameter }),
    ]);
    const [a, b, c] = placeLabels(scene).labels;
    expect([a.model, c.parameter]).toEqual([b.model, parameter]);
    expect([a.model === b.model, a.model.sides === b.model.sides, c.parameter === parameter]).toEqual([
      false,
      false,
      false,
    ]);
  });

  test('the midpoint layout reports that it is done', () => {
    const shares = [];
    midpointLayout(network(9), { onProgress: (share) => shares.push(share) });
    expect(shares).toEqual([1]);
  });

  test('an empty diagram gives an empty layout', () => {
    expect(placeLabels(sceneOf([]))).toEqual({ version: 1, labels: [], bounds: { x: 0, y: 0, width: 0, height: 0 } });
  });
});

describe('models', () => {
  test('a label takes the model of its edge, and the edge that of the scene', () => {
    const scene = sceneOf(
      [
        edge('a', [0, 0, 200, 0]),
        edge('b', [0, 99, 200, 99], {}, { model: 'smart' }),
        edge('c', [0, 199, 200, 199], { model: modelFromJSON('free') }, { model: 'smart' }),
      ],
      { model: { type: 'slider', mode: 'center' } },
    );
    expect(placeLabels(scene).labels.map(({ model }) => model.type)).toEqual(['slider', 'smart', 'free']);
  });

  test('a fixed label stays at its parameter, and others keep off it', () => {
    const scene = sceneOf([
      edge('free', [0, 0, 200, 0]),
      edge('fixed', [0, 0, 200, 0], { parameter: { ratio: 0.5, side: 'above' } }),
    ]);
    expect(placeLabels(scene).labels.map(({ cx, cy }) => [cx, Math.round(cy)])).toEqual([
      [100, 9],
      [100, -9],
    ]);
  });

  test('a box that would be upside down is flipped, unless that is turned off', () => {
    const scene = sceneOf([edge('a', [200, 0, 0, 0])], { model: 'segment' });
    expect(placeLabels(scene).labels[0]).toMatchObject({ angle: 0, flipped: true });
    const [raw] = placeLabels(scene, { preferences: { upright: false } }).labels;
    expect([Math.abs(raw.angle), raw.flipped]).toEqual([Math.PI, false]);
  });

  test('a model that gives NaN is refused', () => {
    const model = Object.assign(Object.create(null), {
      createDefaultParameter: () => 0,
      getGeometry: () => ({}),
      findBestParameter: () => 0,
      getCandidates: (size) => [{ box: { ...size, cx: Number.NaN, cy: 0, angle: 0 }, parameter: 0 }],
    });
    expect(() => placeLabels(sceneOf([edge('a', [0, 0, 9, 0], { model })]))).toThrow(/label "a".*cx is NaN/);
  });

  test('the listed candidates include the chosen box', () => {
    const scene = sceneOf([edge('a', [0, 0, 200, 0]), edge('b', [0, 99, 200, 99], { model: 'slider' })]);
    const lists = listCandidates(scene);
    placeLabels(scene).labels.forEach(({ cx, cy }, i) => {
      expect(lists[i].boxes.some((box) => Math.hypot(box.cx - cx, box.cy - cy) < 1e-9)).toBe(true);
    });
  });
});
