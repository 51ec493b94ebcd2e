import type { Box } from '../../geometry/box';
import { extentsMeet } from '../../geometry/extent';
import { FreeRanges } from '../../geometry/free-ranges';
import { Sweep } from '../../geometry/sweep';
import type { Extent } from '../../geometry/types';
import * as FLAW from '../rules/flaws';
import type { Owner } from '../world/label';
import type { Line } from '../world/obstacles';
import type { World } from '../world/world';
import type { Outcome } from './closed-stations';
import type { CandidateSink } from './sink';

/** What blocked one station mostly blocks the next, so this many of the last lines and labels are tried first. */
const REMEMBERED = 6;

/** Only so many labels at one station are looked at, which bounds the work in a pile. */
const MOST_LABELS = 48;

/**
 * Finds where a box fits as it slides along a straight line. One look at each obstacle settles every position on that
 * line, and in a crowd a few obstacles block all of it. Each `avoid` method returns whether any position is left.
 */
export class FreeSpace {
  /** The offsets at which the box fits. */
  readonly ranges = new FreeRanges();
  readonly #sweep = new Sweep();
  readonly #extent: Extent = { minX: Number.NaN, minY: Number.NaN, maxX: Number.NaN, maxY: Number.NaN };
  readonly #lines = new Recent<Line>();
  readonly #labels = new Recent<Box>();

  constructor(readonly world: World) {}

  /** For a search that has another label to place, or the others in other places. */
  forget(): void {
    this.#lines.clear();
    this.#labels.clear();
  }

  /** Starts with all offsets free, for `box` sliding from the offset `from` to `to` along the unit vector (dx, dy). */
  open(box: Box, dx: number, dy: number, from: number, to: number): void {
    this.#sweep.set(box, dx, dy);
    this.ranges.reset(from, to);
  }

  /** Avoids every collision that is not among the flaws `tolerated`. In a crowd, lines block the most and nodes the least. */
  avoidAll(own: Owner, tolerated: number, sink: CandidateSink): Outcome {
    if (~tolerated & (FLAW.CROSSED | FLAW.ON_BORDER) && !this.avoidLines(own, tolerated)) return 'blocked';
    if (!(tolerated & FLAW.ON_LABEL) && !this.avoidLabels(sink)) return 'taken';
    return ~tolerated & FLAW.ON_AREA && !this.avoidAreas(own, tolerated) ? 'taken' : 'open';
  }

  /** Avoids the edges other than `own`, and the borders, unless their flaw is among those `tolerated`. */
  avoidLines(own: Owner, tolerated: number): boolean {
    const { ranges } = this;
    const recent = this.#lines;
    for (let i = 0; i < recent.size; i++) {
      if (this.#removeLine(recent.at(i), own, tolerated) && ranges.isEmpty) return false;
    }
    const { index } = this.world;
    const { box, dx, dy } = this.#sweep;
    const { cx, cy, cos, sin, halfWidth, halfHeight } = box;
    for (let c = index.select(this.#freeExtent(), 0) - 1; c >= 0; c--) {
      const { lines, normals } = index.selected[c];
      let middle = (ranges.min + ranges.max) / 2;
      let half = ranges.max - middle;
      for (let i = 0; i < normals.length; i += 4) {
        const nx = normals[i];
        const ny = normals[i + 1];
        const speed = nx * dx + ny * dy;
        const reach = halfWidth * Math.abs(nx * cos + ny * sin) + halfHeight * Math.abs(ny * cos - nx * sin);
        const away = Math.abs(nx * cx + ny * cy + middle * speed - normals[i + 2]);
        if (away > reach + normals[i + 3] + half * Math.abs(speed)) continue;
        if (!this.#removeLine(lines[i >> 2], own, tolerated)) continue;
        recent.add(lines[i >> 2]);
        if (ranges.isEmpty) return false;
        middle = (ranges.min + ranges.max) / 2;
        half = ranges.max - middle;
      }
    }
    return true;
  }

  /** Avoids the nodes other than `own` and the obstacles, unless their flaw is among those `tolerated`. */
  avoidAreas(own: Owner, tolerated: number): boolean {
    const { index } = this.world;
    const extent = this.#freeExtent();
    for (let c = index.select(extent, 0) - 1; c >= 0; c--) {
      for (const { kind, shape, node } of index.selected[c].areas) {
        if (node === own || kind === 'arrowhead' || tolerated & (kind === 'node' ? FLAW.ON_NODE : FLAW.ON_OBSTACLE))
          continue;
        if (!extentsMeet(extent, shape.bounds) || !shape.blocks(this.#sweep)) continue;
        if (this.#removeMet() && this.ranges.isEmpty) return false;
      }
    }
    return true;
  }

  avoidLabels(sink: CandidateSink): boolean {
    const { ranges } = this;
    const sweep = this.#sweep;
    const recent = this.#labels;
    for (let i = 0; i < recent.size; i++) {
      if (sweep.meetsBox(recent.at(i)) && this.#removeMet() && ranges.isEmpty) return false;
    }
    for (let i = sink.selectLabels(this.#freeExtent(), MOST_LABELS) - 1; i >= 0; i--) {
      const box = sink.labelInTheWay(i);
      if (!box || !sweep.meetsBox(box) || !this.#removeMet()) continue;
      recent.add(box);
      if (ranges.isEmpty) return false;
    }
    return true;
  }

  #removeLine({ edge, segment }: Line, own: Owner, tolerated: number): boolean {
    if (edge === own || tolerated & (edge ? FLAW.CROSSED : FLAW.ON_BORDER)) return false;
    return this.#sweep.meetsSegment(segment, edge ? edge.halfStroke : 0) && this.#removeMet();
  }

  #removeMet(): boolean {
    return this.ranges.remove(this.#sweep.from, this.#sweep.to);
  }

  /** The bounds of the box at all the offsets that are left. */
  #freeExtent(): Extent {
    const { box, dx, dy } = this.#sweep;
    const { min, max } = this.ranges;
    const extent = this.#extent;
    extent.minX = box.minX + Math.min(min * dx, max * dx);
    extent.maxX = box.maxX + Math.max(min * dx, max * dx);
    extent.minY = box.minY + Math.min(min * dy, max * dy);
    extent.maxY = box.maxY + Math.max(min * dy, max * dy);
    return extent;
  }
}

/** The last few things that were added, newest first. */
class Recent<T> {
  size = 0;
  readonly #items: T[] = [];
  #newest = 0;

  at(age: number): T {
    return this.#items[(this.#newest + REMEMBERED - age) % REMEMBERED];
  }

  add(item: T): void {
    this.#newest = this.size === 0 ? 0 : (this.#newest + 1) % REMEMBERED;
    this.#items[this.#newest] = item;
    this.size = Math.min(this.size + 1, REMEMBERED);
  }

  clear(): void {
    this.size = 0;
  }
}
