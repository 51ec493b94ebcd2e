// Keeps the segments of a route level or upright while its nodes move. It does not steer round other nodes.
import type { Point, Rect, SceneNode } from 'edgelabel';
import { centerOf, clamp, distance, dot, minus, outlineBetween, plus } from './geometry';
import type { Ends } from './scenes';

type Axis = 'x' | 'y';

// In pixels.
const MOST_SLANT = 0.05;
const WIDEST_ROUNDING = 16;
const LEAST_STEP = 8;
/** An end segment needs room for an arrowhead. */
const SHORTEST_END = 12;

/** How far from the middle of a node's side an edge may end, as a share of that side. */
const MOST_ASIDE = 0.42;

const across = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');
const sizeOf = ({ width, height }: Rect, axis: Axis): number => (axis === 'x' ? width : height);
const axisOf = (a: Point, b: Point): Axis => (Math.abs(a.x - b.x) > Math.abs(a.y - b.y) ? 'x' : 'y');
const slantOf = (a: Point, b: Point): number => Math.min(Math.abs(a.x - b.x), Math.abs(a.y - b.y));

/** The ends and corners of a route that is orthogonal, with any rounded corners made sharp. Nothing for another route. */
export function orthogonalRouteOf(route: Point[]): Point[] | undefined {
  const corners = [route[0]];
  let [reached, heading]: [Point, Axis | undefined] = [route[0], undefined];
  for (let i = 1; i < route.length; i++) {
    const [from, to] = [route[i - 1], route[i]];
    if (slantOf(from, to) > MOST_SLANT || distance(from, to) < 1) continue;
    const axis = axisOf(from, to);
    const isTurn = heading === across(axis);
    if (isTurn ? distance(reached, from) > WIDEST_ROUNDING : slantOf(reached, from) > MOST_SLANT) return undefined;
    if (isTurn) corners.push({ ...from, [axis]: reached[axis] });
    [reached, heading] = [to, axis];
  }
  return heading && distance(reached, route[route.length - 1]) < 1 ? [...corners, reached] : undefined;
}

/** Moves the segment that ends at `corners[index]` sideways. */
export function shiftSegment(corners: Point[], index: number, by: Point): Point[] {
  const side = across(axisOf(corners[index - 1], corners[index]));
  return corners.map((point, i) =>
    i === index - 1 || i === index ? { ...point, [side]: point[side] + by[side] } : point,
  );
}

/** The route after the node at its source (`end` 0) or target (1) has moved by `by`. `ends` are the nodes as they are now. */
export function followOrthogonally(corners: Point[], end: number, by: Point, ends: Ends): Point[] {
  if (end === 1) return followOrthogonally(corners.toReversed(), 0, by, ends.toReversed()).toReversed();
  const [tip, last] = [plus(corners[0], by), corners[corners.length - 1]];
  const axis = axisOf(corners[0], corners[1]);
  const asides = [asideOf(tip, plus(corners[1], by), ends[0]), asideOf(last, corners[corners.length - 2], ends[1])];
  const tries =
    corners.length === 2
      ? [...straightTo(ends[1], tip, last, axis), zigzag(tip, last, axis, asides[0])]
      : withTipAt(corners, tip);
  const keepsSides = (points: Point[]): boolean =>
    leavesAlike(corners, points) && leavesAlike(corners.toReversed(), points.toReversed());
  return tries.find(keepsSides) ?? betweenFacingSides(ends, asides) ?? tries[0];
}

/** A straight edge gets no tiny step, if its other end can slide along the side of its node. */
function straightTo(node: SceneNode | undefined, tip: Point, last: Point, axis: Axis): Point[][] {
  if (!node || node.group) return [];
  const [center, side] = [centerOf(node), across(axis)];
  const isOnSide = Math.abs(tip[side] - center[side]) <= MOST_ASIDE * sizeOf(node, side);
  if (!isOnSide || Math.abs(tip[side] - last[side]) > LEAST_STEP) return [];
  const outer = { ...tip, [axis]: 2 * last[axis] - center[axis] };
  return [[tip, outlineBetween(node, { ...center, [side]: tip[side] }, outer)]];
}

/** The first segment follows its tip. If that leaves it too short, the second one gives way too. */
function withTipAt(corners: Point[], tip: Point): Point[][] {
  const points = shiftSegment(corners, 1, minus(tip, corners[0])).with(0, tip);
  if (corners.length < 4) return [points];
  const axis = axisOf(corners[0], corners[1]);
  const bend = tip[axis] + Math.sign(corners[1][axis] - corners[0][axis]) * SHORTEST_END;
  return [points, points.map((point, i) => (i === 1 || i === 2 ? { ...point, [axis]: bend } : point))];
}

/** How far from the middle of its node's side an end lies, in pixels. */
function asideOf(tip: Point, next: Point, node: Rect | undefined): number {
  return node ? minus(tip, centerOf(node))[across(axisOf(tip, next))] : 0;
}

/** Whether `now` starts in the direction in which `before` does, and goes far enough that way. */
function leavesAlike(before: Point[], now: Point[]): boolean {
  const heading = minus(before[1], before[0]);
  const length = distance(before[1], before[0]);
  return dot(minus(now[1], now[0]), heading) / length >= Math.min(SHORTEST_END, length) - MOST_SLANT;
}

/** Along `axis`, across it, and along it again. Parallel edges differ in `aside`, which gives each its own lane. */
function zigzag(from: Point, to: Point, axis: Axis, aside: number): Point[] {
  const way = minus(to, from);
  if (Math.abs(way[across(axis)]) <= MOST_SLANT) return [from, to];
  const room = Math.max(Math.abs(way[axis]) / 2 - SHORTEST_END, 0);
  const middle = from[axis] + way[axis] / 2 - Math.sign(way.x * way.y) * clamp(aside, -room, room);
  return [from, { ...from, [axis]: middle }, { ...to, [axis]: middle }, to];
}

/** A new route between the sides that face each other. */
function betweenFacingSides([source, target]: Ends, asides: number[]): Point[] | undefined {
  if (!source || !target) return undefined;
  const between = minus(centerOf(target), centerOf(source));
  const gapOn = (axis: Axis): number => Math.abs(between[axis]) - (sizeOf(source, axis) + sizeOf(target, axis)) / 2;
  const axis = gapOn('x') > gapOn('y') ? 'x' : 'y';
  if (gapOn(axis) <= 0) return undefined;
  const [from, to] = [source, target].map((node, end) => {
    const [center, side] = [centerOf(node), across(axis)];
    const most = MOST_ASIDE * sizeOf(node, side);
    const inner = { ...center, [side]: center[side] + clamp(asides[end], -most, most) };
    return outlineBetween(node, inner, { ...inner, [axis]: center[axis] + (end ? -1 : 1) * between[axis] });
  });
  return zigzag(from, to, axis, asides[0]);
}
