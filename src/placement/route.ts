import { Path } from '../geometry/path';
import { norm } from '../geometry/scalar';
import type { Rect } from '../geometry/types';
import type { EdgeGeometry } from '../models/types';
import type { ResolvedEdge } from '../scene/resolved';
import type { Label } from './label';

/** A path of at least this many segments, some of them slanted, is taken for a flattened curve. */
const CURVE_SEGMENTS = 5;

/** The area between a curve and its chord, over its length squared, from which it has an outer side. A circle has 0.08. */
const LEAST_BULGE = 0.02;

/** An edge as placement sees it. */
export class Route {
  readonly path: Path;
  readonly geometry: EdgeGeometry;
  labels: Label[] = [];
  readonly isCurve: boolean;
  /** The edge comes back to its node, or without one near to where it began. */
  readonly isLoop: boolean;
  /** The outer side of a loop or a bow: 1 is right and -1 left. 0 for an edge that has none. */
  readonly outerSide: number;

  constructor(
    readonly edge: ResolvedEdge,
    nodeOf: (id: string | undefined) => Rect | undefined,
  ) {
    const { points } = edge;
    this.path = new Path(points);
    this.geometry = { points, source: nodeOf(edge.source), target: nodeOf(edge.target) };
    const { segments, length } = this.path;
    const { x, y } = points[0];
    const end = points[points.length - 1];
    this.isLoop = edge.source === edge.target && (!!edge.source || norm(end.x - x, end.y - y) < length / 2);
    let area = 0;
    for (const { x1, y1, x2, y2 } of segments) area += ((x1 - x) * (y2 - y) - (x2 - x) * (y1 - y)) / 2;
    this.isCurve = segments.length >= CURVE_SEGMENTS && segments.some(({ ux, uy }) => ux * uy !== 0);
    const bulges = this.isCurve && Math.abs(area) > LEAST_BULGE * length * length;
    this.outerSide = area !== 0 && (this.isLoop || bulges) ? -Math.sign(area) : 0;
  }
}
