import { Box, copyBox } from '../geometry/box';
import type { Extent } from '../geometry/types';
import { Station } from '../models/path-station';
import * as COST from './costs';
import type { Drawing } from './drawing';
import type { Form, Label, Position } from './label';
import { CLEAN, type Lane, type LaneClass } from './lanes';
import { bitsBelow, MOST_LANES, MOST_STATIONS, Rails, type StationSets } from './rails';
import { TOLERANCE } from './rules';
import { Tier } from './tier';
import { alongCost, distanceCost, sideCost } from './wish-cost';

// Only one tier is walked at a time, so all share these.
const station = /* @__PURE__ */ new Station();
const rails = /* @__PURE__ */ new Rails();
const shape = /* @__PURE__ */ new Box();
const blocked = /* @__PURE__ */ new Box();
/** The candidates that this walk has not skipped, and the least that each lane costs. */
const walk: StationSets = [];
const laneCosts = /* @__PURE__ */ new Float64Array(MOST_LANES);

/** A key is a ring, which is the number of steps from the wanted place, and an index into `StationSets`. */
const INDEX_BITS = 6;
const INDEX_MASK = (1 << INDEX_BITS) - 1;

/** A class begins with the three lanes that were asked for. One of more than seven lanes may thin out the rest. */
const ASKED_LANES = 3;
const MOST_FULL_LANES = 7;
const EVEN_STATIONS = 0x15555555;

/** Rectangles that lie inside an ellipse, as shares of its size. */
const INSIDE_ELLIPSE = [
  [1, 0],
  [0.7, 0.7],
  [0, 1],
];
const WHOLE = [[1, 1]];

/** Candidates of the path model: a class of lanes, at stations that spread both ways from the wanted place. */
export class PathTier extends Tier {
  readonly persistence = this.drawing.plan.persistence[this.range.to === CLEAN ? 0 : this.range.from ? 1 : 2];
  /** The candidates that the rater has not ruled out. */
  readonly #sets: StationSets;
  /** Pixels between stations. */
  readonly #step: number = Number.NaN;
  readonly #onRails: boolean;
  /** The steps from the wanted place that `station` is set to. */
  #stationAt = 0;
  /** How many of the label's culprits this tier has struck out. */
  #struck = 0;

