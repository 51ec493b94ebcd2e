import type { PathSegment } from '../geometry/path';
import { norm } from '../geometry/scalar';
import type { OrientedRect, Size } from '../geometry/types';
import { boxOnRail, directionOf, halfHeightAt, positionAt, type Rail, type Rails, type SegmentPosition } from './rail';
import type { Candidate } from './types';

/** The steps that all rows of an edge share. They give at most about 1.5 times as many candidates. */
const MOST_STEPS = 200;

/** For the models without a density of their own: three candidates to a label's length. */
export const FINE = 3;

/** For the models that hold any distance: from the path to a candidate's box, in pixels. Positive is right. */
export const CANDIDATE_DISTANCES = [0, -4, 4, -12, 12];

/** The least move along a segment after which a label no longer overlaps where it was. At least 1 px. */
function pitchOn({ width, height }: Size, segment: PathSegment, angle: number): number {
  const turn = angle - directionOf(segment);
  return Math.max(Math.min(width / Math.abs(Math.cos(turn)), height / Math.abs(Math.sin(turn))) || 0, 1);
}

/**
 * Positions on each row, `density` of them to a label's length, spread evenly about the middle of each segment.
 * The edge's middle and its two ends come first. Of segments shorter than a step, only some get a position.
 */
export function candidatesOnRails<Row>(
  size: Size,
  rails: Rails<Row>,
  rows: readonly Row[],
  density: number,
): Candidate<Row & SegmentPosition>[] {
  const { path } = rails;
  const candidates = new Map<string, Candidate<Row & SegmentPosition>>();
  const offer = (index: number, ratiosOn: (rail: Rail) => number[]): void =>
    rows.forEach((row, i) => {
      const rail = rails.at(index, row);
      for (const wanted of ratiosOn(rail)) {
        const ratio = rail.length > 0 ? wanted : 0.5;
        const parameter = { ...positionAt(path, index, ratio), ...row };
        candidates.set(`${index} ${ratio} ${i}`, { box: boxOnRail(size, rail, ratio), parameter });
      }
    });
  const middle = path.indexAt(path.length / 2);
  const { start, length } = path.segments[middle];
  offer(middle, () => [Math.min((path.length / 2 - start) / length, 1)]);
  offer(0, () => [0]);
  offer(path.segments.length - 1, () => [1]);

  const shortestStep = (path.length * rows.length) / MOST_STEPS;
  let previous = -Infinity;
  path.segments.forEach((segment, index) => {
    const step = Math.max(pitchOn(size, segment, rails.at(index, rows[0]).angle) / density, shortestStep);
    const along = segment.start + segment.length / 2;
    if (along - previous < step) return;
    previous = along;
    offer(index, (rail) => {
      const steps = 2 * Math.floor(rail.length / step / 2);
      return Array.from({ length: steps + 1 }, (_, i) => (steps > 0 ? i / steps : 0.5));
    });
  });
  return [...candidates.values()];
}

/** Whether a side of `a` has all of `b`, a box of the same size, beyond it. Touching is allowed. */
function hasBeyond(a: OrientedRect, b: OrientedRect): boolean {
  return [a.angle, a.angle + Math.PI / 2].some((axis) => {
    const across = Math.abs((b.cy - a.cy) * Math.cos(axis) - (b.cx - a.cx) * Math.sin(axis));
    return across > halfHeightAt(a, a.angle - axis) + halfHeightAt(b, b.angle - axis) - 1e-7;
  });
}

/** Leaves out each candidate that overlaps an earlier one. */
export function withoutOverlaps<P>(candidates: Candidate<P>[]): Candidate<P>[] {
  const kept: Candidate<P>[] = [];
  for (const candidate of candidates) {
    if (kept.every(({ box }) => hasBeyond(box, candidate.box) || hasBeyond(candidate.box, box))) kept.push(candidate);
  }
  return kept;
}

/** Of one or more candidates, by their centres. Of equally near ones, the first. */
export function nearestParameter<P>(candidates: Candidate<P>[], { cx, cy }: OrientedRect): P {
  const miss = ({ box }: Candidate<P>): number => norm(box.cx - cx, box.cy - cy);
  return candidates.reduce((best, other) => (miss(other) < miss(best) ? other : best)).parameter;
}
