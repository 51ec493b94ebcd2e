// The geometry core against plain polygon code on the same seeded shapes: `npx vitest bench --run`.
// The peers get their corners ready made, as the core gets its boxes.
import { bench, describe } from 'vitest';
import { boxOf } from '../src/geometry/box';
import { distanceToSegment } from '../src/geometry/distance';
import { getBounds, getCorners } from '../src/geometry/oriented-rect';
import { outlineOf, segmentBetween } from '../src/geometry/outline';
import { overlapsBox, overlapsEllipse, overlapsSegment } from '../src/geometry/overlap';
import type { OrientedRect, Point } from '../src/geometry/types';

const PAIRS = 1000;

let seed = 1;
function random(most: number): number {
  seed = (seed * 48271) % 2147483647;
  return (most * seed) / 2147483647;
}

function randomRect(): OrientedRect {
  return { cx: random(100), cy: random(100), width: 20 + random(60), height: 10 + random(20), angle: random(7) };
}

/** Whether a side of `a` has a gap between the two polygons' shadows on its normal. */
function hasSeparatingSide(a: Point[], b: Point[]): boolean {
  for (let i = 0; i < a.length; i++) {
    const next = a[(i + 1) % a.length];
    const nx = next.y - a[i].y;
    const ny = a[i].x - next.x;
    if (farthest(a, nx, ny) < -farthest(b, -nx, -ny) || farthest(b, nx, ny) < -farthest(a, -nx, -ny)) return true;
  }
  return false;
}

function farthest(polygon: Point[], nx: number, ny: number): number {
  let most = -Infinity;
  for (const { x, y } of polygon) most = Math.max(most, x * nx + y * ny);
  return most;
}

const polygonsOverlap = (a: Point[], b: Point[]): boolean => !hasSeparatingSide(a, b) && !hasSeparatingSide(b, a);

function squaredCornersToSides(a: Point[], b: Point[]): number {
  let least = Infinity;
  for (let i = 0; i < b.length; i++) {
    const from = b[i];
    const dx = b[(i + 1) % b.length].x - from.x;
    const dy = b[(i + 1) % b.length].y - from.y;
    for (const { x, y } of a) {
      const t = Math.max(0, Math.min(((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy), 1));
      least = Math.min(least, (from.x + t * dx - x) ** 2 + (from.y + t * dy - y) ** 2);
    }
  }
  return least;
}

function polygonDistance(a: Point[], b: Point[]): number {
  return polygonsOverlap(a, b) ? 0 : Math.sqrt(Math.min(squaredCornersToSides(a, b), squaredCornersToSides(b, a)));
}

const pairs = Array.from({ length: PAIRS }, () => {
  const [label, other] = [randomRect(), randomRect()];
  const [start, , end] = getCorners(other);
  const ellipse = getBounds(other);
  const polygons = {
    label: getCorners(label),
    box: getCorners(other),
    segment: [start, end],
    ellipse: outlineOf(ellipse, 'ellipse'),
  };
  return { label: boxOf(label), box: boxOf(other), segment: segmentBetween(start, end), ellipse, polygons };
});

type Test = (pair: (typeof pairs)[number]) => number | boolean;

function total(test: Test): number {
  let sum = 0;
  for (const pair of pairs) sum += Number(test(pair));
  return sum;
}

function compare(name: string, own: Test, peer: Test): void {
  // The peer's ellipse has 48 corners, so its answers differ a little.
  const expected = total(peer);
  const run = (test: Test) => (): void => {
    if (Math.abs(total(test) / expected - 1) > 0.01) throw new Error(`${name}: the answers differ`);
  };
  describe(name, () => {
    bench('edgelabel', run(own));
    bench('plain polygons', run(peer));
  });
}

compare(
  'overlap with a box',
  (p) => overlapsBox(p.label, p.box),
  ({ polygons: p }) => polygonsOverlap(p.label, p.box),
);
compare(
  'overlap with a segment',
  (p) => overlapsSegment(p.label, p.segment),
  ({ polygons: p }) => polygonsOverlap(p.label, p.segment),
);
compare(
  'overlap with an ellipse',
  (p) => overlapsEllipse(p.label, p.ellipse),
  ({ polygons: p }) => polygonsOverlap(p.label, p.ellipse),
);
compare(
  'distance to a segment',
  (p) => distanceToSegment(p.label, p.segment),
  ({ polygons: p }) => polygonDistance(p.label, p.segment),
);
