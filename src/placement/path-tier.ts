import { Box } from '../geometry/box';
import { Station } from '../models/path-station';
import { COST } from './costs';
import type { Drawing } from './drawing';
import type { Form, Label, Position } from './label';
import type { Lane, LaneClass } from './lanes';
import type { Line } from './obstacle-index';
import { parameterOf } from './path-position';
import { TOLERANCE } from './rules';
import { Tier } from './tier';
import { alongCost, distanceCost, sideCost } from './wish-cost';

// A key holds a station, a group and a lane.
const STATION_SHIFT = 8;
const GROUP_SHIFT = 4;
const INDEX_MASK = 15;

const station = /* @__PURE__ */ new Station();
const core = /* @__PURE__ */ new Box();

/** Candidates of the path model: a class of lanes, at stations that spread both ways from the wanted place. */
export class PathTier extends Tier {
  /** Stations are numbered from the wanted place; this one and its negative come next. */
  #step = 0;
  /** Whether a crossing is enough to put a candidate out of the tier. */
  readonly #uncrossed: boolean;
  /** The last line found to cross a box, ahead of the wanted place and behind it. */
  #ahead: Line | undefined;
  #behind: Line | undefined;

  constructor(
    drawing: Drawing,
    label: Label,
    form: Form,
    surcharge: number,
    readonly laneClass: LaneClass,
  ) {
    super(drawing, label, form, surcharge, laneClass);
    const { weights, priority } = label.wishes;
    this.#uncrossed = Math.min(weights.edge, weights.border) * COST.crossed >= laneClass.to;
    this.nextFloor = (laneClass.floor + surcharge) * priority;
  }

  extend(): void {
    const { label, laneClass } = this;
    const more = this.#visit(this.#step);
    const moreBehind = this.#step > 0 && this.#visit(-this.#step);
    if (!(more || moreBehind) || this.#step + laneClass.stride > 4 * this.drawing.plan.stations) {
      this.nextFloor = Infinity;
      return;
    }
    this.#step += laneClass.stride;
    const away = alongCost(label, this.#offsetOf(this.#step));
    this.nextFloor = (laneClass.floor + this.surcharge + away) * label.wishes.priority;
  }

  protected locate(key: number): Box | undefined {
    const step = key >> STATION_SHIFT;
    this.#moveTo(step);
    const box = this.#laneOf(key).place(station);
    return this.#uncrossed && this.#isCrossed(box, step) ? undefined : box;
  }

  protected describe(key: number): Pick<Position, 'model' | 'parameter'> {
    const { model, side } = this.#laneOf(key);
    return {
      model,
      parameter: parameterOf(this.label, this.label.wanted + this.#offsetOf(key >> STATION_SHIFT), side),
    };
  }

  #laneOf(key: number): Lane {
    return this.laneClass.groups[(key >> GROUP_SHIFT) & INDEX_MASK][key & INDEX_MASK];
  }

  /** Pixels from the wanted place. Round an end label the stations start close together, and spread to the middle. */
  #offsetOf(step: number): number {
    const { stations, spacing } = this.drawing.plan;
    const even = Math.max(this.label.route.path.length / (2 * stations), spacing);
    return step * (this.label.end ? spacing + (even - spacing) * (step / stations) ** 2 : even);
  }

  #moveTo(step: number): void {
    const { route, wanted } = this.label;
    station.set(route.path, wanted + this.#offsetOf(step), this.form, 0, this.laneClass.turn);
  }

  /** Lists the lanes at a station. Returns false for one too far past the end of the edge. */
  #visit(step: number): boolean {
    const { label, form } = this;
    const { wishes } = label;
    const { groups } = this.laneClass;
    const along = label.wanted + this.#offsetOf(step);
    // A wide label beside a slanted edge touches it with a corner, while its centre is well past the end.
    const overshoot = (form.width + form.height) / 4;
    if (along < -overshoot || along > label.route.path.length + overshoot) return false;
    this.#moveTo(step);
    const reach = station.box.reach(-station.uy, station.ux);
    for (let g = 0; g < groups.length; g++) {
      const lanes = groups[g];
      const isOn = lanes[0].side === 'on';
      // Further off centre than its own reach, the label would not be on the edge.
      let first = 0;
      let last = lanes.length - 1;
      while (isOn && first <= last && lanes[first].pixels < -reach) first++;
      while (isOn && first <= last && lanes[last].pixels > reach) last--;
      if (first > last || (this.#uncrossed && this.#areAllCrossed(lanes[first], lanes[last], step))) continue;
      for (let i = first; i <= last; i++) {
        const away = Math.abs(isOn ? lanes[i].pixels : lanes[i].pixels - wishes.distance);
        const key = (step << STATION_SHIFT) | (g << GROUP_SHIFT) | i;
        this.list(key, sideCost(wishes, isOn) + distanceCost(wishes, away));
      }
    }
    return true;
  }

  /** Whether a line crosses the part that the boxes of two lanes share, and with it every lane between them. */
  #areAllCrossed(first: Lane, last: Lane, step: number): boolean {
    const box = first.place(station);
    const across = first.side === 'left' ? first.pixels - last.pixels : last.pixels - first.pixels;
    const dx = -across * station.uy;
    const dy = across * station.ux;
    const width = 2 * box.halfWidth - Math.abs(dx * box.cos + dy * box.sin);
    const height = 2 * box.halfHeight - Math.abs(dy * box.cos - dx * box.sin);
    if (width < 2 * TOLERANCE || height < 2 * TOLERANCE) return false;
    return this.#isCrossed(core.set(box.cx + dx / 2, box.cy + dy / 2, width, height, box.angle), step);
  }

  #isCrossed(box: Box, step: number): boolean {
    const line = this.drawing.rater.findCrossing(this.label, box, step < 0 ? this.#behind : this.#ahead);
    if (line && step < 0) this.#behind = line;
    else if (line) this.#ahead = line;
    return line !== undefined;
  }
}
