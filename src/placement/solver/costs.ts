import { Box } from '../../geometry/box';
import { isVisible, type Position, setBox } from '../candidates/position';
import { ignoredBy } from '../rules/flaws';
import * as PRICE from '../rules/prices';
import type { Label } from '../world/label';
import { Crowding } from './crowding';
import type { Labeling, LabelState } from './labeling';
import { type CostFunction, Rater } from './rater';

/** What a rated position adds to the cost of a labeling. It must not outlive an edit. */
export class Costs {
  readonly rater: Rater;
  readonly crowding: Crowding;
  /** The flaws that count for the position that was looked at last, with those that other labels cause. */
  flaws = 0;
  readonly #box = new Box();

  constructor(
    readonly labeling: Labeling,
    ownCost?: CostFunction,
  ) {
    this.rater = new Rater(labeling, ownCost);
    this.crowding = new Crowding(labeling);
  }

  /** Given where the other labels are. The label may be at the position now or not. It includes no toll. */
  costAt(state: LabelState, position: Position): number {
    const { freedom, label } = state;
    this.flaws = position.flaws;
    if (!isVisible(position)) return (position as Position).cost;
    const isHome = freedom.kind === 'kept' && position === freedom.home;
    const box = position === state.position ? state.box : setBox(this.#box, position);
    const cost = position.cost + this.crowding.costOf(state, box, position, isHome);
    this.flaws =
      ((position.flaws & ~(isHome ? freedom.excused : 0)) | this.crowding.flaws) & ~ignoredBy(label.preferences);
    return cost;
  }
}

/** The cost of leaving a position of ours. */
export function tollOf({ preferences }: Label): number {
  return PRICE.movement * preferences.weights.movement * preferences.priority;
}
