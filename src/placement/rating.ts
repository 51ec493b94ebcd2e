// The cost of one position of a label, from its box alone and leaving other labels out.
import type { Box } from '../geometry/box';
import { distanceToSegment } from '../geometry/distance';
import { overlapsSegment } from '../geometry/overlap';
import type { NearestPoint, PathSegment } from '../geometry/path';
import type { Extent, Rect } from '../geometry/types';
import { sideSign } from '../models/options';
import { COST, FURTHER_DEFECT, RIVAL_RANGE } from './costs';
import { BLEMISHED, COVERING, CROSSED, FORBIDDEN, type Label, MISLEADING, ON_EDGE } from './label';
import { overlapsArea } from './obstacles';
import { ARROW_HALF_WIDTH, isAstray, MOST_OFF_CENTRE, overhang, TOLERANCE } from './rules';
import { promote, type Surroundings } from './surroundings';
import type { Wishes } from './wishes';

/** Crossings past this many add nothing, which bounds the work in a hairball. */
const MOST_CROSSINGS = 4;

/** End labels pay for each pixel from their place as if their edge were no longer than this. */
const END_SCALE = 80;

/** A label may hide this share of its edge for free. */
const FREE_TO_HIDE = 0.45;

/** The share of the clearance under which a label is cramped, and not merely tight. */
export const CRAMPED_SHARE = 0.76;

/** How far from a label's box an obstacle can still change its cost. */
export function marginOf(wishes: Wishes): number {
  return Math.max(wishes.mostGap + RIVAL_RANGE, wishes.clearance * Math.SQRT2);
}

/** The cost of being `away` pixels along the edge from the wanted place, before priority. */
export function alongCost(label: Label, away: number): number {
  if (away < 0.5) return 0;
  const { length } = label.route.path;
  const scale = Math.max(label.end ? Math.min(length, END_SCALE) : length, 20);
  return label.wishes.weights.along * (COST.nudge + (COST.along * away) / scale);
}

/** The cost of being `away` pixels from the wanted distance, before priority. */
export function distanceCost(wishes: Wishes, away: number): number {
  return away < 0.05 ? 0 : wishes.weights.distance * (COST.otherDistance + COST.distance * away);
}

/** The share of `box`'s bounds that `other` covers. */
export function coveredShare(box: Extent, other: Extent): number {
  const width = Math.min(box.maxX, other.maxX) - Math.max(box.minX, other.minX);
  const height = Math.min(box.maxY, other.maxY) - Math.max(box.minY, other.minY);
  return (width * height) / ((box.maxX - box.minX) * (box.maxY - box.minY) + 1);
}

/** Rates positions. After each call, `flaws` and `defects` describe the box that it rated. */
export class Rater {
  flaws = 0;
  /** The part of the cost that is for defects, before priority. */
  defects = 0.5;
  #worst = 0.5;

  constructor(readonly bounds: Rect | undefined) {}

  /** The cost before priority, or Infinity as soon as the defects alone reach `limit`. `near` must cover the box. */
  rate(label: Label, box: Box, near: Surroundings, limit: number): number {
    const { wishes, route } = label;
    const { weights } = wishes;
    this.flaws = 0;
    this.defects = 0;
    this.#worst = 0;
    const crossed = this.#addCrossings(wishes, box, near, limit);
    if (this.defects >= limit) return Infinity;
    let blemishes = this.#addAreas(wishes, box, near, limit);
    const outside = this.bounds ? overhang(box, this.bounds) : 0;
    if (outside > 0) this.#addDefect(CROSSED, weights.bounds * (COST.outside + 20 * outside));
    if (this.defects >= limit) return Infinity;

    let gap = gapTo(box, near.own);
    if (gap > wishes.mostGap) gap = gapTo(box, route.path.segments);
    const rival = crossed ? Infinity : rivalGap(box, near, Math.min(gap, wishes.mostGap) + RIVAL_RANGE);
    if (rival < gap - TOLERANCE) this.#addDefect(MISLEADING, weights.ambiguity * COST.ambiguous);
    else if (rival < gap + RIVAL_RANGE) {
      blemishes += weights.ambiguity * COST.rival * (1 - (rival - gap) / RIVAL_RANGE) ** 2;
    }
    if (gap > wishes.mostGap) this.#addDefect(MISLEADING, COST.detached);
    if (this.defects >= limit) return Infinity;

    const foot = route.path.nearestPoint(box.cx, box.cy);
    if (label.end && isAstray(box, route.path, label.end, foot.along)) this.#addDefect(MISLEADING, COST.astray);
    if (this.defects >= limit) return Infinity;

    for (const axis of near.arrowheads) {
      if (!overlapsSegment(box, axis, ARROW_HALF_WIDTH - TOLERANCE)) continue;
      blemishes += this.#blemish(weights.arrowhead * COST.arrowhead);
      break;
    }
    if (gap === 0) blemishes += this.#ownEdgeCost(label, box, near, foot);
    return this.defects + blemishes + this.#wishCost(label, box, gap, foot);
  }

  #addDefect(flaw: number, cost: number): void {
    this.flaws |= flaw;
    this.defects += cost * FURTHER_DEFECT + (1 - FURTHER_DEFECT) * Math.max(cost - this.#worst, 0);
    this.#worst = Math.max(this.#worst, cost);
  }

