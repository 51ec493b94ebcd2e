import type { Point, Rect } from './types';

/** Whether the point lies in the rectangle or on its outline. */
export function rectContains({ x, y, width, height }: Rect, point: Point): boolean {
  return point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height;
}

/** The multiple of (dx, dy) that takes `from`, a point in `rect`, to the outline. Infinite for the zero vector. */
export function exitDistance(rect: Rect, from: Point, dx: number, dy: number): number {
  const byX = dx === 0 ? Infinity : (rect.x + (dx > 0 ? rect.width : 0) - from.x) / dx;
  const byY = dy === 0 ? Infinity : (rect.y + (dy > 0 ? rect.height : 0) - from.y) / dy;
  return Math.min(byX, byY);
}

/** The polyline from where it first leaves `rect`. One that starts outside, or never leaves, stays whole. */
function cutStart(points: readonly Point[], rect: Rect | undefined): Point[] {
  const outside = rect ? points.findIndex((point) => !rectContains(rect, point)) : 0;
  if (!rect || outside < 1) return [...points];
  const [a, b] = [points[outside - 1], points[outside]];
  const t = exitDistance(rect, a, b.x - a.x, b.y - a.y);
  return [{ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) }, ...points.slice(outside)];
}

/** The polyline from where it first leaves `source` to where it last enters `target`. */
export function cutAtBoxes(points: readonly Point[], source?: Rect, target?: Rect): Point[] {
  return cutStart(cutStart(points, source).reverse(), target).reverse();
}
