// The outlines that yEd draws. A saved label position counts from where the edge leaves its source's outline.
import { rectContains } from '../../geometry/cut';
import { type NodeShape, sidesOf } from '../../geometry/outline';
import { norm } from '../../geometry/scalar';
import type { Point, Rect } from '../../geometry/types';
import type { SceneNode } from '../../scene/types';

/** `radius` rounds the corners of a rectangle. `corners` replace it by a convex polygon, and go round clockwise. */
export type Outline = Rect & { shape: NodeShape; radius?: number; corners?: Point[] };

/** The corners of yEd's polygons: x and y in turn, as shares of the box. */
const POLYGONS = new Map(
  Object.entries({
    triangle: [0.5, 0, 1, 1, 0, 1],
    triangle2: [0, 0, 1, 0, 0.5, 1],
    hexagon: [0.1, 0, 0.9, 0, 1, 0.5, 0.9, 1, 0.1, 1, 0, 0.5],
    parallelogram: [0.1, 0, 1, 0, 0.9, 1, 0, 1],
    parallelogram2: [0, 0, 0.9, 0, 1, 1, 0.1, 1],
    trapezoid: [0.25, 0, 0.75, 0, 1, 1, 0, 1],
    trapezoid2: [0, 0, 1, 0, 0.75, 1, 0.25, 1],
  }),
);

/** The outline for the name of a shape, or of a generic node's configuration. An unknown one counts as its box. */
export function outlineFor(box: Rect, name = ''): Outline {
  if (/^ellipse$|\.(start1|attribute)$/.test(name)) return { ...box, shape: 'ellipse' };
  if (/^diamond$|\.(decision|relationship)$/.test(name)) return { ...box, shape: 'diamond' };
  if (/\.(start2|onPageReference)$|\.bpmn\.Event\b/.test(name)) return { ...squareIn(box), shape: 'ellipse' };
  if (/\.bpmn\.Gateway\b/.test(name)) return { ...squareIn(box), shape: 'diamond' };
  if (name === 'roundrectangle') return { ...box, shape: 'rect', radius: 4 };
  if (name.startsWith('ShinyPlateNode')) return { ...box, shape: 'rect', radius: 5 };
  if (name.endsWith('.terminator')) return { ...box, shape: 'rect', radius: Math.min(box.width, box.height) / 2 };
  const shares = POLYGONS.get(name);
  const corners = shares?.flatMap((u, i) =>
    i % 2 ? [] : { x: box.x + u * box.width, y: box.y + shares[i + 1] * box.height },
  );
  return { ...box, shape: 'rect', corners };
}

export function toFigure({ shape, radius, corners, ...box }: Outline): Omit<SceneNode, 'id'> {
  if (corners) return { ...box, outline: { points: corners } };
  return { ...box, ...(shape !== 'rect' && { shape }), ...(radius && { outline: { cornerRadius: radius } }) };
}

function squareIn({ x, y, width, height }: Rect): Rect {
  const side = Math.min(width, height);
  return { x: x + (width - side) / 2, y: y + (height - side) / 2, width: side, height: side };
}

function contains(outline: Outline, point: Point): boolean {
  if (!rectContains(outline, point)) return false;
  const { x, y, width, height, shape, radius, corners } = outline;
  if (corners) {
    return sidesOf(corners).every(({ x1, y1, x2, y2 }) => (x2 - x1) * (point.y - y1) >= (y2 - y1) * (point.x - x1));
  }
  // From -1 to 1 across the box.
  const u = (2 * (point.x - x)) / width - 1;
  const v = (2 * (point.y - y)) / height - 1;
  if (shape === 'ellipse') return norm(u, v) <= 1;
  if (shape === 'diamond') return Math.abs(u) + Math.abs(v) <= 1;
  if (!radius) return true;
  const intoCorner = (share: number, size: number): number => Math.max(radius - ((1 - Math.abs(share)) * size) / 2, 0);
  return norm(intoCorner(u, width), intoCorner(v, height)) <= radius;
}

/** The polyline from where it first leaves the outline. One that starts outside, or never leaves, stays whole. */
export function cutAtOutline(points: readonly Point[], outline: Outline): Point[] {
  const first = points.findIndex((point) => !contains(outline, point));
  if (first < 1) return [...points];
  let [inside, outside] = [points[first - 1], points[first]];
  for (let step = 0; step < 64; step++) {
    const middle = { x: (inside.x + outside.x) / 2, y: (inside.y + outside.y) / 2 };
    if (contains(outline, middle)) inside = middle;
    else outside = middle;
  }
  // Rounding drops the last bits that bisection leaves, so a cut at 100 is not 100.00000000000001.
  const tidy = (value: number): number => Math.round(value * 1e9) / 1e9;
  return [{ x: tidy(inside.x), y: tidy(inside.y) }, ...points.slice(first)];
}
