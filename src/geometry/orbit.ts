import { Box } from './box';
import { norm } from './scalar';
import type { Shape } from './shape';
import { Sweep } from './sweep';
import type { Extent, Size } from './types';

/** A gap is met to within this many pixels, in at most that many steps. */
const PRECISION = 1e-6;
const MOST_STEPS = 20;

/**
 * An upright box that goes round a shape, and at each bearing is free to move straight away from the shape's middle.
 * A bearing is an angle, clockwise from the right, in a frame that is squeezed so that a quarter of π leads to a corner:
 * equal steps then spread a wide box evenly along the top and the bottom too.
 */
export class Orbit {
  /** The box where the last call left it. */
  readonly box = new Box();
  /** The unit direction away from the middle, and the offset along it at which the box last touches the shape. */
  dx = Number.NaN;
  dy = Number.NaN;
  contact = Number.NaN;
  readonly #sweep = new Sweep();
  #shape!: Shape;

  /** Centres the box on the shape. */
  set(shape: Shape, { width, height }: Size, bearing: number): this {
    const { minX, minY, maxX, maxY } = shape.bounds;
    const x = withoutNoise(Math.cos(bearing)) * (maxX - minX + width || 1);
    const y = withoutNoise(Math.sin(bearing)) * (maxY - minY + height || 1);
    this.#shape = shape;
    this.dx = x / norm(x, y);
    this.dy = y / norm(x, y);
    const sweep = this.#sweep.set(
      this.box.set((minX + maxX) / 2, (minY + maxY) / 2, width, height, 0),
      this.dx,
      this.dy,
    );
    this.contact = shape.blocks(sweep) ? Math.max(sweep.to, 0) : 0;
    return this;
  }

  /** Puts the box's centre `offset` pixels from the middle. */
  at(offset: number): Box {
    const { cx, cy } = this.#sweep.box;
    return this.box.moveTo(cx + offset * this.dx, cy + offset * this.dy);
  }

  /** The offset at which the box is `gap` pixels from the shape. */
  offsetAt(gap: number): number {
    // By secants from the contact. The gap is never more than the way gone, and is soon in proportion to it.
    let [last, lastGap, way] = [0, 0, gap];
    for (let i = 0; i < MOST_STEPS; i++) {
      const found = this.#shape.distanceTo(this.at(this.contact + way));
      if (Math.abs(found - gap) <= PRECISION) break;
      const next = found > lastGap || way < last ? way + ((gap - found) * (way - last)) / (found - lastGap) : 2 * way;
      last = way;
      lastGap = found;
      way = Number.isFinite(next) ? Math.max(next, 0) : way;
    }
    return this.contact + way;
  }

  atGap(gap: number): Box {
    return this.at(this.offsetAt(gap));
  }
}

/** The bearing at which an upright box of this size, with its centre at (cx, cy), lies from a shape with these bounds. */
export function bearingOf({ cx, cy, halfWidth, halfHeight }: Box, { minX, minY, maxX, maxY }: Extent): number {
  const x = (2 * cx - minX - maxX) / (maxX - minX + 2 * halfWidth || 1);
  return Math.atan2((2 * cy - minY - maxY) / (maxY - minY + 2 * halfHeight || 1), x);
}

/** The cosine of a right angle is not quite 0. */
function withoutNoise(value: number): number {
  return Math.abs(value) < 1e-12 ? 0 : value;
}
