// A band of even width that runs beside a path, as a line of text does that bends along its edge.
import { Box } from './box';
import { Path } from './path';
import { norm, normalizeAngle } from './scalar';
import type { Point } from './types';

/** A band is sampled about every so many pixels, in at most so many steps each way. */
const STEP = 2;
const MOST_STEPS = 128;

/** On the inside of a bend a step of the band is shorter than the path's. Past this share, the band folds over. */
const LEAST_ADVANCE = 0.4;

/** A piece ends before the band bulges from its chord by more than about this many pixels. */
const MOST_BULGE = 0.5;

/** Pieces overlap by this much each way, in pixels, so that they leave no gap when they shrink by the rules' tolerance. */
const OVERLAP = 0.5;

/** A length along a path, and the way to travel from there: 1 with the path and -1 against it. */
export type Heading = { path: Path; along: number; way: number };

export class Band {
  /**
   * `middle` is the length along `line` from which places on the band count. `from` and `to` are the lengths along the
   * path between which the band runs. `reach` is as for `follow`.
   */
  private constructor(
    readonly line: Path,
    readonly middle: number,
    readonly from: number,
    readonly to: number,
    readonly reach: number,
  ) {}

  /**
   * The band whose line is `offset` pixels to the right of travel, and `halfLength` long each way. Directions are those
   * of chords that span `reach` each way, which smooths the corners of a flattened curve. Nothing if it folds over.
   */
  static follow({ path, along, way }: Heading, offset: number, halfLength: number, reach: number): Band | undefined {
    const step = Math.max(STEP, (halfLength + reach) / MOST_STEPS);
    const pointAt = (length: number): Point => beside(path, length, way * offset, Math.max(reach, Math.abs(offset)));
    const start = pointAt(along);
    const halves: Point[][] = [];
    const ends: number[] = [];
    let middle = 0;
    for (const sign of [-way, way]) {
      const points: Point[] = [];
      let [length, end] = [0, along];
      for (let last = start, at = along + sign * step; length < halfLength + reach; at += sign * step) {
        const next = pointAt(at);
        const { x, y } = path.directionAt(at - (sign * step) / 2);
        if (sign * ((next.x - last.x) * x + (next.y - last.y) * y) < LEAST_ADVANCE * step) return undefined;
        if (length < halfLength) end = at;
        length += norm(next.x - last.x, next.y - last.y);
        points.push(next);
        last = next;
      }
      halves.push(points);
      ends.push(end);
      middle ||= length;
    }
    const line = new Path([...halves[0].reverse(), start, ...halves[1]]);
    return new Band(line, middle, Math.min(...ends), Math.max(...ends), reach);
  }

  /** The point that is `x` pixels along the line from its middle, and `y` to the right of it. */
  pointAt(x: number, y = 0): Point {
    return beside(this.line, this.middle + x, y, this.reach);
  }

  angleAt(x: number): number {
    return chordAngle(this.line, this.middle + x, this.reach);
  }

  /** Boxes that cover the band from `-halfLength` to `halfLength`, and across it from `top` to `bottom`. */
  cover(halfLength: number, top: number, bottom: number): Box[] {
    const steps = Math.max(Math.min(Math.ceil(halfLength / STEP), MOST_STEPS), 1);
    const xs = Array.from({ length: 2 * steps + 1 }, (_, i) => halfLength * (i / steps - 1));
    const angles = xs.map((x) => this.angleAt(x));
    const bulge = (first: number, last: number): number =>
      (Math.abs(normalizeAngle(angles[last] - angles[first])) * (xs[last] - xs[first])) / 8;
    const pieces: Box[] = [];
    for (let first = 0, last = 1; last < xs.length; last++) {
      if (last + 1 < xs.length && bulge(first, last + 1) <= MOST_BULGE) continue;
      const outline = xs.slice(first, last + 1).flatMap((x) => [this.pointAt(x, top), this.pointAt(x, bottom)]);
      const half = (xs[last] - xs[first]) / 2;
      pieces.push(boxRound(outline, chordAngle(this.line, this.middle + xs[first] + half, half)));
      first = last;
    }
    return pieces;
  }
}

/** The greatest sum of the path's turns, left and right alike, within any `window` pixels from `from` to `to`. */
export function sharpestTurn(path: Path, from: number, to: number, window: number): number {
  const { segments } = path;
  const turnInto = (i: number): number => {
    const [a, b] = [segments[i - 1], segments[i]];
    return Math.abs(Math.atan2(a.ux * b.uy - a.uy * b.ux, a.ux * b.ux + a.uy * b.uy));
  };
  let [sharpest, sum] = [0, 0];
  for (let first = path.indexAt(from) + 1, i = first, last = path.indexAt(to); i <= last; i++) {
    sum += turnInto(i);
    while (segments[i].start - segments[first].start > window) sum -= turnInto(first++);
    sharpest = Math.max(sharpest, sum);
  }
  return sharpest;
}

/** The direction of the chord that spans `reach` each way from the length `along`. */
export function chordAngle(path: Path, along: number, reach: number): number {
  const [from, to] = [path.pointAt(along - reach), path.pointAt(along + reach)];
  return Math.atan2(to.y - from.y, to.x - from.x);
}

function beside(path: Path, along: number, offset: number, reach: number): Point {
  const { x, y } = path.pointAt(along);
  const angle = chordAngle(path, along, reach);
  return { x: x - offset * Math.sin(angle), y: y + offset * Math.cos(angle) };
}

/** The box at this angle that holds the points, and reaches past them by the overlap at both ends. */
function boxRound(points: Point[], angle: number): Box {
  const box = new Box().set(0, 0, 0, 0, angle);
  const [xs, ys] = [points.map(({ x, y }) => box.localX(x, y)), points.map(({ x, y }) => box.localY(x, y))];
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  return box.set(x * box.cos - y * box.sin, x * box.sin + y * box.cos, right - left + 2 * OVERLAP, bottom - top, angle);
}

/** Makes `box` stand for `pieces`. It keeps its centre and angle, and grows to hold them. */
export function setPieces(box: Box, pieces: readonly Box[]): Box {
  const { cx, cy, cos, sin } = box;
  const most = (measure: (piece: Box) => number): number => pieces.reduce((a, b) => Math.max(a, measure(b)), -Infinity);
  const halfWidth = most((piece) => Math.abs(box.localX(piece.cx, piece.cy)) + piece.reach(cos, sin));
  const halfHeight = most((piece) => Math.abs(box.localY(piece.cx, piece.cy)) + piece.reach(-sin, cos));
  box.set(cx, cy, 2 * halfWidth, 2 * halfHeight, box.angle);
  box.minX = -most(({ minX }) => -minX);
  box.minY = -most(({ minY }) => -minY);
  box.maxX = most(({ maxX }) => maxX);
  box.maxY = most(({ maxY }) => maxY);
  box.pieces = pieces;
  return box;
}
