// The outlines that yEd draws. A saved label position counts from where the edge leaves its source's outline.
import { rectContains } from '../../geometry/cut';
import type { NodeShape } from '../../geometry/outline';
import { norm } from '../../geometry/scalar';
import type { Point, Rect } from '../../geometry/types';

/** `radius` rounds the corners of a rectangle. */
export type Outline = Rect & { shape: NodeShape | 'triangle-up' | 'triangle-down'; radius?: number };

/** The outline for the name of a shape, or of a generic node's configuration. An unknown one counts as its box. */
export function outlineFor(box: Rect, name = ''): Outline {
  if (/^ellipse$|\.(start1|attribute)$/.test(name)) return { ...box, shape: 'ellipse' };
  if (/^diamond$|\.(decision|relationship)$/.test(name)) return { ...box, shape: 'diamond' };
  if (/\.(start2|onPageReference)$|\.bpmn\.Event\b/.test(name)) return { ...squareIn(box), shape: 'ellipse' };
  if (/\.bpmn\.Gateway\b/.test(name)) return { ...squareIn(box), shape: 'diamond' };
  if (name === 'roundrectangle') return { ...box, shape: 'rect', radius: 4 };
  if (name.startsWith('ShinyPlateNode')) return { ...box, shape: 'rect', radius: 5 };
  if (name === 'triangle') return { ...box, shape: 'triangle-up' };
  return { ...box, shape: name === 'triangle2' ? 'triangle-down' : 'rect' };
}

function squareIn({ x, y, width, height }: Rect): Rect {
  const side = Math.min(width, height);
  return { x: x + (width - side) / 2, y: y + (height - side) / 2, width: side, height: side };
}

function contains(outline: Outline, point: Point): boolean {
  if (!rectContains(outline, point)) return false;
  const { x, y, width, height, shape, radius } = outline;
  // From -1 to 1 across the box.
  const u = (2 * (point.x - x)) / width - 1;
  const v = (2 * (point.y - y)) / height - 1;
  if (shape === 'ellipse') return norm(u, v) <= 1;
  if (shape === 'diamond') return Math.abs(u) + Math.abs(v) <= 1;
  if (shape === 'triangle-up') return 2 * Math.abs(u) <= 1 + v;
  if (shape === 'triangle-down') return 2 * Math.abs(u) <= 1 - v;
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
