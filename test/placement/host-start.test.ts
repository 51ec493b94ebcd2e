import { checkLayout, midpointLayout, modelFromJSON, placeLabels } from 'edgelabel';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { layered, network } from '../../bench/scenes';
import { anyScene, apart, block, boxOf, edge, isCovered, isLegible, sceneOf } from '../support/scenes';

const boxesOnly = ({ labels }) => ({ labels: labels.map((label) => ({ id: label.id, ...boxOf(label) })) });
const at = (id, cx, cy, rest) => ({ id, cx, cy, width: 40, height: 10, angle: 0, ...rest });
const place = (scene, ...labels) => placeLabels(scene, { previous: { labels } }).labels;
const moves = (scene, ...labels) => place(scene, ...labels).map((label, i) => Math.round(apart(label, labels[i])));

const anyStart = fc
  .tuple(anyScene, fc.array(fc.integer({ min: -25, max: 25 }), { minLength: 7, maxLength: 7 }))
  .map(([scene, shifts]) => {
    const labels = boxesOnly(midpointLayout(scene)).labels.map((label, i) => ({
      ...label,
      cx: label.cx + shifts[i % 7],
      cy: label.cy + shifts[(i + 3) % 7],
    }));
    return [scene, { labels }];
  });

describe('from any boxes', () => {
  test('a good label stays, a legible one stays legible and near, and none is covered anew', () => {
    const property = fc.property(anyStart, ([scene, previous]) => {
      const layout = placeLabels(scene, { previous });
      const [before, after] = [previous, layout].map((boxes) => checkLayout(scene, boxes).labels);
      layout.labels.forEach((label, i) => {
        const moved = apart(label, previous.labels[i]);
        expect(label.kept ? moved === 0 : label.adjusted).toBe(true);
        if (!isCovered(before[i])) expect(isCovered(after[i])).toBe(false);
        if (!isLegible(before[i])) return;
        expect(isLegible(after[i])).toBe(true);
        if (before[i].defects.length === 0) expect(moved).toBe(0);
        if (before[i].gap < 48) expect(moved).toBeLessThanOrEqual(before[i].gap + 32);
      });
    });
    fc.assert(property);
  });

  test('a second run moves nothing, whether it is given the results or only their boxes', () => {
    const property = fc.property(anyStart, ([scene, previous]) => {
      const layout = placeLabels(scene, { previous });
      expect(placeLabels(scene, { previous: JSON.parse(JSON.stringify(layout)) })).toEqual(layout);
      expect(boxesOnly(placeLabels(scene, { previous: boxesOnly(layout) }))).toEqual(boxesOnly(layout));
    });
    fc.assert(property);
  });

  test('each label gets a model and parameter that give its box', () => {
    const scene = sceneOf([edge('a', [0, 0, 100, 0, 100, 100, 30, 120])]);
    const property = fc.property(fc.integer({ min: -90, max: 200 }), fc.integer({ min: -90, max: 200 }), (cx, cy) => {
      const previous = { labels: [at('a', cx, cy, { angle: 0.3 })] };
      const [label] = placeLabels(scene, { previous, preferences: { weights: { movement: 1000 } } }).labels;
      const box = modelFromJSON(label.model).getGeometry(label, scene.edges[0], label.parameter);
      expect([box.cx, box.cy, box.angle]).toEqual([cx, cy, 0.3].map((value) => expect.closeTo(value, 6)));
    });
    fc.assert(property);
  });
});

test.each([
  ['a network', network(200, 4, 110)],
  ['layers', layered(120, 2)],
])('of the midpoints of %s that are illegible, four in five are mended', (_, scene) => {
  const previous = boxesOnly(midpointLayout(scene));
  const illegible = (layout) => checkLayout(scene, layout).labels.filter((label) => !isLegible(label)).length;
  expect(illegible(previous)).toBeGreaterThan(20);
  expect(illegible(placeLabels(scene, { previous }))).toBeLessThan(illegible(previous) / 5);
});

describe('the move that mends a label is the smallest', () => {
  const long = edge('a', [0, 0, 2000, 0]);

  test('one that is too far from its edge comes straight to it, and not to the middle', () => {
    expect(place(sceneOf([long]), at('a', 100, -25))).toMatchObject([{ cx: 100, cy: -9, adjusted: true }]);
  });

  test('one on a node slides off it, on its own side', () => {
    const [label] = place(sceneOf([long], { nodes: [block('n', 110, -40, 30, 36)] }), at('a', 100, -9));
    expect([label.cy, label.collisions]).toEqual([-9, []]);
    expect(label.cx).toBeGreaterThan(82);
  });

  test('one that is legible is nudged off a line, but makes no journey for that', () => {
    const crossedAt = (x) => sceneOf([long, edge('b', [x, -99, x, 99], null)]);
    expect(moves(crossedAt(116), at('a', 100, 0))[0]).toBeLessThan(12);
    expect(place(crossedAt(116), at('a', 100, 0))[0].collisions).toEqual([]);
    const wide = sceneOf([edge('a', [0, 0, 2000, 0], { width: 120 }), crossedAt(110).edges[1]]);
    expect(moves(wide, at('a', 100, 0, { width: 120 }))).toEqual([0]);
  });
});

