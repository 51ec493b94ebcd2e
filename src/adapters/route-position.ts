// A point as editors store it: relative to a route, so that it follows the route's changes.
import type { Path } from '../geometry/path';
import type { Point } from '../geometry/types';

export type RoutePosition = {
  /** Of the route's length, from 0 at the source to 1 at the target. */
  share: number;
  /** In pixels along the route's normal there. Positive is right of the way of travel, as in JointJS; draw.io's is left. */
  offset: number;
  /** Along the screen's axes. It is 0 unless the point lies past an end, or round the outside of a bend. */
  remainder: Point;
};

/** A bend has the normal of the segment that follows it. A route of no length points east. */
export function pointAtRoutePosition(route: Path, { share, offset, remainder }: RoutePosition): Point {
  const along = share * route.length;
  const [foot, direction] = [route.pointAt(along), route.directionAt(along)];
  return { x: foot.x - offset * direction.y + remainder.x, y: foot.y + offset * direction.x + remainder.y };
}

/** The inverse of `pointAtRoutePosition`, from the nearest point of the route. */
export function routePositionOf(route: Path, point: Point): RoutePosition {
  const share = route.length > 0 ? Math.min(route.nearestPoint(point.x, point.y).along / route.length, 1) : 0;
  // From the share, not the nearest point: at a bend, rounding may choose either segment, and both ways must agree.
  const along = share * route.length;
  const [foot, direction] = [route.pointAt(along), route.directionAt(along)];
  const offset = (point.y - foot.y) * direction.x - (point.x - foot.x) * direction.y;
  return withRemainder(route, { share, offset }, point);
}

/** The position that gives exactly `point` from this share and offset, which a host may have rounded. */
export function withRemainder(
  route: Path,
  { share, offset }: Omit<RoutePosition, 'remainder'>,
  point: Point,
): RoutePosition {
  const reached = pointAtRoutePosition(route, { share, offset, remainder: { x: 0, y: 0 } });
  return { share, offset, remainder: { x: point.x - reached.x, y: point.y - reached.y } };
}
