// Leaders: the lines that tie a label to an owner that it cannot be next to.
import { Box } from '../../geometry/box';
import { distanceFromSegment, distanceToPoint, nearestPointOf } from '../../geometry/distance';
import { overlapsSegment } from '../../geometry/overlap';
import { norm } from '../../geometry/scalar';
import type { Point } from '../../geometry/types';
import type { Label, Owner } from '../world/label';
import type { ObstacleIndex } from '../world/obstacle-index';
import { TOLERANCE } from './contact';

// All in pixels.

/** A shorter line would not be seen, and a longer one not be followed. */
export const SHORTEST_LEADER = 8;
export const LONGEST_LEADER = 90;

/** A leader's ends are this near to what they join, and its foot is that much further from any rival. */
const JOINED = 2;
const FOOT_AIR = 2;

/** The leaders that we draw leave twice that air.  */
const OUR_FOOT_AIR = 2 * FOOT_AIR;

/** How a leader does its job. One that is `loose` joins nothing for sure, and one that is `blocked` runs through a node. */
export type LeaderState = 'sound' | 'loose' | 'blocked';

/** The short, straight line from a box to its owner. */
export function leaderOf({ owner }: Label, box: Box): [Point, Point] {
  if (owner.kind === 'edge') {
    const { x, y } = owner.path.nearestPoint(box.cx, box.cy);
    return [nearestPointOf(box, x, y), { x, y }];
  }
  const { minX, minY, maxX, maxY } = owner.shape.bounds;
  const start = nearestPointOf(box, (minX + maxX) / 2, (minY + maxY) / 2);
  const foot = owner.shape.nearestPoint(start.x, start.y);
  return [nearestPointOf(box, foot.x, foot.y), foot];
}

/** Sets `box` to the segment of a leader, as a box of no height. */
export function setToLine(box: Box, from: Point, to: Point): Box {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return box.set(from.x + dx / 2, from.y + dy / 2, norm(dx, dy), 0, Math.atan2(dy, dx));
}

export class LeaderRules {
  /** The number of other edges that the last leader crosses. */
  crossings = 0;
  readonly #probe = new Box();

  constructor(readonly index: ObstacleIndex) {}

  /** `leader` has at least two points. One that `isOurs` is held to a higher standard. */
  inspect({ owner }: Label, box: Box, leader: readonly Point[], isOurs: boolean): LeaderState {
    const [start, foot] = [leader[0], leader[leader.length - 1]];
    const miss = isOurs ? 0 : distanceFrom(owner, foot);
    if (miss > JOINED || distanceToPoint(box, start.x, start.y) > JOINED) return 'loose';
    if (this.#hasRivalNear(owner, foot, miss + (isOurs ? OUR_FOOT_AIR : FOOT_AIR), isOurs)) return 'loose';
    this.crossings = 0;
    for (let i = 1; i < leader.length; i++)
      if (this.#isBlocked(owner, leader[i - 1], leader[i], isOurs)) return 'blocked';
    return 'sound';
  }

  /** The rivals of an edge are the other edges, and those of a node the other nodes. Ours keep off arrowheads too. */
  #hasRivalNear(owner: Owner, { x, y }: Point, range: number, isOurs: boolean): boolean {
    const { index } = this;
    const point = this.#probe.set(x, y, 0, 0, 0);
    const cells = index.select(point, range);
    for (let i = owner.kind === 'edge' ? index.selectLines(cells, point, range) - 1 : -1; i >= 0; i--) {
      const { edge, segment } = index.selectedLines[i];
      if (edge && edge !== owner && distanceFromSegment(x, y, segment) < range) return true;
    }
    for (let c = owner.kind === 'node' || isOurs ? cells - 1 : -1; c >= 0; c--) {
      for (const { node, kind, shape } of index.selected[c].areas) {
        const isRival = owner.kind === 'node' ? node !== undefined && node !== owner : kind !== 'obstacle';
        if (isRival && shape.overlaps(point, range) && shape.distanceTo(point) < range) return true;
      }
    }
    return false;
  }

  #isBlocked(owner: Owner, from: Point, to: Point, isOurs: boolean): boolean {
    const { index } = this;
    const line = setToLine(this.#probe, from, to);
    const cells = index.select(line, 1);
    for (let c = 0; c < cells; c++) {
      for (const area of index.selected[c].areas) {
        if (area.node === owner || area.kind === 'arrowhead') continue;
        // Ours leave a pixel of air. Another's may end on the outline of a node.
        if (area.shape.overlaps(line, isOurs ? 1 : -TOLERANCE)) return true;
      }
    }
    for (let i = index.selectLines(cells, line, 0) - 1; i >= 0; i--) {
      const { edge, segment } = index.selectedLines[i];
      if (edge && edge !== owner && overlapsSegment(line, segment)) this.crossings++;
    }
    return false;
  }
}

function distanceFrom(owner: Owner, { x, y }: Point): number {
  const nearest = owner.kind === 'edge' ? owner.path.nearestPoint(x, y) : owner.shape.nearestPoint(x, y);
  return norm(nearest.x - x, nearest.y - y);
}
