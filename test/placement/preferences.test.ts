import { checkLayout, placeLabels } from 'edgelabel';
import * as core from 'edgelabel/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pile } from '../../bench/scenes';
import { anyScene, block, edge, points, sceneOf } from '../support/scenes';

const flat = (label, rest) => sceneOf([edge('a', [0, 0, 200, 0], label)], rest);
const place = (scene, preferences) => placeLabels(scene, { preferences }).labels;
const centre = ({ cx, cy }) => [cx, cy].map((value) => Math.round(value * 1e6) / 1e6 + 0);

describe('wishes', () => {
  test.each([
    [{ along: 0.25 }, [50, -9]],
    [{ side: 'on' }, [100, 0]],
    [{ side: 'left' }, [100, -9]],
    [{ side: 'right' }, [100, 9]],
    [{ side: 'below' }, [100, 9]],
    [{ distance: 0 }, [100, -5]],
    [{ distance: 40 }, [100, -45]],
  ])('%j is met exactly', (preferences, expected) => {
    expect(centre(place(flat(), preferences)[0])).toEqual(expected);
  });

  test('a label overrides its edge, the edge the options, and the options the scene, field by field', () => {
    const scene = sceneOf(
      [edge('a', [0, 0, 200, 0], { preferences: { along: 0.3 } }, { preferences: { along: 0.9, side: 'below' } })],
      {
        preferences: { side: 'on', distance: 20 },
      },
    );
    expect(centre(place(scene, { side: 'above', distance: 10 })[0])).toEqual([60, 15]);
  });

  test("a label's near overrides an inherited along", () => {
    expect(place(flat({ near: 'source' }), { along: 0.9 })[0].cx).toBe(24);
  });

  test('a wished side gives way to a collision, and a strict one does not', () => {
    const scene = flat({}, { nodes: [block('n', -300, 8, 800, 200)] });
    expect(place(scene, { side: 'below' })[0].collisions).toEqual([]);
    expect(place(scene, { side: 'below', strictSide: true })[0]).toMatchObject({
      onEdge: false,
      collisions: [{ kind: 'node', id: 'n' }],
    });
  });

  test('clearance keeps air to a node', () => {
    const scene = flat({}, { nodes: [block('n', -300, -40, 800, 20)] });
    expect([place(scene)[0].cy, place(scene, { clearance: 10 })[0].cy]).toEqual([-9, 9]);
  });

  test.each(['a', 'b'])('the higher priority of %s gets the wanted place', (id) => {
    const edges = ['a', 'b'].map((other) =>
      edge(other, [0, 0, 200, 0], { preferences: { priority: other === id ? 3 : 1 } }),
    );
    expect(centre(place(sceneOf(edges), { side: 'above' }).find((label) => label.id === id))).toEqual([100, -9]);
  });

  test.each([
    ['node', { nodes: [block('n', 90, -30, 20, 60)] }],
    ['obstacle', { obstacles: [block('o', 90, -30, 20, 60)] }],
    ['obstacle', { obstacles: [{ id: 'o', points: points(90, -30, 110, -30, 100, 60) }] }],
    ['border', { nodes: [{ ...block('g', 100, -99, 300, 200), group: true }] }],
    ['edge', { edges: [edge('a', [0, 0, 200, 0]), edge('b', [100, -99, 100, 99], null)] }],
    ['bounds', { bounds: block('', -20, -50, 110, 100) }],
  ])('a label avoids a %s, unless its weight is 0', (kind, rest) => {
    expect(place(flat({}, rest))[0].collisions).toEqual([]);
    const [label] = place(flat({}, rest), { weights: { [kind]: 0 } });
    expect([centre(label), label.collisions.map((collision) => collision.kind)]).toEqual([[100, -9], [kind]]);
  });

  test('labels overlap when that weighs nothing', () => {
    expect(place(pile(3), { weights: { label: 0, ambiguity: 0, arrowhead: 0 } }).map(centre)).toEqual(
      Array(3).fill([20, -12]),
    );
  });
});

