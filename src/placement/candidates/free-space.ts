import type { Box } from '../../geometry/box';
import { FreeRanges } from '../../geometry/free-ranges';
import { Sweep } from '../../geometry/sweep';
import type { Extent } from '../../geometry/types';
import * as FLAW from '../rules/flaws';
import type { Owner } from '../world/label';
import type { Line } from '../world/obstacles';
import { resultList } from '../world/result-list';
import type { World } from '../world/world';
import type { Outcome } from './closed-stations';
import { Recent } from './recent';
import type { CandidateSink, Occupant } from './sink';

/** What blocked one station mostly blocks the next, so this many of the last lines and labels are tried first. */
const REMEMBERED = 4;

/** A station with more edges than this in the way of what is left has no room worth looking for. */
const MOST_EDGES = 96;

/** Only so many labels at one station are looked at, which bounds the work in a pile. */
const MOST_LABELS = 48;

/**
 * Finds where a box fits as it slides along a straight line. One look at each obstacle settles every position on that
 * line, and in a crowd a few obstacles block all of it. Each `avoid` method returns whether any position is left.
 */
export class FreeSpace {
  /** The offsets at which the box fits. */
  readonly ranges = new FreeRanges();
  /** The first `takerCount` of these are the labels that have taken some of them away. */
  readonly takers = resultList<Occupant>();
  takerCount = 0;
  readonly #sweep = new Sweep();
  readonly #extent: Extent = { minX: Number.NaN, minY: Number.NaN, maxX: Number.NaN, maxY: Number.NaN };
  /** Stations take turns, one each way from the start, so each way remembers its own. */
  readonly #ways = [0, 1].map(() => ({
    lines: new Recent<Line>(REMEMBERED),
    labels: new Recent<Occupant>(REMEMBERED),
  }));
  #recent = this.#ways[0];

  constructor(readonly world: World) {}

  /** For a search that has another label to place, or the others in other places. */
  forget(): void {
    for (const { lines, labels } of this.#ways) {
      lines.clear();
      labels.clear();
    }
  }

  /** The next station is ahead of the start, or behind it. */
  face(isAhead: boolean): void {
    this.#recent = this.#ways[Number(isAhead)];
  }

  /** Starts with all offsets free, for `box` sliding from the offset `from` to `to` along the unit vector (dx, dy). */
  open(box: Box, dx: number, dy: number, from: number, to: number): void {
    this.#sweep.set(box, dx, dy);
    this.ranges.reset(from, to);
    this.takerCount = 0;
  }

  /** Avoids every collision that is not among the flaws `tolerated`. In a crowd, lines block the most and nodes the least. */
  avoidAll(own: Owner, tolerated: number, sink: CandidateSink): Outcome {
    if (~tolerated & (FLAW.CROSSED | FLAW.ON_BORDER) && !this.avoidLines(own, tolerated)) return 'blocked';
    if (!(tolerated & FLAW.ON_LABEL) && !this.avoidLabels(sink)) return 'taken';
    return ~tolerated & FLAW.ON_AREA && !this.avoidAreas(own, tolerated) ? this.closure : 'open';
  }

  /** The outcome for a station at which nothing that is left is of use. */
  get closure(): Outcome {
    return this.takerCount > 0 ? 'taken' : 'blocked';
  }

  /** Avoids the edges other than `own`, and the borders, unless their flaw is among those `tolerated`. */
  avoidLines(own: Owner, tolerated: number): boolean {
    const { ranges } = this;
    const recent = this.#recent.lines;
    for (let i = 0; i < recent.size; i++) {
      if (this.#removeLine(recent.items[i], own, tolerated) && ranges.isEmpty) return false;
    }
    const { index } = this.world;
    const { box, dx, dy } = this.#sweep;
    const { cx, cy, cos, sin, halfWidth, halfHeight } = box;
    let lastEdge: Line['edge'];
    let edges = 0;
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
        const line = lines[i >> 2];
        if (line.edge !== lastEdge && ++edges > MOST_EDGES) return false;
        lastEdge = line.edge;
        if (!this.#removeLine(line, own, tolerated)) continue;
        recent.add(line);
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
    for (let i = index.selectAreas(index.select(extent, 0), extent, 0) - 1; i >= 0; i--) {
      const { kind, shape, node } = index.selectedAreas[i];
      if (node === own || tolerated & (kind === 'node' ? FLAW.ON_NODE : FLAW.ON_OBSTACLE)) continue;
      if (shape.blocks(this.#sweep) && this.#removeMet() && this.ranges.isEmpty) return false;
    }
    return true;
  }

  avoidLabels(sink: CandidateSink): boolean {
    const { ranges } = this;
    const recent = this.#recent.labels;
    for (let i = 0; i < recent.size; i++) {
      if (this.#removeLabel(recent.items[i]) && ranges.isEmpty) return false;
    }
    for (let i = sink.selectLabels(this.#freeExtent(), MOST_LABELS) - 1; i >= 0; i--) {
      const label = sink.labelInTheWay(i);
      if (!label || !this.#removeLabel(label)) continue;
      recent.add(label);
      if (ranges.isEmpty) return false;
    }
    return true;
  }

  #removeLabel(label: Occupant): boolean {
    if (!this.#removeBox(label.box)) return false;
    this.takers[this.takerCount++] = label;
    return true;
  }

  #removeBox(box: Box): boolean {
    if (box.pieces) return box.pieces.filter(this.#removeBox, this).length > 0;
    return this.#sweep.meetsBox(box) && this.#removeMet();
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
