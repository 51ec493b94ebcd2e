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
  expect(() => labels.update({ nodes, edges: [edges[0], edges[0]] })).toThrow('already in use');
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
