import { describe } from '../errors';
import { readArray, readObject } from '../fields';
import type { Box } from '../geometry/box';
import type { EdgeLabelModel } from '../models/types';
import { readLabelBox } from '../scene/read-layout';
import type { Drawing } from './drawing';
import { type Form, type Label, type Position, setBox } from './label';
import { Tier } from './tier';
import { alongCost } from './wish-cost';

const MOST_CANDIDATES = 100_000;

/** The candidates of a named model, nearest to the wanted place first. */
export class ModelTier extends Tier {
  readonly persistence = Infinity;
  readonly #offers: { position: Position; floor: number }[];

  constructor(drawing: Drawing, label: Label, form: Form, model: EdgeLabelModel) {
    super(drawing, label, form, form.cost, { from: 0, to: Infinity });
    const { path, geometry } = label.route;
    const field = `getCandidates() for label ${describe(label.source.id)}`;
    const given = model.getCandidates({ width: form.width, height: form.height }, geometry);
    const positions = Array.from(readArray(given, field, MOST_CANDIDATES), (candidate) => {
      const { box, parameter } = readObject(candidate, `a result of ${field}`);
      return positionOf(form, model, parameter, box, `${field}: box`);
    });
    if (positions.length === 0) positions.push(positionFor(label, form, model, model.createDefaultParameter()));
    this.#offers = positions
      .map((position) => {
        const away = Math.abs(path.nearestPoint(position.cx, position.cy).along - label.wanted);
        return { position, floor: (form.cost + alongCost(label, away)) * label.wishes.priority };
      })
      .sort((a, b) => a.floor - b.floor);
  }

  open(): void {
    this.key = -1;
  }

  next(limit: number, box: Box): boolean {
    for (let key = this.key + 1; this.#offers[key]?.floor < limit; key++) {
      this.bound = this.#offers[key].floor;
      if (!this.recall(key, box)) setBox(box, this.#offers[key].position);
      if (this.bound < limit) return true;
    }
    return false;
  }

  positionAt(): Position {
    return this.#offers[this.key].position;
  }
}

/** Where `model` puts the label for a parameter, not yet rated. */
export function positionFor(label: Label, form: Form, model: EdgeLabelModel, parameter: unknown): Position {
  const geometry = model.getGeometry({ width: form.width, height: form.height }, label.route.geometry, parameter);
  return positionOf(form, model, parameter, geometry, 'getGeometry()');
}

/** A user's model is checked like any other input, so that no NaN gets into a layout. */
function positionOf(form: Form, model: EdgeLabelModel, parameter: unknown, geometry: unknown, field: string): Position {
  const { cx, cy, angle } = readLabelBox(geometry, field);
  const flipped = readObject(geometry, field).flipped === true;
  return { cx, cy, angle, form, origin: { model, parameter, flipped }, cost: 0, flaws: 0 };
}
