import type { PathSegment } from '../geometry/path';
import type { OrientedRect, Size } from '../geometry/types';
import {
  boxOnRail,
  directionOf,
  halfHeightAt,
  positionAt,
  type Rails,
  ratioOnRail,
  type SegmentPosition,
} from './rail';
import type { Candidate } from './types';

/** The steps that all rows of an edge share. They give at most about 1.5 times as many candidates. */
const MOST_STEPS = 240;

/** For the models without a density of their own: three candidates to a label's length. */
export const FINE = 3;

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
  const last = path.segments.length - 1;
  const candidates = new Map<string, Candidate<Row & SegmentPosition>>();
  const offer = (index: number, ratios: number[]): void => {
    for (const wanted of ratios) {
      rows.forEach((row, i) => {
        const rail = rails.at(index, row);
        const ratio = rail.length > 0 ? wanted : 0.5;
        const parameter = { ...positionAt(path, index, ratio), ...row };
        candidates.set(`${index} ${ratio} ${i}`, { box: boxOnRail(size, rail, ratio), parameter });
      });
    }
  };
  const middle = path.indexAt(path.length / 2);
  const { x, y } = path.pointAt(path.length / 2);
  offer(middle, [last > 0 ? ratioOnRail(rails.at(middle, rows[0]), x, y) : 0.5]);
  offer(0, [0]);
  offer(last, [1]);

  for (let along = 0, done = -1; along <= path.length; ) {
    const index = path.indexAt(along);
    const { angle, length } = rails.at(index, rows[0]);
    const step = Math.max(
      pitchOn(size, path.segments[index], angle) / density,
      (path.length * rows.length) / MOST_STEPS,
    );
    if (index > done) {
      const perHalf = Math.floor(length / step / 2);
      const ratios = Array.from({ length: 2 * perHalf + 1 }, (_, i) => (perHalf > 0 ? i / perHalf / 2 : 0.5));
      offer(index, ratios);
    }
    done = index;
    along += step;
  }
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
