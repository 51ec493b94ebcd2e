// How far a position is from what was asked for. Costs here are before priority.
import type { Box } from '../../geometry/box';
import { sideSign } from '../../models/options';
import type { Form } from '../world/forms';
import type { Label } from '../world/label';
import type { Findings } from './findings';
import { hidesLines, MOST_OFF_CENTRE, wantedGap } from './own-edge';
import * as PRICE from './prices';

/** Labels pay for each pixel from their place as if their edge were no shorter than this, and end labels no longer. */
const SHORTEST_SCALE = 20;
const LONGEST_END_SCALE = 120;

/** A move of up to this many pixels is a short one. */
const SHORT_MOVE = 40;

/** The cost of the place along the edge and of the distance from it. */
export function placeCost(label: Label, box: Box, { foot, gap, side }: Readonly<Findings>): number {
  // Past an end the nearest point stops moving, but the label does not.
  const isAtEnd = foot.along === 0 || foot.along >= label.owner.path.length;
  const past = isAtEnd ? (box.cx - foot.x) * foot.segment.ux + (box.cy - foot.y) * foot.segment.uy : 0;
  const across = side === 0 ? foot.distance : Math.abs(gap - wantedGap(label));
  return alongCost(label, Math.abs(foot.along + past - label.wanted)) + distanceCost(label, across);
}

/** The cost of being `away` pixels along the edge from the wanted place. */
export function alongCost({ owner, end, preferences }: Label, away: number): number {
  if (away < 0.5) return 0;
  const { length } = owner.path;
  const scale = Math.max(end ? Math.min(length, LONGEST_END_SCALE) : length, SHORTEST_SCALE);
  return preferences.weights.along * (PRICE.deviation + (PRICE.along * away) / scale);
}

/** The cost of being `away` pixels from the wanted distance, or off centre on the edge. */
export function distanceCost({ preferences }: Label, away: number): number {
  return away < 0.05 ? 0 : preferences.weights.distance * (PRICE.deviation + PRICE.distance * away);
}

/** The cost of being on the edge (0), or right (1) or left (-1) of it, where it runs along the unit vector (ux, uy). */
export function sideCost({ preferences, owner }: Label, sign: number, ux: number, uy: number): number {
  const { side, strictSide, weights } = preferences;
  if (side === 'beside' ? sign === 0 : sign !== sideSign(side, ux, uy)) {
    const price = side === 'beside' ? PRICE.onEdge : PRICE.unwantedSide;
    if (strictSide) return weights.side * price + PRICE.forbidden;
    return weights.side * (side === 'on' ? price + unusualCost(owner, sign, ux, uy) : price);
  }
  return side === 'beside' ? weights.side * unusualCost(owner, sign, ux, uy) : 0;
}

/** Like edges get like sides: outside a curve, else above a flat edge and right of a steep one. */
function unusualCost({ outerSide, isLoop }: Label['owner'], sign: number, ux: number, uy: number): number {
  // The line between flat and steep is well away from the level, upright and diagonal edges that diagrams are full of.
  const usual = outerSide || (ux + 0.4 * uy > 0 ? -1 : 1);
  return sign === usual ? 0 : isLoop ? PRICE.insideLoop : PRICE.unusualSide;
}

/** The cost of the side that an inspection found. A label that must be on its edge must be centred on it too. */
export function foundSideCost(label: Label, { foot, side }: Readonly<Findings>): number {
  const { strictSide, side: wanted } = label.preferences;
  const isOffCentre = strictSide && wanted === 'on' && side === 0 && foot.distance > MOST_OFF_CENTRE;
  return isOffCentre ? PRICE.forbidden : sideCost(label, side, foot.segment.ux, foot.segment.uy);
}

/** The cost of other line breaks, and of a turn that was allowed but not asked for. */
export function formCost({ preferences, spec }: Label, form: Form, isTurned: boolean): number {
  const isOptionalTurn = isTurned && preferences.rotate === 'auto' && !spec.model;
  return PRICE.extraLine * form.extraLines + (isOptionalTurn ? PRICE.turned : 0);
}

/** The cost of moving `away` pixels from where a host put the label. */
export function hostMovementCost({ preferences }: Label, away: number): number {
  const short = Math.min(away, SHORT_MOVE);
  const price = PRICE.hostMovement + PRICE.shortMovePerPixel * short + PRICE.longMovePerPixel * (away - short);
  return preferences.weights.movement * price;
}

/** The cost of leaving the side that a host chose. Among labels that are all on their edges, one beside it looks lost. */
export function changedSideCost(label: Label, from: number): number {
  return label.preferences.weights.movement * (from === 0 && hidesLines(label) ? PRICE.leftItsEdge : PRICE.changedSide);
}
