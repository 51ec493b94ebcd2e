// The positions across an edge that a label with no named model may take, in classes from best to last resort.
import type { Box } from '../geometry/box';
import type { SideOptions } from '../models/options';
import { EdgePathLabelModel } from '../models/path';
import type { Station } from '../models/path-station';
import * as COST from './costs';
import type { Plan } from './effort';
import { MOST_OFF_CENTRE } from './rules';
import type { Wishes } from './wishes';

/** One setting of the path model: at a distance right (1) or left (-1) of the edge, or on it (0) at an offset. */
export class Lane {
  #model: EdgePathLabelModel | undefined;

  constructor(
    readonly sign: number,
    readonly pixels: number,
    readonly turn: boolean,
  ) {}

  place(station: Station): Box {
    return this.sign === 0 ? station.shift(this.pixels) : station.beside(this.sign, this.pixels);
  }

  get model(): EdgePathLabelModel {
    const across: SideOptions =
      this.sign === 0 ? { offset: this.pixels } : { distance: this.pixels, sides: ['left', 'right'] };
    this.#model ??= new EdgePathLabelModel({ ...across, autoRotation: this.turn });
    return this.#model;
  }
}

export type LaneClass = {
  lanes: Lane[];
  turn: boolean;
  /** No candidate of the class costs much less. */
  floor: number;
  /** The class holds the candidates whose defects cost at least `from` and less than `to`. */
  from: number;
  to: number;
  /** It uses every so many of the places along the edge. Infinity is the wanted place alone. */
  stride: number;
};

/** Defects that are weighted down to under this cost are searched with the clean positions. */
export const CLEAN = 0.6 * COST.crossed;
export const UNCOVERED = 0.9 * COST.covering;

/** The length of the list that `laneClassesOf` returns. */
export const LANE_CLASSES = 6;

export function laneClassesOf({ distance, mostGap }: Wishes, plan: Plan, turn: boolean): LaneClass[] {
  const beside = (gaps: number[]): Lane[] => gaps.flatMap((gap) => [new Lane(-1, gap, turn), new Lane(1, gap, turn)]);
  const on = (offsets: number[]): Lane[] => offsets.flatMap((by) => [new Lane(0, -by, turn), new Lane(0, by, turn)]);
  const besides = (gaps: number[]): Lane[] => beside(gaps.filter((gap) => gap !== distance));
  const asked = [...beside([distance]), new Lane(0, 0, turn)];
  const close = [...asked, ...besides(plan.distances), ...on([MOST_OFF_CENTRE - 0.1])];
  const roomy = [...asked, ...besides(plan.crossedDistances)];
  const far = beside(plan.farDistances.map((gap) => mostGap + gap));
  const [crossed, detached, unreadable] = plan.strides;
  return [
    { turn, from: 0, to: CLEAN, lanes: asked, floor: 0, stride: Infinity },
    { turn, from: 0, to: CLEAN, lanes: close, floor: COST.nudge, stride: 1 },
    { turn, from: 0, to: CLEAN, lanes: on(plan.straddles), floor: COST.grazed, stride: 1 },
    { turn, from: CLEAN, to: UNCOVERED, lanes: roomy, floor: COST.crossed + 4, stride: crossed },
    { turn, from: CLEAN, to: UNCOVERED, lanes: far, floor: COST.detached, stride: detached },
    { turn, from: 0, to: Infinity, lanes: asked, floor: UNCOVERED, stride: unreadable },
  ];
}
