// The nine places of a box, which the exterior and the interior model share.
import { norm } from '../../geometry/scalar';
import type { OrientedRect, Point } from '../../geometry/types';
import type { Candidate } from '../types';

export type ExteriorPosition =
  'right' | 'top-right' | 'bottom-right' | 'top' | 'bottom' | 'left' | 'top-left' | 'bottom-left';

export type InteriorPosition = ExteriorPosition | 'center';

/** In the order in which they are usually preferred. */
export const EXTERIOR_POSITIONS: readonly ExteriorPosition[] = [
  'right',
  'top-right',
  'bottom-right',
  'top',
  'bottom',
  'left',
  'top-left',
  'bottom-left',
];

/** Each of x and y is -1, 0 or 1. */
export function directionOf(position: InteriorPosition): Point {
  return {
    x: Number(position.endsWith('right')) - Number(position.endsWith('left')),
    y: Number(position.startsWith('bottom')) - Number(position.startsWith('top')),
  };
}

/** There is at least one candidate. */
export function nearestParameter<P>(candidates: Candidate<P>[], { cx, cy }: OrientedRect): P {
  const miss = ({ box }: Candidate<P>): number => norm(box.cx - cx, box.cy - cy);
  return candidates.reduce((best, other) => (miss(other) < miss(best) ? other : best)).parameter;
}
