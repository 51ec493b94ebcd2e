// The geometry of the models that count segments: beside each segment runs a rail, and the label's centre slides on it.
import { readInteger } from '../fields';
import { cutAtBoxes, exitDistance, rectContains } from '../geometry/cut';
import { growRect } from '../geometry/extent';
import { Path, type PathSegment } from '../geometry/path';
import { clamp, norm, normalizeAngle } from '../geometry/scalar';
import type { OrientedRect, Point, Rect, Size } from '../geometry/types';
import { readShare, readSigned } from './options';
import type { EdgeGeometry } from './types';

/** A place along an edge, by segment. */
export type SegmentPosition = {
  /** 0 is the first segment and -1 the last; `'center'` holds the path's midpoint. One out of range is clamped. */
  segment: number | 'center';
  /** From 0 at the segment's source end to 1 at its target end, whichever end `segment` counts from. */
  ratio: number;
  /** Further pixels in the direction of travel, for a label past an end of its segment. Default 0. */
  overshoot?: number;
};

/** Starts at (x, y) and runs `length` along the unit vector (ux, uy). A label on it is turned by `angle`. */
export type Rail = Point & { ux: number; uy: number; length: number; angle: number };

/** The rails of one label on one edge. A `Row` is the rest of a parameter, such as its side. */
export type Rails<Row> = { path: Path; at(index: number, row: Row): Rail };

/** Between a label and the boxes of its edge's end nodes, in pixels. */
export const NODE_GAP = 5;

/** A model's `options` and JSON have this only if it was given, so that earlier releases can open the JSON. */
export type NodeGapOptions = {
  /** Between a label at an end of the edge and the box of that node, in pixels. Default 5. */
  nodeBorderDistance?: number;
};

/** Differences below this, in pixels or radians, are rounding. */
export const ROUNDING = 1e-9;

export const POSITION_READERS = {
  segment: (value: unknown, path: string): number | 'center' => (value === 'center' ? value : readInteger(value, path)),
  ratio: readShare,
  overshoot: readSigned,
};

/** The position for an index and a ratio that both count from one end. A ratio outside 0 to 1 is in pixels. */
export function positionFrom(end: 'source' | 'target', segmentIndex: number, ratio: number): SegmentPosition {
  const index = readInteger(segmentIndex, 'segmentIndex', 0);
  const given = readSigned(ratio, 'ratio');
  const share = clamp(given, 0, 1);
  const forward = end === 'source';
  return {
    segment: forward ? index : -1 - index,
    ratio: forward ? share : 1 - share,
    ...(share !== given && { overshoot: forward ? given : -given }),
  };
}

/** Counts from the nearer end, so that a bend added at the farther one leaves the label where it is. */
export function positionAt({ segments }: Path, index: number, ratio: number): SegmentPosition {
  return { segment: 2 * index < segments.length ? index : index - segments.length, ratio };
}

/** The part of the edge between the boxes of its end nodes, each grown by `margin`. */
export function pathBetweenNodes({ points, source, target }: EdgeGeometry, margin = 0): Path {
  const grown = (node?: Rect): Rect | undefined => node && growRect(node, margin);
  return new Path(cutAtBoxes(cutAtBoxes(points, source, target), grown(source), grown(target)));
}

/** How far a label extends above its centre when it is turned by `angle`. */
export function halfHeightAt({ width, height }: Size, angle: number): number {
  return (width * Math.abs(Math.sin(angle)) + height * Math.abs(Math.cos(angle))) / 2;
}

export function directionOf({ ux, uy }: PathSegment): number {
  return Math.atan2(uy, ux);
}

export function angleOn(segment: PathSegment, autoRotation: boolean, angle: number): number {
  return normalizeAngle(autoRotation ? directionOf(segment) + angle : angle);
}

/** How far right of the segment's line a label's centre lies, with `gap` between the line and its nearest corner. */
export function shiftBeside(size: Size, segment: PathSegment, angle: number, sign: number, gap: number): number {
  return sign * (gap + halfHeightAt(size, angle - directionOf(segment)));
}

/** The index of the segment that a label belongs to: the nearest, or near a bend the one that it is turned with. */
export function owningSegment(box: OrientedRect, { segments }: Path, autoRotation: boolean, angle: number): number {
  const remoteness = segments.map((segment) => {
    const { x1, y1, ux, uy, length } = segment;
    const along = clamp((box.cx - x1) * ux + (box.cy - y1) * uy, 0, length);
    const turn = box.angle - angleOn(segment, autoRotation, angle);
    return norm(x1 + along * ux - box.cx, y1 + along * uy - box.cy) + box.height * Math.abs(Math.sin(turn));
  });
  return remoteness.indexOf(remoteness.reduce((a, b) => Math.min(a, b)));
}

