// The positions across an edge that a label with no named model may take, in classes from best to last resort.
import { EdgePathLabelModel } from '../models/path';
import { COST } from './costs';
import type { Plan } from './effort';
import { distanceCost } from './rating';
import { MOST_OFF_CENTRE } from './rules';
import type { Wishes } from './wishes';

/** One setting of the path model: beside the edge at a distance, or on it at an offset to the right. */
export class Lane {
  #model: EdgePathLabelModel | undefined;

  constructor(
    readonly side: 'on' | 'left' | 'right',
    readonly pixels: number,
    readonly turn: boolean,
  ) {}

  get model(): EdgePathLabelModel {
    const across = this.side === 'on' ? { offset: this.pixels } : { distance: this.pixels };
    const sides = this.side === 'on' ? (['on'] as const) : (['left', 'right'] as const);
    this.#model ??= new EdgePathLabelModel({ ...across, autoRotation: this.turn, sides });
    return this.#model;
  }
}

export type LaneClass = {
  lanes: Lane[];
  /** No candidate of the class costs much less. */
  floor: number;
  /** The class holds the candidates whose defects cost at least `from` and less than `to`. */
  from: number;
  to: number;
  /** It uses only every so many of the places along the edge. */
  stride: number;
};

/** Defects that are weighted down to under this cost are searched with the clean positions. */
export const CLEAN = 0.6 * COST.crossed;
const UNCOVERED = 0.9 * COST.covering;

/** Pixels past the greatest proper distance, for a label that would otherwise be unreadable. */
const FAR = [6, 18, 34];

export function laneClassesOf(wishes: Wishes, plan: Plan, turn: boolean): LaneClass[] {
  const { distance, mostGap } = wishes;
  const beside = (gaps: number[]): Lane[] =>
    gaps.flatMap((gap) => [new Lane('left', gap, turn), new Lane('right', gap, turn)]);
  const on = (offsets: number[]): Lane[] =>
    offsets.flatMap((offset) => [new Lane('on', -offset, turn), new Lane('on', offset, turn)]);
  const others = plan.distances.filter((gap) => gap !== distance);
  const nearest = Math.min(...others.map((gap) => Math.abs(gap - distance)), MOST_OFF_CENTRE);
  const asked = [...beside([distance]), new Lane('on', 0, turn)];
  const close = [...beside(others), ...on([MOST_OFF_CENTRE - 0.1])];
  const straddling = on(plan.straddles);
  const far = beside(FAR.map((gap) => mostGap + gap));
  return [
    { lanes: asked, floor: 0, from: 0, to: CLEAN, stride: 1 },
    { lanes: close, floor: distanceCost(wishes, nearest), from: 0, to: CLEAN, stride: 1 },
    { lanes: straddling, floor: COST.grazed, from: 0, to: CLEAN, stride: 1 },
    { lanes: asked, floor: COST.crossed + 6, from: CLEAN, to: UNCOVERED, stride: 2 },
    { lanes: close, floor: COST.crossed + 26, from: CLEAN, to: UNCOVERED, stride: 2 },
    { lanes: far, floor: COST.detached + 20, from: CLEAN, to: UNCOVERED, stride: 3 },
    { lanes: [...asked, ...beside([mostGap - 0.5])], floor: UNCOVERED, from: UNCOVERED, to: Infinity, stride: 2 },
  ].filter(({ lanes }) => lanes.length > 0);
}
