// The outline of a glyph as polygons with holes, which is what triangulators take.
import { sidesOf } from '../../geometry/outline';
import { appendCubic, appendQuadratic } from '../../geometry/path-data';
import type { Point } from '../../geometry/types';
import type { Step } from './trace';

type Contour = { points: Point[]; area: number };

/** Each is its outer contour and then its holes. A contour does not repeat its first point. */
export function toPolygons(steps: Step[], tolerance: number): Point[][][] {
  const contours = flatten(steps, tolerance)
    .flatMap(simpleLoops)
    .map((points): Contour => ({ points, area: signedArea(points) }))
    .filter(({ area }) => area !== 0)
    .sort((a, b) => Math.abs(b.area) - Math.abs(a.area));
  const polygons: Contour[][] = [];
  for (const contour of contours) {
    // A hole runs the other way round than the smallest contour that holds it.
    const around = polygons.findLast(([outer]) => outer.area * contour.area < 0 && holds(outer.points, contour.points));
    const isIsland = around?.some((hole, i) => i > 0 && holds(hole.points, contour.points));
    if (around && !isIsland) around.push(contour);
    else polygons.push([contour]);
  }
  return polygons.map((polygon) => polygon.map(({ points }) => points));
}

function flatten(steps: Step[], tolerance: number): Point[][] {
  const contours: Point[][] = [];
  for (const {
    type,
    points: [a, b, c],
  } of steps) {
    if (type === 'M') contours.push([]);
    const points = contours[contours.length - 1];
    const last = points[points.length - 1];
    if (type === 'Q') appendQuadratic(points, last, a, b, tolerance);
    else if (type === 'C') appendCubic(points, last, a, b, c, tolerance);
    else if (type !== 'Z') points.push(a);
    else if (last.x === points[0].x && last.y === points[0].y) points.pop();
  }
  return contours;
}

/**
 * A contour of a variable font may cross itself where two strokes overlap. This walks along it, and cuts off a loop
 * whenever it meets its own trail. The loops wind round each point as often as the contour did.
 */
function simpleLoops(contour: Point[]): Point[][] {
  const loops: Point[][] = [];
  const trail = contour.slice(0, 1);
  for (const next of [...contour.slice(1), ...trail]) {
    for (let met = firstCrossing(trail, next); met; met = firstCrossing(trail, next)) {
      loops.push([met.point, ...trail.splice(met.index + 1)]);
      trail.push(met.point);
    }
    trail.push(next);
  }
  return [...loops, trail.slice(0, -1)];
}

/** Where the step from the trail's end to `to` first crosses it: on the side that starts at `index`. */
function firstCrossing(trail: Point[], to: Point): { index: number; point: Point } | undefined {
  const from = trail[trail.length - 1];
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  // Short of 1, as the last step ends on the trail's start.
  let [index, nearest] = [-1, 1 - 1e-9];
  for (let i = 0; i < trail.length - 2; i++) {
    const [a, b] = [trail[i], trail[i + 1]];
    const cross = dx * (b.y - a.y) - dy * (b.x - a.x);
    const alongStep = ((a.x - from.x) * (b.y - a.y) - (a.y - from.y) * (b.x - a.x)) / cross;
    const alongSide = ((a.x - from.x) * dy - (a.y - from.y) * dx) / cross;
    if (alongStep >= 0 && alongStep < nearest && alongSide >= 0 && alongSide <= 1) [index, nearest] = [i, alongStep];
  }
  return index < 0 ? undefined : { index, point: { x: from.x + nearest * dx, y: from.y + nearest * dy } };
}

function signedArea(points: Point[]): number {
  return points.length < 3 ? 0 : sidesOf(points).reduce((sum, { x1, y1, x2, y2 }) => sum + (x1 * y2 - x2 * y1) / 2, 0);
}

/** By most of the inner contour's points, as it may touch the outer one. */
function holds(outer: Point[], inner: Point[]): boolean {
  const sides = sidesOf(outer);
  const crossingsRightOf = ({ x, y }: Point): number =>
    sides.filter(({ x1, y1, x2, y2 }) => y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1)).length;
  const isInside = (point: Point): boolean => crossingsRightOf(point) % 2 === 1;
  return 2 * inner.filter(isInside).length > inner.length;
}