/** The area in which a label's centre would bring its upright bounds within `gap` of the node. */
export function keepOutArea(node: Rect, size: Size, angle: number, gap = NODE_GAP): Rect {
  return growRect(node, halfHeightAt(size, angle + Math.PI / 2) + gap, halfHeightAt(size, angle) + gap);
}

/** How far `from` must move along (ux, uy) to be out of `area`. */
export function wayOut(area: Rect | undefined, from: Point, ux: number, uy: number): number {
  return area && rectContains(area, from) ? exitDistance(area, from, ux, uy) : 0;
}

/** The rail `shift` to the right of a segment. The first and last give up to half their length to clear the nodes. */
export function railBeside(
  size: Size,
  { source, target }: EdgeGeometry,
  { segments }: Path,
  index: number,
  { angle, shift, nodeGap }: { angle: number; shift: number; nodeGap?: number },
): Rail {
  const { x1, y1, ux, uy, length } = segments[index];
  const at = (along: number): Point => ({ x: x1 - shift * uy + along * ux, y: y1 + shift * ux + along * uy });
  const inset = (node: Rect | undefined, along: number, sign: number): number =>
    Math.min(wayOut(node && keepOutArea(node, size, angle, nodeGap), at(along), sign * ux, sign * uy), length / 2);
  const start = index === 0 ? inset(source, 0, 1) : 0;
  const end = index === segments.length - 1 ? inset(target, length, -1) : 0;
  return { ...at(start), ux, uy, length: length - start - end, angle };
}

/** The rail with `distance` between the path and the label's box: positive is right, and 0 is centred on the path. */
export function railAtDistance(
  size: Size,
  edge: EdgeGeometry,
  path: Path,
  index: number,
  { angle, distance }: { angle: number; distance: number },
): Rail {
  const shift = shiftBeside(size, path.segments[index], angle, Math.sign(distance), Math.abs(distance));
  return railBeside(size, edge, path, index, { angle, shift });
}

/** Like yEd's smart model, gives 1 px of travel to a rail that the end nodes have left none. */
export function withSomeTravel(rail: Rail, segment: PathSegment): Rail {
  return rail.length === 0 && segment.length > 0 ? { ...rail, length: 1 } : rail;
}

export function boxOnRail({ width, height }: Size, rail: Rail, ratio: number, overshoot = 0): OrientedRect {
  const along = ratio * rail.length + overshoot;
  return { cx: rail.x + along * rail.ux, cy: rail.y + along * rail.uy, width, height, angle: rail.angle };
}

export function boxOnRails<Row>(size: Size, rails: Rails<Row>, parameter: Row & SegmentPosition): OrientedRect {
  const { path } = rails;
  const { segment, ratio, overshoot } = parameter;
  const count = path.segments.length;
  const index =
    segment === 'center' ? path.indexAt(path.length / 2) : clamp(segment < 0 ? segment + count : segment, 0, count - 1);
  return boxOnRail(size, rails.at(index, parameter), ratio, overshoot);
}

/** The length along the rail's line, from its start, that is level with (x, y). */
export function alongRail(rail: Rail, x: number, y: number): number {
  return (x - rail.x) * rail.ux + (y - rail.y) * rail.uy;
}

/** The ratio of the rail's point nearest to (x, y). */
export function ratioOnRail(rail: Rail, x: number, y: number): number {
  return rail.length > 0 ? clamp(alongRail(rail, x, y) / rail.length, 0, 1) : 0.5;
}

/** The position whose centre is nearest to that of `box`. Of equally near ones, that whose angle is nearest. */
export function nearestOnRails<Row>(
  box: OrientedRect,
  rails: Rails<Row>,
  rowsAt: (segment: PathSegment) => readonly Row[],
): Row & SegmentPosition {
  let least = Infinity;
  let best!: Row & SegmentPosition;
  rails.path.segments.forEach((segment, index) => {
    for (const row of rowsAt(segment)) {
      const rail = rails.at(index, row);
      const ratio = ratioOnRail(rail, box.cx, box.cy);
      const { cx, cy, angle } = boxOnRail(box, rail, ratio);
      const turn = angle - box.angle;
      // A box that was flipped upright is the same box, so a half turn counts for little.
      const miss = norm(cx - box.cx, cy - box.cy) + 1e-7 * (4 * Math.abs(Math.sin(turn)) - Math.cos(turn));
      if (miss < least - ROUNDING) {
        least = miss;
        best = { ...positionAt(rails.path, index, ratio), ...row };
      }
    }
  });
  return best;
}
