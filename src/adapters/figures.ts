// What a host has drawn, as the outlines and arrowheads of a scene.
import { extentOfPoints, rectOfExtent } from '../geometry/extent';
import { sidesOf } from '../geometry/outline';
import { norm } from '../geometry/scalar';
import type { Point, Rect, Size } from '../geometry/types';
import type { ArrowheadSize, SceneNode } from '../scene/types';
import { rounded } from './write-back';

const DIRECTIONS = 48;

export function centreOf({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function rectAbout({ x, y }: Point, { width, height }: Size): Rect {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function boundsOf(points: Point[]): Rect {
  return rectOfExtent(extentOfPoints(points));
}

export function distanceBetween(a: Point, b: Point): number {
  return norm(a.x - b.x, a.y - b.y);
}

export function turnedAbout(centre: Point, angle: number, point: Point): Point {
  if (angle === 0) return point;
  const [dx, dy, cos, sin] = [point.x - centre.x, point.y - centre.y, Math.cos(angle), Math.sin(angle)];
  return { x: centre.x + dx * cos - dy * sin, y: centre.y + dx * sin + dy * cos };
}

/** The convex hull, to within 1 % of its size: the outermost point in each direction, clockwise. */
function hullOf(points: Point[]): Point[] {
  const corners = Array.from({ length: DIRECTIONS }, (_, i) => {
    const angle = (2 * Math.PI * (i + 0.01)) / DIRECTIONS;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return points.reduce((best, point) => ((point.x - best.x) * cos + (point.y - best.y) * sin > 0 ? point : best));
  });
  return [...new Set(corners)];
}

/** The shape within `box` of a node that is drawn through `points`. One that has no name is given by its hull. */
export function figureOf(points: Point[], box: Rect): Pick<SceneNode, 'shape' | 'outline'> {
  if (points.length < 3 || !(box.width > 0 && box.height > 0)) return { shape: 'rect' };
  const hull = hullOf(points);
  const area = sidesOf(hull).reduce((sum, { x1, y1, x2, y2 }) => sum + x1 * y2 - x2 * y1, 0) / 2;
  const share = area / (box.width * box.height);
  const { x, y } = centreOf(box);
  /** Whether every corner is at 1 from the centre by this norm, in half sides of the box. */
  const fits = (length: (u: number, v: number) => number): boolean =>
    hull.every((p) => Math.abs(length((2 * (p.x - x)) / box.width, (2 * (p.y - y)) / box.height) - 1) < 0.04);
  if (share > 0.75 && fits(norm)) return { shape: 'ellipse' };
  if (share > 0.45 && fits((u, v) => Math.abs(u) + Math.abs(v))) return { shape: 'diamond' };
  if (share > 0.99 || share < 0.25) return { shape: 'rect' };
  return { shape: 'rect', outline: { points: hull.map((p) => ({ x: rounded(p.x), y: rounded(p.y) })) } };
}

/** The size of an arrowhead that is drawn through `points`, on a line that runs from `base` to its end at `tip`. */
export function arrowheadOf(points: Point[], base: Point, tip: Point): ArrowheadSize | undefined {
  const run = distanceBetween(base, tip);
  if (run === 0) return undefined;
  const [cos, sin] = [(base.x - tip.x) / run, (base.y - tip.y) / run];
  let [length, half] = [0, 0];
  for (const { x, y } of points) {
    length = Math.max(length, (x - tip.x) * cos + (y - tip.y) * sin);
    half = Math.max(half, Math.abs((y - tip.y) * cos - (x - tip.x) * sin));
  }
  return length > 0 && half > 0 ? { length: rounded(length), width: rounded(2 * half) } : undefined;
}

/** The fields of an edge that say how it is drawn. Those that say nothing new are left out. */
export function strokeFields(
  strokeWidth: number,
  source: ArrowheadSize | undefined,
  target: ArrowheadSize | undefined,
): { strokeWidth?: number; arrowheads?: { source?: ArrowheadSize; target?: ArrowheadSize } } {
  return {
    ...(strokeWidth !== 1 && { strokeWidth }),
    ...((source || target) && { arrowheads: { ...(source && { source }), ...(target && { target }) } }),
  };
}
