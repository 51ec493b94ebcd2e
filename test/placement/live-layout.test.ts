import { checkLayout, EdgeLabelError, LiveLayout, placeLabels } from 'edgelabel';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layered, network } from '../../bench/scenes';
import {
  anyLabel,
  anyNode,
  anyPoint,
  anyPreferences,
  anyRoute,
  anyScene,
  boxOf,
  edge,
  sceneOf,
} from '../support/scenes';

const node = (id, x, y) => ({ id, x, y, width: 20, height: 20 });
const pair = () =>
  sceneOf([edge('a', [20, 10, 220, 10], {}, { source: 'n', target: 'm' }), edge('far', [0, 900, 200, 900])], {
    nodes: [node('n', 0, 0), node('m', 220, 0)],
  });

test('it starts as placeLabels does, with nothing to report', () => {
  const live = new LiveLayout(network(60));
  expect(live.update()).toEqual({ changed: [], removed: [] });
  expect(live.getLayout()).toEqual(placeLabels(network(60)));
});

test('a moved node drags its edge and that label, and no other', () => {
  const live = new LiveLayout(pair());
  live.moveNode('m', { x: 420, y: 0 });
  expect(live.update()).toMatchObject({ changed: [{ id: 'a', cx: 220, cy: 1 }], removed: [] });
  expect(live.getScene().edges[0].points[1]).toEqual({ x: 420, y: 10 });
});

test('a label gets out of the way of a new node', () => {
  const live = new LiveLayout(pair());
  live.setNode(node('new', 110, -15));
  expect(live.update().changed).toMatchObject([{ id: 'a', cy: 19, collisions: [] }]);
});

test('removing a node removes its edges, and reports their labels', () => {
  const live = new LiveLayout(pair());
  live.removeNode('n');
  expect(live.update()).toEqual({ changed: [], removed: ['a'] });
});

test('a pinned label keeps its box under a node, follows its edge, is saved, and moves once unpinned', () => {
  const live = new LiveLayout(pair());
  const box = { cx: 60, cy: 22, width: 40, height: 10, angle: 0 };
  live.pinLabel('a', box);
  live.setNode(node('new', 50, 15));
  expect(live.update().changed).toMatchObject([{ ...box, collisions: [{ kind: 'node', id: 'new' }] }]);
  expect(boxOf(placeLabels(JSON.parse(JSON.stringify(live.getScene()))).labels[0])).toEqual(box);
  live.moveNode('m', { x: 240, y: 0 });
  expect(live.update().changed).toMatchObject([{ cx: expect.closeTo(64, 6), cy: 22 }]);
  live.unpinLabel('a');
  expect(live.update().changed).toMatchObject([{ id: 'a', collisions: [] }]);
});

test('getLayout does not swallow changes', () => {
  const live = new LiveLayout(pair());
  live.setLabel('far', { id: 'more', text: 'more' });
  expect(live.getLayout().labels).toHaveLength(3);
  expect(live.update().changed.map(({ id }) => id)).toEqual(['more']);
});

test.each([
  ['an unknown node', (live) => live.moveNode('nope', { x: 0, y: 0 })],
  ['a move past the limit', (live) => live.moveNode('n', { x: 1e9, y: 0 })],
  ['a bad node', (live) => live.setNode({ ...node('n', 0, 0), width: -1 })],
  ['a bad edge', (live) => live.setEdge(edge('a', [0, Number.NaN]))],
  ['a bad parameter', (live) => live.setLabel('a', { id: 'a', text: 'a', parameter: { side: 'up' } })],
  ["another edge's label id", (live) => live.setLabel('a', { id: 'far', text: 'twin' })],
  ['a bad pin', (live) => live.pinLabel('a', { cx: 'here' })],
])('%s is refused, and changes nothing', (_, edit) => {
  const live = new LiveLayout(pair());
  const scene = live.getScene();
  expect(() => edit(live)).toThrow(EdgeLabelError);
  expect([live.update(), live.getScene()]).toEqual([{ changed: [], removed: [] }, scene]);
});

