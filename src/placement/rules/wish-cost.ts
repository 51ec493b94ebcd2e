// How far a position is from what was asked for. Costs here are before priority.
import type { Box } from '../../geometry/box';
import { normalizeAngle } from '../../geometry/scalar';
import { sideSign } from '../../models/options';
import type { Form } from '../world/forms';
import { type EdgeLabel, isOfEdge, type Label } from '../world/label';
import type { Findings } from './findings';
import { wantedGap } from './gaps';
import { hidesLines, MOST_OFF_CENTRE } from './own-edge';
import * as PRICE from './prices';

/** Labels pay for each pixel from their place as if their edge were no shorter than this, and end labels no longer. */
const SHORTEST_SCALE = 20;
const LONGEST_END_SCALE = 120;

/** A move of up to this many pixels is a short one. */
const SHORT_MOVE = 40;

/** The cost of the place along the edge and of the distance from it. */
export function placeCost(label: Label, box: Box, { foot, gap, side, along }: Readonly<Findings>): number {
  if (!isOfEdge(label)) {
    // Inside its node, a label is best in the place that its model lists first, which is the first one tried.
    if (side === 0) return 0;
    const isOblique = Math.abs(Math.sin(4 * along)) > 1e-3;
    const obliqueCost = isOblique ? label.preferences.weights.side * PRICE.oblique : 0;
    return (
      alongCost(label, turnFromWanted(label, along)) +
      obliqueCost +
      distanceCost(label, Math.abs(gap - wantedGap(label)))
    );
  }
  // Past an end the nearest point stops moving, but the label does not.
  const isAtEnd = foot.along === 0 || foot.along >= label.owner.path.length;
  const past = isAtEnd ? (box.cx - foot.x) * foot.segment.ux + (box.cy - foot.y) * foot.segment.uy : 0;
  const across = side === 0 ? foot.distance : Math.abs(gap - wantedGap(label));
  return alongCost(label, Math.abs(foot.along + past - label.wanted)) + distanceCost(label, across);
}

function turnFromWanted({ wanted }: Label, bearing: number): number {
  return Math.abs(normalizeAngle(bearing - wanted));
}

/** The cost of being `away` from the wanted place: pixels along the edge, or radians round the node. */
export function alongCost({ owner, end, preferences }: Label, away: number): number {
  if (owner.kind === 'node') {
    const price = namesASide(preferences) ? 2 * PRICE.unwantedSide : PRICE.farSide;
    return away < 1e-3 ? 0 : preferences.weights.side * (PRICE.deviation + (price * away) / Math.PI);
  }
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
export function sideCost({ preferences, owner }: EdgeLabel, sign: number, ux: number, uy: number): number {
  const { side, strictSide, weights } = preferences;
  if (side === 'beside' ? sign === 0 : sign !== sideSign(side, ux, uy)) {
    const price = side === 'beside' ? PRICE.onEdge : PRICE.unwantedSide;
    if (strictSide) return weights.side * price + PRICE.forbidden;
    return weights.side * (side === 'on' ? price + unusualCost(owner, sign, ux, uy) : price);
  }
  return side === 'beside' ? weights.side * unusualCost(owner, sign, ux, uy) : 0;
}

/** Like edges get like sides: outside a curve, else above a flat edge and right of a steep one. */
function unusualCost({ outerSide, isLoop }: EdgeLabel['owner'], sign: number, ux: number, uy: number): number {
  // The line between flat and steep is well away from the level, upright and diagonal edges that diagrams are full of.
  const usual = outerSide || (ux + 0.4 * uy > 0 ? -1 : 1);
  return sign === usual ? 0 : isLoop ? PRICE.insideLoop : PRICE.unusualSide;
}

/** The cost of the side that an inspection found. A label that must be on its edge must be centred on it too. */
export function foundSideCost(label: Label, { foot, side, along }: Readonly<Findings>): number {
  const { strictSide, side: wanted } = label.preferences;
  if (!isOfEdge(label)) {
    const isOnOtherSide = side !== 0 && turnFromWanted(label, along) > Math.PI / 4 + 1e-3;
    return strictSide && namesASide(label.preferences) && isOnOtherSide ? PRICE.forbidden : 0;
  }
  const isOffCentre = strictSide && wanted === 'on' && side === 0 && foot.distance > MOST_OFF_CENTRE;
  return isOffCentre ? PRICE.forbidden : sideCost(label, side, foot.segment.ux, foot.segment.uy);
}

function namesASide({ side }: Label['preferences']): boolean {
  return side !== 'on' && side !== 'beside';
}

/** The cost of other line breaks, and of a turn that was allowed but not asked for. */
export function formCost({ preferences, spec }: Label, form: Form, isTurned: boolean): number {
  const isOptionalTurn = isTurned && preferences.rotate === 'auto' && !spec.model;
  return PRICE.extraLine * form.extraLines + (isOptionalTurn ? PRICE.turned : 0);
}

/** The cost of moving so many `pixels` from where a host put the label. */
export function hostMovementCost({ preferences, owner }: Label, pixels: number): number {
  // Round a node, one place means the same as another.
  const away = owner.kind === 'node' ? pixels / 2 : pixels;
  const short = Math.min(away, SHORT_MOVE);
  const price = PRICE.hostMovement + PRICE.shortMovePerPixel * short + PRICE.longMovePerPixel * (away - short);
  return preferences.weights.movement * price;
}

/** The cost of leaving the side that a host chose. Among labels that are all on their edges, one beside it looks lost. */
export function changedSideCost(label: Label, from: number): number {
  return label.preferences.weights.movement * (from === 0 && hidesLines(label) ? PRICE.leftItsEdge : PRICE.changedSide);
}
