import { Box } from '../geometry/box';
import { distanceToSegment } from '../geometry/distance';
import type { Path, PathSegment } from '../geometry/path';
import { norm } from '../geometry/scalar';
import type { Size } from '../geometry/types';

const EPSILON = 1e-7;

/**
 * The geometry of the path model, without allocation: a label held at one length along a path, free to move along the
 * normal there. The model and the solver both take their positions from it.
 */
export class Station {
  /** The point on the path. */
  x = Number.NaN;
  y = Number.NaN;
  /** The unit direction of the stretch that the label covers, so that it turns smoothly through a bend. */
  ux = Number.NaN;
  uy = Number.NaN;
  /** The label, where the last call left it. */
  readonly box = new Box();
  #path!: Path;
  #along = Number.NaN;

  /** Centres the label on the path. With `turn`, the path's direction is added to `angle`. */
  set(path: Path, along: number, { width, height }: Size, angle: number, turn: boolean): this {
    const index = path.indexAt(along);
    const { x1, y1, ux, uy, start } = path.segments[index];
    this.#path = path;
    this.#along = along;
    this.x = x1 + ux * (along - start);
    this.y = y1 + uy * (along - start);
    this.ux = ux;
    this.uy = uy;
    this.box.set(this.x, this.y, width, height, angle);
    if (path.segments.length > 1) {
      // At most a quarter of the path each way, so that a loop under the label keeps its direction.
      const most = Math.min(path.length / 4, turn ? width / 2 : Infinity);
      const from = path.pointAt(along - this.#coveredLength(index, -1, most, turn));
      const to = path.pointAt(along + this.#coveredLength(index, 1, most, turn));
      const chord = norm(to.x - from.x, to.y - from.y);
      // On a straight stretch the segment's own direction is free of rounding.
      if (chord > EPSILON && norm(to.x - from.x - chord * ux, to.y - from.y - chord * uy) > EPSILON) {
        this.ux = (to.x - from.x) / chord;
        this.uy = (to.y - from.y) / chord;
      }
    }
    if (turn) this.box.set(this.x, this.y, width, height, angle + Math.atan2(this.uy, this.ux));
    return this;
  }

  /** Puts the label's centre `offset` pixels to the right of the path. */
  shift(offset: number): Box {
    return this.box.moveTo(this.x - offset * this.uy, this.y + offset * this.ux);
  }

  /** Moves the label off the path, right for `sign` 1 and left for -1, until the path nearby is `distance` away. */
  beside(sign: number, distance: number): Box {
    const { segments } = this.#path;
    const { box } = this;
    const gap = Math.max(distance, EPSILON);
    const nearby = 2 * (box.halfWidth + box.halfHeight + gap);
    const first = this.#path.indexAt(this.#along - nearby);
    const last = this.#path.indexAt(this.#along + nearby);
    let offset = 0;
    this.shift(0);
    // Clearing one segment may run the box into another, so go round until none is in the way.
    for (let i = first, clear = 0; clear <= last - first; i = i < last ? i + 1 : first) {
      const segment = segments[i];
      const step = isWithin(box, segment, gap) ? escapeLength(box, segment, -sign * this.uy, sign * this.ux, gap) : 0;
      if (step > EPSILON) {
        offset += step;
        this.shift(sign * offset);
        clear = 0;
      }
      clear++;
    }
    return distance < gap ? this.shift(sign * (offset + distance - gap)) : box;
  }

  /** How far the path runs, forwards (1) or backwards (-1), before it leaves the centred box. */
  #coveredLength(index: number, way: number, most: number, ignoreBox: boolean): number {
    if (ignoreBox) return most;
    const { segments } = this.#path;
    const { box } = this;
    for (let i = index; ; i += way) {
      const { x1, y1, ux, uy, start, length } = segments[i];
      const dx = way * (ux * box.cos + uy * box.sin);
      const dy = way * (uy * box.cos - ux * box.sin);
      const exit = Math.min(
        slabExit(box.localX(x1, y1), dx, box.halfWidth),
        slabExit(box.localY(x1, y1), dy, box.halfHeight),
      );
      // Lengths from the station: to where the segment's line leaves the box, and to where the segment ends.
      const toExit = exit + way * (start - this.#along);
      const toEnd = way * (start + (way > 0 ? length : 0) - this.#along);
      if (toExit <= toEnd || toEnd >= most || i + way < 0 || i + way === segments.length) {
        return Math.max(Math.min(toExit, most), 0);
      }
    }
  }
}

/** The t at which `from + t * speed` leaves [-half, half]. */
function slabExit(from: number, speed: number, half: number): number {
  return Math.abs(speed) < 1e-12 ? Infinity : ((speed > 0 ? half : -half) - from) / speed;
}

function isWithin(box: Box, segment: PathSegment, gap: number): boolean {
  const { x1, y1, x2, y2 } = segment;
  const reach = gap + EPSILON;
  if (Math.min(x1, x2) > box.maxX + reach || Math.max(x1, x2) < box.minX - reach) return false;
  if (Math.min(y1, y2) > box.maxY + reach || Math.max(y1, y2) < box.minY - reach) return false;
  return distanceToSegment(box, segment) <= reach;
}

/** How far `box` must move along the unit vector (dx, dy) to be `gap` from `segment`, which is now nearer. */
function escapeLength(box: Box, segment: PathSegment, dx: number, dy: number, gap: number): number {
  const { x1, y1, x2, y2, ux, uy, length } = segment;
  const speed = dy * ux - dx * uy;
  if (Math.abs(speed) > 1e-9) {
    // The last contact is between a corner and the segment's line, if that corner is then level with the segment.
    const nx = speed > 0 ? -uy : uy;
    const ny = speed > 0 ? ux : -ux;
    const step = (box.reach(nx, ny) + gap - (box.cx - x1) * nx - (box.cy - y1) * ny) / Math.abs(speed);
    const cornerX = nx * box.cos + ny * box.sin > 0 ? -box.halfWidth : box.halfWidth;
    const cornerY = ny * box.cos - nx * box.sin > 0 ? -box.halfHeight : box.halfHeight;
    const level =
      (box.cx + step * dx + cornerX * box.cos - cornerY * box.sin - x1) * ux +
      (box.cy + step * dy + cornerX * box.sin + cornerY * box.cos - y1) * uy;
    if (level >= 0 && level <= length) return step;
  }
  return Math.max(escapeFromPoint(box, x1, y1, dx, dy, gap), escapeFromPoint(box, x2, y2, dx, dy, gap));
}

/** The same for a point. In the box's frame, the point travels backwards out of the box grown by a round `gap`. */
function escapeFromPoint(box: Box, x: number, y: number, dx: number, dy: number, gap: number): number {
  const px = box.localX(x, y);
  const py = box.localY(x, y);
  const vx = -(dx * box.cos + dy * box.sin);
  const vy = -(dy * box.cos - dx * box.sin);
  const step = Math.min(slabExit(px, vx, box.halfWidth + gap), slabExit(py, vy, box.halfHeight + gap));
  const exitX = px + step * vx;
  const exitY = py + step * vy;
  if (Math.abs(exitX) <= box.halfWidth || Math.abs(exitY) <= box.halfHeight) return step;
  const toCornerX = Math.sign(exitX) * box.halfWidth - px;
  const toCornerY = Math.sign(exitY) * box.halfHeight - py;
  const squaredHalfChord = gap * gap - (toCornerX * vy - toCornerY * vx) ** 2;
  return squaredHalfChord < 0 ? 0 : toCornerX * vx + toCornerY * vy + Math.sqrt(squaredHalfChord);
}
