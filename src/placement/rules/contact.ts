// When a label counts as touching something.
import type { Box } from '../../geometry/box';
import { extentsMeet } from '../../geometry/extent';
import { overlapsBox, overlapsSegment } from '../../geometry/overlap';
import type { Extent, Rect } from '../../geometry/types';
import { expandSides } from '../../measure/text-options';
import type { Label } from '../world/label';
import type { Area, Line } from '../world/obstacles';

/** A label's box shrinks by this much on each side before it is tested for overlap. In pixels. */
export const TOLERANCE = 0.5;

/** A label with less air than this round it is cramped. In pixels. */
export const LEAST_AIR = 1.5;

/** A label with just its clearance has enough, whatever the rounding. */
export const ROUNDING = 0.01;

export function covers(box: Box, area: Area): boolean {
  // An overlap of just the tolerance counts, whatever the rounding.
  return area.shape.overlaps(box, 1e-9 - TOLERANCE);
}

export function isCrossedBy(box: Box, line: Line): boolean {
  return overlapsSegment(box, line.segment, -TOLERANCE);
}

export function labelsOverlap(a: Box, b: Box): boolean {
  return boxesMeet(a, b, -TOLERANCE, -TOLERANCE);
}

export function isCrampedBy(box: Box, otherLabel: Box): boolean {
  return boxesMeet(box, otherLabel, LEAST_AIR, -TOLERANCE);
}

/** Whether the boxes overlap once each has grown by its own margin. */
export function boxesMeet(a: Box, b: Box, growA: number, growB: number): boolean {
  // Most labels are upright, and then their bounds are the whole answer.
  const areBounds =
    a.sin === 0 &&
    b.sin === 0 &&
    !a.pieces &&
    !b.pieces &&
    Math.min(a.halfWidth, a.halfHeight, b.halfWidth, b.halfHeight) > TOLERANCE;
  return areBounds ? extentsMeet(a, b, growA + growB) : overlapsBox(a, b, growA, growB);
}

/** How far the box reaches past `bounds`, beyond the tolerance. Not positive for a box within them. */
export function overhangOf(box: Box, { x, y, width, height }: Rect): number {
  return Math.max(x - box.minX, y - box.minY, box.maxX - x - width, box.maxY - y - height) - TOLERANCE;
}

/** The share of the first bounds that the second cover. */
export function coveredShare(box: Extent, other: Extent): number {
  const width = Math.min(box.maxX, other.maxX) - Math.max(box.minX, other.minX);
  const height = Math.min(box.maxY, other.maxY) - Math.max(box.minY, other.minY);
  return (width * height) / ((box.maxX - box.minX) * (box.maxY - box.minY) + 1);
}

/** A line of text leaves about this much of its box empty, in pixels: beside the letters, and above and below them. */
const SIDE_BEARING = 1;
const HALF_LEADING = 2;

/** Sets `ink` to the part of a label's box that its letters fill. It is at least half as wide and as high as the box. */
export function setInk(ink: Box, { spec }: Label, box: Box): Box {
  const [top, right, bottom, left] = expandSides(spec.textOptions.padding);
  const width = Math.max(2 * (box.halfWidth - SIDE_BEARING - Math.min(left, right)), box.halfWidth);
  const height = Math.max(2 * (box.halfHeight - HALF_LEADING - Math.min(top, bottom)), box.halfHeight);
  return ink.set(box.cx, box.cy, width, height, box.angle);
}
