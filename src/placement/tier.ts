import type { Box } from '../geometry/box';
import type { Drawing } from './drawing';
import type { Form, Label, Position } from './label';
import { marginOf } from './rating';
import { Surroundings } from './surroundings';

// The fields of a candidate in `Tier.data`.
export const FLOOR = 0;
export const PRICE = 1;
export const CX = 2;
export const CY = 3;
export const ANGLE = 4;
export const FLAWS = 5;
export const STRETCH = 6;
/** Which of the tier's positions this is, in the tier's own numbering. */
export const KEY = 7;
export const STRIDE = 8;

/** Candidates share their surroundings over this many pixels of edge, or over this share of a very long one. */
const STRETCH_LENGTH = 240;
const STRETCH_SHARE = 1 / 64;

/**
 * One class of a label's candidates, found lazily and about cheapest first. Most labels never need more than their
 * first three. Each candidate's floor is an estimate from below of its own cost and that of all later ones.
 */
export abstract class Tier {
  /** The candidates so far, `STRIDE` numbers each. Costs include the label's priority. */
  readonly data: number[] = [];
  /** The floor of the candidates still to come, or Infinity when there are none. */
  nextFloor = Infinity;

  constructor(
    readonly drawing: Drawing,
    readonly label: Label,
    readonly form: Form,
    /** Shared by the label's tiers. */
    readonly stretches: Surroundings[],
  ) {}

  /** Rates a few more candidates and raises `nextFloor`. */
  abstract extend(): void;

  protected abstract describe(key: number): Pick<Position, 'model' | 'parameter' | 'flipped'>;

  /** The candidate at `offset` in `data`. */
  positionAt(offset: number): Position {
    const { data, form } = this;
    const { model, parameter, flipped } = this.describe(data[offset + KEY]);
    const cost = data[offset + PRICE];
    const flaws = data[offset + FLAWS] | 0;
    return {
      cx: data[offset + CX],
      cy: data[offset + CY],
      angle: data[offset + ANGLE],
      form,
      model,
      parameter,
      cost,
      flaws,
      flipped,
    };
  }

  /** The index in `stretches` for a length along the edge. */
  protected stretchAt(along: number): number {
    const { route, wanted, wishes } = this.label;
    const step = Math.round((along - wanted) / Math.max(STRETCH_LENGTH, route.path.length * STRETCH_SHARE));
    const index = step > 0 ? 2 * step - 1 : 0 - 2 * step;
    while (this.stretches.length <= index) {
      this.stretches.push(new Surroundings(this.drawing.obstacles, route, marginOf(wishes)));
    }
    return index;
  }

  /** Rates `box`, and keeps it if the cost of its defects is at least `from` and under `to`. */
  protected offer(box: Box, stretch: number, key: number, surcharge: number, from: number, to: number): void {
    const { label } = this;
    const { rater } = this.drawing;
    const rating = rater.rate(label, box, this.stretches[stretch].cover(box), to);
    if (rating === Infinity || rater.defects < from) return;
    const cost = (rating + surcharge) * label.wishes.priority;
    label.least = Math.min(label.least, cost);
    this.data.push(this.nextFloor, cost, box.cx, box.cy, box.angle, rater.flaws, stretch, key);
  }
}
