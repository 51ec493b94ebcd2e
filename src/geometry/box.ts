import type { Extent, OrientedRect } from './types';

/**
 * An oriented rectangle prepared for many tests: half sizes, the sine and cosine of its angle, and its upright bounds.
 * It is mutable so that inner loops can reuse one. Its fields start as NaN, which has engines store them as doubles from
 * the start; a field that began as an integer would make them recompile the code that reads it.
 */
export class Box implements Extent {
  minX = Number.NaN;
  minY = Number.NaN;
  maxX = Number.NaN;
  maxY = Number.NaN;
  cx = Number.NaN;
  cy = Number.NaN;
  halfWidth = Number.NaN;
  halfHeight = Number.NaN;
  angle = Number.NaN;
  cos = Number.NaN;
  sin = Number.NaN;
  /** If present, the shape is the union of these. Overlaps and distances then go by them, and the box only holds them. */
  pieces: readonly Box[] | undefined = undefined;

  set(cx: number, cy: number, width: number, height: number, angle: number): this {
    if (angle !== this.angle) {
      this.angle = angle;
      this.cos = Math.cos(angle);
      this.sin = Math.sin(angle);
    }
    this.pieces = undefined;
    this.halfWidth = width / 2;
    this.halfHeight = height / 2;
    return this.moveTo(cx, cy);
  }

  moveTo(cx: number, cy: number): this {
    const reachX = this.halfWidth * Math.abs(this.cos) + this.halfHeight * Math.abs(this.sin);
    const reachY = this.halfWidth * Math.abs(this.sin) + this.halfHeight * Math.abs(this.cos);
    this.cx = cx;
    this.cy = cy;
    this.minX = cx - reachX;
    this.minY = cy - reachY;
    this.maxX = cx + reachX;
    this.maxY = cy + reachY;
    return this;
  }

  /** How far the box extends from its centre along the unit vector (x, y). */
  reach(x: number, y: number): number {
    return (
      this.halfWidth * Math.abs(x * this.cos + y * this.sin) + this.halfHeight * Math.abs(y * this.cos - x * this.sin)
    );
  }

  /** The coordinate of a point along the box's own width, from its centre. */
  localX(x: number, y: number): number {
    return (x - this.cx) * this.cos + (y - this.cy) * this.sin;
  }

  /** The coordinate of a point along the box's own height, from its centre. */
  localY(x: number, y: number): number {
    return (y - this.cy) * this.cos - (x - this.cx) * this.sin;
  }

  toRect(): OrientedRect {
    return { cx: this.cx, cy: this.cy, width: 2 * this.halfWidth, height: 2 * this.halfHeight, angle: this.angle };
  }
}

export function boxOf({ cx, cy, width, height, angle }: OrientedRect): Box {
  return new Box().set(cx, cy, width, height, angle);
}

export function copyBox(to: Box, from: Box): Box {
  return to.set(from.cx, from.cy, 2 * from.halfWidth, 2 * from.halfHeight, from.angle);
}
