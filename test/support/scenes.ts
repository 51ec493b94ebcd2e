import fc from 'fast-check';
import { allReaders } from '../../src/scene/all-readers';
import { readScene as readWith } from '../../src/scene/read-scene';

export const readScene = (scene) => readWith(scene, allReaders());

export const points = (...xy) => Array.from({ length: xy.length / 2 }, (_, i) => ({ x: xy[2 * i], y: xy[2 * i + 1] }));

/** An edge `id` through the coordinates, with one 40 by 10 label of the same id unless `label` is null. */
export function edge(id, xy, label = {}, rest = {}) {
  return { id, points: points(...xy), labels: label ? [{ id, width: 40, height: 10, ...label }] : [], ...rest };
}

export const sceneOf = (edges, rest = {}) => ({ nodes: [], edges, ...rest });

export const boxOf = ({ cx, cy, width, height, angle }) => ({ cx, cy, width, height, angle });

const coordinate = fc.integer({ min: 0, max: 4000 }).map((n) => n / 10);
export const anyPoint = fc.record({ x: coordinate, y: coordinate }, { noNullPrototype: true });

export const anyNode = fc.record({
  x: coordinate,
  y: coordinate,
  width: fc.integer({ min: 0, max: 90 }),
  height: fc.integer({ min: 0, max: 60 }),
  shape: fc.constantFrom('rect', 'ellipse', 'diamond'),
  group: fc.constantFrom(false, false, false, true),
});

export const anyLabel = fc.record({
  width: fc.integer({ min: 0, max: 90 }),
  height: fc.integer({ min: 0, max: 24 }),
  near: fc.constantFrom('center', 'center', 'center', 'source', 'target'),
});

export const anyRoute = fc.oneof(
  fc.array(anyPoint, { minLength: 2, maxLength: 2 }),
  fc.array(anyPoint, { minLength: 1, maxLength: 6 }),
);

/** Small, crowded scenes. */
export const anyScene = fc
  .tuple(
    fc.array(anyNode, { maxLength: 10, size: 'max' }),
    fc.array(fc.tuple(anyRoute, fc.array(anyLabel, { maxLength: 3 })), { maxLength: 16, size: 'max' }),
  )
  .map(([nodes, edges]) => ({
    nodes: nodes.map((node, i) => ({ id: `n${i}`, ...node })),
    edges: edges.map(([route, labels], i) => ({
      id: `e${i}`,
      source: nodes.length > 0 ? `n${i % nodes.length}` : undefined,
      target: nodes.length > 0 ? `n${(3 * i + 1) % nodes.length}` : undefined,
      points: route,
      labels: labels.map((label, k) => ({ id: `l${i}.${k}`, ...label })),
    })),
  }));

/** The same, with labels on some nodes. */
export const anyMixedScene = fc
  .tuple(anyScene, fc.array(fc.tuple(fc.nat(), anyLabel), { maxLength: 12, size: 'max' }))
  .map(([scene, labels]) => ({
    ...scene,
    nodeLabels: (scene.nodes.length > 0 ? labels : []).map(([node, { width, height }], i) => {
      return { id: `t${i}`, node: `n${node % scene.nodes.length}`, width, height };
    }),
  }));

export const anyPreferences = fc.record(
  {
    side: fc.constantFrom('beside', 'on', 'left', 'right', 'above', 'below'),
    strictSide: fc.boolean(),
    distance: fc.integer({ min: 0, max: 30 }),
    clearance: fc.integer({ min: 0, max: 8 }),
    rotate: fc.constantFrom('never', 'auto', 'always'),
    hide: fc.boolean(),
  },
  { requiredKeys: [] },
);

export const block = (id, x, y, width, height) => ({ id, x, y, width, height });

export const apart = (a, b) => Math.hypot(a.cx - b.cx, a.cy - b.cy);

/** For a label of a check's report. */
export const isCovered = ({ defects }) =>
  defects.some((name) => ['missing', 'label', 'node', 'obstacle'].includes(name));
export const isLegible = (label) => !label.misread && !isCovered(label);
