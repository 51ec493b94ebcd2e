import { Box } from '../../geometry/box';
import { Path } from '../../geometry/path';
import { norm } from '../../geometry/scalar';
import type { Point, Rect } from '../../geometry/types';
import type { EdgeGeometry } from '../../models/types';
import type { ResolvedEdge } from '../../scene/resolved';
import type { ArrowheadSize } from '../../scene/types';

export type End = 'source' | 'target';

/** A path of at least this many segments, some of them slanted, is taken for a flattened curve. */
const CURVE_SEGMENTS = 5;

/** The area between a curve and its chord, over its length squared, from which it has an outer side. A circle has 0.08. */
const LEAST_BULGE = 0.02;

/** A turn by less than this, in radians, is rounding. */
const STRAIGHT = 1e-12;

/** An edge as placement sees it. It never changes: an edit makes a new one. */
export class Edge {
  readonly kind = 'edge';
  readonly id: string;
  readonly path: Path;
  /** What models are given. */
  readonly geometry: EdgeGeometry;
  /** How far the stroke reaches past that of a plain 1 px line, on each side. */
  readonly halfStroke: number;
  readonly isCurve: boolean;
  /** The edge comes back to its node, or without one near to where it began. */
  readonly isLoop: boolean;
  /** The outer side of a loop or a bow: 1 is right and -1 left. 0 for an edge that has none. */
  readonly outerSide: number;

  constructor(
    readonly spec: ResolvedEdge,
    nodeOf: (id: string) => Rect | undefined,
  ) {
    const { id, points, source, target, strokeWidth = 1 } = spec;
    this.id = id;
    this.path = new Path(cornersOf(points));
    this.geometry = {
      points,
      source: source === undefined ? undefined : nodeOf(source),
      target: target === undefined ? undefined : nodeOf(target),
    };
    this.halfStroke = Math.max(strokeWidth - 1, 0) / 2;
    const { segments, length } = this.path;
    const { x, y } = points[0];
    const last = points[points.length - 1];
    this.isLoop = source === target && (source !== undefined || norm(last.x - x, last.y - y) < length / 2);
    let area = 0;
    for (const { x1, y1, x2, y2 } of segments) area += ((x1 - x) * (y2 - y) - (x2 - x) * (y1 - y)) / 2;
    this.isCurve = segments.length >= CURVE_SEGMENTS && segments.some(({ ux, uy }) => ux * uy !== 0);
    const bulges = this.isCurve && Math.abs(area) > LEAST_BULGE * length * length;
    this.outerSide = area !== 0 && (this.isLoop || bulges) ? -Math.sign(area) : 0;
  }

  arrowheadSize(end: End): ArrowheadSize | undefined {
    return end === 'source' ? this.spec.sourceArrow : this.spec.targetArrow;
  }

  /** The box that holds the arrowhead at one end, if there is one. */
  arrowheadBox(end: End): Box | undefined {
    const size = this.arrowheadSize(end);
    if (!size) return undefined;
    const { path } = this;
    const length = Math.min(size.length, path.length);
    const tip = path.pointAt(end === 'source' ? 0 : path.length);
    const base = path.pointAt(end === 'source' ? length : path.length - length);
    const angle = Math.atan2(tip.y - base.y, tip.x - base.x);
    return new Box().set((tip.x + base.x) / 2, (tip.y + base.y) / 2, length, size.width, angle);
  }
}

/** Without the points at which the route runs straight on, which would only cost time. */
function cornersOf(points: Point[]): Point[] {
  if (points.length < 3) return points;
  let last = points[0];
  return points.filter((point, i) => {
    const next = points[i + 1];
    if (i > 0 && next) {
      const [ax, ay, bx, by] = [point.x - last.x, point.y - last.y, next.x - point.x, next.y - point.y];
      if (Math.abs(ax * by - ay * bx) < STRAIGHT * (ax * bx + ay * by)) return false;
    }
    last = point;
    return true;
  });
}
