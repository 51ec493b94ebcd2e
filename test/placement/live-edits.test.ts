import { EdgeLabelError, LiveLayout, placeLabels } from 'edgelabel';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { network } from '../../bench/scenes';
import { anyScene, apart, block, boxOf, edge, points, sceneOf } from '../support/scenes';

const node = (id, x, y) => block(id, x, y, 60, 40);
const joined = (xy, label) => edge('a', xy, label, { source: 'n', target: 'm' });
const pair = (label, ...more) =>
  sceneOf([joined([60, 20, 400, 20], label)], { nodes: [node('n', 0, 0), node('m', 400, 0), ...more] });
const reopened = (live) => new LiveLayout(JSON.parse(JSON.stringify(live.getScene())));
const pinAt = (live, cx, cy) => live.pinLabel('a', { cx, cy, width: 40, height: 10, angle: 0 });
const centre = (live) => [live.getLabel('a').cx, live.getLabel('a').cy].map((n) => Math.round(n));
const idle = (live) => Array.from({ length: 30 }, () => live.update());

describe('space that comes free', () => {
  test('wakes a label that is far from it, but whose edge is not', () => {
    const live = new LiveLayout(sceneOf([edge('a', [0, 0, 800, 0])], { nodes: [block('n', 200, -90, 600, 180)] }));
    expect(centre(live)[0]).toBeLessThan(180);
    live.setNode(block('n', 700, -90, 100, 180));
    expect(centre(live)).toEqual([400, -9]);
  });

  test('gets a label back that was pushed from it, however small the gain', () => {
    const live = new LiveLayout(pair({}, block('x', 200, -200, 60, 80)));
    live.moveNode('x', { x: 200, y: -68 });
    expect(centre(live)).toEqual([230, 29]);
    live.moveNode('x', { x: 200, y: -200 });
    idle(live);
    expect(centre(live)).toEqual([230, 11]);
  });

  test('shows a hidden label', () => {
    const live = new LiveLayout(pair({}, block('x', -300, -300, 900, 600)), { preferences: { hide: true } });
    expect(live.getLabel('a').hidden).toBe(true);
    live.removeNode('x');
    expect(live.getLabel('a').hidden).toBeUndefined();
  });

  test('is all used, so that a reopened layout stays as it is', () => {
    const scene = network(80, 3, 80);
    const live = new LiveLayout(scene);
    for (const [i, { id, x, y }] of scene.nodes.entries()) {
      live.moveNode(id, { x: x + 40 * Math.sin(i), y: y + 40 * Math.cos(3 * i) });
      live.update();
    }
    while (idle(live).some(({ changed }) => changed.length > 0));
    const previous = live.getLayout();
    expect(placeLabels(live.getScene(), { previous }).labels.map(boxOf)).toEqual(previous.labels.map(boxOf));
  });
});

describe('a pin', () => {
  test.each([
    ['', (live) => live],
    [', also after a reload', reopened],
  ])('stays while the segment under it does, and follows that%s', (_, open) => {
    const first = new LiveLayout(sceneOf([edge('a', [60, 20, 400, 20, 400, 100, 500, 100])]));
    pinAt(first, 200, 9);
    const live = open(first);
    const reroute = (...xy) => live.setEdge({ ...live.getScene().edges[0], points: points(...xy) });
    reroute(60, 20, 400, 20, 400, 400, 500, 400);
    expect(centre(live)).toEqual([200, 9]);
    reroute(60, 20, 400, 20, 400, 300, 450, 300, 450, 900);
    expect(centre(live)).toEqual([200, 9]);
    reroute(60, 70, 400, 70, 400, 300, 450, 300, 450, 900);
    expect(centre(live)).toEqual([200, 59]);
  });

  test('leaves the label as free after a reload as before', () => {
    const first = new LiveLayout(pair());
    pinAt(first, 100, 90);
    const live = reopened(first);
    expect(centre(live)).toEqual([100, 90]);
    live.unpinLabel('a');
    expect([centre(live), live.getScene()]).toEqual([[230, 11], pair()]);
  });

  test("keeps a model that is the label's own", () => {
    const live = new LiveLayout(pair({ model: 'smart' }));
    pinAt(live, 100, 90);
    const again = reopened(live);
    again.unpinLabel('a');
    expect(again.getScene()).toEqual(pair({ model: 'smart' }));
  });

  test('gives way to a new parameter', () => {
    const live = new LiveLayout(pair());
    live.pinLabel('a');
    const parameter = { ratio: 0.1, side: 'on' };
    live.setLabel('a', { id: 'a', width: 40, height: 10, parameter });
    expect([centre(live), live.getScene().edges[0].labels[0].parameter]).toEqual([[94, 20], parameter]);
  });

  test('of an end label stays off its node all round an orbit, and comes back to where it began', () => {
    const live = new LiveLayout(pair({ near: 'source' }));
    live.pinLabel('a');
    const start = live.getLabel('a');
    for (let degrees = 5; degrees <= 360; degrees += 5) {
      const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
      const out = Math.min(30 / Math.abs(cos), 20 / Math.abs(sin));
      live.setEdge(
        edge(
          'a',
          [30 + out * cos, 20 + out * sin, 30 + 300 * cos, 20 + 300 * sin],
          { near: 'source' },
          { source: 'n' },
        ),
      );
      expect(live.getLabel('a').collisions, `${degrees}°`).toEqual([]);
    }
    expect(apart(live.getLabel('a'), start)).toBeLessThan(1e-6);
  });
});

