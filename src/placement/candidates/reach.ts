import { norm } from '../../geometry/scalar';
import { mostGap } from '../rules/gaps';
import { LONGEST_LEADER } from '../rules/leaders';
import { RIVAL_RANGE } from '../rules/ownership';
import type { Label } from '../world/label';

/** A label with no other place may be this many pixels further from its edge than is proper, or twice that from its node. */
export const FAR_RANGE = 32;

/** The widest gap that the search tries. */
export function widestGap(label: Label): number {
  const far = mostGap(label) + (label.owner.kind === 'node' ? 2 : 1) * FAR_RANGE;
  return label.preferences.leader === 'auto' ? Math.max(far, LONGEST_LEADER) : far;
}

/** Nothing further than this from a label's owner, in pixels, touches or competes with one of its candidates. */
export function influenceOf(label: Label): number {
  let diagonal = 0;
  for (const { width, height } of label.forms) diagonal = Math.max(diagonal, norm(width, height));
  return diagonal + widestGap(label) + RIVAL_RANGE;
}
