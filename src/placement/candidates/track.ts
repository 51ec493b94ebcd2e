import type { Form } from '../world/forms';
import type { Label } from '../world/label';
import type { Aim } from './aim';
import type { Outcome } from './closed-stations';
import type { Density, Pass } from './passes';
import type { CandidateSink } from './sink';

/** One label in one form, turned with its edge or not, and whom its candidates are for. */
export type Request<L extends Label = Label> = {
  readonly label: L;
  readonly aim: Aim;
  readonly sink: CandidateSink;
  /** The collisions that do not count for this label, or that the drawing cannot have. */
  readonly harmless: number;
  form: Form;
  turn: boolean;
};

/**
 * Station k, of up to `count` each way, is `step * k + growth * k⁴` from the aim: evenly spaced at first, and then further
 * apart. Those outside `min` to `max` are left out. `extra` are stations that this spacing would miss.
 */
export type Spread = { count: number; step: number; growth: number; min: number; max: number; extra?: number[] };

/** Where a label's stations are, and what there is at each: along an edge, in pixels, or round a node, in radians. */
export interface Track<L extends Label = Label> {
  spreadOf(request: Request<L>, density: Density, pass: Pass, stride: number): Spread;
  /** Offers the one position that the label wants most, whatever is there. */
  offerWanted(request: Request<L>): void;
  /** `bound` is the least that a candidate of this pass costs at the station `along`. */
  offerAll(request: Request<L>, pass: Pass, along: number, bound: number): Outcome;
}
