import { describe, fail } from '../../errors';
import { Box } from '../../geometry/box';
import { norm } from '../../geometry/scalar';
import type { OrientedRect } from '../../geometry/types';
import { isVisible, type Position, setBox } from '../candidates/position';
import type { Findings } from '../rules/findings';
import { flawCost } from '../rules/flaw-cost';
import { FORBIDDEN, MISREAD, ON_ARROWHEAD } from '../rules/flaws';
import { Inspector } from '../rules/inspector';
import * as PRICE from '../rules/prices';
import { changedSideCost, formCost, foundSideCost, hostMovementCost, placeCost } from '../rules/wish-cost';
import type { Form } from '../world/forms';
import type { Label } from '../world/label';
import type { Labeling, LabelState } from './labeling';

/**
 * A cost of the caller's own for putting a label at `box`: 0 or more, or Infinity to forbid it. `edge` or `node` is the id of
 * the label's owner. For scale, a crossing
 * edge costs 130 and an overlap 1,000. It must give the same answer each time that it is asked.
 */
export type CostFunction = (box: OrientedRect, label: { id: string; edge?: string; node?: string }) => number;

/** Adds up what a position costs, leaving other labels out. It must not outlive an edit. */
export class Rater {
  readonly inspector: Inspector;
  // Of the box that was rated last.
  flaws = 0;
  side = 0;
  leader: Position['leader'];
  readonly #box = new Box();

  constructor(
    readonly labeling: Labeling,
    readonly ownCost: CostFunction | undefined,
  ) {
    this.inspector = new Inspector(labeling.world);
  }

  /** Sets the cost and flaws of a position that the search did not find, or whose surroundings have changed. */
  rate(state: LabelState, position: Position): Position {
    if (!isVisible(position)) return position;
    const isHome = state.freedom.kind === 'kept' && position === state.freedom.home;
    this.describe(position, this.costOf(state, setBox(this.#box, position), position.form, isHome));
    if (position === state.position) this.labeling.redrawLeader(state);
    return position;
  }

  /** Gives a position what was found out about the box that was rated last, whose cost that was. */
  describe(position: Position, cost: number): Position {
    position.cost = cost;
    position.flaws = this.flaws;
    position.side = this.side;
    position.leader = this.leader;
    return position;
  }

  /** With the label's priority. A label that a host placed pays for how far it moves, and others for their wishes. */
  costOf(state: LabelState, box: Box, form: Form, isHome: boolean): number {
    return this.#costOf(state, box, form, isHome, this.inspector.inspect(state.label, box));
  }

  /** The same for a new position, but Infinity, and no other flaw, for one that is misread. `mayLead` is as for the inspector. */
  costUnlessMisread(state: LabelState, box: Box, form: Form, mayLead: boolean): number {
    const findings = this.inspector.inspectUnlessMisread(state.label, box, mayLead);
    if (findings) return this.#costOf(state, box, form, false, findings);
    this.flaws = MISREAD;
    return Infinity;
  }

  #costOf({ label, freedom }: LabelState, box: Box, form: Form, isHome: boolean, findings: Readonly<Findings>): number {
    const excused = isHome && freedom.kind === 'kept' ? freedom.excused : 0;
    const side = foundSideCost(label, findings);
    let cost = flawCost(label, findings, findings.flaws & ~excused) + side;
    cost += formCost(label, form, Math.abs(box.sin) > 1e-9);
    if (form.bend && !box.pieces) cost += PRICE.unbent;
    if (freedom.kind !== 'kept') {
      cost += placeCost(label, box, findings);
    } else if (!isHome) {
      const { home } = freedom;
      cost += hostMovementCost(label, norm(box.cx - home.cx, box.cy - home.cy));
      if (findings.side !== home.side) cost += changedSideCost(label, home.side);
      if (findings.flaws & ON_ARROWHEAD) cost += PRICE.ontoArrowhead * label.preferences.weights.arrowhead;
    }
    const own = this.ownCost ? askCaller(this.ownCost, label, box) : 0;
    this.flaws = findings.flaws | (Math.max(side, own) >= PRICE.forbidden ? FORBIDDEN : 0);
    this.side = findings.side;
    this.leader = findings.leader;
    return (cost + own) * label.preferences.priority;
  }
}

function askCaller(ownCost: CostFunction, { spec, owner }: Label, box: Box): number {
  const cost: unknown = ownCost(box.toRect(), { id: spec.id, [owner.kind]: owner.id });
  if (typeof cost === 'number' && cost >= 0) return Math.min(cost, PRICE.forbidden);
  return fail(`options.cost() for label ${describe(spec.id)}`, cost, 'a number of at least 0');
}