  #blemish(cost: number): number {
    if (cost > 0) this.flaws |= BLEMISHED;
    return cost;
  }

  /** Returns whether another edge crosses the box. */
  #addCrossings({ weights }: Wishes, box: Box, near: Surroundings, limit: number): boolean {
    const { lines, owners } = near;
    let crossed = false;
    let count = 0;
    for (let i = 0; i < lines.length && count < MOST_CROSSINGS; i++) {
      if (!overlapsSegment(box, lines[i], -TOLERANCE) || continuesInside(box, lines[i])) continue;
      const isEdge = owners[i].route !== undefined;
      const weight = isEdge ? weights.edge : weights.border;
      crossed ||= isEdge;
      if (weight > 0) count++;
      this.#addDefect(CROSSED, weight * COST.crossed);
      if (this.defects >= limit) {
        near.promoteLine(i);
        break;
      }
    }
    return crossed;
  }

  /** Returns the cost of too little air. */
  #addAreas({ weights, clearance }: Wishes, box: Box, { areas }: Surroundings, limit: number): number {
    let air = 0;
    for (let i = 0; i < areas.length; i++) {
      const area = areas[i];
      if (!overlapsArea(box, area, clearance - 0.01)) continue;
      const weight = area.kind === 'node' ? weights.node : weights.obstacle;
      if (overlapsArea(box, area, -TOLERANCE)) {
        this.#addDefect(COVERING, weight * (COST.covering + COST.depth * coveredShare(box, area)));
        if (this.defects < limit) continue;
        promote(areas, i);
        break;
      }
      if (weight === 0) continue;
      air = Math.max(air, overlapsArea(box, area, clearance * CRAMPED_SHARE) ? COST.cramped : COST.tight);
    }
    return this.#blemish(weights.clearance * air);
  }

  /** For a box that touches its own edge: being off centre, and hiding much of a short edge or a small loop. */
  #ownEdgeCost({ route }: Label, box: Box, near: Surroundings, foot: NearestPoint): number {
    let hidden = 0;
    for (const segment of near.own) {
      if (!overlapsSegment(box, segment, -TOLERANCE)) continue;
      this.flaws |= ON_EDGE;
      hidden += lengthInside(box, segment);
    }
    if (!(this.flaws & ON_EDGE)) return 0;
    const free = route.isLoop ? FREE_TO_HIDE / 3 : FREE_TO_HIDE;
    const share = Math.max(hidden / Math.max(route.path.length, 1) - free, 0) / (1 - free);
    const hiding = COST.hiddenEdge * (route.isLoop ? 3 * share : share);
    return hiding + (foot.distance > MOST_OFF_CENTRE ? this.#blemish(COST.grazed) : 0);
  }

  #wishCost(label: Label, box: Box, gap: number, foot: NearestPoint): number {
    const { wishes, route } = label;
    const { side, weights } = wishes;
    const { ux, uy } = route.path.segments[route.path.indexAt(foot.along)];
    const dx = box.cx - foot.x;
    const dy = box.cy - foot.y;
    const isOn = (this.flaws & ON_EDGE) !== 0 || foot.distance === 0;
    const sign = isOn ? 0 : dy * ux - dx * uy > 0 ? 1 : -1;
    const obeys = side === 'beside' ? !isOn : sign === sideSign(side, ux, uy);
    // Past an end the nearest point stops moving, but the label does not.
    const past = foot.along === 0 || foot.along >= route.path.length ? dx * ux + dy * uy : 0;
    let cost = alongCost(label, Math.abs(foot.along + past - label.wanted));
    cost += distanceCost(wishes, isOn ? foot.distance : Math.abs(gap - wishes.distance));
    if (!obeys) cost += weights.side * (side === 'beside' ? COST.onEdge : COST.unwantedSide);
    if (wishes.strictSide && (!obeys || (isOn && foot.distance > MOST_OFF_CENTRE))) {
      this.flaws |= FORBIDDEN;
      cost += COST.forbidden;
    }
    // Like edges get like sides: outside a curve, else above a flat edge and right of a steep one.
    const usual = route.outerSide || (ux + 0.4 * uy > 0 ? -1 : 1);
    if (sign === -usual && (side === 'beside' || side === 'on')) {
      cost += weights.side * (route.isLoop ? COST.insideLoop : COST.otherSide);
    }
    return cost;
  }
}

/** Whether a segment that meets the box only carries on a crossing that an earlier segment began. */
function continuesInside(box: Box, { x1, y1, start }: PathSegment): boolean {
  return (
    start > 0 &&
    Math.abs(box.localX(x1, y1)) < box.halfWidth - 2 * TOLERANCE &&
    Math.abs(box.localY(x1, y1)) < box.halfHeight - 2 * TOLERANCE
  );
}

export function gapTo(box: Box, segments: PathSegment[]): number {
  let gap = Infinity;
  for (let i = 0; i < segments.length && gap > 0; i++) gap = Math.min(gap, distanceToSegment(box, segments[i]));
  return gap;
}

/** The distance to the nearest other edge, or Infinity if there is none within `range`. */
export function rivalGap(box: Box, { lines, owners }: Surroundings, range: number): number {
  let gap = Infinity;
  for (let i = 0; i < lines.length; i++) {
    if (overlapsSegment(box, lines[i], range) && owners[i].route) gap = Math.min(gap, distanceToSegment(box, lines[i]));
  }
  return gap <= range ? gap : Infinity;
}

/** The length of the part of `segment` that lies in the box. */
function lengthInside(box: Box, { x1, y1, ux, uy, length }: PathSegment): number {
  const dx = ux * box.cos + uy * box.sin || 1e-12;
  const dy = uy * box.cos - ux * box.sin || 1e-12;
  const middleX = -box.localX(x1, y1) / dx;
  const middleY = -box.localY(x1, y1) / dy;
  const halfX = box.halfWidth / Math.abs(dx);
  const halfY = box.halfHeight / Math.abs(dy);
  return Math.max(
    Math.min(length, middleX + halfX, middleY + halfY) - Math.max(0, middleX - halfX, middleY - halfY),
    0,
  );
}
