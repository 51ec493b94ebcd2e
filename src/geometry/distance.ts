// Exact distances from a box to other shapes. Shapes that overlap are at distance 0.
import type { Box } from './box';
import { FLAT_ELLIPSE, overlapsBox, overlapsEllipse, overlapsPolygon } from './overlap';
import { norm } from './scalar';
import type { Segment } from './shapes';
import type { Point, Rect } from './types';

export function distanceToPoint(box: Box, x: number, y: number): number {
  return norm(
    Math.max(Math.abs(box.localX(x, y)) - box.halfWidth, 0),
    Math.max(Math.abs(box.localY(x, y)) - box.halfHeight, 0),
  );
}

export function distanceToSegment(box: Box, { x1, y1, x2, y2 }: Segment): number {
  const ax = box.localX(x1, y1);
  const ay = box.localY(x1, y1);
  const dx = box.localX(x2, y2) - ax;
  const dy = box.localY(x2, y2) - ay;
  // Only the corner nearest the segment's line can be nearer to the segment than its ends are to the box.
  const across = ay * dx - ax * dy;
  const nearX = across * dy > 0 ? -box.halfWidth : box.halfWidth;
  const nearY = across * dx > 0 ? box.halfHeight : -box.halfHeight;
  const gap = Math.abs(across) - box.halfWidth * Math.abs(dy) - box.halfHeight * Math.abs(dx);
  const along = (nearX - ax) * dx + (nearY - ay) * dy;
  const squaredLength = dx * dx + dy * dy;
  if (gap > 0 && along >= 0 && along <= squaredLength && squaredLength > 1e-12) return gap / Math.sqrt(squaredLength);
  // The line meets the box, and so does the segment unless it ends short. Rounding must not decide that for a graze.
  const shortX = Math.abs(ax + dx / 2) - Math.abs(dx) / 2 - box.halfWidth;
  const shortY = Math.abs(ay + dy / 2) - Math.abs(dy) / 2 - box.halfHeight;
  if (gap <= 0 && shortX < 1e-10 && shortY < 1e-10) return 0;
  return Math.min(distanceToPoint(box, x1, y1), distanceToPoint(box, x2, y2));
}

const side: Segment = { x1: 0.5, y1: 0.5, x2: 0.5, y2: 0.5 };

function distanceToSide(box: Box, x1: number, y1: number, x2: number, y2: number): number {
  side.x1 = x1;
  side.y1 = y1;
  side.x2 = x2;
  side.y2 = y2;
  return distanceToSegment(box, side);
}

/** `polygon` is convex, in either order. */
export function distanceToPolygon(box: Box, polygon: readonly Point[]): number {
  if (overlapsPolygon(box, polygon)) return 0;
  let least = Infinity;
  for (let i = 0, j = polygon.length - 1; i < polygon.length; j = i++) {
    least = Math.min(least, distanceToSide(box, polygon[j].x, polygon[j].y, polygon[i].x, polygon[i].y));
  }
  return least;
}

/** The coordinates of a box's corners, which are numbered 0 to 3. */
const cornerX = (box: Box, i: number): number =>
  box.cx + (i & 1 ? box.halfWidth : -box.halfWidth) * box.cos - (i & 2 ? box.halfHeight : -box.halfHeight) * box.sin;
const cornerY = (box: Box, i: number): number =>
  box.cy + (i & 1 ? box.halfWidth : -box.halfWidth) * box.sin + (i & 2 ? box.halfHeight : -box.halfHeight) * box.cos;

export function distanceToBox(box: Box, other: Box): number {
  if (overlapsBox(box, other)) return 0;
  // The nearest pair has a corner of one box in it.
  let least = Infinity;
  for (let i = 0; i < 4; i++) {
    const fromOwn = distanceToPoint(other, cornerX(box, i), cornerY(box, i));
    least = Math.min(least, fromOwn, distanceToPoint(box, cornerX(other, i), cornerY(other, i)));
  }
  return least;
}

/** The ellipse is the upright one that fills `bounds`. */
export function distanceToEllipse(box: Box, bounds: Rect): number {
  const { x, y, width, height } = bounds;
  if (width < FLAT_ELLIPSE || height < FLAT_ELLIPSE) return distanceToSide(box, x, y, x + width, y + height);
  if (overlapsEllipse(box, bounds)) return 0;
  const rx = width / 2;
  const ry = height / 2;
  // The nearest pair has a corner of the box in it, or a point where the ellipse runs parallel to a side.
  let least = Infinity;
  for (let i = 0; i < 4; i++) {
    const u = (i & 1 ? box.cos : -box.sin) * (i & 2 ? rx : -rx);
    const v = (i & 1 ? box.sin : box.cos) * (i & 2 ? ry : -ry);
    const fromSide = distanceToPoint(box, x + rx + (rx * u) / norm(u, v), y + ry + (ry * v) / norm(u, v));
    least = Math.min(least, fromSide, fromEllipse(cornerX(box, i) - x - rx, cornerY(box, i) - y - ry, rx, ry));
  }
  return least;
}

const MOST_NEWTON_STEPS = 100;

/**
 * The distance to a point outside an ellipse at the origin, by Newton's method on the Lagrange multiplier t.
 * The function is convex and t starts below its root, so t only grows.
 */
function fromEllipse(x: number, y: number, rx: number, ry: number): number {
  let t = Math.max(rx * (Math.abs(x) - rx), ry * (Math.abs(y) - ry), 0);
  for (let i = 0; i < MOST_NEWTON_STEPS; i++) {
    const u = ((rx * x) / (t + rx * rx)) ** 2;
    const v = ((ry * y) / (t + ry * ry)) ** 2;
    if (u + v - 1 < 1e-15) break;
    t += (u + v - 1) / (2 * (u / (t + rx * rx) + v / (t + ry * ry)));
  }
  return norm((x * t) / (t + rx * rx), (y * t) / (t + ry * ry));
}
