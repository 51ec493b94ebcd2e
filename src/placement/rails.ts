import type { Box } from '../geometry/box';
import { norm } from '../geometry/scalar';
import type { Segment } from '../geometry/shapes';
import type { Lane } from './lanes';
import { TOLERANCE } from './rules';

/** The most stations each way from the wanted place. With that place itself they fit the bits of a small integer. */
export const MOST_STATIONS = 29;

export const MOST_LANES = 32;

/**
 * For each lane, two sets of stations as bits: those ahead of the wanted place at index `2 * lane`, and those behind it
 * at the next. Bit k is the station k steps away.
 */
export type StationSets = number[];

/** Keeps a strike inside the region that it stands for, whatever the rounding. In pixels. */
const SAFETY = 1e-3;

// A blocked region is where three bands overlap. In a lane `offset` pixels to the right, a band holds the stations
// within `half + gap * growth` of `centre + offset * slope`. Each band has these four numbers, in this order.
const bands = /* @__PURE__ */ new Float64Array(12);

/**
 * The lanes of a straight edge. They are parallel lines, so what blocks one candidate blocks a known stretch of each.
 * Striking all of those out at once is what keeps a dense network fast.
 */
export class Rails {
  // The wanted place, the edge's direction, and the pixels between stations.
  x = Number.NaN;
  y = Number.NaN;
  ux = Number.NaN;
  uy = Number.NaN;
  step = Number.NaN;
  /** How far the label extends across the edge. */
  reach = Number.NaN;
  /** For each lane: how far to the right of the edge the label's centre is, and the gap between the two. */
  readonly offsets = new Float64Array(MOST_LANES);
  readonly #gaps = new Float64Array(MOST_LANES);
  #count = 0;

  setLanes(lanes: Lane[], reach: number): void {
    this.reach = reach;
    this.#count = lanes.length;
    for (let i = 0; i < lanes.length; i++) {
      const { sign, pixels } = lanes[i];
      this.offsets[i] = sign === 0 ? pixels : sign * (reach + pixels);
      this.#gaps[i] = sign === 0 ? 0 : pixels;
    }
  }

  /** Strikes out where the upright `box` overlaps the rectangle with this centre and these half sizes. */
  strikeRect(sets: StationSets, box: Box, x: number, y: number, halfWidth: number, halfHeight: number): void {
    this.#setBand(0, x, y, 1, 0, box.halfWidth + halfWidth - TOLERANCE, 0);
    this.#setBand(4, x, y, 0, 1, box.halfHeight + halfHeight - TOLERANCE, 0);
    this.#strike(sets, 2);
  }

  /** Strikes out where the line crosses `box`, and with `orNearer` where it is nearer than the label's own edge. */
  strikeLine(sets: StationSets, box: Box, { x1, y1, x2, y2 }: Segment, orNearer: boolean): void {
    const { cos, sin } = box;
    const x = (x1 + x2) / 2;
    const y = (y1 + y2) / 2;
    const dx = x2 - x;
    const dy = y2 - y;
    const length = norm(dx, dy);
    const nx = length > 0 ? -dy / length : 0;
    const ny = length > 0 ? dx / length : 1;
    // Distance is round. A square of this share of it stays inside.
    const growth = orNearer ? 0.7 : 0;
    this.#setBand(0, x, y, cos, sin, box.halfWidth + Math.abs(dx * cos + dy * sin) - TOLERANCE, growth);
    this.#setBand(4, x, y, -sin, cos, box.halfHeight + Math.abs(dy * cos - dx * sin) - TOLERANCE, growth);
    this.#setBand(8, x, y, nx, ny, box.reach(nx, ny) - Math.SQRT2 * TOLERANCE, orNearer ? 1 : 0);
    this.#strike(sets, 3);
  }

  /** The centres that are within `half` of (x, y) along the unit vector (mx, my). */
  #setBand(at: number, x: number, y: number, mx: number, my: number, half: number, growth: number): void {
    const speed = this.step * (this.ux * mx + this.uy * my);
    const perPixel = Math.abs(speed) < 1e-9 ? 1e9 : 1 / speed;
    bands[at] = (half - SAFETY) * Math.abs(perPixel);
    bands[at + 1] = growth * Math.abs(perPixel);
    bands[at + 2] = ((x - this.x) * mx + (y - this.y) * my) * perPixel;
    bands[at + 3] = (this.uy * mx - this.ux * my) * perPixel;
  }

  /** It has no branch that depends on a lane, as none could be predicted. */
  #strike(sets: StationSets, bandCount: number): void {
    for (let i = 0; i < this.#count; i++) {
      const offset = this.offsets[i];
      const gap = this.#gaps[i];
      let from = -MOST_STATIONS - 0.5;
      let to = MOST_STATIONS + 0.5;
      for (let at = 0; at < 4 * bandCount; at += 4) {
        const half = bands[at] + gap * bands[at + 1];
        const centre = bands[at + 2] + offset * bands[at + 3];
        from = greater(from, centre - half);
        to = lesser(to, centre + half);
      }
      // Shifted to be positive, so that dropping the fraction rounds inwards.
      const first = 32 - ((32 - lesser(from, MOST_STATIONS + 0.5)) | 0);
      const last = ((32 + greater(to, -MOST_STATIONS - 0.5)) | 0) - 32;
      sets[2 * i] &= ~(bitsBelow(last + 1) & ~bitsBelow(first));
      sets[2 * i + 1] &= ~(bitsBelow(1 - first) & ~bitsBelow(-last));
    }
  }
}

const greater = (a: number, b: number): number => (a + b + Math.abs(a - b)) / 2;
const lesser = (a: number, b: number): number => (a + b - Math.abs(a - b)) / 2;

/** The lowest `count` bits, for a count of at most 30. A negative count gives none. */
export function bitsBelow(count: number): number {
  return (1 << (count & ~(count >> 31))) - 1;
}
