import type { Point, Rect, SceneNode } from 'edgelabel';

export const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const times = ({ x, y }: Point, factor: number): Point => ({ x: factor * x, y: factor * y });
export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
export const centerOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });
export const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

export function distanceToSegment(point: Point, a: Point, b: Point): number {
  const along = minus(b, a);
  const share = clamp(dot(minus(point, a), along) / dot(along, along) || 0, 0, 1);
  return distance(point, plus(a, times(along, share)));
}

/** `margin` grows the node on every side. */
export function isInside(node: SceneNode, point: Point, margin = 0): boolean {
  const { x, y } = minus(point, centerOf(node));
  const [u, v] = [Math.abs(x / (node.width / 2 + margin)), Math.abs(y / (node.height / 2 + margin))];
  return (node.shape === 'ellipse' ? Math.hypot(u, v) : node.shape === 'diamond' ? u + v : Math.max(u, v)) <= 1;
}

/** Where the line from a point inside the node to one outside it crosses the outline. */
export function outlineBetween(node: SceneNode, inner: Point, outer: Point): Point {
  let [inside, outside] = [inner, outer];
  for (let i = 0; i < 40; i++) {
    const middle = times(plus(inside, outside), 0.5);
    if (isInside(node, middle)) inside = middle;
    else outside = middle;
  }
  return outside;
}

export function movedNode(node: SceneNode, by: Point): SceneNode {
  const points = node.outline?.points?.map((point) => plus(point, by));
  return { ...node, ...plus(node, by), ...(points && { outline: { ...node.outline, points } }) };
}