const pick = (items, i) => items[i % items.length]?.id;
const labelsOf = ({ edges }) => edges.flatMap(({ labels }) => labels);
const index = fc.nat(20);
const withId = (list, action) => (live, i, value) => {
  const id = pick(list(live.getScene()), i);
  if (id !== undefined) action(live, id, value, i);
};
const EDITS = [
  [anyNode, (live, i, value) => live.setNode({ ...value, id: `n${i}` })],
  [
    anyPoint,
    withId(
      ({ nodes }) => nodes,
      (live, id, to) => live.moveNode(id, to),
    ),
  ],
  [
    index,
    withId(
      ({ nodes }) => nodes,
      (live, id) => live.removeNode(id),
    ),
  ],
  [
    anyRoute,
    (live, i, points) =>
      live.setEdge({ ...live.getScene().edges.find(({ id }) => id === `e${i}`), id: `e${i}`, points }),
  ],
  [
    index,
    withId(
      ({ edges }) => edges,
      (live, id) => live.removeEdge(id),
    ),
  ],
  [
    anyLabel,
    withId(
      ({ edges }) => edges,
      (live, id, label, i) => live.setLabel(id, { ...label, id: `l${id.slice(1)}.${i % 4}` }),
    ),
  ],
  [index, withId(labelsOf, (live, id) => live.removeLabel(id))],
  [
    anyPoint,
    withId(labelsOf, (live, id, { x, y }) => live.pinLabel(id, { cx: x, cy: y, width: 1, height: 1, angle: 0 })),
  ],
  [index, withId(labelsOf, (live, id) => live.pinLabel(id))],
  [index, withId(labelsOf, (live, id) => live.unpinLabel(id))],
];

test('after any edits, the changes add up to the layout, and its collisions are those of a fresh check', () => {
  const anyEdit = fc.oneof(...EDITS.map(([value], kind) => fc.tuple(fc.constant(kind), index, value, fc.boolean())));
  const model = fc.constantFrom(undefined, undefined, 'smart', 'slider');
  const edits = fc.array(anyEdit, { maxLength: 12, size: 'max' });
  const property = fc.property(anyScene, anyPreferences, model, edits, (scene, preferences, model, steps) => {
    const live = new LiveLayout({ ...scene, model }, { preferences });
    const known = new Map(live.getLayout().labels.map((label) => [label.id, label]));
    const catchUp = () => {
      const { changed, removed } = live.update();
      for (const id of removed) expect(known.delete(id)).toBe(true);
      for (const label of changed) known.set(label.id, label);
      const layout = live.getLayout();
      expect(known).toEqual(new Map(layout.labels.map((label) => [label.id, label])));
      const fresh = checkLayout(live.getScene(), layout).labels;
      expect(layout.labels.map(({ id, collisions }) => [id, collisions])).toEqual(
        fresh.map(({ id, collisions }) => [id, collisions]),
      );
    };
    for (const [kind, i, value, update] of steps) {
      EDITS[kind][1](live, i, value);
      if (update) catchUp();
    }
    catchUp();
  });
  fc.assert(property);
});

test.each([
  ['a dense network', network(120, 5, 80)],
  ['curved layers', layered(60, 3)],
  ['orthogonal layers', layered(60, 4, 'orthogonal')],
])('over drags in 1 px steps through %s, no label hops back to a place that it just left', (_, scene) => {
  const live = new LiveLayout(scene);
  const now = new Map(live.getLayout().labels.map((label) => [label.id, label]));
  const apart = (a, b) => Math.hypot(a.cx - b.cx, a.cy - b.cy);
  const hops = [];
  const returns = [];
  let step = 0;
  for (const { id, x, y } of scene.nodes.slice(12, 18)) {
    for (let i = 1; i <= 200; i++, step++) {
      live.moveNode(id, { x: x + 0.8 * i, y: y + 0.6 * i });
      for (const label of live.update().changed) {
        const from = now.get(label.id);
        now.set(label.id, label);
        if (apart(from, label) < 6) continue;
        const isReturn = (hop) => hop.from.id === label.id && step - hop.step <= 20 && apart(hop.from, label) < 4;
        if (hops.some(isReturn)) returns.push([label.id, step]);
        hops.push({ from, step });
      }
    }
  }
  expect(hops.length).toBeGreaterThan(10);
  expect(returns).toEqual([]);
});
