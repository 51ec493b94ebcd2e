import type RBush from 'rbush';
import { Box } from '../geometry/box';
import { emptyExtent, extend, growExtent } from '../geometry/extent';
import { overlapsSegment } from '../geometry/overlap';
import type { PathSegment } from '../geometry/path';
import type { Extent } from '../geometry/types';
import type { Label } from './label';
import type { LabelGrid } from './label-grid';
import type { Obstacle } from './obstacles';
import type { Route } from './route';

/** A label that outgrows its first query is a hard one, so the next reaches this many pixels further. */
const SLACK = 56;

/** In a pile of more labels than this, which of them a label overlaps no longer matters. */
const MOST_NEIGHBOURS = 256;

const frame = /* @__PURE__ */ new Box();

/** What lies round one stretch of a label's edge. One query of the index serves all the candidates there. */
export class Surroundings {
  /** Segments of other edges and of borders. `owners[i]` is the run that `lines[i]` belongs to. */
  lines: PathSegment[] = [];
  owners: Obstacle[] = [];
  /** Segments of the label's own edge. */
  own: PathSegment[] = [];
  arrowheads: PathSegment[] = [];
  areas: Obstacle[] = [];
  /** Holds every box that was asked for. Obstacles are known to `margin` beyond it. */
  #extent = emptyExtent();
  #neighbours: Label[] = [];
  #gridVersion = -1;

  constructor(
    readonly index: RBush<Obstacle>,
    readonly route: Route,
    readonly margin: number,
  ) {}

  /** Makes sure that everything within the margin of `box` is listed. */
  cover(box: Extent): this {
    const extent = this.#extent;
    if (box.minX < extent.minX || box.minY < extent.minY || box.maxX > extent.maxX || box.maxY > extent.maxY) {
      extend(extent, growExtent(box, extent.minX > extent.maxX ? 0.01 : SLACK));
      this.#gridVersion = -1;
      this.#gather(growExtent(extent, this.margin));
    }
    return this;
  }

  /** The labels within `air` of the covered boxes. The caller may reorder them. */
  neighbours(grid: LabelGrid, air: number): Label[] {
    if (this.#gridVersion !== grid.version) grid.search(this.#extent, air, this.#neighbours, MOST_NEIGHBOURS);
    this.#gridVersion = grid.version;
    return this.#neighbours;
  }

  /** Swaps a line to the front. What blocks one candidate is likely to block the next. */
  promoteLine(i: number): void {
    promote(this.lines, i);
    promote(this.owners, i);
  }

  #gather(reach: Extent): void {
    const { minX, minY, maxX, maxY } = reach;
    frame.set((minX + maxX) / 2, (minY + maxY) / 2, maxX - minX, maxY - minY, 0);
    if (this.own.length + this.lines.length + this.areas.length + this.arrowheads.length > 0) {
      this.lines = [];
      this.owners = [];
      this.own = [];
      this.arrowheads = [];
      this.areas = [];
    }
    for (const obstacle of this.index.search(reach)) {
      const { segments, arrowheads } = obstacle;
      if (!segments) {
        this.areas.push(obstacle);
        continue;
      }
      for (const segment of segments) {
        if (!overlapsSegment(frame, segment)) continue;
        if (obstacle.route === this.route) {
          this.own.push(segment);
        } else {
          this.lines.push(segment);
          this.owners.push(obstacle);
        }
      }
      if (arrowheads) for (const axis of arrowheads) if (overlapsSegment(frame, axis)) this.arrowheads.push(axis);
    }
  }
}

/** Moves item `i` to the front, and the old front item to second place. */
export function promote<T>(items: T[], i: number): void {
  if (i === 0) return;
  const item = items[i];
  items[i] = items[1];
  items[1] = items[0];
  items[0] = item;
}
