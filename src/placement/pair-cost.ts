import type { Box } from '../geometry/box';
import { extentsMeet } from '../geometry/extent';
import { overlapsBox } from '../geometry/overlap';
import * as COST from './costs';
import type { Label } from './label';
import { CRAMPED_SHARE, coveredShare } from './rating';
import { TOLERANCE } from './rules';

export function labelsOverlap(a: Box, b: Box): boolean {
  return meet(a, b, -TOLERANCE, -TOLERANCE);
}

/** Whether the boxes overlap once each has grown by its own margin. */
function meet(a: Box, b: Box, growA: number, growB: number): boolean {
  // Most labels are upright, and then their bounds are the whole answer.
  const areBounds =
    a.sin === 0 && b.sin === 0 && Math.min(a.halfWidth, a.halfHeight, b.halfWidth, b.halfHeight) > TOLERANCE;
  return areBounds ? extentsMeet(a, b, growA + growB) : overlapsBox(a, b, growA, growB);
}

/** The least that an overlap of the two costs. */
export function overlapCost({ wishes: a }: Label, { wishes: b }: Label): number {
  return COST.overlapping * (a.priority * a.weights.label + b.priority * b.weights.label);
}

/** What `label` at `box`, which is or is not its home, and `other` where it now is cost each other. Symmetric. */
export function pairCost(label: Label, box: Box, atHome: boolean, other: Label): number {
  const a = label.wishes;
  const b = other.wishes;
  if (!meet(box, other.box, a.clearance - 0.01, b.clearance - 0.01)) return 0;
  if (labelsOverlap(box, other.box)) {
    const wasSo = atHome && other.position === other.home;
    if ((label.guarded || other.guarded) && !wasSo) return COST.worsening;
    const depth = (coveredShare(box, other.box) + coveredShare(other.box, box)) / 2;
    return overlapCost(label, other) * (1 + (depth * COST.depth) / COST.overlapping);
  }
  const cramped = meet(box, other.box, a.clearance * CRAMPED_SHARE, b.clearance * CRAMPED_SHARE);
  return (cramped ? COST.cramped : COST.tight) * (airWeight(label) + airWeight(other));
}

/** A label that does not mind overlapping others does not mind being near them. */
function airWeight({ wishes: { priority, weights } }: Label): number {
  return priority * weights.clearance * Math.min(weights.label, 1);
}
