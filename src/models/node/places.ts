import type { Point } from '../../geometry/types';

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
