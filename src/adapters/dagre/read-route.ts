// An edge as it is drawn. dagre itself gives only `points`; `curve`, `style` and `arrowhead` are dagre-d3's names.
import { fail } from '../../errors';
import { Path } from '../../geometry/path';
import { flattenPathData } from '../../geometry/path-data';
import type { Point } from '../../geometry/types';
import { MOST_OFF_CENTRE } from '../../placement/rules/own-edge';
import { LIMITS } from '../../scene/limits';
import type { SceneEdge } from '../../scene/types';
import { type Item, readPolyline, textOf } from '../host-fields';
import { isSamePoint } from '../write-back';
import { readDrawnEdge } from './dagre-d3';

export const LAYOUT_CALL = 'dagre.layout';

/** dagre-d3's arrowheads are this many stroke widths long and wide. */
const ARROWHEAD = 6;

/** A curve factory of d3-shape, such as `curveBasis`. It draws with the methods of a canvas. */
type Curve = (context: object) => { lineStart(): void; point(x: number, y: number): void; lineEnd(): void };

export type Route = Pick<SceneEdge, 'strokeWidth' | 'arrowheads'> & { points: Point[] };

export function readRoute(edge: Item): Route {
  const { fields, path } = edge;
  const given = readPolyline(edge, 'points');
  if (given.length === 0) fail(`${path}.points`, fields.points, `a route; run ${LAYOUT_CALL} first`);
  const drawn = readDrawnEdge(fields);
  const data = drawn?.data ?? (typeof fields.curve === 'function' ? trace(fields.curve as Curve, given, path) : '');
  const points = data ? flattenPathData(data, { field: `${path}.curve`, maxPoints: LIMITS.pointsPerEdge }) : given;
  const width = drawn?.strokeWidth ?? /stroke-width\s*:\s*([\d.]+)/.exec(textOf(fields.style))?.[1];
  const strokeWidth = Number.parseFloat(width ?? '');
  if (!Number.isFinite(strokeWidth)) return { points };
  const size = ARROWHEAD * strokeWidth;
  return { points, strokeWidth, arrowheads: { target: { length: size, width: size } } };
}

/** Whether a label is on a corner of dagre's polyline that the drawn route cuts off. */
export function isOnCutCorner(centre: Point, edge: Item, route: Point[]): boolean {
  const isOnCorner = readPolyline(edge, 'points').some((corner) => isSamePoint(corner, centre));
  return isOnCorner && new Path(route).nearestPoint(centre.x, centre.y).distance > MOST_OFF_CENTRE;
}

/** The path data that a curve draws for the points. */
function trace(curve: Curve, points: Point[], path: string): string {
  let data = '';
  const command =
    (letter: string) =>
    (...numbers: number[]): void => {
      data += letter + numbers.join(',');
    };
  const line = curve({
    moveTo: command('M'),
    lineTo: command('L'),
    quadraticCurveTo: command('Q'),
    bezierCurveTo: command('C'),
    closePath: command('Z'),
  });
  if (typeof line?.lineStart !== 'function') fail(`${path}.curve`, curve, 'a curve of d3-shape, such as curveBasis');
  line.lineStart();
  for (const { x, y } of points) line.point(x, y);
  line.lineEnd();
  return data;
}