test.each([
  ['a middle label stays', {}, false, [230, 11]],
  ['a pinned one stays', {}, true, [120, 11]],
  ['an end label goes with its end', { near: 'source' }, false, [376, 11]],
])('when its edge is reversed, %s', (_, label, isPinned, expected) => {
  const live = new LiveLayout(pair(label));
  if (isPinned) pinAt(live, 120, 11);
  live.setEdge(edge('a', [400, 20, 60, 20], label, { source: 'm', target: 'n' }));
  expect(centre(live)).toEqual(expected);
});

test("after a caller's model has thrown, the other labels are still placed", () => {
  const model = {
    createDefaultParameter: () => 0,
    findBestParameter: () => 0,
    getGeometry: () => ({}),
    getCandidates: (size) => [{ box: { ...size, cx: Number.NaN, cy: 0 }, parameter: 0 }],
  };
  const live = new LiveLayout(sceneOf([]));
  live.setEdge(edge('short', [0, 900, 20, 900]));
  live.setEdge(edge('bad', [0, 0, 50, 0], { model }));
  live.setEdge(edge('good', [0, 500, 200, 500]));
  expect(() => live.update()).toThrow(EdgeLabelError);
  live.removeEdge('bad');
  expect(
    live
      .update()
      .changed.map(({ id }) => id)
      .sort(),
  ).toEqual(['good', 'short']);
});

test('obstacles come, move and go', () => {
  const live = new LiveLayout(pair());
  live.setObstacle(block('o', 200, -30, 60, 45));
  expect([centre(live), live.getScene().obstacles]).toEqual([[230, 29], [block('o', 200, -30, 60, 45)]]);
  live.setObstacle(block('o', 0, -300, 460, 600));
  expect(live.getLabel('a').collisions).toEqual([{ kind: 'obstacle', id: 'o' }]);
  live.removeObstacle('o');
  expect([live.getLabel('a').collisions, live.getScene()]).toEqual([[], pair()]);
  expect(() => live.removeObstacle('o')).toThrow('the id of an obstacle');
});

test('an edge that ended at a removed edge stays, with a free end', () => {
  const scene = pair();
  const live = new LiveLayout({
    ...scene,
    edges: [...scene.edges, edge('note', [99, 200, 99, 20], {}, { target: 'a' })],
  });
  live.removeNode('n');
  expect(placeLabels(live.getScene()).labels.map(({ id }) => id)).toEqual(['note']);
});

test('one label by its id is a copy, and asking for it swallows no change', () => {
  const live = new LiveLayout(pair());
  live.moveNode('m', { x: 500, y: 0 });
  live.getLabel('a').collisions.push('mine');
  expect([live.getLabel('a'), live.getLabel('nobody')]).toEqual([live.getLayout().labels[0], undefined]);
  expect(live.update().changed).toHaveLength(1);
});

describe('a whole new scene', () => {
  test('that is the same changes nothing, and keeps the pins', () => {
    const live = new LiveLayout(pair());
    pinAt(live, 100, 90);
    live.update();
    for (const scene of [pair(), live.getScene()]) {
      live.setScene(scene);
      expect([live.update(), centre(live)]).toEqual([{ changed: [], removed: [] }, [100, 90]]);
    }
  });

  test('has the effect of the edits that lead to it', () => {
    const scene = network(60);
    const [edited, replaced] = [new LiveLayout(scene), new LiveLayout(scene)];
    edited.moveNode('n7', { x: 150, y: 190 });
    edited.removeEdge('e3');
    replaced.setScene(edited.getScene());
    const { changed, removed } = replaced.update();
    expect([removed, replaced.getLayout()]).toEqual([['l3'], edited.getLayout()]);
    expect(changed.length).toBeLessThan(20);
  });

  test('brings its own preferences and bounds', () => {
    const live = new LiveLayout(pair());
    live.setScene({ ...pair(), preferences: { distance: 10 } });
    expect(centre(live)).toEqual([230, 5]);
    live.setScene({ ...pair(), bounds: { x: 0, y: 20, width: 460, height: 99 } });
    expect(centre(live)).toEqual([230, 29]);
  });

  test('that is wrong changes nothing', () => {
    const live = new LiveLayout(pair());
    const wrong = sceneOf([edge('b', [0, 0, 9, 9]), edge('a', [0, 0, 9, 0], { parameter: { side: 'up' } })]);
    expect(() => live.setScene(wrong)).toThrow(EdgeLabelError);
    expect([live.update(), live.getScene()]).toEqual([{ changed: [], removed: [] }, pair()]);
  });

  test('may differ in any way', () => {
    const property = fc.property(anyScene, anyScene, (before, after) => {
      const live = new LiveLayout(before);
      const scene = {
        ...after,
        edges: after.edges.map((item, i) => ({ ...item, id: `e${after.edges.length - 1 - i}` })),
      };
      const known = new Map(live.getLayout().labels.map((label) => [label.id, label]));
      live.setScene(scene);
      const { changed, removed } = live.update();
      for (const id of removed) known.delete(id);
      for (const label of changed) known.set(label.id, label);
      const { labels } = live.getLayout();
      expect(live.getScene()).toEqual(scene);
      expect(labels).toEqual(scene.edges.flatMap((item) => item.labels.map(({ id }) => known.get(id))));
      expect(known.size).toBe(labels.length);
    });
    fc.assert(property);
  });
});
