import { checkLayout, midpointLayout, modelFromJSON, placeLabels } from 'edgelabel';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hairball, network, pile } from '../../bench/scenes';
import { anyPreferences, anyScene, boxOf, edge, sceneOf } from '../support/scenes';

const saved = (layout) => JSON.parse(JSON.stringify(layout));
const boxesOnly = ({ labels }) => ({ labels: labels.map((label) => ({ id: label.id, ...boxOf(label) })) });

describe('an earlier layout of ours', () => {
  test('comes back unchanged if the scene is', () => {
    const model = fc.constantFrom(undefined, undefined, undefined, 'smart', 'slider', 'segment');
    const effort = fc.constantFrom('fast', 'balanced');
    const property = fc.property(anyScene, anyPreferences, effort, model, (scene, preferences, effort, model) => {
      const layout = placeLabels({ ...scene, model }, { preferences, effort });
      expect(placeLabels({ ...scene, model }, { preferences, effort, previous: saved(layout) })).toEqual(layout);
    });
    fc.assert(property);
  });

  test.each([
    ['a dense network', network(400, 3, 60)],
    ['a hairball', hairball(300)],
    ['a pile', pile(200)],
  ])('of %s comes back unchanged', (_, scene) => {
    const layout = placeLabels(scene);
    expect(placeLabels(scene, { previous: layout })).toEqual(layout);
  });

  test('changes only near a new node, and the label that it covers gets out of the way', () => {
    const scene = network(600, 2, 150);
    const previous = placeLabels(scene);
    const { cx, cy } = previous.labels[0];
    const nodes = [...scene.nodes, { id: 'new', x: cx - 10, y: cy - 10, width: 20, height: 20 }];
    const { labels } = placeLabels({ ...scene, nodes }, { previous });
    const moved = labels.filter((label, i) => label.cx !== previous.labels[i].cx || label.cy !== previous.labels[i].cy);
    expect(moved.map(({ id }) => id)).toContain(labels[0].id);
    expect(labels[0].collisions.filter(({ kind }) => kind !== 'edge')).toEqual([]);
    expect(Math.max(...moved.map((label) => Math.hypot(label.cx - cx, label.cy - cy)))).toBeLessThan(400);
  });

  test('follows its edge, and keeps a side that is merely less usual', () => {
    const previous = placeLabels(sceneOf([edge('a', [0, 0, 200, 0])]), { preferences: { side: 'below' } });
    expect(placeLabels(sceneOf([edge('a', [0, 50, 400, 50])]), { previous }).labels[0]).toMatchObject({
      cx: 200,
      cy: 59,
    });
  });

  test('returns to its place once that is free', () => {
    const scene = sceneOf([edge('a', [0, 0, 400, 0])]);
    const previous = placeLabels({ ...scene, nodes: [{ id: 'n', x: 120, y: -90, width: 160, height: 180 }] });
    expect(previous.labels[0].cx).not.toBe(200);
    expect(placeLabels(scene, { previous }).labels[0].cx).toBe(200);
  });

  test('gives way to a new rule, and may hold labels that are gone', () => {
    const previous = placeLabels(sceneOf([edge('a', [0, 0, 200, 200]), edge('gone', [0, 500, 99, 500])]));
    const again = (preferences) =>
      placeLabels(sceneOf([edge('a', [0, 0, 200, 200])]), { previous, preferences }).labels;
    expect(again({ rotate: 'always' })).toMatchObject([{ angle: expect.closeTo(Math.PI / 4, 9) }]);
    expect(again({ side: 'on', strictSide: true })).toMatchObject([{ onEdge: true }]);
  });
});

describe("a host's boxes", () => {
  test('stay exactly where they are clean, and no label gets worse', () => {
    const shifts = fc.array(fc.integer({ min: -25, max: 25 }), { minLength: 7, maxLength: 7 });
    const property = fc.property(anyScene, shifts, (scene, shifts) => {
      const previous = boxesOnly(midpointLayout(scene));
      previous.labels.forEach((label, i) => {
        label.cx += shifts[i % 7];
        label.cy += shifts[(i + 3) % 7];
      });
      const layout = placeLabels(scene, { previous });
      const [before, after] = [previous, layout].map((boxes) => checkLayout(scene, boxes).labels);
      const isCovered = ({ defects }) => defects.includes('label') || defects.includes('node');
      layout.labels.forEach((label, i) => {
        const hasMoved = label.cx !== previous.labels[i].cx || label.cy !== previous.labels[i].cy;
        if (before[i].defects.length === 0) expect(hasMoved).toBe(false);
        if (!isCovered(before[i])) expect(after[i].defects).toEqual(hasMoved ? [] : before[i].defects);
      });
    });
    fc.assert(property);
  });

  test('give a layout that is as steady as any other', () => {
    const property = fc.property(anyScene, (scene) => {
      const layout = placeLabels(scene, { previous: boxesOnly(midpointLayout(scene)) });
      expect(placeLabels(scene, { previous: saved(layout) })).toEqual(layout);
    });
    fc.assert(property);
  });

  test('are improved about as far as a fresh run gets', () => {
    const scene = network(200, 4, 150);
    const clean = (options) => checkLayout(scene, placeLabels(scene, options)).summary.clean;
    expect(clean({ previous: boxesOnly(midpointLayout(scene)) })).toBeGreaterThan(0.93 * clean());
  });

  test('get a model and parameter that give them', () => {
    const scene = sceneOf([edge('a', [0, 0, 100, 0, 100, 100, 30, 120])]);
    const property = fc.property(fc.integer({ min: -90, max: 200 }), fc.integer({ min: -90, max: 200 }), (cx, cy) => {
      const previous = { labels: [{ id: 'a', cx, cy, width: 40, height: 10, angle: 0.3 }] };
      const [label] = placeLabels(scene, { previous, preferences: { weights: { movement: 1000 } } }).labels;
      const box = modelFromJSON(label.model).getGeometry(label, scene.edges[0], label.parameter);
      expect([box.cx, box.cy, box.angle]).toEqual([cx, cy, 0.3].map((value) => expect.closeTo(value, 6)));
    });
    fc.assert(property);
  });
});
