import type { Box } from '../geometry/box';
import type { Drawing } from './drawing';
import type { Form, Label, Position } from './label';

// The fields of a candidate in `Tier.data`.
export const FLOOR = 0;
/** An estimate from below until the candidate is rated. Infinity once it is ruled out. */
export const PRICE = 1;
/** The position's flaws once it is rated; before that `UNPLACED`, and then `UNRATED`. */
export const FLAWS = 2;
/** Which of the tier's positions this is, in the tier's own numbering. */
export const KEY = 3;
export const CX = 4;
export const CY = 5;
export const ANGLE = 6;
export const STRIDE = 7;

export const UNPLACED = -2;
export const UNRATED = -1;

/**
 * One class of a label's candidates, about cheapest first. Each is listed, given its box and rated only when a scan
 * gets that far, and most labels never need more than their first three. A candidate's floor is an estimate from below
 * of its own cost and that of all later ones. Costs include the label's priority.
 */
export abstract class Tier {
  /** The candidates so far, `STRIDE` numbers each. */
  readonly data: number[] = [];
  /** The floor of the candidates still to come, or Infinity when there are none. */
  nextFloor = Infinity;

  constructor(
    readonly drawing: Drawing,
    readonly label: Label,
    readonly form: Form,
    /** Added to the cost of each candidate, before priority. */
    readonly surcharge: number,
    /** The tier holds the candidates whose defects cost at least `from` and less than `to`. */
    readonly range: { from: number; to: number },
  ) {}

  /** Lists a few more candidates and raises `nextFloor`. */
  abstract extend(): void;

  /** The box of a candidate, or nothing if it is plain at once that it belongs to another tier. */
  protected abstract locate(key: number): Box | undefined;

  protected abstract describe(key: number): Pick<Position, 'model' | 'parameter' | 'flipped'>;

  /** Sets `box` to the candidate at `offset` in `data`, unless that rules it out. */
  load(offset: number, box: Box): boolean {
    const { data, form } = this;
    if (data[offset + FLAWS] === UNPLACED) {
      const located = this.locate(data[offset + KEY] | 0);
      if (!located) {
        data[offset + PRICE] = Infinity;
        return false;
      }
      data[offset + FLAWS] = UNRATED;
      data[offset + CX] = located.cx;
      data[offset + CY] = located.cy;
      data[offset + ANGLE] = located.angle;
    }
    box.set(data[offset + CX], data[offset + CY], form.width, form.height, data[offset + ANGLE]);
    return true;
  }

  /** Gives the candidate that `box` was loaded with its true price and flaws. */
  rate(offset: number, box: Box): void {
    const { data, label, range } = this;
    const { rater } = this.drawing;
    const rating = rater.rate(label, box, range.to);
    data[offset + PRICE] = rater.defects < range.from ? Infinity : (rating + this.surcharge) * label.wishes.priority;
    data[offset + FLAWS] = rater.flaws;
  }

  positionAt(offset: number): Position {
    const { data, form } = this;
    const { model, parameter, flipped } = this.describe(data[offset + KEY] | 0);
    const cost = data[offset + PRICE];
    const flaws = data[offset + FLAWS] | 0;
    const angle = data[offset + ANGLE];
    return { cx: data[offset + CX], cy: data[offset + CY], angle, form, model, parameter, cost, flaws, flipped };
  }

  /** `above` is how much more than the floor the candidate costs at least, before priority. */
  protected list(key: number, above: number): void {
    this.data.push(this.nextFloor, this.nextFloor + above * this.label.wishes.priority, UNPLACED, key, 0, 0, 0);
  }
}
