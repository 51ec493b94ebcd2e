import type { Point, Rect, Segment } from './types';

/** The outline of a node within its box. */
export type NodeShape = 'rect' | 'ellipse' | 'diamond';

/** The first is the default. */
export const NODE_SHAPES: readonly NodeShape[] = ['rect', 'ellipse', 'diamond'];

/** What a shape in its box cannot say about an outline. */
export type Outline = {
  /** Rounds the corners of a rectangle, in pixels. Default 0. */
  cornerRadius?: number;
  /** The corners of a polygon, in the scene's coordinates, in place of the shape. It need not be convex. */
  points?: Point[];
  /** Turns the outline about the centre of the box, in radians, clockwise. Default 0. */
  angle?: number;
};

/** A node or an obstacle, as far as its geometry goes. */
export type Figure = Rect & { shape: NodeShape; outline?: Outline };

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

/** The outline of a figure as a polygon. */
export function polygonOf(figure: Figure): Point[] {
  const { x, y, width, height, shape } = figure;
  const { points, cornerRadius = 0, angle = 0 } = figure.outline ?? {};
  const isRounded = shape === 'rect' && cornerRadius > 0;
  const corners = points ?? (isRounded ? roundedOutline(figure, cornerRadius) : outlineOf(figure, shape));
  if (angle === 0) return corners;
  const [cx, cy, cos, sin] = [x + width / 2, y + height / 2, Math.cos(angle), Math.sin(angle)];
  return corners.map((p) => ({
    x: cx + (p.x - cx) * cos - (p.y - cy) * sin,
    y: cy + (p.x - cx) * sin + (p.y - cy) * cos,
  }));
}

/** Each quarter circle has this many sides, and so lies within 0.9 % of its radius. */
const SIDES_PER_CORNER = 6;

function roundedOutline({ x, y, width, height }: Rect, cornerRadius: number): Point[] {
  const radius = Math.min(cornerRadius, width / 2, height / 2);
  const inner = { x: x + radius, y: y + radius, width: width - 2 * radius, height: height - 2 * radius };
  return outlineOf(inner, 'rect').flatMap((centre, corner) =>
    Array.from({ length: SIDES_PER_CORNER + 1 }, (_, i) => {
      const angle = (2 + corner + i / SIDES_PER_CORNER) * (Math.PI / 2);
      return { x: centre.x + radius * Math.cos(angle), y: centre.y + radius * Math.sin(angle) };
    }),
  );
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