describe('a label stays', () => {
  test('at a gap that was asked for', () => {
    expect(moves(sceneOf([edge('a', [0, 0, 200, 0])], { preferences: { distance: 25 } }), at('a', 100, -30))).toEqual([
      0,
    ]);
  });

  test('where only its empty margin touches a label or a node', () => {
    const scene = sceneOf([edge('a', [0, 0, 200, 0]), edge('b', [0, 9, 200, 9])], {
      preferences: { weights: { edge: 0 } },
    });
    expect(moves(scene, at('a', 100, 0), at('b', 100, 8))).toEqual([0, 0]);
    expect(Math.max(...moves(scene, at('a', 100, 0), at('b', 100, 4)))).toBeGreaterThan(0);
    const byNode = sceneOf([edge('a', [0, 0, 200, 0])], { nodes: [block('n', 0, -40, 200, 27.5)] });
    expect([...moves(byNode, at('a', 100, -9)), moves(byNode, at('a', 100, -13))[0] > 0]).toEqual([0, true]);
  });

  test('on its edge and over a border, if it has a background', () => {
    const nodes = [{ ...block('g', -90, -50, 105, 300), group: true }];
    const scene = sceneOf([edge('a', [0, 0, 0, 200])], { nodes, preferences: { side: 'on' } });
    expect(moves(scene, at('a', 0, 100))).toEqual([0]);
  });

  test('behind another label of its edge, though that is far from the edge', () => {
    const scene = sceneOf([
      { ...edge('a', [0, 0, 200, 0]), labels: [at('a'), at('b')].map(({ id }) => ({ id, width: 40, height: 10 })) },
    ]);
    expect(moves(scene, at('a', 100, -12), at('b', 100, -24))).toEqual([0, 0]);
  });

  test('rather than be struck through, or leave its end, to be less in doubt', () => {
    const neighbours = [-19, 19].map((y) => edge(`n${y}`, [0, y, 150, y], null));
    const scene = (label) =>
      sceneOf([edge('a', [0, 0, 200, 0], label), ...neighbours], { preferences: { background: false } });
    expect(moves(scene({ near: 'source' }), at('a', 24, -9))[0]).toBeLessThan(5);
    expect(place(scene({}), at('a', 24, -9))[0].onEdge).toBe(false);
  });

  const column = (count) => Array.from({ length: count }, (_, i) => 20 * i);
  const rungs = (count) =>
    sceneOf(column(count + 1).map((y, i) => edge(`e${i}`, [0, y - 20, 200, y - 20], i ? {} : null)));
  const aboveEach = (count) => column(count).map((y, i) => at(`e${i + 1}`, 100, y - 11));

  test('in a column of labels that are each above their edge, though nearer to the next', () => {
    expect(checkLayout(rungs(4), { labels: aboveEach(4) }).summary.legible).toBe(0);
    expect(moves(rungs(4), ...aboveEach(4))).toEqual([0, 0, 0, 0]);
    expect(moves(rungs(2), ...aboveEach(2))).not.toContain(0);
  });

  test('in a fan of labels that all sit alike', () => {
    const spoke = (angle, i) =>
      edge(`e${i}`, [0, 0, 200 * Math.cos(angle), 200 * Math.sin(angle)], { width: 10 }, { source: 'hub' });
    const angles = [0, 0.25, 0.5, 0.75];
    const scene = sceneOf(angles.map(spoke), { nodes: [block('hub', -2, -2, 4, 4)] });
    const labels = angles.map((angle, i) => {
      const out = 5 * (Math.abs(Math.cos(angle)) + Math.abs(Math.sin(angle))) + 7;
      return at(`e${i}`, 100 * Math.cos(angle) + out * Math.sin(angle), 100 * Math.sin(angle) - out * Math.cos(angle), {
        width: 10,
      });
    });
    expect(checkLayout(scene, { labels }).summary.legible).toBeLessThan(3);
    expect(moves(scene, ...labels)).toEqual([0, 0, 0, 0]);
  });
});

test('a label with no background is taken off its edge', () => {
  const scene = sceneOf([edge('a', [0, 0, 200, 0])]);
  expect(moves(scene, at('a', 100, -1))).toEqual([0]);
  expect(place({ ...scene, preferences: { background: false } }, at('a', 100, -1))).toMatchObject([
    { cx: 100, cy: -9 },
  ]);
});

test('a label with no background leaves a column in which its edge cuts its letters', () => {
  const tops = [0, 45, 90];
  const bent = (y, i) => edge(`e${i}`, [0, y, 100, y, 120, y + 20], { height: 14 });
  const scene = sceneOf(tops.map(bent), { preferences: { background: false } });
  const labels = tops.map((y, i) => at(`e${i}`, 100, y + 15, { height: 14 }));
  const onEdge = ({ labels }) => labels.map((label) => label.blemishes.includes('grazed'));
  expect(onEdge(checkLayout(scene, { labels }))).toEqual([true, true, true]);
  expect(onEdge(checkLayout(scene, placeLabels(scene, { previous: { labels } })))).toEqual([false, false, false]);
});
