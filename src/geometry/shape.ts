// The filled shapes that a label keeps off, behind one interface.
import { Box } from './box';
import { distanceToPoint, distanceToSegment } from './distance';
import { extentOfPoints, extentsMeet } from './extent';
import { type Figure, outlineOf, polygonOf, sidesOf } from './outline';
import { FLAT_ELLIPSE, overlapsBox, overlapsEllipse, overlapsPolygon, SLIVER } from './overlap';
import { Path } from './path';
import { norm } from './scalar';
import type { Sweep } from './sweep';
import type { Extent, Point, Rect, Segment } from './types';

export interface Shape {
  readonly bounds: Extent;
  /** Whether the shape overlaps `box` once each side of that has moved outwards by `grow` pixels. */
  overlaps(box: Box, grow: number): boolean;
  /** Whether the sliding box of `sweep` meets the shape. If so, `sweep` says where. */
  blocks(sweep: Sweep): boolean;
  /** 0 for a box that overlaps the shape. */
  distanceTo(box: Box): number;
  /** The point of the outline that is nearest to (x, y). */
  nearestPoint(x: number, y: number): Point;
}

export function shapeOf(figure: Figure): Shape {
  const { x, y, width, height, shape, outline } = figure;
  if (outline || (shape !== 'rect' && shape !== 'ellipse')) return new PolygonShape(polygonOf(figure));
  const bounds = new Box().set(x + width / 2, y + height / 2, width, height, 0);
  const isEllipse = shape === 'ellipse' && Math.min(width, height) >= FLAT_ELLIPSE;
  return isEllipse ? new EllipseShape(bounds, figure) : new BoxShape(bounds);
}

function isNear(box: Box, bounds: Extent, grow: number): boolean {
  // The corner of a turned box moves further than its sides do.
  return extentsMeet(box, bounds, grow > 0 ? grow * Math.SQRT2 : SLIVER);
}

export class BoxShape implements Shape {
  #polygon: PolygonShape | undefined;

  constructor(readonly bounds: Box) {}

  overlaps(box: Box, grow: number): boolean {
    return isNear(box, this.bounds, grow) && overlapsBox(box, this.bounds, grow);
  }

  blocks(sweep: Sweep): boolean {
    return sweep.meetsBox(this.bounds);
  }

  distanceTo(box: Box): number {
    const { bounds } = this;
    if (box.sin !== 0 || bounds.sin !== 0) return this.#outline().distanceTo(box);
    const apartX = Math.max(bounds.minX - box.maxX, box.minX - bounds.maxX, 0);
    return norm(apartX, Math.max(bounds.minY - box.maxY, box.minY - bounds.maxY, 0));
  }

  nearestPoint(x: number, y: number): Point {
    return this.#outline().nearestPoint(x, y);
  }

  #outline(): PolygonShape {
    if (!this.#polygon) {
      const { cx, cy, width, height, angle } = this.bounds.toRect();
      const [x, y] = [cx - width / 2, cy - height / 2];
      this.#polygon = new PolygonShape(polygonOf({ x, y, width, height, shape: 'rect', outline: { angle } }));
    }
    return this.#polygon;
  }
}

class PolygonShape implements Shape {
  readonly bounds: Extent;
  readonly #sides: Segment[];
  #path: Path | undefined;

  constructor(readonly corners: readonly Point[]) {
    this.bounds = extentOfPoints(corners);
    this.#sides = sidesOf(corners);
  }

  overlaps(box: Box, grow: number): boolean {
    return isNear(box, this.bounds, grow) && overlapsPolygon(box, this.#sides, grow);
  }

  blocks(sweep: Sweep): boolean {
    return sweep.meetsPolygon(this.#sides);
  }

  distanceTo(box: Box): number {
    if (this.overlaps(box, 0)) return 0;
    let least = Infinity;
    for (const side of this.#sides) least = Math.min(least, distanceToSegment(box, side));
    return least;
  }

  nearestPoint(x: number, y: number): Point {
    this.#path ??= new Path([...this.corners, this.corners[0]]);
    const nearest = this.#path.nearestPoint(x, y);
    return { x: nearest.x, y: nearest.y };
  }
}

/** An ellipse counts as the polygon of its outline. The exact ellipse, which is quicker, settles all but a graze. */
class EllipseShape implements Shape {
  #polygon: PolygonShape | undefined;

  constructor(
    readonly bounds: Box,
    readonly rect: Rect,
  ) {}

  overlaps(box: Box, grow: number): boolean {
    if (!isNear(box, this.bounds, grow) || !overlapsEllipse(box, this.rect, grow)) return false;
    // The polygon lies inside the ellipse by less than this.
    const depth = (this.rect.width + this.rect.height) / 400;
    const canShrink = Math.min(box.halfWidth, box.halfHeight) + grow > depth;
    if (canShrink && overlapsEllipse(box, this.rect, grow - depth)) return true;
    // A graze is rare for any one node, and its polygon is large, so that is not kept.
    return overlapsPolygon(box, sidesOf(outlineOf(this.rect, 'ellipse')), grow);
  }

  blocks(sweep: Sweep): boolean {
    if (sweep.box.sin === 0) return sweep.meetsEllipse(this.bounds);
    return sweep.meetsBox(this.bounds) && this.#outline().blocks(sweep);
  }

  // Most nodes that have labels round them are circles, which need no polygon for these two.

  distanceTo(box: Box): number {
    const { cx, cy, halfWidth, halfHeight } = this.bounds;
    if (halfWidth !== halfHeight) return this.#outline().distanceTo(box);
    return Math.max(distanceToPoint(box, cx, cy) - halfWidth, 0);
  }

  nearestPoint(x: number, y: number): Point {
    const { cx, cy, halfWidth, halfHeight } = this.bounds;
    const away = norm(x - cx, y - cy);
    if (halfWidth !== halfHeight || away === 0) return this.#outline().nearestPoint(x, y);
    return { x: cx + ((x - cx) * halfWidth) / away, y: cy + ((y - cy) * halfWidth) / away };
  }

  #outline(): PolygonShape {
    this.#polygon ??= new PolygonShape(outlineOf(this.rect, 'ellipse'));
    return this.#polygon;
  }
}
