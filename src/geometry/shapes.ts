import type { Point, Rect } from './types';

/** The outline of a node within its box. */
export type NodeShape = 'rect' | 'ellipse' | 'diamond';

/** From (x1, y1) to (x2, y2). Its ends may coincide. */
export type Segment = { x1: number; y1: number; x2: number; y2: number };

export function segmentBetween(a: Point, b: Point): Segment {
  return { x1: a.x, y1: a.y, x2: b.x, y2: b.y };
}

const ELLIPSE_CORNERS = 48;

/** The shape as a convex polygon, clockwise. An ellipse's polygon lies within 0.22 % of its radius. */
export function outlineOf({ x, y, width, height }: Rect, shape: NodeShape): Point[] {
  const at = (u: number, v: number): Point => ({ x: x + u * width, y: y + v * height });
  if (shape === 'rect') return [at(0, 0), at(1, 0), at(1, 1), at(0, 1)];
  if (shape === 'diamond') return [at(0.5, 0), at(1, 0.5), at(0.5, 1), at(0, 0.5)];
  return Array.from({ length: ELLIPSE_CORNERS }, (_, i) => {
    const angle = (2 * Math.PI * i) / ELLIPSE_CORNERS;
    return at((1 + Math.cos(angle)) / 2, (1 + Math.sin(angle)) / 2);
  });
}

export function sidesOf(polygon: readonly Point[]): Segment[] {
  return polygon.map((corner, i) => segmentBetween(corner, polygon[(i + 1) % polygon.length]));
}

/** Whether the corners, in either order, go once round a convex area. Repeated and collinear ones are allowed. */
export function isConvex(polygon: readonly Point[]): boolean {
  const sides = sidesOf(polygon).filter(({ x1, y1, x2, y2 }) => x1 !== x2 || y1 !== y2);
  let turning = 0;
  sides.forEach((a, i) => {
    const b = sides[(i + 1) % sides.length];
    const [ax, ay, bx, by] = [a.x2 - a.x1, a.y2 - a.y1, b.x2 - b.x1, b.y2 - b.y1];
    turning += Math.abs(Math.atan2(ax * by - ay * bx, ax * bx + ay * by));
  });
  return turning < 2 * Math.PI + 1e-6;
}
