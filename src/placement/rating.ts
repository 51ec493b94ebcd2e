// The cost of one position of a label, from its box alone and leaving other labels out.
import type { Box } from '../geometry/box';
import { distanceToSegment } from '../geometry/distance';
import { overlapsSegment } from '../geometry/overlap';
import type { NearestPoint, Path, PathSegment } from '../geometry/path';
import type { Extent, Rect } from '../geometry/types';
import * as COST from './costs';
import { BLEMISHED, COVERING, CROSSED, FORBIDDEN, type Label, MISLEADING, ON_EDGE } from './label';
import type { ObstacleIndex } from './obstacle-index';
import { type Line, type Obstacle, overlapsArea } from './obstacles';
import { ARROW_HALF_WIDTH, isAstray, isOnEdge, MOST_OFF_CENTRE, overhang, TOLERANCE } from './rules';
import { wishCost } from './wish-cost';
import type { Wishes } from './wishes';

/** Crossings past this many add nothing, which bounds the work in a hairball. */
const MOST_CROSSINGS = 2;

/** Another edge costs something within this many pixels beyond the label's own gap. */
const RIVAL_RANGE = 12;

/** A label may hide this share of its edge for free, or a third as much of a loop. */
const FREE_TO_HIDE = 0.45;

/** The share of the clearance under which a label is cramped, and not merely tight. */
export const CRAMPED_SHARE = 0.76;

/** How far from a label's box an obstacle can still change its cost. */
export function marginOf(wishes: Wishes): number {
  return Math.max(wishes.mostGap + RIVAL_RANGE, wishes.clearance * Math.SQRT2);
}

/** The share of `box`'s bounds that those of `other` cover. */
export function coveredShare(box: Extent, other: Extent): number {
  const width = Math.min(box.maxX, other.maxX) - Math.max(box.minX, other.minX);
  const height = Math.min(box.maxY, other.maxY) - Math.max(box.minY, other.minY);
  return (width * height) / ((box.maxX - box.minX) * (box.maxY - box.minY) + 1);
}

/** Rates positions. After each call, `flaws` and `defects` describe the box that it rated. */
export class Rater {
  flaws = 0;
  /** The part of the cost that is for defects, before priority. */
  defects = 0;
  /** If the rating was Infinity: the line or the area that was enough for that by itself, if one was. */
  line: Line | undefined;
  area: Obstacle | undefined;
  #worst = 0;
  #hidesArrowhead = false;
  #nearBorder = false;
  #nearestRival: Line | undefined;
  #visit = 0;

  constructor(
    readonly obstacles: ObstacleIndex,
    readonly bounds: Rect | undefined,
  ) {}

