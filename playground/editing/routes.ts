// The little routing that an editor needs. The library places labels and routes nothing.
import type { Point, Scene, SceneEdge, SceneNode } from 'edgelabel';
import { centerOf, distance, dot, isInside, minus, outlineBetween, plus, times } from './geometry';
import { followOrthogonally, orthogonalRouteOf } from './orthogonal';
import { type Ends, endsOf, routeOf } from './scenes';

/** A route with more than two turns gentler than this, in radians, is taken for a flattened curve. */
const GENTLE_TURN = 0.25;

/** The points of an edge whose bends can be edited. A curve has none. */
export function polylineOf({ points = [] }: SceneEdge): Point[] {
  const gentle = points.slice(1, -1).filter((bend, i) => {
    const [before, after] = [minus(bend, points[i]), minus(points[i + 2], bend)];
    return dot(before, after) >= Math.cos(GENTLE_TURN) * Math.sqrt(dot(before, before) * dot(after, after));
  });
  return points.length >= 2 && gentle.length <= 2 ? points : [];
}

/** The corners of an edge that has to stay orthogonal. A straight one has to only among others that turn at right angles. */
export function cornersOf(scene: Scene, edge: SceneEdge): Point[] | undefined {
  const corners = orthogonalRouteOf(routeOf(edge));
  if (corners?.length !== 2) return corners;
  const hasCorners = (other: SceneEdge): boolean => (orthogonalRouteOf(routeOf(other))?.length ?? 0) > 2;
  const isSlanted = (other: SceneEdge): boolean => other.points?.length === 2 && !orthogonalRouteOf(other.points);
  return scene.edges.filter(hasCorners).length > scene.edges.filter(isSlanted).length ? corners : undefined;
}

/** Returns a function that gives the edge's route once the node at one of its ends has become `moved`. */
export function routeFollower(scene: Scene, edge: SceneEdge, node: SceneNode): (moved: SceneNode) => Point[] {
  const [route, ends, corners] = [routeOf(edge), endsOf(scene, edge), cornersOf(scene, edge)];
  const end = edge.source === node.id ? 0 : 1;
  if (edge.source === edge.target) return (moved) => route.map((point) => plus(point, minus(moved, node)));
  if (corners) return (moved) => followOrthogonally(corners, end, minus(moved, node), ends.with(end, moved));
  if (polylineOf(edge).length === 0) return (moved) => stretched(route, end, minus(moved, node));
  const keepEnds = endKeeper(route, ends);
  const tip = end * (route.length - 1);
  return (moved) => keepEnds(route.with(tip, plus(route[tip], minus(moved, node))), ends.with(end, moved));
}

/** One end of a curve moves by `by`, and each other point by less, the further along the curve it is from there. */
function stretched(route: Point[], end: number, by: Point): Point[] {
  let length = 0;
  const ways = route.map((point, i) => {
    length += distance(point, route[i - 1] ?? point);
    return length;
  });
  return route.map((point, i) => plus(point, times(by, Math.abs(1 - end - (ways[i] / length || 0)))));
}

/** From the node's centre to the point of its outline that is farthest in the direction (x, y). */
function farthest({ shape, width, height }: SceneNode, { x, y }: Point): Point {
  const [u, v] = [x * width, y * height];
  const corner = { x: (Math.sign(x) * width) / 2, y: (Math.sign(y) * height) / 2 };
  if (shape === 'ellipse') return times({ x: u * width, y: v * height }, 0.5 / (Math.hypot(u, v) || 1));
  if (shape === 'diamond') return Math.abs(u) > Math.abs(v) ? { x: corner.x, y: 0 } : { x: 0, y: corner.y };
  return corner;
}

const normalOf = (from: Point, to: Point): Point => ({ x: from.y - to.y, y: to.x - from.x });

/** For each end of a route, the index of its tip and of the point next to that. */
const tipsOf = ({ length }: Point[]): number[][] => [
  [0, 1],
  [length - 1, length - 2],
];

/**
 * Returns a function that puts the ends of a changed route back on their nodes' outlines. Each end goes on aiming as
 * far to the side of its node's centre as it does in `route`, so parallel edges stay apart.
 */
export function endKeeper(route: Point[], ends: Ends): (points: Point[], now: Ends) => Point[] {
  const shares = ends.map((node, end) => {
    if (!node || node.group || ends[0] === ends[1]) return undefined;
    const [tip, next] = tipsOf(route)[end].map((i) => route[i]);
    const normal = normalOf(tip, next);
    const share = dot(minus(tip, centerOf(node)), normal) / dot(farthest(node, normal), normal);
    return Math.abs(share) < 1 ? share : undefined;
  });
  return (given, now) => {
    const points = [...given];
    const update = (move: (node: SceneNode, tip: Point, next: Point, share: number) => Point): void => {
      for (const [end, [tip, next]] of tipsOf(points).entries()) {
        const [node, share] = [now[end], shares[end]];
        if (node && share !== undefined) points[tip] = move(node, points[tip], points[next], share);
      }
    };
    // The aim depends on the direction, and the direction on the aim. A few rounds settle both.
    for (let round = 0; round < 8; round++) {
      update((node, tip, next, share) => plus(centerOf(node), times(farthest(node, normalOf(tip, next)), share)));
    }
    update((node, tip, next) => (isInside(node, next) ? tip : outlineBetween(node, tip, next)));
    return points;
  };
}
