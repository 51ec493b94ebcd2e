// The geometry of yEd's older models, whose labels are never turned and step aside along one axis of the screen.
import type { PathSegment } from '../geometry/path';
import type { Point, Size } from '../geometry/types';
import { sideSign } from './options';
import type { Rail } from './rail';

/** Head is left of a steep segment and above a flat one, whichever way it runs; tail is right or below. */
export type SliderPosition = 'center' | 'left' | 'right' | 'head' | 'tail';

/** How far the path stays from the end nodes' boxes, in pixels. */
export const NODE_BORDER_DISTANCE = 9.125;

/** Between a label's box and each end of its segment, in pixels. */
const BEND_GAP = 1;

/**
 * The move from a line along the unit vector (ux, uy) that leaves `gap` between the line and the label's nearest
 * corner. It is horizontal if the line is steeper than the label's diagonal, else vertical.
 */
export function stepAside(
  { width, height }: Size,
  ux: number,
  uy: number,
  position: SliderPosition,
  gap: number,
): Point {
  if (position === 'center') return { x: 0, y: 0 };
  const steep = Math.abs(uy) * width > Math.abs(ux) * height || ux === 0;
  // A move right or down goes to the right of travel when this is positive.
  const facing = steep ? -uy : ux;
  const sign = position === 'head' ? -1 : position === 'tail' ? 1 : sideSign(position, ux, uy) * Math.sign(facing);
  const move = sign * ((width * Math.abs(uy) + height * Math.abs(ux)) / Math.abs(2 * facing) + gap) + 0;
  return steep ? { x: move, y: 0 } : { x: 0, y: move };
}

/** The label never covers a bend. A segment with no room for it holds it at its middle. */
export function uprightRail(size: Size, segment: PathSegment, position: SliderPosition, gap: number): Rail {
  const { x1, y1, ux, uy, length } = segment;
  const inset = Math.min(
    (size.width / 2 + BEND_GAP) / Math.abs(ux),
    (size.height / 2 + BEND_GAP) / Math.abs(uy),
    length / 2,
  );
  const { x, y } = stepAside(size, ux, uy, position, gap);
  return { x: x1 + inset * ux + x, y: y1 + inset * uy + y, ux, uy, length: length - 2 * inset, angle: 0 };
}
