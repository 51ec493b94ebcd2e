import type { Near } from '../../scene/types';

/** A label that the app draws within this share of the edge's length from an end belongs to that end. */
const END_SHARE = 0.25;

export function nearAt(share: number): Near {
  if (share < END_SHARE) return 'source';
  return share > 1 - END_SHARE ? 'target' : 'center';
}
