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
export const LONGEST_LEADER = 110;

/** A leader's ends are this near to what they join, and its foot is that much further from any rival. */
const JOINED = 2;
const FOOT_AIR = 2;

/** The leaders that we draw leave more air than that. */
const OUR_FOOT_AIR = 3;

/** Where the nearest point of an edge will not do for a foot, these steps along the edge are tried. */
const FOOT_SHIFTS = [0, -8, 8, -20, 20];

/** How a leader does its job. One that is `loose` joins nothing for sure, and one that is `blocked` runs through a node. */
export type LeaderState = 'sound' | 'loose' | 'blocked';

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

  /** A short, straight and sound leader from the box to its owner, if there is one. */
  find({ owner }: Label, box: Box): Point[] | undefined {
    if (owner.kind === 'node') {
      const { minX, minY, maxX, maxY } = owner.shape.bounds;
      const { x, y } = nearestPointOf(box, (minX + maxX) / 2, (minY + maxY) / 2);
      return this.#leaderTo(owner.shape.nearestPoint(x, y), owner, box);
    }
    const { path } = owner;
    const nearest = path.nearestPoint(box.cx, box.cy).along;
    for (const shift of FOOT_SHIFTS) {
      const along = nearest + shift;
      const leader = along >= 0 && along <= path.length && this.#leaderTo(path.pointAt(along), owner, box);
      if (leader) return leader;
    }
    return undefined;
  }

  #leaderTo({ x, y }: Point, owner: Owner, box: Box): Point[] | undefined {
    const foot = { x, y };
    if (this.#hasRivalNear(owner, foot, OUR_FOOT_AIR, true)) return undefined;
    const start = nearestPointOf(box, x, y);
    this.crossings = 0;
    return this.#isBlocked(owner, start, foot, true) ? undefined : [start, foot];
  }

  /** For a leader that came with the layout. It has at least two points. */
  inspect({ owner }: Label, box: Box, leader: readonly Point[]): LeaderState {
    const [start, foot] = [leader[0], leader[leader.length - 1]];
    const miss = distanceFrom(owner, foot);
    if (miss > JOINED || distanceToPoint(box, start.x, start.y) > JOINED) return 'loose';
    if (this.#hasRivalNear(owner, foot, miss + FOOT_AIR, false)) return 'loose';
    this.crossings = 0;
    for (let i = 1; i < leader.length; i++)
      if (this.#isBlocked(owner, leader[i - 1], leader[i], false)) return 'blocked';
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
    const areas = owner.kind === 'node' || isOurs ? index.selectAreas(cells, point, range, owner.kind === 'edge') : 0;
    for (let i = 0; i < areas; i++) {
      const { node, kind, shape } = index.selectedAreas[i];
      const isRival = owner.kind === 'node' ? node !== undefined && node !== owner : kind !== 'obstacle';
      if (isRival && shape.overlaps(point, range) && shape.distanceTo(point) < range) return true;
    }
    return false;
  }

  #isBlocked(owner: Owner, from: Point, to: Point, isOurs: boolean): boolean {
    const { index } = this;
    const line = setToLine(this.#probe, from, to);
    const cells = index.select(line, Math.SQRT2);
    for (let i = index.selectAreas(cells, line, Math.SQRT2) - 1; i >= 0; i--) {
      const { node, shape } = index.selectedAreas[i];
      // Ours leave a pixel of air. Another's may end on the outline of a node.
      if (node !== owner && shape.overlaps(line, isOurs ? 1 : -TOLERANCE)) return true;
    }
    for (let i = index.selectLines(cells, line, 0) - 1; i >= 0; i--) {
      const { edge, segment } = index.selectedLines[i];
      if (edge && edge !== owner && overlapsSegment(line, segment)) this.crossings++;
    }
    return false;
  }
}

function distanceFrom(owner: Owner, { x, y }: Point): number {
  const nearest = (owner.kind === 'edge' ? owner.path : owner.shape).nearestPoint(x, y);
  return norm(nearest.x - x, nearest.y - y);
}
