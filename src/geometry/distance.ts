// Exact distances from a box to other shapes. Shapes that overlap are at distance 0.
import type { Box } from './box';
import { getCorners } from './oriented-rect';
import { FLAT_ELLIPSE, overlapsEllipse, overlapsPolygon, overlapsSegment } from './overlap';
import { clamp, norm } from './scalar';
import { type Segment, sidesOf } from './shapes';
import type { Point, Rect } from './types';

export function distanceToPoint(box: Box, x: number, y: number): number {
  return norm(
    Math.max(Math.abs(box.localX(x, y)) - box.halfWidth, 0),
    Math.max(Math.abs(box.localY(x, y)) - box.halfHeight, 0),
  );
}

export function distanceToSegment(box: Box, segment: Segment): number {
  const { x1, y1, x2, y2 } = segment;
  const ax = box.localX(x1, y1);
  const ay = box.localY(x1, y1);
  const dx = box.localX(x2, y2) - ax;
  const dy = box.localY(x2, y2) - ay;
  // Only the corner nearest the segment's line can be nearer to the segment than its ends are to the box.
  const across = ay * dx - ax * dy;
  const cornerX = across * dy > 0 ? -box.halfWidth : box.halfWidth;
  const cornerY = across * dx > 0 ? box.halfHeight : -box.halfHeight;
  const gap = Math.abs(across) - box.halfWidth * Math.abs(dy) - box.halfHeight * Math.abs(dx);
  const along = (cornerX - ax) * dx + (cornerY - ay) * dy;
  const squaredLength = dx * dx + dy * dy;
  if (gap > 0 && along >= 0 && along <= squaredLength && squaredLength > 1e-12) return gap / Math.sqrt(squaredLength);
  if (gap <= 0 && overlapsSegment(box, segment)) return 0;
  const toEnds = Math.min(distanceToPoint(box, x1, y1), distanceToPoint(box, x2, y2));
  // A segment parallel to a side is as near to both of that side's corners.
  const otherAlong = dx === 0 ? (-cornerY - ay) * dy : dy === 0 ? (-cornerX - ax) * dx : -1;
  return gap > 0 && otherAlong >= 0 && otherAlong <= squaredLength ? gap / Math.sqrt(squaredLength) : toEnds;
}

/** `polygon` is convex, in either order. */
export function distanceToPolygon(box: Box, polygon: readonly Point[]): number {
  if (overlapsPolygon(box, polygon)) return 0;
  return sidesOf(polygon).reduce((least, side) => Math.min(least, distanceToSegment(box, side)), Infinity);
}

export function distanceToBox(box: Box, other: Box): number {
  return distanceToPolygon(box, getCorners(other.toRect()));
}

/** The ellipse is the upright one that fills `bounds`. */
export function distanceToEllipse(box: Box, bounds: Rect): number {
  const { x, y, width, height } = bounds;
  if (width < FLAT_ELLIPSE || height < FLAT_ELLIPSE) {
    return distanceToSegment(box, { x1: x, y1: y, x2: x + width, y2: y + height });
  }
  if (overlapsEllipse(box, bounds)) return 0;
  const [rx, ry] = [width / 2, height / 2];
  const [cx, cy] = [x + rx, y + ry];
  // The nearest pair has a corner of the box in it, or a point where the ellipse runs parallel to a side.
  const fromCorners = getCorners(box.toRect()).map((corner) => fromEllipse(corner.x - cx, corner.y - cy, rx, ry));
  const fromSides = [0, 1, 2, 3].map((quarter) => {
    const angle = box.angle + (quarter * Math.PI) / 2;
    const [u, v] = [rx * Math.cos(angle), ry * Math.sin(angle)];
    return distanceToPoint(box, cx + (rx * u) / norm(u, v), cy + (ry * v) / norm(u, v));
  });
  return Math.min(...fromCorners, ...fromSides);
}

/** The distance to a point outside an ellipse at the origin, by bisection on the Lagrange multiplier. */
function fromEllipse(x: number, y: number, rx: number, ry: number): number {
  let low = 0;
  let high = norm(rx * x, ry * y);
  for (let step = 0; step < 100; step++) {
    const t = (low + high) / 2;
    if (norm((rx * x) / (t + rx * rx), (ry * y) / (t + ry * ry)) > 1) low = t;
    else high = t;
  }
  return norm((x * high) / (high + rx * rx), (y * high) / (high + ry * ry));
}

/** The share of the way along `segment`, from 0 to 1, of its point nearest to (x, y). */
export function nearestRatio({ x1, y1, x2, y2 }: Segment, x: number, y: number): number {
  const squaredLength = (x2 - x1) ** 2 + (y2 - y1) ** 2;
  return squaredLength > 0 ? clamp(((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / squaredLength, 0, 1) : 0;
}
