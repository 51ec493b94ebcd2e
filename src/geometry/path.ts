import type { Box } from './box';
import { distanceToSegment } from './distance';
import { emptyExtent, extendToSegment, extentsMeet } from './extent';
import { clamp, norm } from './scalar';
import type { Extent, Point, Segment } from './types';

/** A straight piece of a path. (ux, uy) is its unit direction; `start` is the path's length before it. */
export type PathSegment = Segment & { ux: number; uy: number; start: number; length: number };

/** The point of a path nearest to another. `along` is the length from the path's start. */
export type NearestPoint = Point & { along: number; distance: number; segment: PathSegment };

/** The segments from the index `first` up to `end`, and their bounds. */
export type Stretch = Extent & { first: number; end: number };

/** Steps shorter than this, in pixels, have no reliable direction and are skipped. */
const SHORTEST_SEGMENT = 1e-9;

/** A path of up to this many segments is one stretch. */
const SHORT = 4;

/** By the number of segments. All short paths share these, which have no bounds, so that a large scene stays small. */
const WHOLE: Stretch[][] = /* @__PURE__ */ Array.from({ length: SHORT + 1 }, (_, end) => [
  { minX: -Infinity, minY: -Infinity, maxX: Infinity, maxY: Infinity, first: 0, end },
]);

/** A polyline, measured by length. Repeated points are dropped; a single point is one empty segment that points east. */
export class Path {
  /** Never empty. */
  readonly segments: PathSegment[];
  readonly length: number;
  #stretches: Stretch[] | undefined;

  /** `points` has at least one point. */
  constructor(points: readonly Point[]) {
    let { x: x1, y: y1 } = points[0];
    const segments = new Array<PathSegment>(points.length - 1);
    let count = 0;
    let start = 0;
    for (const { x: x2, y: y2 } of points) {
      const length = norm(x2 - x1, y2 - y1);
      if (length < SHORTEST_SEGMENT) continue;
      segments[count++] = { x1, y1, x2, y2, ux: (x2 - x1) / length, uy: (y2 - y1) / length, start, length };
      start += length;
      x1 = x2;
      y1 = y2;
    }
    if (count === 0) segments[count++] = { x1, y1, x2: x1, y2: y1, ux: 1, uy: 0, start, length: 0 };
    segments.length = count;
    this.segments = segments;
    this.length = start;
    this.#stretches = WHOLE[count];
  }

  /** The segments in about √n groups, so that a query of a long path can skip most of them. */
  get stretches(): Stretch[] {
    if (this.#stretches) return this.#stretches;
    const { segments } = this;
    const size = Math.max(Math.ceil(Math.sqrt(segments.length)), SHORT);
    this.#stretches = new Array(Math.ceil(segments.length / size));
    for (let first = 0; first < segments.length; first += size) {
      const { minX, minY, maxX, maxY } = emptyExtent();
      const stretch = { minX, minY, maxX, maxY, first, end: Math.min(first + size, segments.length) };
      for (let i = first; i < stretch.end; i++) extendToSegment(stretch, segments[i]);
      this.#stretches[first / size] = stretch;
    }
    return this.#stretches;
  }

  /** The index of the segment at a length from the start. A bend belongs to the segment that follows it. */
  indexAt(along: number): number {
    let low = 0;
    let high = this.segments.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.segments[middle].start <= along) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Past either end the path runs straight on. */
  pointAt(along: number): Point {
    const { x1, y1, ux, uy, start } = this.segments[this.indexAt(along)];
    return { x: x1 + ux * (along - start), y: y1 + uy * (along - start) };
  }

  /** The unit vector of travel at a length from the start. */
  directionAt(along: number): Point {
    const { ux, uy } = this.segments[this.indexAt(along)];
    return { x: ux, y: uy };
  }

  /** Of equally near points, the first. */
  nearestPoint(x: number, y: number): NearestPoint {
    const { segments, stretches } = this;
    if (stretches.length === 1) return nearestAmong(segments, 0, segments.length, x, y);
    // The start of any stretch bounds the answer. The slack keeps rounding from ruling out that very point.
    let bound = Infinity;
    for (const { first } of stretches) bound = Math.min(bound, norm(segments[first].x1 - x, segments[first].y1 - y));
    bound += 1e-6;
    let nearest: NearestPoint | undefined;
    for (const { minX, minY, maxX, maxY, first, end } of stretches) {
      if (Math.max(minX - x, x - maxX, minY - y, y - maxY) > bound) continue;
      const found = nearestAmong(segments, first, end, x, y);
      if (nearest && nearest.distance <= found.distance) continue;
      nearest = found;
      bound = Math.min(bound, found.distance + 1e-6);
    }
    return nearest as NearestPoint;
  }

  /** The distance from `box` to the path. `near` is a segment that is likely to be the nearest. */
  distanceTo(box: Box, near: PathSegment): number {
    const { segments } = this;
    let least = distanceToSegment(box, near);
    for (const stretch of this.stretches) {
      if (!extentsMeet(box, stretch, least)) continue;
      for (let i = stretch.first; i < stretch.end && least > 0; i++) {
        if (segments[i] !== near) least = Math.min(least, distanceToSegment(box, segments[i]));
      }
    }
    // Rounding must not decide whether a box of no size touches.
    return least < 1e-9 ? 0 : least;
  }
}

/** Among the segments from the index `first` up to `end`. */
function nearestAmong(segments: PathSegment[], first: number, end: number, x: number, y: number): NearestPoint {
  let least = Infinity;
  let segment = segments[first];
  let offset = 0;
  for (let i = first; i < end; i++) {
    const { x1, y1, ux, uy, length } = segments[i];
    const t = clamp((x - x1) * ux + (y - y1) * uy, 0, length);
    const dx = x1 + t * ux - x;
    const dy = y1 + t * uy - y;
    if (dx * dx + dy * dy < least) {
      least = dx * dx + dy * dy;
      segment = segments[i];
      offset = t;
    }
  }
  const { x1, y1, ux, uy, start } = segment;
  return { x: x1 + offset * ux, y: y1 + offset * uy, along: start + offset, distance: Math.sqrt(least), segment };
}
