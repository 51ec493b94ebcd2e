import { Box } from '../geometry/box';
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
    const segment = path.segments[path.indexAt(along)];
    this.#path = path;
    this.#along = along;
    this.x = segment.x1 + segment.ux * (along - segment.start);
    this.y = segment.y1 + segment.uy * (along - segment.start);
    this.ux = segment.ux;
    this.uy = segment.uy;
    const box = this.box.set(this.x, this.y, width, height, angle);
    if (path.segments.length > 1) {
      // An upright label covers a length that depends on the direction, so a short chord estimates that first.
      this.#aim(segment, (turn ? width : Math.min(width, height)) / 2);
      const dx = this.ux * box.cos + this.uy * box.sin;
      const dy = this.uy * box.cos - this.ux * box.sin;
      if (!turn) this.#aim(segment, Math.min(slabExit(0, dx, width / 2), slabExit(0, dy, height / 2)));
    }
    if (turn) box.set(this.x, this.y, width, height, angle + Math.atan2(this.uy, this.ux));
    return this;
  }

  /** Puts the label's centre `offset` pixels to the right of the path. */
  shift(offset: number): Box {
    return this.box.moveTo(this.x - offset * this.uy, this.y + offset * this.ux);
  }

  /** Moves the label off the path, right for `sign` 1 and left for -1, until the path nearby is `distance` away. */
  beside(sign: number, distance: number): Box {
    const path = this.#path;
    const along = this.#along;
    const box = this.shift(0);
    const gap = Math.max(distance, EPSILON);
    const nearby = 2 * (box.halfWidth + box.halfHeight + gap);
    const first = path.indexAt(along - nearby);
    const last = path.indexAt(along + nearby);
    const dx = -sign * this.uy;
    const dy = sign * this.ux;
    let offset = 0;
    // Clearing one segment may run the box into another, so go round until none is in the way.
    for (let i = path.indexAt(along), clear = 0; clear++ <= last - first; i = i < last ? i + 1 : first) {
      const segment = path.segments[i];
      if (isFar(box, segment, gap)) continue;
      const step = escapeLength(box, segment, dx, dy, gap);
      // The segment is in the way only if the box would have to escape from it backwards too.
      const holdsCentre = offset === 0 && along >= segment.start && along <= segment.start + segment.length;
      if (step > EPSILON && (holdsCentre || escapeLength(box, segment, -dx, -dy, gap) > -EPSILON)) {
        offset += step;
        this.shift(sign * offset);
        clear = 1;
      }
    }
    return distance < gap ? this.shift(sign * (offset + distance - gap)) : box;
  }

  /** Takes the direction of the chord that spans `reach` each way, but at most half the path, so a loop keeps one. */
  #aim({ ux, uy, start, length }: PathSegment, reach: number): void {
    const along = this.#along;
    const half = Math.min(reach, this.#path.length / 4);
    this.ux = ux;
    this.uy = uy;
    if (along - half >= start && along + half <= start + length) return;
    const from = this.#path.pointAt(along - half);
    const to = this.#path.pointAt(along + half);
    const chord = norm(to.x - from.x, to.y - from.y);
    if (chord < EPSILON) return;
    this.ux = (to.x - from.x) / chord;
    this.uy = (to.y - from.y) / chord;
  }
}

/** The t at which `from + t * speed` leaves [-half, half]. */
function slabExit(from: number, speed: number, half: number): number {
  return Math.abs(speed) < 1e-12 ? Infinity : ((speed > 0 ? half : -half) - from) / speed;
}

function isFar({ minX, minY, maxX, maxY }: Box, { x1, y1, x2, y2 }: PathSegment, gap: number): boolean {
  return (
    Math.min(x1, x2) > maxX + gap ||
    Math.max(x1, x2) < minX - gap ||
    Math.min(y1, y2) > maxY + gap ||
    Math.max(y1, y2) < minY - gap
  );
}

/** The last length along the unit vector (dx, dy) at which `box` is `gap` from `segment`; negative if there is none ahead. */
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
  return squaredHalfChord < 0 ? -1 : toCornerX * vx + toCornerY * vy + Math.sqrt(squaredHalfChord);
}
