// What counts as a defect or a blemish, in pixels. The solver avoids what the check reports.
import type { Box } from '../geometry/box';
import { distanceToPoint } from '../geometry/distance';
import { overlapsSegment } from '../geometry/overlap';
import type { Path } from '../geometry/path';
import type { Rect } from '../geometry/types';
import type { Arrows, Near } from '../scene/types';

/** A label's box shrinks by this much on each side before it is tested for overlap. */
export const TOLERANCE = 0.5;

/** A label further than this from its edge is detached. */
export const MOST_GAP = 16;

/** An edge that runs through its label further than this from the centre grazes it. */
export const MOST_OFF_CENTRE = 3;

/** A label with less air than this round it is cramped. Between two labels, each has its own. */
export const LEAST_AIR = 1.5;

/** A label on its edge and this near to the target end sits on the tip. */
export const TIP_REACH = 6;

export const ARROW_LENGTH = 8;
export const ARROW_HALF_WIDTH = 3.5;

/** An end label within this of its end is at home there, even on a short edge. */
const END_REACH = 40;

/** Whether the path runs through the box. A box too thin for the tolerance need only touch it. */
export function isOnEdge(box: Box, { segments }: Path): boolean {
  const grow = Math.min(box.halfWidth, box.halfHeight) > TOLERANCE ? -TOLERANCE : 1e-9;
  return segments.some((segment) => overlapsSegment(box, segment, grow));
}

/** Whether an end label, whose centre is level with the length `along`, has left its end. */
export function isAstray(box: Box, path: Path, near: Near, along: number): boolean {
  if (near === 'center') return false;
  const away = near === 'source' ? along : path.length - along;
  if (away <= path.length / 4) return false;
  const end = path.pointAt(near === 'source' ? 0 : path.length);
  return away > path.length / 2 || distanceToPoint(box, end.x, end.y) > END_REACH;
}

/** How far the box reaches past `bounds`, beyond the tolerance. Not positive for a box within them. */
export function overhang(box: Box, { x, y, width, height }: Rect): number {
  return Math.max(x - box.minX, y - box.minY, box.maxX - x - width, box.maxY - y - height) - TOLERANCE;
}

export function hasArrowhead({ arrows }: { arrows: Arrows }, end: 'source' | 'target'): boolean {
  return arrows === 'both' || arrows === end;
}
