import { clamp, norm } from './scalar';
import type { Segment } from './shapes';
import type { Point } from './types';

/** A straight piece of a path. (ux, uy) is its unit direction; `start` is the path's length before it. */
export type PathSegment = Segment & { ux: number; uy: number; start: number; length: number };

/** The point of a path nearest to another. `along` is the length from the path's start. */
export type NearestPoint = Point & { along: number; distance: number };

/** Steps shorter than this, in pixels, have no reliable direction and are skipped. */
const SHORTEST_SEGMENT = 1e-9;

/** Measured by length. Repeated points are dropped; a single point is one empty segment that points east. */
export class Polyline {
  /** Never empty. */
  readonly segments: PathSegment[];
  readonly length: number;

  /** `points` has at least one point. */
  constructor(points: readonly Point[]) {
    let { x: x1, y: y1 } = points[0];
    const segments: PathSegment[] = [];
    let start = 0;
    for (const { x: x2, y: y2 } of points) {
      const length = norm(x2 - x1, y2 - y1);
      if (length < SHORTEST_SEGMENT) continue;
      segments.push({ x1, y1, x2, y2, ux: (x2 - x1) / length, uy: (y2 - y1) / length, start, length });
      start += length;
      x1 = x2;
      y1 = y2;
    }
    if (start === 0) segments.push({ x1, y1, x2: x1, y2: y1, ux: 1, uy: 0, start, length: 0 });
    // A copy has no spare room.
    this.segments = segments.slice();
    this.length = start;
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
}

/** A polyline with more queries. It is a class apart so that a bundle of one model leaves it out. */
export class Path extends Polyline {
  /** The unit vector of travel at a length from the start. */
  directionAt(along: number): Point {
    const { ux, uy } = this.segments[this.indexAt(along)];
    return { x: ux, y: uy };
  }

  /** Of equally near points, the first. */
  nearestPoint(x: number, y: number): NearestPoint {
    let least = Infinity;
    let nearest = this.segments[0];
    let offset = 0;
    for (const segment of this.segments) {
      const t = clamp((x - segment.x1) * segment.ux + (y - segment.y1) * segment.uy, 0, segment.length);
      const squared = (segment.x1 + t * segment.ux - x) ** 2 + (segment.y1 + t * segment.uy - y) ** 2;
      if (squared < least) {
        least = squared;
        nearest = segment;
        offset = t;
      }
    }
    const { x1, y1, ux, uy, start } = nearest;
    return { x: x1 + offset * ux, y: y1 + offset * uy, along: start + offset, distance: Math.sqrt(least) };
  }
}
