import { Box, copyBox } from './box';
import type { Segment } from './types';

/** Of a speed. One of next to 0 gives a large number, and not an infinite one that would lead to NaN. */
function reciprocal(speed: number): number {
  return Math.abs(speed) < 1e-30 ? 1e30 : 1 / speed;
}

/**
 * A box that slides along a straight line. Each `meets` method says whether the box overlaps a shape anywhere on that
 * line, and if so sets `from` and `to`: the offsets, in pixels from where the box starts, between which it does.
 */
export class Sweep {
  /** The box at offset 0. */
  readonly box = new Box();
  from = Number.NaN;
  to = Number.NaN;
  /** The unit direction of travel. */
  dx = Number.NaN;
  dy = Number.NaN;
  // The same in the box's own frame, and its reciprocals.
  #speedX = Number.NaN;
  #speedY = Number.NaN;
  #perX = Number.NaN;
  #perY = Number.NaN;

  set(box: Box, dx: number, dy: number): this {
    copyBox(this.box, box);
    this.dx = dx;
    this.dy = dy;
    this.#speedX = dx * box.cos + dy * box.sin;
    this.#speedY = dy * box.cos - dx * box.sin;
    this.#perX = reciprocal(this.#speedX);
    this.#perY = reciprocal(this.#speedY);
    return this;
  }

  /** `grow` moves each side of the sliding box outwards by that many pixels. */
  meetsSegment({ x1, y1, x2, y2 }: Segment, grow: number): boolean {
    const { cx, cy, cos, sin, halfWidth, halfHeight } = this.box;
    const w = halfWidth + grow;
    const h = halfHeight + grow;
    // The segment's middle, and half of it as a vector, in the box's frame.
    const mx = ((x1 + x2) / 2 - cx) * cos + ((y1 + y2) / 2 - cy) * sin;
    const my = ((y1 + y2) / 2 - cy) * cos - ((x1 + x2) / 2 - cx) * sin;
    const hx = ((x2 - x1) * cos + (y2 - y1) * sin) / 2;
    const hy = ((y2 - y1) * cos - (x2 - x1) * sin) / 2;
    // Each of the three separating axes allows one range of offsets. The small term is for a segment of no length.
    const perNormal = reciprocal(this.#speedX * hy - this.#speedY * hx);
    const middle = (mx * hy - my * hx) * perNormal;
    const half = (w * Math.abs(hy) + h * Math.abs(hx) + 1e-12) * Math.abs(perNormal);
    const halfX = (w + Math.abs(hx)) * Math.abs(this.#perX);
    const halfY = (h + Math.abs(hy)) * Math.abs(this.#perY);
    this.from = Math.max(middle - half, mx * this.#perX - halfX, my * this.#perY - halfY);
    this.to = Math.min(middle + half, mx * this.#perX + halfX, my * this.#perY + halfY);
    return this.from < this.to;
  }

  meetsBox(other: Box): boolean {
    const { box } = this;
    const cos = Math.abs(box.cos * other.cos + box.sin * other.sin);
    const sin = Math.abs(box.cos * other.sin - box.sin * other.cos);
    const middleX = box.localX(other.cx, other.cy) * this.#perX;
    const middleY = box.localY(other.cx, other.cy) * this.#perY;
    const halfX = (box.halfWidth + other.halfWidth * cos + other.halfHeight * sin) * Math.abs(this.#perX);
    const halfY = (box.halfHeight + other.halfWidth * sin + other.halfHeight * cos) * Math.abs(this.#perY);
    this.from = Math.max(middleX - halfX, middleY - halfY);
    this.to = Math.min(middleX + halfX, middleY + halfY);
    // Parallel boxes share their two separating axes.
    if (sin !== 0) {
      this.#narrowOnAxis(other, other.cos, other.sin);
      this.#narrowOnAxis(other, -other.sin, other.cos);
    }
    return this.from < this.to;
  }

  /** For a polygon that is not convex, the range also spans any notch that the box passes through. */
  meetsPolygon(sides: readonly Segment[]): boolean {
    let from = Infinity;
    let to = -Infinity;
    for (const side of sides) {
      if (!this.meetsSegment(side, 0)) continue;
      from = Math.min(from, this.from);
      to = Math.max(to, this.to);
    }
    this.from = from;
    this.to = to;
    return from < to;
  }

  /** The ellipse is the upright one that fills `bounds`, which has an area. The sliding box must be upright too. */
  meetsEllipse(bounds: Box): boolean {
    if (!this.meetsBox(bounds)) return false;
    this.from = this.#roundCorner(bounds, this.from, -1);
    this.to = this.#roundCorner(bounds, this.to, 1);
    return this.from < this.to;
  }

  #narrowOnAxis(other: Box, x: number, y: number): void {
    const perPixel = reciprocal(this.dx * x + this.dy * y);
    const middle = ((other.cx - this.box.cx) * x + (other.cy - this.box.cy) * y) * perPixel;
    const half = (this.box.reach(x, y) + other.reach(x, y)) * Math.abs(perPixel);
    this.from = Math.max(this.from, middle - half);
    this.to = Math.min(this.to, middle + half);
  }

  /**
   * Moves an offset at which the box touches the ellipse's bounds to where it touches the ellipse. The two differ only
   * if the contact is at a corner of the box. `sign` is -1 for the first contact and 1 for the last. NaN if it misses.
   */
  #roundCorner(bounds: Box, offset: number, sign: number): number {
    const { box, dx, dy } = this;
    const x = box.cx + offset * dx - bounds.cx;
    const y = box.cy + offset * dy - bounds.cy;
    if (Math.abs(x) <= box.halfWidth || Math.abs(y) <= box.halfHeight) return offset;
    // The corner and its direction, scaled so that the ellipse is the unit circle.
    const px = (x - Math.sign(x) * box.halfWidth) / bounds.halfWidth;
    const py = (y - Math.sign(y) * box.halfHeight) / bounds.halfHeight;
    const vx = dx / bounds.halfWidth;
    const vy = dy / bounds.halfHeight;
    const squaredSpeed = vx * vx + vy * vy;
    const cross = px * vy - py * vx;
    const discriminant = squaredSpeed - cross * cross;
    return offset + (sign * Math.sqrt(discriminant) - px * vx - py * vy) / squaredSpeed;
  }
}
