import { expect } from 'vitest';
import { Path } from '../../src/geometry/path';
import { checkLayout } from '../../src/placement';
import { isLegible } from '../support/scenes';

export function deepFreeze(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** The paths, such as "edges.3.lp", at which two JSON values differ. */
export function differences(a, b, path = []) {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b) ? [] : [path.join('.')];
  return Object.keys({ ...a, ...b }).flatMap((key) => differences(a[key], b[key], [...path, key]));
}

/** The same JSON as a person might save it: numbers as strings, and null in each object for the absent `names`. */
export function loosely(value, names = []) {
  if (Array.isArray(value)) return value.map((item) => loosely(item, names));
  if (typeof value !== 'object' || !value) return typeof value === 'number' ? String(value) : value;
  const fields = Object.entries(value).map(([name, field]) => [name, loosely(field, names)]);
  return Object.fromEntries([...names.map((name) => [name, null]), ...fields]);
}

export const shiftedBy = ({ labels }, dx, dy) => ({
  labels: labels.map((box) => ({ ...box, cx: box.cx + dx, cy: box.cy + dy })),
});

export function expectSameBoxes(actual, expected, digits = 2) {
  const close = (value) => expect.closeTo(value, digits);
  expect(actual.labels).toMatchObject(
    expected.labels.map(({ id, cx, cy, width, height }) => ({
      id,
      cx: close(cx),
      cy: close(cy),
      width: close(width),
      height: close(height),
    })),
  );
}

export const summaryOf = ({ scene, layout }) => checkLayout(scene, layout).summary;

/** How many labels are covered past their empty margins, which placement leaves alone: 1 px across and 2 px down. */
export function lettersCovered({ scene, layout }) {
  const inner = (box) => ({ ...box, width: box.width - 2, height: box.height - 4 });
  const edges = scene.edges.map((edge) => ({ ...edge, labels: edge.labels?.map(inner) }));
  return checkLayout({ ...scene, edges }, { labels: layout.labels.map(inner) }).summary.covered;
}

/** No label that was legible has ceased to be or has a new defect, and no more labels are covered. */
export function expectNoWorse(before, after) {
  const [was, is] = [before, after].map(({ scene, layout }) => checkLayout(scene, layout));
  const isWorse = (label, i) =>
    !isLegible(label) || label.defects.some((name) => !was.labels[i].defects.includes(name));
  expect(is.labels.filter((label, i) => isLegible(was.labels[i]) && isWorse(label, i))).toEqual([]);
  expect(is.summary.covered).toBeLessThanOrEqual(was.summary.covered);
}

export const distanceToRoute = (points, { x, y }) => new Path(points).nearestPoint(x, y).distance;

export const distanceToRect = ({ x, y, width, height }, point) =>
  Math.hypot(Math.max(x - point.x, 0, point.x - x - width), Math.max(y - point.y, 0, point.y - y - height));

/** Every edge starts and ends within `gap` of its nodes' boxes. */
export function expectEdgesMeetNodes({ nodes, edges }, gap) {
  const node = (id) => nodes.find((other) => other.id === id);
  for (const { id, source, target, points } of edges) {
    expect(distanceToRect(node(source), points[0]), id).toBeLessThanOrEqual(gap);
    expect(distanceToRect(node(target), points.at(-1)), id).toBeLessThanOrEqual(gap);
  }
}
