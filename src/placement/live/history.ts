import type { OrientedRect, Point } from '../../geometry/types';
import type { Position } from '../candidates/position';
import type { LabelState } from '../solver/labeling';
import type { Taboos } from '../solver/search';

/** For this many updates a label does not go back to a place that it left, so that it cannot flicker during a drag. */
const TABOO_UPDATES = 24;

/** Where labels have been. */
export class History {
  /** The places that labels left, oldest first. They go by id, as a label's state ends with each edit of its edge. */
  #departures: (Point & { id: string; update: number })[] = [];
  /** For each label, the best place that it has had to leave, and what that cost while all was well there. */
  readonly #best = new WeakMap<LabelState, { position: Position; cost: number }>();
  #updates = 0;

  constructor(readonly stateOf: (id: string) => LabelState | undefined) {}

  /** `shown` is where the label was last seen, which differs from `position` if it has followed its edge since. */
  recordDeparture(state: LabelState, position: Position, cost: number, shown?: OrientedRect): void {
    for (const { cx, cy } of shown ? [position, shown] : [position]) {
      this.#departures.push({ id: state.label.spec.id, x: cx, y: cy, update: this.#updates });
    }
    if (cost < (this.#best.get(state)?.cost ?? Infinity)) this.#best.set(state, { position, cost });
  }

  bestPlaceOf(state: LabelState): Position | undefined {
    return this.#best.get(state)?.position;
  }

  /** For the coming update: the places that are taboo, and the labels for which one has just ceased to be. */
  look(): { taboos: Taboos; released: LabelState[] } {
    const taboos = new Map<LabelState, Point[]>();
    const released: LabelState[] = [];
    for (const departure of this.#departures) {
      const state = this.stateOf(departure.id);
      if (!state) continue;
      if (this.#isOver(departure)) released.push(state);
      else taboos.set(state, [...(taboos.get(state) ?? []), departure]);
    }
    return { taboos, released };
  }

  /** Counts an update that has succeeded. */
  advance(): void {
    this.#departures = this.#departures.filter((departure) => !this.#isOver(departure));
    this.#updates++;
  }

  #isOver({ update }: { update: number }): boolean {
    return this.#updates - update >= TABOO_UPDATES;
  }
}
