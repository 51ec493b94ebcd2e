import type { Box } from '../geometry/box';
import { emptyExtent, extend } from '../geometry/extent';
import { parameterAt } from '../models/path';
import { Station } from '../models/path-station';
import type { Drawing } from './drawing';
import type { Form, Label, Position } from './label';
import type { Lane, LaneClass } from './lanes';
import { alongCost } from './rating';
import type { Surroundings } from './surroundings';
import { Tier } from './tier';

const station = /* @__PURE__ */ new Station();

/** Candidates of the path model: a class of lanes, at stations that spread both ways from the wanted place. */
export class PathTier extends Tier {
  /** Stations are numbered from the wanted place; this one and its negative come next. */
  #step = 0;

  constructor(
    drawing: Drawing,
    label: Label,
    form: Form,
    stretches: Surroundings[],
    readonly laneClass: LaneClass,
    readonly surcharge: number,
  ) {
    super(drawing, label, form, stretches);
    this.nextFloor = (laneClass.floor + surcharge) * label.wishes.priority;
  }

  extend(): void {
    const { label, laneClass } = this;
    const more = this.#visit(this.#step);
    const moreBehind = this.#step > 0 && this.#visit(-this.#step);
    this.#step += laneClass.stride;
    const away = alongCost(label, this.#offsetOf(this.#step));
    const isDone = !(more || moreBehind) || this.#step > 4 * this.drawing.plan.stations;
    this.nextFloor = isDone ? Infinity : (laneClass.floor + this.surcharge + away) * label.wishes.priority;
  }

  protected describe(key: number): Pick<Position, 'model' | 'parameter'> {
    const { lanes } = this.laneClass;
    const step = Math.floor(key / lanes.length);
    return describeLane(this.label, lanes[key - step * lanes.length], this.label.wanted + this.#offsetOf(step));
  }

  /** Pixels from the wanted place. Round an end label the stations start close together, and spread to the middle. */
  #offsetOf(step: number): number {
    const { stations, spacing } = this.drawing.plan;
    const even = Math.max(this.label.route.path.length / (2 * stations), spacing);
    return step * (this.label.end ? spacing + (even - spacing) * (step / stations) ** 2 : even);
  }

  /** Returns false for a station too far past the end of the edge. */
  #visit(step: number): boolean {
    const { label, form } = this;
    const { path } = label.route;
    const { lanes, from, to } = this.laneClass;
    const along = label.wanted + this.#offsetOf(step);
    // A wide label beside a slanted edge touches it with a corner, while its centre is well past the end.
    const overshoot = (form.width + form.height) / 4;
    if (along < -overshoot || along > path.length + overshoot) return false;
    const stretch = this.stretchAt(along);
    station.set(path, along, form, 0, lanes[0].turn);
    const reach = station.box.reach(-station.uy, station.ux);
    if (step === 0 && this.laneClass.floor === 0) {
      const across = emptyExtent();
      extend(across, station.shift(reach + label.wishes.distance + 1));
      extend(across, station.shift(-reach - label.wishes.distance - 1));
      this.stretches[stretch].cover(across);
    }
    for (let i = 0; i < lanes.length; i++) {
      const lane = lanes[i];
      if (lane.side === 'on' && Math.abs(lane.pixels) > reach) continue;
      this.offer(placeInLane(lane), stretch, step * lanes.length + i, this.surcharge, from, to);
    }
    return true;
  }
}

function placeInLane({ side, pixels }: Lane): Box {
  return side === 'on' ? station.shift(pixels) : station.beside(side === 'right' ? 1 : -1, pixels);
}

/** An end label keeps its pixels from its end when the edge changes; any other keeps its share of the length. */
function describeLane(label: Label, { model, side }: Lane, along: number): Pick<Position, 'model' | 'parameter'> {
  const { path } = label.route;
  if (!label.end) return { model, parameter: parameterAt(path, along, side) };
  return {
    model,
    parameter: label.end === 'source' ? { fromSource: along, side } : { fromTarget: path.length - along, side },
  };
}

/** The label in `lane` at its wanted place, not yet rated. */
export function wantedPosition(label: Label, lane: Lane): Position {
  const [form] = label.forms;
  station.set(label.route.path, label.wanted, form, 0, lane.turn);
  const { cx, cy, angle } = placeInLane(lane);
  const { model, parameter } = describeLane(label, lane, label.wanted);
  return { cx, cy, angle, form, model, parameter, cost: 0, flaws: 0 };
}
