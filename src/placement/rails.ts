import type { Box } from '../geometry/box';
import { norm } from '../geometry/scalar';
import type { Segment } from '../geometry/shapes';
import type { Extent } from '../geometry/types';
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

/**
 * The centres that lie within `half + gap * growth` of a point, along the unit vector (mx, my). A blocked region is
 * where two or three bands overlap. They are objects because a number passed to a function is allocated.
 */
class Band {
  mx = Number.NaN;
  my = Number.NaN;
  half = Number.NaN;
  growth = Number.NaN;
  // The same in stations, for a lane `offset` pixels to the right: its middle is `centre + offset * slope`.
  centre = Number.NaN;
  slope = Number.NaN;
}

const bands = /* @__PURE__ */ [new Band(), new Band(), new Band()];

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
  #blockerX = Number.NaN;
  #blockerY = Number.NaN;

  setLanes(lanes: Lane[], reach: number): void {
    this.reach = reach;
    this.#count = lanes.length;
    for (let i = 0; i < lanes.length; i++) {
      const { sign, pixels } = lanes[i];
      this.offsets[i] = sign === 0 ? pixels : sign * (reach + pixels);
      this.#gaps[i] = sign === 0 ? 0 : pixels;
    }
  }

  /** Strikes out where the upright `box` overlaps `area` by more than the tolerance. */
  strikeExtent(sets: StationSets, box: Box, { minX, minY, maxX, maxY }: Extent): void {
    const { 0: across, 1: down } = bands;
    this.#blockerX = (minX + maxX) / 2;
    this.#blockerY = (minY + maxY) / 2;
    across.mx = down.my = 1;
    across.my = down.mx = across.growth = down.growth = 0;
    across.half = box.halfWidth + (maxX - minX) / 2 - TOLERANCE;
    down.half = box.halfHeight + (maxY - minY) / 2 - TOLERANCE;
    this.#strike(sets, 2);
  }

  /** Strikes out where the line crosses `box`, and with `orNearer` where it is nearer than the label's own edge. */
  strikeLine(sets: StationSets, box: Box, { x1, y1, x2, y2 }: Segment, orNearer: boolean): void {
    const { 0: across, 1: down, 2: normal } = bands;
    const { cos, sin } = box;
    const dx = (x2 - x1) / 2;
    const dy = (y2 - y1) / 2;
    const length = norm(dx, dy);
    this.#blockerX = x1 + dx;
    this.#blockerY = y1 + dy;
    across.mx = down.my = cos;
    across.my = sin;
    down.mx = -sin;
    across.half = box.halfWidth + Math.abs(dx * cos + dy * sin) - TOLERANCE;
    down.half = box.halfHeight + Math.abs(dy * cos - dx * sin) - TOLERANCE;
    normal.mx = -dy / length;
    normal.my = dx / length;
    normal.half = box.reach(normal.mx, normal.my) - Math.SQRT2 * TOLERANCE;
    normal.growth = orNearer ? 1 : 0;
    // Distance is round. A square of this share of it stays inside.
    across.growth = down.growth = 0.7 * normal.growth;
    if (length > 0) this.#strike(sets, 3);
  }

  /** It has no branch that depends on a lane, as none could be predicted. */
  #strike(sets: StationSets, bandCount: number): void {
    for (let b = 0; b < bandCount; b++) {
      const band = bands[b];
      const speed = this.step * (this.ux * band.mx + this.uy * band.my);
      const perPixel = Math.abs(speed) < 1e-6 ? 1e6 : 1 / speed;
      band.half = (band.half - SAFETY) * Math.abs(perPixel);
      band.growth *= Math.abs(perPixel);
      band.centre = ((this.#blockerX - this.x) * band.mx + (this.#blockerY - this.y) * band.my) * perPixel;
      band.slope = (this.uy * band.mx - this.ux * band.my) * perPixel;
    }
    for (let i = 0; i < this.#count; i++) {
      const offset = this.offsets[i];
      const gap = this.#gaps[i];
      let from = -MOST_STATIONS - 0.5;
      let to = MOST_STATIONS + 0.5;
      for (let b = 0; b < bandCount; b++) {
        const { half, growth, centre, slope } = bands[b];
        from = greater(from, centre + offset * slope - (half + gap * growth));
        to = lesser(to, centre + offset * slope + (half + gap * growth));
      }
      // Shifted to be positive, so that dropping the fraction rounds inwards.
      const first = 32 - ((32 - lesser(from, MOST_STATIONS + 0.5)) | 0);
      const last = ((32 + greater(to, -MOST_STATIONS - 0.5)) | 0) - 32;
      sets[2 * i] &= ~(bitsBelow(last + 1) & ~bitsBelow(first));
      sets[2 * i + 1] &= ~(bitsBelow(1 - first) & ~bitsBelow(-last));
    }
  }
}

function greater(a: number, b: number): number {
  return (a + b + Math.abs(a - b)) / 2;
}

function lesser(a: number, b: number): number {
  return (a + b - Math.abs(a - b)) / 2;
}

/** The lowest `count` bits, for a count of at most 30. A negative count gives none. */
export function bitsBelow(count: number): number {
  return (1 << (count & ~(count >> 31))) - 1;
}
