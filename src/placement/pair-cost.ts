import type { Box } from '../geometry/box';
import { overlapsBox } from '../geometry/overlap';
import { COST } from './costs';
import type { Label } from './label';
import { CRAMPED_SHARE, coveredShare } from './rating';
import { TOLERANCE } from './rules';

export function labelsOverlap(a: Box, b: Box): boolean {
  return overlapsBox(a, b, -TOLERANCE, -TOLERANCE);
}

/** What `label` at `box`, which is or is not its home, and `other` where it now is cost each other. Symmetric. */
export function pairCost(label: Label, box: Box, atHome: boolean, other: Label): number {
  const a = label.wishes;
  const b = other.wishes;
  if (!overlapsBox(box, other.box, a.clearance - 0.01, b.clearance - 0.01)) return 0;
  if (labelsOverlap(box, other.box)) {
    const wasSo = atHome && other.position === other.home;
    if ((label.guarded || other.guarded) && !wasSo) return COST.forbidden;
    const depth = (COST.depth * (coveredShare(box, other.box) + coveredShare(other.box, box))) / 2;
    return (COST.overlapping + depth) * (a.priority * a.weights.label + b.priority * b.weights.label);
  }
  const cramped = overlapsBox(box, other.box, a.clearance * CRAMPED_SHARE, b.clearance * CRAMPED_SHARE);
  return (cramped ? COST.cramped : COST.tight) * (airWeight(label) + airWeight(other));
}

/** A label that does not mind overlapping others does not mind being near them. */
function airWeight({ wishes: { priority, weights } }: Label): number {
  return priority * weights.clearance * Math.min(weights.label, 1);
}