  constructor(
    drawing: Drawing,
    label: Label,
    form: Form,
    surcharge: number,
    readonly laneClass: LaneClass,
  ) {
    super(drawing, label, form, surcharge, laneClass);
    const { wanted, end } = label;
    const { length, segments } = label.route.path;
    const { lanes, stride } = laneClass;
    const { plan } = drawing;
    this.#onRails = segments.length === 1 && stride < Infinity;
    const stations = this.#onRails || end ? plan.railStations : plan.stations;
    // A wide label beside a slanted edge touches it with a corner, while its centre is well past the end.
    const overshoot = (form.width + form.height) / 4;
    const span = end ? length / 3 : Math.max(wanted, length - wanted) + overshoot;
    this.#step = Math.max(span / stations, plan.spacing);
    let pattern = stride === 1 ? -1 : 1;
    for (let ring = stride; ring > 1 && ring <= MOST_STATIONS; ring += stride) pattern |= 1 << ring;
    const ahead = pattern & stationsWithin((length - wanted + overshoot) / this.#step);
    const behind = pattern & stationsWithin((wanted + overshoot) / this.#step) & ~1;
    this.#sets = new Array(2 * lanes.length);
    // Off rails each candidate takes a test of its own, so below the finest plan the extra lanes share out the stations.
    const thins = !this.#onRails && stations < MOST_STATIONS && lanes.length > MOST_FULL_LANES;
    for (let i = 0; i < this.#sets.length; i++) {
      const extra = (i >> 1) - ASKED_LANES;
      const share = thins && extra >= 0 ? (EVEN_STATIONS << ((extra >> 1) & 1)) | 1 : -1;
      this.#sets[i] = (i & 1 ? behind : ahead) & share;
    }
  }

  open(): void {
    const { label, laneClass } = this;
    const { wishes } = label;
    this.#moveTo(0);
    copyBox(shape, station.box);
    rails.x = station.x;
    rails.y = station.y;
    rails.ux = station.ux;
    rails.uy = station.uy;
    rails.step = this.#step;
    rails.setLanes(laneClass.lanes, shape.reach(-station.uy, station.ux));
    for (let i = 0; i < laneClass.lanes.length; i++) {
      const { sign, pixels } = laneClass.lanes[i];
      const away = Math.abs(sign === 0 ? pixels : pixels - wishes.distance);
      laneCosts[i] = (sideCost(wishes, sign === 0) + distanceCost(wishes, away)) * wishes.priority;
      // Further off centre than its own reach, the label would not be on the edge.
      const isOff = sign === 0 && away > (this.#onRails ? rails.reach : Math.max(shape.halfWidth, shape.halfHeight));
      if (isOff) this.#sets[2 * i] = this.#sets[2 * i + 1] = 0;
      walk[2 * i] = this.#sets[2 * i];
      walk[2 * i + 1] = this.#sets[2 * i + 1];
    }
    if (this.range.to === CLEAN) this.#strikeCulprits();
  }

  next(limit: number, box: Box): boolean {
    const { label } = this;
    const sets = this.#sets;
    for (;;) {
      let left = 0;
      for (let i = 0; i < sets.length; i++) left |= walk[i] & sets[i];
      if (left === 0) return false;
      const bit = left & -left;
      const ring = 31 - Math.clz32(bit);
      const floor =
        (this.laneClass.floor + this.surcharge + alongCost(label, ring * this.#step)) * label.wishes.priority;
      if (floor >= limit) return false;
      let index = 0;
      while ((walk[index] & sets[index] & bit) === 0) index++;
      this.bound = floor + laneCosts[index >> 1];
      // The rest of a lane that is too dear here is dearer still.
      walk[index] = this.bound < limit ? walk[index] ^ bit : 0;
      if (this.bound >= limit) continue;
      if (!this.recall((ring << INDEX_BITS) | index, box)) this.#locate(box);
      if (this.bound < limit) return true;
    }
  }

  override skipOverlapping(first: Extent, second: Extent): void {
    if (!this.#onRails || shape.sin !== 0) return;
    // Each of two labels has its own tolerance.
    blocked.minX = Math.max(first.minX, second.minX) + TOLERANCE;
    blocked.minY = Math.max(first.minY, second.minY) + TOLERANCE;
    blocked.maxX = Math.min(first.maxX, second.maxX) - TOLERANCE;
    blocked.maxY = Math.min(first.maxY, second.maxY) - TOLERANCE;
    rails.strikeExtent(walk, shape, blocked);
  }

  positionAt({ cx, cy, angle }: Box): Position {
    const { label, form } = this;
    const lane = this.#lane();
    const along = label.wanted + this.#station() * this.#step;
    return { cx, cy, angle, form, origin: { lane, along }, cost: 0, flaws: 0 };
  }

  protected override discard(): void {
    const sets = this.#sets;
    sets[this.key & INDEX_MASK] &= ~(1 << (this.key >> INDEX_BITS));
    const { line, area } = this.drawing.rater;
    if (line) {
      this.label.culprits ??= [];
      this.label.culprits.push(line);
      this.#strikeCulprits();
    } else if (this.#onRails && area && !area.polygon && shape.sin === 0) {
      const { minX, minY, maxX, maxY } = area;
      for (const [across, down] of area.area?.shape === 'ellipse' ? INSIDE_ELLIPSE : WHOLE) {
        blocked.set((minX + maxX) / 2, (minY + maxY) / 2, across * (maxX - minX), down * (maxY - minY), 0);
        rails.strikeExtent(sets, shape, blocked);
      }
    }
  }

  #strikeCulprits(): void {
    const { culprits, wishes } = this.label;
    if (!this.#onRails || !culprits) return;
    const { edge, border, ambiguity } = wishes.weights;
    const { to } = this.range;
    for (; this.#struck < culprits.length; this.#struck++) {
      const line = culprits[this.#struck];
      const isEdge = line.owner.route !== undefined;
      if ((isEdge ? edge : border) * COST.crossed < to) continue;
      rails.strikeLine(this.#sets, shape, line, isEdge && ambiguity * COST.ambiguous >= to);
    }
  }

  #lane(): Lane {
    return this.laneClass.lanes[(this.key & INDEX_MASK) >> 1];
  }

  /** The steps from the wanted place: positive ahead, negative behind. */
  #station(): number {
    return this.key & 1 ? -(this.key >> INDEX_BITS) : this.key >> INDEX_BITS;
  }

  #moveTo(steps: number): void {
    const { route, wanted } = this.label;
    station.set(route.path, wanted + steps * this.#step, this.form, 0, this.laneClass.turn);
    this.#stationAt = steps;
  }

  #locate(box: Box): void {
    const steps = this.#station();
    if (this.#onRails) {
      const along = steps * this.#step;
      const offset = rails.offsets[(this.key & INDEX_MASK) >> 1];
      const { x, y, ux, uy } = rails;
      box.set(
        x + along * ux - offset * uy,
        y + along * uy + offset * ux,
        this.form.width,
        this.form.height,
        shape.angle,
      );
      return;
    }
    if (steps !== this.#stationAt) this.#moveTo(steps);
    copyBox(box, this.#lane().place(station));
  }
}

function stationsWithin(steps: number): number {
  return bitsBelow(1 + Math.min(Math.floor(steps + 1e-9), MOST_STATIONS));
}
