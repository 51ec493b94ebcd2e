// From a label's stored position to its box, and back. The editor's own tangents are used, so both ways are exact.
import { getBounds } from '../../geometry/oriented-rect';
import { Path } from '../../geometry/path';
import { clamp, norm } from '../../geometry/scalar';
import type { OrientedRect, Point, Rect } from '../../geometry/types';
import { centreOf, turnedAbout } from '../figures';
import { pointAtRoutePosition, routePositionOf } from '../route-position';
import { rounded } from '../write-back';
import type { EdgeView, FullPosition, Position } from './types';

const DEGREE = Math.PI / 180;
const NO_SHIFT: Point = { x: 0, y: 0 };

/** An offset along the normal may miss a point by this many pixels. Otherwise the offset is along the screen's axes. */
const MOST_REMAINDER = 0.25;

/** Of the search for such an offset. Round the outside of a bend, and past an end, there is none. */
const MOST_STEPS = 4;

/** A label that turns with its edge gets an angle of its own if that differs by more than this, as next to a bend. */
const MOST_SLANT = 2 * DEGREE;

/** With `isAngleWhole`, the label is not to be turned along its edge as well. */
export type FoundPosition = Required<Position> & { isAngleWhole?: boolean };

type Origin = Point & { distance: number; angle: number; tangent: Path };

/** A drawn route. */
export class Route {
  private readonly path: Path;
  private readonly length: number;

  constructor(
    points: Point[],
    private readonly view: EdgeView,
  ) {
    this.path = new Path(points);
    this.length = view.getConnectionLength() ?? 0;
  }

  /**
   * The box of a label that draws `content` about its own origin. An angle of the label's own is part of its size,
   * so the box is upright or lies along the route.
   */
  boxAt(content: Rect, position: FullPosition): OrientedRect {
    const { distance, offset } = position;
    const tangent = this.tangentAt(distance);
    const origin = pointAtRoutePosition(tangent, {
      share: 0,
      offset: typeof offset === 'number' ? offset : 0,
      remainder: { ...NO_SHIFT, ...(typeof offset === 'object' && offset) },
    });
    const slant = (position.angle ?? 0) * DEGREE;
    const turn = turnOf(tangent, position);
    const { x, y } = turned(centreOf(content), turn);
    const { width, height } = getBounds({ ...content, cx: 0, cy: 0, angle: slant });
    const angle = position.keepGradient ? Math.atan(Math.tan(turn - slant)) : 0;
    return { cx: origin.x + x, cy: origin.y + y, width, height, angle };
  }

  /** The position at which a label whose position is `home` has its centre, and if it turns its angle, at `box`. */
  positionOf(content: Rect, home: FullPosition, box: OrientedRect): FoundPosition {
    const start = routePositionOf(this.path, { x: box.cx, y: box.cy }).share;
    let share = start;
    // The label's origin need not be its centre, so slide along the route until the normal runs through the origin.
    for (let step = 0; step < MOST_STEPS && this.length > 0; step++) {
      const { distance, angle, tangent, x, y } = this.originFrom(share, content, home, box);
      const { x: ux, y: uy } = tangent.directionAt(0);
      const ahead = x * ux + y * uy;
      if (Math.abs(ahead) <= MOST_REMAINDER) return { distance, offset: rounded(y * ux - x * uy), angle };
      share = clamp(share + ahead / this.length, 0, 1);
    }
    const { distance, angle, tangent, x, y } = this.originFrom(start, content, home, box);
    const offset = { x: rounded(x), y: rounded(y) };
    if (!home.keepGradient) return { distance, offset, angle };
    // X6 gets the tangent wrong when the offset is a point, so the label is given its whole angle.
    return { distance, offset, angle: rounded(turnOf(tangent, { ...home, angle }) / DEGREE), isAngleWhole: true };
  }

  /** From the route's point at `share` to where the label's origin has to be, and the angle that it needs there. */
  private originFrom(share: number, content: Rect, home: FullPosition, box: OrientedRect): Origin {
    // Five decimals keep to a tenth of a pixel on a route of 10,000.
    const distance = Math.round(share * 1e5) / 1e5;
    const tangent = this.tangentAt(distance);
    const slant = home.keepGradient ? Math.atan(Math.tan(box.angle - directionOf(tangent))) : 0;
    const angle = (home.angle ?? 0) + (Math.abs(slant) > MOST_SLANT ? rounded(slant / DEGREE) : 0);
    const [foot, shift] = [tangent.pointAt(0), turned(centreOf(content), turnOf(tangent, { ...home, angle }))];
    return { distance, angle, tangent, x: box.cx - shift.x - foot.x, y: box.cy - shift.y - foot.y };
  }

  /** A line that starts at that distance. */
  private tangentAt(distance: number): Path {
    const line = this.view.getTangentAtLength(isShare(distance) ? distance * this.length : distance);
    return new Path(line ? [line.start, line.end] : [this.path.pointAt(0)]);
  }
}

export function isShare(distance: number): boolean {
  return distance > 0 && distance <= 1;
}

/** How far the offset takes a label from its edge, in pixels. */
export function offsetLength({ offset }: Position): number {
  return typeof offset === 'number' ? Math.abs(offset) : norm(offset?.x ?? 0, offset?.y ?? 0);
}

function directionOf(tangent: Path): number {
  const { x, y } = tangent.directionAt(0);
  return Math.atan2(y, x);
}

/** The angle at which the editor draws a label. */
function turnOf(tangent: Path, { angle = 0, keepGradient, ensureLegibility }: FullPosition): number {
  if (!keepGradient) return angle * DEGREE;
  const turn = directionOf(tangent) + angle * DEGREE;
  return ensureLegibility ? turn - Math.PI * Math.floor(turn / Math.PI + 0.5) : turn;
}

/** Turns a point about the label's origin. */
function turned(point: Point, angle: number): Point {
  return turnedAbout({ x: 0, y: 0 }, angle, point);
}
