// Exact distances. Shapes that overlap are at distance 0.
import type { Box } from './box';
import { leastOfPieces } from './pieces';
import { clamp, norm } from './scalar';
import type { Point, Segment } from './types';

export function distanceFromSegment(x: number, y: number, { x1, y1, x2, y2 }: Segment): number {
  const dx = x2 - x1;
  const dy = y2 - y1;
  const t = clamp(((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return norm(x1 + t * dx - x, y1 + t * dy - y);
}

export function distanceToPoint(box: Box, x: number, y: number): number {
  if (box.pieces) return leastOfPieces(box.pieces, distanceToPoint, x, y);
  return norm(
    Math.max(Math.abs(box.localX(x, y)) - box.halfWidth, 0),
    Math.max(Math.abs(box.localY(x, y)) - box.halfHeight, 0),
  );
}

/** The point of the box, its inside included, that is nearest to (x, y). */
export function nearestPointOf(box: Box, x: number, y: number): Point {
  const u = clamp(box.localX(x, y), -box.halfWidth, box.halfWidth);
  const v = clamp(box.localY(x, y), -box.halfHeight, box.halfHeight);
  return { x: box.cx + u * box.cos - v * box.sin, y: box.cy + u * box.sin + v * box.cos };
}

export function distanceToSegment(box: Box, segment: Segment): number {
  if (box.pieces) return leastOfPieces(box.pieces, distanceToSegment, segment);
  const { x1, y1, x2, y2 } = segment;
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
