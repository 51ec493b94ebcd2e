// The curve that yEd draws for a control polyline: the source port, the bends and the target port.
import { appendCubic, appendQuadratic, flattenPathData } from '../../geometry/path-data';
import type { Point } from '../../geometry/types';
import { distanceBetween } from '../figures';

/** The start, the control points and the end of one Bézier curve of degree 1, 2 or 3. */
type Piece = Point[];

type CurveStyle = {
  /** The edge's element name, such as `SplineEdge`. An unknown kind is a polyline. */
  kind: string;
  /** The share of each segment of a `QuadCurveEdge` that stays straight. */
  straightness: number;
  selfLoop: boolean;
};

/** The curve as a polyline. Flattening stops soon after `mostPoints`, so that the caller can refuse the edge. */
export function flattenCurve(control: Point[], style: CurveStyle, mostPoints: number): Point[] {
  if (style.selfLoop && control.length === 3 && style.kind !== 'ArcEdge') return loop(control[0], control[1]);
  const points = [control[0]];
  for (const [a, b, c, d] of piecesOf(control, style)) {
    if (d) appendCubic(points, a, b, c, d);
    else if (c) appendQuadratic(points, a, b, c);
    else points.push(b);
    if (points.length > mostPoints) break;
  }
  return points;
}

function piecesOf(control: Point[], { kind, straightness }: CurveStyle): Piece[] {
  if (control.length > 2) {
    if (kind === 'ArcEdge' && control.length === 3) return [parabola(control)];
    if (kind === 'QuadCurveEdge') return roundedBends(control, straightness);
    if (kind === 'BezierEdge') return bezierChain(control);
    if (kind === 'SplineEdge') return naturalSpline(control);
  }
  return control.slice(1).map((end, i) => [control[i], end]);
}

function mix(a: Point, b: Point, share: number): Point {
  return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) };
}

/** A self-loop with one bend is the circle, anticlockwise, that has the source port and the bend as its diameter. */
function loop(port: Point, bend: Point): Point[] {
  const radius = distanceBetween(bend, port) / 2;
  const halfTo = ({ x, y }: Point): string => `A${radius} ${radius} 0 0 0 ${x} ${y}`;
  return flattenPathData(`M${port.x} ${port.y}${halfTo(bend)}${halfTo(port)}`);
}

function parabola([start, apex, end]: Point[]): Piece {
  return [start, mix(mix(start, end, 0.5), apex, 2), end];
}

function roundedBends(control: Point[], straightness: number): Piece[] {
  const pieces: Piece[] = [];
  let from = control[0];
  for (let i = 1; i < control.length - 1; i++) {
    const [entry, exit] = [i - 1, i + 1].map((neighbour) =>
      mix(control[i], control[neighbour], (1 - straightness) / 2),
    );
    pieces.push([from, entry], [entry, control[i], exit]);
    from = exit;
  }
  return [...pieces, [from, control[control.length - 1]]];
}

/** The bends are control points in pairs, a lone one counting twice. The curves join midway between the pairs. */
function bezierChain(control: Point[]): Piece[] {
  const last = control.length - 1;
  const pieces: Piece[] = [];
  let from = control[0];
  for (let i = 1; i < last; i += 2) {
    const to = i + 2 < last ? mix(control[i + 1], control[i + 2], 0.5) : control[last];
    pieces.push([from, control[i], control[Math.min(i + 1, last - 1)], to]);
    from = to;
  }
  return pieces;
}

/** The natural cubic spline through the points, with its knots evenly spaced. */
function naturalSpline(control: Point[]): Piece[] {
  const [dx, dy] = [slopesOf(control.map(({ x }) => x)), slopesOf(control.map(({ y }) => y))];
  const handle = (i: number, sign: number): Point => ({
    x: control[i].x + (sign * dx[i]) / 3,
    y: control[i].y + (sign * dy[i]) / 3,
  });
  return control.slice(1).map((end, i) => [control[i], handle(i, 1), handle(i + 1, -1), end]);
}

/** The spline's derivative at each knot, by elimination in its tridiagonal system. */
function slopesOf(values: number[]): number[] {
  const last = values.length - 1;
  const factors = [1 / 2];
  const slopes = [1.5 * (values[1] - values[0])];
  for (let i = 1; i <= last; i++) {
    factors[i] = 1 / ((i === last ? 2 : 4) - factors[i - 1]);
    slopes[i] = (3 * (values[Math.min(i + 1, last)] - values[i - 1]) - slopes[i - 1]) * factors[i];
  }
  for (let i = last - 1; i >= 0; i--) slopes[i] -= factors[i] * slopes[i + 1];
  return slopes;
}
