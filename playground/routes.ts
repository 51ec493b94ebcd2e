// The little routing that an editor needs. The library places labels and routes nothing.
import type { EdgeGeometry, Point, Scene, SceneEdge, SceneNode } from 'edgelabel';
import { svg } from './dom';

/** A route with more than two turns gentler than this, in radians, is taken for a flattened curve. */
const GENTLE_TURN = 0.25;

const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
const step = (from: Point, by: Point, times: number): Point => ({ x: from.x + times * by.x, y: from.y + times * by.y });
const centerOf = ({ x, y, width, height }: SceneNode): Point => ({ x: x + width / 2, y: y + height / 2 });

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function distanceToSegment(point: Point, a: Point, b: Point): number {
  const along = minus(b, a);
  return distance(
    point,
    step(a, along, Math.min(Math.max(dot(minus(point, a), along) / dot(along, along) || 0, 0), 1)),
  );
}

/** The points of an edge whose bends can be edited. A curve has none. */
export function polylineOf({ points = [] }: SceneEdge): Point[] {
  const gentle = points.slice(1, -1).filter((bend, i) => {
    const [before, after] = [minus(bend, points[i]), minus(points[i + 2], bend)];
    return dot(before, after) >= Math.cos(GENTLE_TURN) * Math.sqrt(dot(before, before) * dot(after, after));
  });
  return points.length >= 2 && gentle.length <= 2 ? points : [];
}

export function endNodesOf(scene: Scene, edge: SceneEdge): (SceneNode | undefined)[] {
  return [edge.source, edge.target].map((id) => scene.nodes.find((node) => id != null && node.id === String(id)));
}

export function geometryOf(scene: Scene, edge: SceneEdge): EdgeGeometry {
  const [source, target] = endNodesOf(scene, edge);
  if (edge.points) return { points: edge.points, source, target };
  const path = svg('path', { d: edge.path ?? '' });
  const length = path.getTotalLength();
  const steps = Math.min(Math.ceil(length / 4), 500) || 1;
  const points = Array.from({ length: steps + 1 }, (_, i) => path.getPointAtLength((length * i) / steps));
  return { points, source, target };
}

export function isInside(node: SceneNode, point: Point): boolean {
  const { x, y } = minus(point, centerOf(node));
  const [u, v] = [Math.abs((2 * x) / node.width), Math.abs((2 * y) / node.height)];
  return (node.shape === 'ellipse' ? Math.hypot(u, v) : node.shape === 'diamond' ? u + v : Math.max(u, v)) <= 1;
}

/** From the node's centre to the point of its outline that is farthest in the direction (x, y). */
function farthest({ shape, width, height }: SceneNode, { x, y }: Point): Point {
  const [u, v] = [x * width, y * height];
  const corner = { x: (Math.sign(x) * width) / 2, y: (Math.sign(y) * height) / 2 };
  if (shape === 'ellipse') return step({ x: 0, y: 0 }, { x: u * width, y: v * height }, 0.5 / Math.hypot(u, v) || 0);
  if (shape === 'diamond') return Math.abs(u) > Math.abs(v) ? { x: corner.x, y: 0 } : { x: 0, y: corner.y };
  return corner;
}

function outlineBetween(node: SceneNode, inner: Point, outer: Point): Point {
  let [inside, outside] = [inner, outer];
  for (let i = 0; i < 40; i++) {
    const middle = step(inside, minus(outside, inside), 0.5);
    if (isInside(node, middle)) inside = middle;
    else outside = middle;
  }
  return outside;
}

const normalOf = (from: Point, to: Point): Point => ({ x: from.y - to.y, y: to.x - from.x });

/**
 * Returns a function that puts the ends of a changed route back on their nodes' outlines. Each end goes on aiming as
 * far to the side of its node's centre as it does now, so parallel edges stay apart.
 */
export function endKeeper(scene: Scene, edge: SceneEdge): (points: Point[], now: Scene) => Point[] {
  const before = polylineOf(edge);
  const endsOf = ({ length }: Point[]): number[][] => [
    [0, 1],
    [length - 1, length - 2],
  ];
  const shares = endNodesOf(scene, edge).map((node, end) => {
    if (!node || node.group || edge.source === edge.target) return undefined;
    const [tip, next] = endsOf(before)[end].map((i) => before[i]);
    const normal = normalOf(tip, next);
    const share = dot(minus(tip, centerOf(node)), normal) / dot(farthest(node, normal), normal);
    return Math.abs(share) < 1 ? share : undefined;
  });
  return (given, now) => {
    const points = [...given];
    const nodes = endNodesOf(now, edge);
    const update = (move: (node: SceneNode, tip: Point, next: Point, share: number) => Point): void => {
      for (const [end, [tip, next]] of endsOf(points).entries()) {
        const [node, share] = [nodes[end], shares[end]];
        if (node && share !== undefined) points[tip] = move(node, points[tip], points[next], share);
      }
    };
    // The aim depends on the direction, and the direction on the aim. A few rounds settle both.
    for (let round = 0; round < 8; round++) {
      update((node, tip, next, share) => step(centerOf(node), farthest(node, normalOf(tip, next)), share));
    }
    update((node, tip, next) => (isInside(node, next) ? tip : outlineBetween(node, tip, next)));
    return points;
  };
}
