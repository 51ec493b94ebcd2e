import { getBezierPath } from '@xyflow/react';
import { checkLayout } from 'edgelabel';
import { fromReactFlow, ReactFlowLabels } from 'edgelabel/react-flow';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';

const options = { getPath: getBezierPath };
const node = (id, x, y) => ({ id, position: { x, y }, measured: { width: 100, height: 40 } });
const edge = (source, target) => ({ id: source + target, source, target, label: 'a label' });
const nodes = [node('a', 0, 0), node('b', 0, 200), node('c', 600, 0), node('d', 600, 200)];
const edges = [edge('a', 'b'), edge('c', 'd')];

function storeOf(flow, more) {
  const labels = new ReactFlowLabels({ ...options, ...more });
  labels.update(flow);
  return labels;
}

test('a label follows its node, and another stays the same object', () => {
  const labels = storeOf({ nodes, edges });
  const far = labels.get('cd');
  labels.update({ nodes: nodes.with(1, node('b', 100, 200)), edges });
  expect(labels.get('ab').cx).toBeCloseTo(100, 1);
  expect(labels.get('cd')).toBe(far);
});

test('a label gets out of the way of a node that is dropped on it', () => {
  const labels = storeOf({ nodes, edges });
  labels.update({ nodes: [...nodes, node('intruder', 0, 100)], edges });
  expect(labels.get('ab').collisions).toEqual([]);
  expect(Math.abs(labels.get('ab').cy - 120)).toBeGreaterThan(20);
});

test('tells its listeners of changes only, until they leave', () => {
  const labels = new ReactFlowLabels(options);
  const [{ subscribe }, listener] = [labels, vi.fn()];
  const leave = subscribe(listener);
  labels.update({ nodes, edges: [] });
  labels.update({ nodes, edges });
  labels.update(structuredClone({ nodes, edges }));
  expect(listener).toHaveBeenCalledTimes(1);
  leave();
  labels.update({ nodes, edges: [] });
  expect([listener.mock.calls.length, labels.get('ab')]).toEqual([1, undefined]);
});

test('a drag step reads only the edges of the node, also if that was moved in place', () => {
  const [own, getPath] = [structuredClone(nodes), vi.fn(getBezierPath)];
  const labels = storeOf({ nodes: own, edges }, { getPath });
  getPath.mockClear();
  own[1].position.x = 100;
  labels.update({ nodes: own, edges });
  expect(getPath.mock.calls.map(([, { id }]) => id)).toEqual(['ab']);
  expect(labels.get('ab').cx).toBeCloseTo(100, 1);
});

test('the labels of a sub-flow follow its parent', () => {
  const children = nodes.map((child) => ({ ...child, parentId: 'parent' }));
  const at = (x) => ({
    nodes: [{ ...node('parent', x, 0), measured: { width: 800, height: 300 } }, ...children],
    edges,
  });
  const labels = storeOf(at(0));
  labels.update(at(30));
  expect([labels.get('ab').cx, labels.get('cd').cx]).toEqual([expect.closeTo(80), expect.closeTo(680)]);
});

test('a new size is taken by refresh, and by an update with the same flow', () => {
  let width = 23;
  const labels = storeOf({ nodes, edges }, { getLabels: ({ id }) => [{ id, width, height: 16 }] });
  width = 130;
  labels.refresh();
  expect(labels.get('ab').width).toBe(130);
  width = 60;
  labels.update({ nodes, edges });
  expect(labels.get('ab').width).toBe(60);
});

test('a pinned label follows its edge, outlasts its hiding, and goes back when it is freed', () => {
  const labels = storeOf({ nodes, edges });
  const listener = vi.fn();
  labels.subscribe(listener);
  const centre = () => [labels.get('ab').cx, labels.get('ab').cy].map(Math.round);
  labels.pinLabel('ab', { ...labels.get('ab'), cx: 120, cy: 70 });
  expect([centre(), listener.mock.calls.length]).toEqual([[120, 70], 1]);
  const moved = [node('a', 40, 0), node('b', 40, 200), ...nodes.slice(2)];
  labels.update({ nodes: moved, edges });
  expect(centre()).toEqual([160, 70]);
  labels.update({ nodes: moved, edges: [edges[1]] });
  labels.update({ nodes: moved, edges });
  labels.refresh();
  expect(centre()).toEqual([160, 70]);
  labels.unpinLabel('ab');
  expect(centre()).toEqual([90, 120]);
  expect(() => labels.pinLabel('nothing')).toThrow('expected the id of a label');
});

test('a label may go to another edge', () => {
  const getLabels = ({ selected }) => (selected ? [{ id: 'badge', width: 10, height: 10 }] : []);
  const selecting = (id) => ({ nodes, edges: edges.map((other) => ({ ...other, selected: other.id === id })) });
  const labels = storeOf(selecting('cd'), { getLabels });
  labels.update(selecting('ab'));
  expect(labels.get('badge').edge).toBe('ab');
});

test('takes the options of placement, and refuses a wrong one at once', () => {
  expect(storeOf({ nodes, edges }, { preferences: { side: 'beside' } }).get('ab').onEdge).toBe(false);
  expect(() => new ReactFlowLabels({ efort: 'fast' })).toThrow('did you mean "effort"?');
  expect(() => new ReactFlowLabels({ getpath: getBezierPath })).toThrow('did you mean "getPath"?');
});

test('a wrong flow throws, and the next good one is placed', () => {
  const labels = storeOf({ nodes, edges });
  expect(() => labels.update({ nodes: nodes.with(1, node('b', 'far', 0)), edges })).toThrow('nodes[1].position.x');
  expect(() => labels.update({ nodes, edges: [{ ...edges[0], path: 'M0' }] })).toThrow('edges[0].path');
  labels.update({ nodes, edges: [edges[1]] });
  expect([labels.get('ab'), labels.get('cd').cx]).toEqual([undefined, 650]);
});

test('after any flows it has the labels of the last, and knows their collisions', () => {
  const ids = ['a', 'b', 'c', 'd'];
  const place = fc.constantFrom(0, 60, 150, 300);
  const anyNodes = fc
    .subarray(ids)
    .chain((some) => fc.tuple(...some.map((id) => fc.tuple(place, place).map((at) => node(id, ...at)))));
  const anyEdge = fc.tuple(fc.constantFrom('1', '2', '3'), fc.constantFrom(...ids), fc.constantFrom(...ids));
  const anyEdges = fc.uniqueArray(
    anyEdge.map(([id, ...ends]) => ({ ...edge(...ends), id })),
    { selector: ({ id }) => id },
  );
  const named = ({ collisions }) => collisions.map(({ kind, id }) => `${kind} ${id}`).sort();
  fc.assert(
    fc.property(fc.array(fc.record({ nodes: anyNodes, edges: anyEdges }), { minLength: 1, maxLength: 5 }), (flows) => {
      const labels = new ReactFlowLabels(options);
      for (const flow of flows) labels.update(flow);
      const scene = fromReactFlow(flows.at(-1), options);
      expect(['1', '2', '3'].filter((id) => labels.get(id))).toEqual(scene.edges.map(({ id }) => id).sort());
      const placed = scene.edges.map(({ id }) => labels.get(id));
      expect(placed.map(named)).toEqual(checkLayout(scene, { labels: placed }).labels.map(named));
    }),
  );
});
