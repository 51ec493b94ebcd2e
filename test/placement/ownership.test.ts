import { checkLayout, placeLabels } from 'edgelabel';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyPreferences, anyScene, edge, sceneOf } from '../support/scenes';

const own = edge('a', [0, 0, 400, 0]);
const line = (...xy) => edge('b', xy, null, { arrows: 'none' });
const isMisread = (edges, cx, cy) =>
  checkLayout(sceneOf(edges), { labels: [{ id: 'a', cx, cy, width: 40, height: 10, angle: 0 }] }).labels[0].misread;

const bus = (id, x, label) => edge(id, [0, 0, 0, 50, x, 50, x, 110], label);

describe('a label is misread', () => {
  test.each([
    [false, 'alone', [own], 200, -9],
    [true, 'nearer to another edge', [own, line(0, -16, 400, -16)], 200, -9],
    [true, 'beside its edge, with another through it', [own, line(210, -99, 210, 99)], 200, -9],
    [false, 'centred on its edge, with another through it', [own, line(200, -99, 200, 99)], 200, 0],
    [true, 'on its edge, with another nearer to its centre', [own, line(201, -99, 201, 99)], 200, 3],
    [true, 'with another edge about as near', [own, line(0, -19, 400, -19)], 200, -9],
    [false, 'with another edge a little further', [own, line(0, -20, 400, -20)], 200, -9],
    [false, 'beside an edge that runs wholly with its own', [own, line(400, 0, 0, 0)], 200, -9],
    [true, 'on a trunk, though its edge has a leg of its own', [bus('a', 200), bus('b', 400, null)], 100, 41],
    [false, 'on that leg', [bus('a', 200), bus('b', 400, null)], 224, 85],
  ])('%s: %s', (expected, _, edges, cx, cy) => {
    expect(isMisread(edges, cx, cy)).toBe(expected);
  });
});

describe('the solver', () => {
  test('puts a label on its own edge under a crossing rather than clear beside a neighbour', () => {
    const comb = Array.from({ length: 15 }, (_, i) => edge(`c${i}`, [30 * i, -6, 30 * i, 6], null));
    const neighbours = [edge('up', [-99, -22, 500, -22], null), edge('down', [-99, 22, 500, 22], null)];
    const [label] = placeLabels(sceneOf([own, ...comb, ...neighbours])).labels;
    expect(label).toMatchObject({ cy: 0, onEdge: true, misread: false });
  });

  test.each([200, 4000])('puts the labels of branches on their own legs, off a bus of %i px', (length) => {
    const scene = sceneOf([bus('a', length), bus('b', length + 200), bus('c', length + 400, null)]);
    for (const label of placeLabels(scene).labels) {
      expect(label.misread).toBe(false);
      expect(label.cy).toBeGreaterThan(55);
    }
  });

  test('says of each label what the check says', () => {
    const property = fc.property(anyScene, anyPreferences, (scene, preferences) => {
      const layout = placeLabels(scene, { preferences });
      const report = checkLayout(scene, layout, { preferences });
      expect(layout.labels.map(({ misread }) => misread)).toEqual(report.labels.map(({ misread }) => misread));
    });
    fc.assert(property);
  });
});
