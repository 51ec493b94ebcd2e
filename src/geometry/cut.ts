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

/** A point of a polyline. `place` is the index of the point before it, plus the share of the way to the next. */
type Cut = { point: Point; place: number };

/** Where a polyline first leaves `rect`, walked from `start` by `step`. At `start` if it starts outside or stays in. */
function exitOf(points: readonly Point[], rect: Rect | undefined, start: number, step: number): Cut {
  for (let i = start; rect && points[i + step] && rectContains(rect, points[i]); i += step) {
    const a = points[i];
    const b = points[i + step];
    if (rectContains(rect, b)) continue;
    const t = exitDistance(rect, a, b.x - a.x, b.y - a.y);
    return { point: { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) }, place: i + t * step };
  }
  return { point: points[start], place: start };
}

/**
 * The polyline, of at least one point, from where it first leaves `source` to where it last enters `target`. Where it
 * enters before it leaves, the stretch inside both, so that the result does not jump as the boxes come to overlap.
 */
export function cutAtBoxes(points: readonly Point[], source?: Rect, target?: Rect): Point[] {
  if (points.length < 2) return [...points];
  const leaves = exitOf(points, source, 0, 1);
  const enters = exitOf(points, target, points.length - 1, -1);
  const [from, to] = leaves.place <= enters.place ? [leaves, enters] : [enters, leaves];
  return [from.point, ...points.slice(Math.floor(from.place) + 1, Math.ceil(to.place)), to.point];
}
