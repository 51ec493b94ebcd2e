// The notable positions of one dragged label. All are positions of its centre.
import KDBush from 'kdbush';
import type { Path } from '../geometry/path';
import { clamp, norm } from '../geometry/scalar';
import type { OrientedRect, Point } from '../geometry/types';
import { GUIDE_OVERHANG } from './drag-options';
import { alongRail, boxOnRail, directionOf, halfHeightAt, type Rail, railAtDistance } from './rail';
import type { EdgeGeometry, SnapGuide } from './types';

/** A line that the centre snaps to, between the lengths `from` and `to` along it. */
type SnapLine = Rail & { from: number; to: number; guide(box: OrientedRect): SnapGuide };

/** Where the centre snapped to, and the lines that meet there. `angle` is set beside a segment. */
type Snap = Point & { angle?: number; lines: SnapLine[] };

type SnapSettings = { distances: readonly number[]; tolerance: number; angleAt(index: number): number };

/** A shorter segment, in tolerances, is a piece of a curve: its middle and ends are not notable. */
const SHORTEST_NOTABLE = 6;

/** How far (x, y) lies from the line. */
export function offLine(line: SnapLine, x: number, y: number): number {
  const foot = footOn(line, x, y);
  return norm(foot.x - x, foot.y - y);
}

/** An endless line, whose guide is drawn from `anchor` to past the label. */
function lineThrough(kind: SnapGuide['kind'], anchor: Point, direction: number): SnapLine {
  const rail = { ...anchor, ux: Math.cos(direction), uy: Math.sin(direction), length: 0, angle: direction };
  const guide = (box: OrientedRect): SnapGuide => {
    const along = alongRail(rail, box.cx, box.cy);
    const reach = halfHeightAt(box, box.angle - direction + Math.PI / 2) + GUIDE_OVERHANG;
    return { kind, from: pointOn(rail, Math.min(along - reach, 0)), to: pointOn(rail, Math.max(along + reach, 0)) };
  };
  return { ...rail, from: -Infinity, to: Infinity, guide };
}

function pointOn({ x, y, ux, uy }: Rail, along: number): Point {
  return { x: x + along * ux, y: y + along * uy };
}

/** The point of the line that is nearest to (x, y). */
function footOn(line: SnapLine, x: number, y: number): Point {
  return pointOn(line, clamp(alongRail(line, x, y), line.from, line.to));
}

export class Snapper {
  readonly #tolerance: number;
  readonly #startLines: SnapLine[];
  readonly #parallels: SnapLine[] = [];
  readonly #points: Snap[] = [];
  readonly #index: KDBush;

  constructor(start: OrientedRect, edge: EdgeGeometry, path: Path, { distances, tolerance, angleAt }: SnapSettings) {
    this.#tolerance = tolerance;
    const origin = { x: start.cx, y: start.cy };
    this.#startLines = [start.angle, start.angle + Math.PI / 2].map((angle) => lineThrough('start', origin, angle));
    this.#points.push({ ...origin, angle: start.angle, lines: this.#startLines });
    const signedDistances = new Set([0, ...distances.flatMap((distance) => [-distance, distance])]);
    path.segments.forEach((segment, index) => {
      const { x1, y1, x2, y2, ux, uy, length } = segment;
      const isLong = length >= SHORTEST_NOTABLE * tolerance || path.segments.length === 1;
      const ratios = [0.5, 0, 1].filter(
        (ratio) => isLong || (ratio === 0 && index === 0) || (ratio === 1 && index === path.segments.length - 1),
      );
      for (const distance of signedDistances) {
        const rail = railAtDistance(start, edge, path, index, { angle: angleAt(index), distance });
        const guide = (): SnapGuide => ({
          kind: distance === 0 ? 'path' : 'distance',
          from: { x: x1 - distance * uy, y: y1 + distance * ux },
          to: { x: x2 - distance * uy, y: y2 + distance * ux },
        });
        const from = alongRail(rail, x1, y1);
        const parallel = { ...rail, from, to: from + length, guide };
        this.#parallels.push(parallel);
        for (const ratio of ratios) {
          const { cx, cy, angle } = boxOnRail(start, rail, ratio);
          const along = ratio * rail.length - from;
          const foot = { x: x1 + along * ux, y: y1 + along * uy };
          const across = lineThrough(ratio === 0.5 ? 'middle' : 'end', foot, directionOf(segment) + Math.PI / 2);
          this.#points.push({ x: cx, y: cy, angle, lines: [parallel, across] });
        }
      }
    });
    this.#index = new KDBush(this.#points.length);
    for (const { x, y } of this.#points) this.#index.add(x, y);
    this.#index.finish();
  }

  /** Within the tolerance of (x, y), best first: notable points, crossings of two lines, then places on one line. */
  snapsNear(x: number, y: number): Snap[] {
    const away = (snap: Snap): number => norm(snap.x - x, snap.y - y);
    const inReach = (snaps: Snap[]): Snap[] =>
      snaps.filter((snap) => away(snap) <= this.#tolerance).sort((a, b) => away(a) - away(b));
    const isNear = (line: SnapLine): boolean => offLine(line, x, y) <= this.#tolerance;
    const parallels = this.#parallels.filter(isNear);
    const starts = this.#startLines.filter(isNear);
    const points = this.#index.within(x, y, this.#tolerance).sort((a, b) => a - b);
    return [
      ...inReach(points.map((i) => this.#points[i])),
      ...inReach(parallels.flatMap((parallel) => starts.flatMap((start) => crossing(parallel, start)))),
      ...inReach([
        ...parallels.map((line) => ({ ...footOn(line, x, y), angle: line.angle, lines: [line] })),
        ...starts.map((line) => ({ ...footOn(line, x, y), lines: [line] })),
      ]),
    ];
  }
}

/** Where a parallel to the path meets a line through the start, if it does. */
function crossing(parallel: SnapLine, start: SnapLine): Snap[] {
  const sine = parallel.ux * start.uy - parallel.uy * start.ux;
  const along = ((start.x - parallel.x) * start.uy - (start.y - parallel.y) * start.ux) / sine;
  const meets = Math.abs(sine) > 1e-6 && along >= parallel.from && along <= parallel.to;
  return meets ? [{ ...pointOn(parallel, along), angle: parallel.angle, lines: [parallel, start] }] : [];
}
