// How far a position is from what was asked for. Costs here are before priority.
import type { Box } from '../geometry/box';
import type { NearestPoint } from '../geometry/path';
import { sideSign } from '../models/options';
import * as COST from './costs';
import type { Label } from './label';
import { MOST_OFF_CENTRE } from './rules';
import type { Wishes } from './wishes';

/** End labels pay for each pixel from their place as if their edge were no longer than this. */
const END_SCALE = 120;

/** The cost of being `away` pixels along the edge from the wanted place. */
export function alongCost(label: Label, away: number): number {
  if (away < 0.5) return 0;
  const { length } = label.route.path;
  const scale = Math.max(label.end ? Math.min(length, END_SCALE) : length, 20);
  return label.wishes.weights.along * (COST.nudge + (COST.along * away) / scale);
}

/** The cost of being `away` pixels from the wanted distance, or off centre on the edge. */
export function distanceCost(wishes: Wishes, away: number): number {
  return away < 0.05 ? 0 : wishes.weights.distance * (COST.otherDistance + COST.distance * away);
}

/** The least that being on the edge, or else beside it, costs. */
export function sideCost({ side, weights }: Wishes, isOn: boolean): number {
  if (isOn === (side === 'on')) return 0;
  return weights.side * (side === 'beside' ? COST.onEdge : COST.unwantedSide);
}

/** `foot` is the point of the label's edge nearest to the centre of `box`, and `gap` their distance. */
export function wishCost(label: Label, box: Box, foot: NearestPoint, gap: number, isOn: boolean): number {
  const { wishes, route } = label;
  const { side, weights } = wishes;
  const { ux, uy } = route.path.segments[route.path.indexAt(foot.along)];
  const dx = box.cx - foot.x;
  const dy = box.cy - foot.y;
  // Past an end the nearest point stops moving, but the label does not.
  const past = foot.along === 0 || foot.along >= route.path.length ? dx * ux + dy * uy : 0;
  let cost = alongCost(label, Math.abs(foot.along + past - label.wanted)) + sideCost(wishes, isOn);
  cost += distanceCost(wishes, isOn ? foot.distance : Math.abs(gap - wishes.distance));
  let obeys = isOn ? side === 'on' && foot.distance <= MOST_OFF_CENTRE : side !== 'on';
  if (!isOn) {
    const sign = dy * ux - dx * uy > 0 ? 1 : -1;
    if (side === 'beside' || side === 'on') {
      // Like edges get like sides: outside a curve, else above a flat edge and right of a steep one.
      const usual = route.outerSide || (ux + 0.4 * uy > 0 ? -1 : 1);
      if (sign !== usual) cost += weights.side * (route.isLoop ? COST.insideLoop : COST.otherSide);
    } else if (sign !== sideSign(side, ux, uy)) {
      obeys = false;
      cost += weights.side * COST.unwantedSide;
    }
  }
  return wishes.strictSide && !obeys ? cost + COST.forbidden : cost;
}
