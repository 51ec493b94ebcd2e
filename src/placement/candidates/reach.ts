import { norm } from '../../geometry/scalar';
import { mostGap } from '../rules/own-edge';
import { RIVAL_RANGE } from '../rules/ownership';
import type { Label } from '../world/label';

/** A label with no other place may be this many pixels further from its edge than is proper. */
export const FAR_RANGE = 32;

/** Nothing further than this from a label's edge, in pixels, touches or competes with one of its candidates. */
export function influenceOf(label: Label): number {
  let diagonal = 0;
  for (const { width, height } of label.forms) diagonal = Math.max(diagonal, norm(width, height));
  return diagonal + mostGap(label) + FAR_RANGE + RIVAL_RANGE;
}