  /** The cost before priority, or Infinity as soon as the defects alone reach `limit`. */
  rate(label: Label, box: Box, limit: number): number {
    const { wishes, route } = label;
    const { weights } = wishes;
    this.flaws = 0;
    this.defects = 0;
    this.#worst = 0;
    this.line = undefined;
    this.area = undefined;
    this.#visit++;
    const cells = this.obstacles.select(box, Math.max(wishes.clearance, ARROW_HALF_WIDTH) * Math.SQRT2);
    const crossed = this.#addLines(label, box, cells, limit);
    if (this.defects >= limit) return Infinity;
    let blemishes = this.#addAreas(wishes, box, cells, limit);
    const outside = this.bounds ? overhang(box, this.bounds) : 0;
    if (outside > 0) this.#addDefect(CROSSED, weights.bounds * (COST.outside + 20 * outside));
    if (this.defects >= limit) return Infinity;
    if (this.#hidesArrowhead) blemishes += this.#blemish(weights.arrowhead * COST.arrowhead);
    if (this.#nearBorder && weights.border > 0) blemishes += this.#blemish(weights.clearance * COST.nearBorder);

    const gap = gapTo(box, route.path);
    const rival = crossed ? Infinity : this.rivalGap(label, box, Math.min(gap, wishes.mostGap) + RIVAL_RANGE);
    if (rival < gap - TOLERANCE) {
      this.#addDefect(MISLEADING, weights.ambiguity * COST.ambiguous);
      if (weights.ambiguity * COST.ambiguous >= limit) this.line = this.#nearestRival;
    } else if (rival < gap + RIVAL_RANGE) {
      blemishes += weights.ambiguity * COST.rival * (1 - (rival - gap) / RIVAL_RANGE) ** 2;
    }
    if (gap > wishes.mostGap) this.#addDefect(MISLEADING, COST.detached + gap - wishes.mostGap);
    const foot = route.path.nearestPoint(box.cx, box.cy);
    if (label.end && isAstray(box, route.path, label.end, foot.along)) this.#addDefect(MISLEADING, COST.astray);
    if (this.defects >= limit) return Infinity;

    if (gap === 0 && isOnEdge(box, route.path)) blemishes += this.#ownEdgeCost(label, box, foot);
    const wished = wishCost(label, box, foot, gap, (this.flaws & ON_EDGE) !== 0);
    if (wished >= COST.forbidden) this.flaws |= FORBIDDEN;
    return this.defects + blemishes + wished;
  }

  /** The distance to the nearest other edge, or Infinity if there is none within `range`. */
  rivalGap({ route }: Label, box: Box, range: number): number {
    const { selected } = this.obstacles;
    let gap = Infinity;
    for (let c = this.obstacles.select(box, range) - 1; c >= 0; c--) {
      for (const line of selected[c].lines) {
        const other = line.owner.route;
        if (other === route || !other || line.isArrowhead || !overlapsSegment(box, line, range)) continue;
        const distance = distanceToSegment(box, line);
        if (distance < gap) this.#nearestRival = line;
        gap = Math.min(gap, distance);
      }
    }
    return gap <= range ? gap : Infinity;
  }

  #addDefect(flaw: number, cost: number): void {
    this.flaws |= flaw;
    this.defects += cost * COST.furtherDefect + (1 - COST.furtherDefect) * Math.max(cost - this.#worst, 0);
    this.#worst = Math.max(this.#worst, cost);
  }

  #blemish(cost: number): number {
    if (cost > 0) this.flaws |= BLEMISHED;
    return cost;
  }

  /** Notes crossings and arrowheads in the selected cells. Returns whether another edge crosses the box. */
  #addLines({ route, wishes: { weights, clearance } }: Label, box: Box, cells: number, limit: number): boolean {
    let crossed = false;
    let count = 0;
    this.#hidesArrowhead = this.#nearBorder = false;
    for (let c = 0; c < cells; c++) {
      for (const line of this.obstacles.selected[c].lines) {
        if (line.isArrowhead) {
          this.#hidesArrowhead ||= overlapsSegment(box, line, ARROW_HALF_WIDTH - TOLERANCE);
          continue;
        }
        const { owner } = line;
        if (!owner.route) this.#nearBorder ||= overlapsSegment(box, line, clearance - 0.01);
        if (!overlapsSegment(box, line, -TOLERANCE)) continue;
        if (owner.route === route || owner.visit === this.#visit) continue;
        owner.visit = this.#visit;
        const weight = owner.route ? weights.edge : weights.border;
        crossed ||= owner.route !== undefined;
        if (weight > 0) count++;
        this.#addDefect(CROSSED, weight * COST.crossed);
        if (weight * COST.crossed >= limit) this.line = line;
        // With this much against the box, an arrowhead no longer matters.
        if (this.line || count === MOST_CROSSINGS) return crossed;
      }
    }
    return crossed;
  }

  /** Notes the areas in the selected cells that the box covers. Returns the cost of too little air. */
  #addAreas({ weights, clearance }: Wishes, box: Box, cells: number, limit: number): number {
    let air = 0;
    for (let c = 0; c < cells; c++) {
      for (const area of this.obstacles.selected[c].areas) {
        if (area.visit === this.#visit || !overlapsArea(box, area, clearance - 0.01)) continue;
        area.visit = this.#visit;
        const weight = area.kind === 'node' ? weights.node : weights.obstacle;
        if (overlapsArea(box, area, -TOLERANCE)) {
          this.#addDefect(COVERING, weight * (COST.covering + COST.depth * coveredShare(box, area)));
          if (weight * COST.covering >= limit) this.area = area;
        } else if (weight > 0) {
          air = Math.max(air, overlapsArea(box, area, clearance * CRAMPED_SHARE) ? COST.cramped : COST.tight);
        }
      }
    }
    return this.#blemish(weights.clearance * air);
  }

  /** For a box on its own edge: being off centre, and hiding much of a short edge or a small loop. */
  #ownEdgeCost({ route: { path, isLoop } }: Label, box: Box, foot: NearestPoint): number {
    this.flaws |= ON_EDGE;
    let hidden = 0;
    for (const segment of path.segments) hidden += lengthInside(box, segment);
    const free = isLoop ? FREE_TO_HIDE / 3 : FREE_TO_HIDE;
    const share = Math.max(hidden / Math.max(path.length, 1) - free, 0) / (1 - free);
    const hiding = COST.hiddenEdge * (isLoop ? 1.25 + share : share);
    return hiding + (foot.distance > MOST_OFF_CENTRE ? this.#blemish(COST.grazed) : 0);
  }
}

export function gapTo(box: Box, { segments }: Path): number {
  let gap = Infinity;
  for (let i = 0; i < segments.length && gap > 0; i++) {
    const { x1, y1, x2, y2 } = segments[i];
    const apartX = Math.max(Math.min(x1, x2) - box.maxX, box.minX - Math.max(x1, x2));
    const apartY = Math.max(Math.min(y1, y2) - box.maxY, box.minY - Math.max(y1, y2));
    if (apartX < gap && apartY < gap) gap = Math.min(gap, distanceToSegment(box, segments[i]));
  }
  // Rounding must not decide whether a label of no size touches.
  return gap < 1e-9 ? 0 : gap;
}

/** The length of the part of `segment` that lies in the box. */
function lengthInside(box: Box, { x1, y1, ux, uy, length }: PathSegment): number {
  const dx = ux * box.cos + uy * box.sin || 1e-12;
  const dy = uy * box.cos - ux * box.sin || 1e-12;
  const middleX = -box.localX(x1, y1) / dx;
  const middleY = -box.localY(x1, y1) / dy;
  const halfX = box.halfWidth / Math.abs(dx);
  const halfY = box.halfHeight / Math.abs(dy);
  const from = Math.max(0, middleX - halfX, middleY - halfY);
  return Math.max(Math.min(length, middleX + halfX, middleY + halfY) - from, 0);
}
