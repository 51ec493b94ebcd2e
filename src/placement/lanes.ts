// The positions across an edge that a label with no named model may take, in classes from best to last resort.
import type { Box } from '../geometry/box';
import { EdgePathLabelModel } from '../models/path';
import type { Station } from '../models/path-station';
import { COST } from './costs';
import type { Plan } from './effort';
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

  place(station: Station): Box {
    return this.side === 'on'
      ? station.shift(this.pixels)
      : station.beside(this.side === 'right' ? 1 : -1, this.pixels);
  }

  get model(): EdgePathLabelModel {
    const across = this.side === 'on' ? { offset: this.pixels } : { distance: this.pixels };
    const sides = this.side === 'on' ? (['on'] as const) : (['left', 'right'] as const);
    this.#model ??= new EdgePathLabelModel({ ...across, autoRotation: this.turn, sides });
    return this.#model;
  }
}

export type LaneClass = {
  /** Each group lies on one side of the edge, or on it, and is in order across it. */
  groups: Lane[][];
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

/** Pixels past the greatest proper distance, for a label that would otherwise be unreadable. */
const FAR = [8, 28];

export function laneClassesOf({ distance, mostGap }: Wishes, plan: Plan, turn: boolean): LaneClass[] {
  const lanes = (side: Lane['side'], pixels: number[]): Lane[] =>
    [...new Set(pixels)].sort((a, b) => a - b).map((at) => new Lane(side, at, turn));
  const beside = (gaps: number[]): Lane[][] => [lanes('left', gaps), lanes('right', gaps)];
  const asked = [...beside([distance]), lanes('on', [0])];
  const centred = MOST_OFF_CENTRE - 0.1;
  const close = [...beside([distance, ...plan.distances]), lanes('on', [-centred, 0, centred])];
  const straddling = [
    lanes('on', plan.straddles),
    lanes(
      'on',
      plan.straddles.map((offset) => -offset),
    ),
  ];
  const wide = beside([mostGap - 0.5]);
  const clean = { turn, from: 0, to: CLEAN };
  const readable = { turn, from: CLEAN, to: UNCOVERED };
  return [
    { ...clean, groups: asked, floor: 0, stride: Infinity },
    { ...clean, groups: close, floor: COST.nudge, stride: 1 },
    { ...clean, groups: straddling, floor: COST.grazed, stride: plan.strides[0] },
    { ...readable, groups: [...asked, ...wide], floor: COST.crossed + 4, stride: plan.strides[1] },
    { ...readable, groups: beside(FAR.map((gap) => mostGap + gap)), floor: COST.detached, stride: plan.strides[2] },
    { turn, from: 0, to: Infinity, groups: [...asked, ...wide], floor: UNCOVERED, stride: plan.strides[3] },
  ].filter(({ groups }) => groups[0].length > 0);
}
