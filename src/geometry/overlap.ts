// Exact overlap of a box with other shapes. Shapes include their outline, so touching overlaps.
// `grow` moves each side of the box outwards by that many pixels; a negative value shrinks it, at most to its centre.
import type { Box } from './box';
import { somePiece } from './pieces';
import { clamp } from './scalar';
import type { Rect, Segment } from './types';

/** The least half size of a box in these tests, so that rounding does not decide whether a shrunken one is met. */
export const SLIVER = 1e-10;

export function overlapsSegment(box: Box, segment: Segment, grow = 0): boolean {
  if (box.pieces) return somePiece(box.pieces, overlapsSegment, segment, grow);
  const { x1, y1, x2, y2 } = segment;
  const w = Math.max(box.halfWidth + grow, SLIVER);
  const h = Math.max(box.halfHeight + grow, SLIVER);
  // Twice the segment's middle, and the segment as a vector, in the box's frame.
  const mx = (x1 + x2 - 2 * box.cx) * box.cos + (y1 + y2 - 2 * box.cy) * box.sin;
  const my = (y1 + y2 - 2 * box.cy) * box.cos - (x1 + x2 - 2 * box.cx) * box.sin;
  const dx = (x2 - x1) * box.cos + (y2 - y1) * box.sin;
  const dy = (y2 - y1) * box.cos - (x2 - x1) * box.sin;
  // One branch in place of three, which no processor could predict.
  const spans = +(Math.abs(mx) <= 2 * w + Math.abs(dx)) & +(Math.abs(my) <= 2 * h + Math.abs(dy));
  return (spans & +(Math.abs(mx * dy - my * dx) <= 2 * (w * Math.abs(dy) + h * Math.abs(dx)))) === 1;
}

export function overlapsBox(a: Box, b: Box, grow = 0, growB = 0): boolean {
  if (a.pieces) return somePiece(a.pieces, overlapsBox, b, grow, growB);
  if (b.pieces) return somePiece(b.pieces, overlapsBox, a, growB, grow);
  const aw = Math.max(a.halfWidth + grow, SLIVER);
  const ah = Math.max(a.halfHeight + grow, SLIVER);
  const bw = Math.max(b.halfWidth + growB, SLIVER);
  const bh = Math.max(b.halfHeight + growB, SLIVER);
  const cos = Math.abs(a.cos * b.cos + a.sin * b.sin);
  const sin = Math.abs(a.cos * b.sin - a.sin * b.cos);
  return (
    Math.abs(a.localY(b.cx, b.cy)) <= ah + bw * sin + bh * cos &&
    Math.abs(a.localX(b.cx, b.cy)) <= aw + bw * cos + bh * sin &&
    Math.abs(b.localY(a.cx, a.cy)) <= bh + aw * sin + ah * cos &&
    Math.abs(b.localX(a.cx, a.cy)) <= bw + aw * cos + ah * sin
  );
}

/** `sides` go once round a polygon, in either order. */
export function overlapsPolygon(box: Box, sides: readonly Segment[], grow = 0): boolean {
  // Either a side meets the box, or the box's centre is inside: a ray from it then crosses an odd number of sides.
  let inside = false;
  for (const side of sides) {
    if (overlapsSegment(box, side, grow)) return true;
    const { x1, y1, x2, y2 } = side;
    if (y1 > box.cy !== y2 > box.cy && box.cx < x1 + ((box.cy - y1) / (y2 - y1)) * (x2 - x1)) inside = !inside;
  }
  return inside;
}

/** Ellipses thinner than this, in pixels, are taken as their long axis. */
export const FLAT_ELLIPSE = 1e-7;

/** The ellipse is the upright one that fills `bounds`. */
export function overlapsEllipse(box: Box, bounds: Rect, grow = 0): boolean {
  if (box.pieces) return somePiece(box.pieces, overlapsEllipse, bounds, grow);
  const { x, y, width, height } = bounds;
  if (width < FLAT_ELLIPSE || height < FLAT_ELLIPSE) {
    return overlapsSegment(box, { x1: x, y1: y, x2: x + width, y2: y + height }, grow);
  }
  const w = Math.max(box.halfWidth + grow, SLIVER);
  const h = Math.max(box.halfHeight + grow, SLIVER);
  const rx = width / 2;
  const ry = height / 2;
  const localX = box.localX(x + rx, y + ry);
  const localY = box.localY(x + rx, y + ry);
  // Scaled so that the ellipse is the unit circle, the box is a parallelogram with the axes u and v.
  const ux = box.cos / rx;
  const uy = box.sin / ry;
  const vx = -box.sin / rx;
  const vy = box.cos / ry;
  // Only a side that faces the circle's centre can be the nearest.
  const beyondX = clamp(localX, -w, w) - localX;
  const beyondY = clamp(localY, -h, h) - localY;
  if (beyondX === 0 && beyondY === 0) return true;
  return (
    (beyondX !== 0 && meetsUnitCircle(beyondX * ux, beyondX * uy, vx, vy, -h - localY, h - localY)) ||
    (beyondY !== 0 && meetsUnitCircle(beyondY * vx, beyondY * vy, ux, uy, -w - localX, w - localX))
  );
}

/** Whether (x, y) + t (dx, dy) comes within 1 of the origin for some t from `from` to `to`. */
function meetsUnitCircle(x: number, y: number, dx: number, dy: number, from: number, to: number): boolean {
  const t = clamp(-(x * dx + y * dy) / (dx * dx + dy * dy), from, to);
  const nearestX = x + t * dx;
  const nearestY = y + t * dy;
  return nearestX * nearestX + nearestY * nearestY <= 1;
}
