import { type EdgeLabel, isOfEdge, type Label } from '../world/label';
import type { Findings } from './findings';
import * as FLAW from './flaws';
import { mostGap } from './gaps';
import * as PRICE from './prices';

/** A label may hide this share of its edge for free, or a third as much of a loop. */
const FREE_TO_HIDE = 0.45;

/** What `flaws`, which are all or some of those in `findings`, cost the label before its priority. */
export function flawCost(label: Label, findings: Readonly<Findings>, flaws: number): number {
  const { weights } = label.preferences;
  // A label that does not mind being crossed does not mind the doubt that comes of it.
  const doubt = weights.ambiguity * (findings.flaws & FLAW.CROSSED && isOfEdge(label) ? Math.min(weights.edge, 1) : 1);
  let cost = doubt * PRICE.rival * findings.rivalry;
  if (findings.side === 0 && isOfEdge(label)) cost += hidingCost(label, findings.hiddenShare);
  if (flaws === 0) return cost;
  if (flaws & FLAW.ON_AREA) {
    const weight = Math.max(flaws & FLAW.ON_NODE ? weights.node : 0, flaws & FLAW.ON_OBSTACLE ? weights.obstacle : 0);
    cost += weight * (PRICE.covered + PRICE.deepOnArea * findings.coveredShare);
  }
  if (flaws & FLAW.OUT_OF_BOUNDS) {
    cost += weights.bounds * (PRICE.outOfBounds + PRICE.outOfBoundsPerPixel * findings.overhang);
  }
  if (flaws & FLAW.MISREAD) cost += doubt * PRICE.misread;
  if (flaws & FLAW.STRUCK) cost += PRICE.struck;
  if (flaws & FLAW.DETACHED) cost += PRICE.detached + PRICE.detachedPerPixel * (findings.gap - mostGap(label));
  if (flaws & FLAW.ASTRAY) cost += PRICE.astray;
  if (flaws & FLAW.CROSSED) cost += weights.edge * (PRICE.crossed + PRICE.furtherCrossing * (findings.crossings - 1));
  if (flaws & FLAW.ON_BORDER) cost += weights.border * PRICE.crossed;
  if (flaws & FLAW.LED) {
    cost +=
      PRICE.leader + PRICE.leaderPerPixel * findings.leaderLength + PRICE.leaderCrossing * findings.leaderCrossings;
  }
  if (flaws & FLAW.ON_STROKE) cost += weights.edge * PRICE.onStroke;
  if (flaws & FLAW.BY_TRUNK) cost += weights.ambiguity * PRICE.byTrunk;
  if (flaws & FLAW.GRAZED) cost += PRICE.grazed;
  if (flaws & FLAW.ON_ARROWHEAD) cost += weights.arrowhead * PRICE.onArrowhead;
  if (flaws & FLAW.TIGHT) cost += weights.clearance * airCost(flaws);
  return cost;
}

/** The least that being misread costs the label. */
export function leastMisreadCost({ preferences: { weights } }: Label): number {
  return weights.ambiguity * Math.min(weights.edge, 1) * PRICE.misread;
}

/** For a label that has less air than its clearance. */
export function airCost(flaws: number): number {
  return flaws & FLAW.CRAMPED ? PRICE.tight + PRICE.cramped : PRICE.tight;
}

function hidingCost({ owner: { isLoop } }: EdgeLabel, share: number): number {
  const free = isLoop ? FREE_TO_HIDE / 3 : FREE_TO_HIDE;
  const excess = Math.max(share - free, 0) / (1 - free);
  return isLoop ? PRICE.onLoop + PRICE.hiddenLoop * excess * excess : PRICE.hiddenEdge * excess;
}
