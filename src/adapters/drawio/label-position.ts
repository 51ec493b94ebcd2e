// The anchor of an edge's label from its geometry, and back. Both go by the corners of the route, even on a curve.
import type { Path } from '../../geometry/path';
import type { Point } from '../../geometry/types';
import { pointAtRoutePosition, routePositionOf } from '../route-position';
import type { Geometry } from './cells';

/** `x` runs from -1 at the source to 1 at the target. `y` is in pixels, to the left of the way of travel. */
export type LabelPosition = Pick<Geometry, 'x' | 'y' | 'relative' | 'offset'>;

/** Nearer to a bend than this, in pixels, a route that is a little off could give the other segment's normal. */
const NEAR_BEND = 3;

export function anchorOf(route: Path, { x, y, relative, offset }: LabelPosition): Point {
  if (!relative) {
    const [start, end] = [route.pointAt(0), route.pointAt(route.length)];
    return { x: (start.x + end.x) / 2 + offset.x, y: (start.y + end.y) / 2 + offset.y };
  }
  // draw.io rounds the length along the route, and also that of each bend, which belongs to the segment after it.
  const whole = Math.round(((x + 1) / 2) * route.length);
  const along = Math.max(whole, route.segments[route.indexAt(whole + 0.499)].start + 1e-6 * Math.sign(whole));
  const share = (whole < 0 ? whole : along) / (route.length || 1);
  return pointAtRoutePosition(route, { share, offset: -y, remainder: offset });
}

/** The position of the same kind as `old` whose anchor is `anchor`, to within 0.001 px. */
export function positionFor(route: Path, anchor: Point, old: LabelPosition): LabelPosition {
  const { share, offset } = routePositionOf(route, anchor);
  const isNearBend = route.segments.some(({ start }, i) => i > 0 && Math.abs(start - share * route.length) < NEAR_BEND);
  const place = { x: Math.round((2 * share - 1) * 1e4) / 1e4, y: isNearBend ? 0 : -Math.round(offset) };
  const base = { ...old, ...(old.relative && place), offset: { x: 0, y: 0 } };
  const reached = anchorOf(route, base);
  return { ...base, offset: { x: anchor.x - reached.x, y: anchor.y - reached.y } };
}
