// Rows and fans of labels that all sit alike. A reader pairs those with their edges by the pattern, not by nearness.
import type { Point } from '../../geometry/types';
import { hidesLines } from '../rules/own-edge';
import type { Edge } from '../world/edge';
import type { LabelState } from './labeling';

/** A label that a host placed, and how it lies to its edge: `foot` is the nearest point, and `share` how far along. */
export type Seat = { state: LabelState; foot: Point; share: number; side: number; gap: number };

const SMALLEST_PATTERN = 3;

/** Labels are in line, and as far from their edges, to within this many pixels. */
const SLACK = 2;

/** The labels of a fan are as far along their edges, to within this share of the length. */
const SHARE_SLACK = 0.06;

/** Labels in line whose edges have no node in common are at most this many times their height apart. */
const WIDEST_SPACING = 4;

/** Of labels of edges, those that are in a pattern. */
export function findPatterns(seats: Seat[]): Set<LabelState> {
  const patterns = [
    ...linesOf(seats, 'x'),
    ...linesOf(seats, 'y'),
    ...fansOf(seats, 'source'),
    ...fansOf(seats, 'target'),
  ];
  return new Set(
    patterns.filter(({ length }) => length >= SMALLEST_PATTERN).flatMap((all) => all.map(({ state }) => state)),
  );
}

/** Rows, for the axis x, or columns in which labels and their edges take turns, or each label is on its edge. */
function linesOf(seats: Seat[], axis: 'x' | 'y'): Seat[][] {
  const along = ({ state: { box } }: Seat): number => (axis === 'x' ? box.cx : box.cy);
  const across = ({ state: { box } }: Seat): number => (axis === 'x' ? box.cy : box.cx);
  /** 1 if the edge comes after the label on the axis, -1 if before, and 0 if the label is meant to be on it. */
  const order = (seat: Seat): number => {
    const { box, label } = seat.state;
    if (seat.side === 0 && hidesLines(label)) return 0;
    const offset = seat.foot[axis] - along(seat);
    return Math.abs(offset) > (axis === 'x' ? box.halfWidth : box.halfHeight) / 2 ? Math.sign(offset) : Number.NaN;
  };
  const follows = (a: Seat, b: Seat): boolean => {
    const [first, second] = [edgeOf(a), edgeOf(b)];
    const isNear = along(b) - along(a) <= WIDEST_SPACING * 2 * a.state.box.halfHeight;
    const between = (order(a) > 0 ? a : b).foot[axis];
    const takeTurns = order(a) === 0 || (between > along(a) && between < along(b));
    return first !== second && order(a) === order(b) && takeTurns && (isNear || shareANode(first, second));
  };
  const inLine = runsOf(
    seats.toSorted((a, b) => across(a) - across(b)),
    (a, b) => across(b) - across(a) <= SLACK,
  );
  return inLine.flatMap((line) =>
    runsOf(
      line.sort((a, b) => along(a) - along(b)),
      (a, b) => Math.abs(across(b) - across(a)) <= SLACK && follows(a, b),
    ),
  );
}

/** The labels of the edges that have this end at one node, where every one is beside its edge in the same way. */
function fansOf(seats: Seat[], end: 'source' | 'target'): Seat[][] {
  const fans = new Map<string, Seat[]>();
  for (const seat of seats) {
    const node = edgeOf(seat).spec[end];
    if (node === undefined) continue;
    const key = `${seat.state.label.spec.near} ${node}`;
    if (!fans.get(key)?.push(seat)) fans.set(key, [seat]);
  }
  return [...fans.values()].filter(([first, ...others]) =>
    others.every(
      ({ state, side, gap, share }) =>
        state.label.owner !== first.state.label.owner &&
        side !== 0 &&
        side === first.side &&
        Math.abs(gap - first.gap) <= SLACK &&
        Math.abs(share - first.share) <= SHARE_SLACK,
    ),
  );
}

function edgeOf({ state }: Seat): Edge {
  return state.label.owner as Edge;
}

function shareANode({ spec: a }: Edge, { spec: b }: Edge): boolean {
  return [a.source, a.target].some((node) => node !== undefined && (node === b.source || node === b.target));
}

/** Cuts a list wherever an item does not go with the one before it. */
function runsOf<T>(items: T[], goesWith: (before: T, item: T) => boolean): T[][] {
  const runs: T[][] = [];
  items.forEach((item, i) => {
    if (i > 0 && goesWith(items[i - 1], item)) runs[runs.length - 1].push(item);
    else runs.push([item]);
  });
  return runs;
}