describe('rotation', () => {
  const lanes = sceneOf([
    edge('a', [0, 0, 0, 200]),
    edge('b', [-15, -99, -15, 300], null),
    edge('c', [15, -99, 15, 300], null),
  ]);

  test('always turns a label along its edge, and keeps it upright', () => {
    const [label] = place(sceneOf([edge('a', [200, 200, 0, 0])]), { rotate: 'always' });
    expect(label).toMatchObject({ angle: expect.closeTo(Math.PI / 4, 9), flipped: true });
  });

  test('auto turns it only where that helps', () => {
    expect(place(sceneOf([edge('a', [0, 0, 0, 200])]), { rotate: 'auto' })[0].angle).toBe(0);
    expect(place(lanes, { rotate: 'auto' })[0]).toMatchObject({ angle: Math.PI / 2, collisions: [] });
    expect(place(lanes)[0].angle).toBe(0);
  });
});

describe('text', () => {
  const label = { width: undefined, height: undefined, text: 'payment was declined twice' };
  const measurer = { measure: (text) => ({ width: 6 * text.length, height: 10 }) };

  test('is measured, with the defaults of the scene and its own options', () => {
    const scene = flat({ ...label, maxWidth: 90 }, { labelDefaults: { padding: 3 } });
    const [placed] = placeLabels(scene, { measurer }).labels;
    expect([placed.width, placed.height, placed.lines.map(({ text }) => text)]).toEqual([
      90,
      26,
      ['payment was', 'declined twice'],
    ]);
  });

  test('is never measured when a size is given', () => {
    const refusing = { measure: () => expect.unreachable() };
    expect(placeLabels(flat({ text: 'long text' }), { measurer: refusing }).labels[0]).toMatchObject({
      width: 40,
      height: 10,
    });
  });

  test('wraps to a width that is given alone', () => {
    expect(placeLabels(flat({ ...label, width: 100 }), { measurer }).labels[0]).toMatchObject({
      width: 100,
      height: 20,
    });
  });

  test('is broken anew only when asked, and only where that helps', () => {
    const walls = [block('l', -400, -300, 445, 600), block('r', 155, -300, 445, 600)];
    const lineCount = (scene, rewrap) =>
      placeLabels(scene, { measurer, preferences: { rewrap } }).labels[0].lines.length;
    expect([lineCount(flat(label), true), lineCount(flat(label, { nodes: walls }), false)]).toEqual([1, 1]);
    expect(lineCount(flat(label, { nodes: walls }), true)).toBe(2);
  });

  test('a measurer that gives NaN is refused', () => {
    const broken = { measure: () => ({ width: Number.NaN, height: 10 }) };
    expect(() => placeLabels(flat(label), { measurer: broken })).toThrow(/NaN/);
  });

  test('the core entry needs a measurer for it, and otherwise places as the main entry does', () => {
    expect(() => core.placeLabels(flat(label))).toThrow('the size of label "a" is missing');
    const padded = flat({ ...label, padding: [1, 2] });
    const { lines: _, ...placed } = placeLabels(padded, { measurer }).labels[0];
    expect(core.placeLabels(padded, { measurer }).labels).toEqual([placed]);
  });

  test('the core entry says what it leaves out', () => {
    expect(() => core.placeLabels(flat({ ...label, maxWidth: 90 }), { measurer })).toThrow('has no maxWidth');
    expect(() => core.placeLabels(sceneOf([{ id: 'e', path: 'M0,0H9' }]))).toThrow('flattenPath');
  });
});

describe('hiding', () => {
  test('leaves no label covered', () => {
    const property = fc.property(anyScene, (scene) => {
      const layout = placeLabels(scene, { preferences: { hide: true } });
      const defects = checkLayout(scene, layout).labels.flatMap((label) => label.defects);
      expect(defects.filter((defect) => defect === 'label' || defect === 'node')).toEqual([]);
    });
    fc.assert(property);
  });

  test('takes the least important labels, and is never the default', () => {
    const scene = pile(60);
    for (const { labels } of scene.edges.slice(-3)) labels[0].preferences = { priority: 2 };
    const hidden = place(scene, { hide: true }).map((label) => label.hidden === true);
    expect(hidden.filter(Boolean).length).toBeGreaterThan(30);
    expect(hidden.slice(-3)).toEqual([false, false, false]);
    expect(place(scene).some((label) => label.hidden)).toBe(false);
  });
});
