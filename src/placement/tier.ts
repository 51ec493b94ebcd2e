import type { Box } from '../geometry/box';
import type { Extent } from '../geometry/types';
import type { Drawing } from './drawing';
import { type Form, type Label, type Position, setBox } from './label';

/** A tier holds the candidates whose defects cost at least `from` and less than `to`. */
export type DefectRange = { from: number; to: number };

/**
 * One class of a label's candidates, to be walked about cheapest first. A candidate gets its box and its rating only
 * when a walk reaches it, and most labels never need more than their first three. Costs include the label's priority.
 */
export abstract class Tier {
  /** The candidate that the walk is at, and the least that it can cost. */
  protected key = 0;
  bound = 0.5;
  /** That candidate, if it has been rated. */
  rated: Position | undefined;
  /** A walk that has found a place looks at this many more candidates. */
  abstract readonly persistence: number;
  #ratings: Map<number, Position> | undefined;

  constructor(
    readonly drawing: Drawing,
    readonly label: Label,
    readonly form: Form,
    /** Added to the cost of each candidate, before priority. */
    readonly surcharge: number,
    readonly range: DefectRange,
  ) {}

  /** Starts a walk. */
  abstract open(): void;

  /** Goes to the next candidate that may cost under `limit`, and sets `box` to it. Returns false at the end. */
  abstract next(limit: number, box: Box): boolean;

  /** Lets this walk skip the candidates whose bounds overlap both extents, if the tier can tell which those are. */
  skipOverlapping(_first: Extent, _second: Extent): void {}

  /** Gives the current candidate, at `box`, its cost. Returns nothing if it belongs to another tier. */
  rate(box: Box): Position | undefined {
    const { label, range } = this;
    const { rater } = this.drawing;
    const rating = rater.rate(label, box, range.to);
    if (rating === Infinity || rater.defects < range.from) {
      this.discard(box);
      return undefined;
    }
    const position = this.positionAt(box);
    position.cost = (rating + this.surcharge) * label.wishes.priority;
    position.flaws = rater.flaws;
    this.#ratings ??= new Map();
    this.#ratings.set(this.key, position);
    return position;
  }

  /** The current candidate, at `box`, not yet rated. */
  abstract positionAt(box: Box): Position;

  /** Takes the current candidate, which the rater has just turned down, out of all later walks. */
  protected discard(_box: Box): void {}

  /** Makes `key` the current candidate. Returns whether it has been rated, and in that case sets `box` to it. */
  protected recall(key: number, box: Box): boolean {
    this.key = key;
    this.rated = this.#ratings?.get(key);
    if (!this.rated) return false;
    this.bound = this.rated.cost;
    setBox(box, this.rated);
    return true;
  }
}
