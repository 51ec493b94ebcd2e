import { describe } from '../../errors';
import { readArray, readObject } from '../../fields';
import { Box } from '../../geometry/box';
import type { NodeGeometry } from '../../models/node/types';
import type { LabelModel } from '../../models/read-model';
import type { EdgeGeometry } from '../../models/types';
import { readLabelBox } from '../../scene/read-layout';
import { formCost } from '../rules/wish-cost';
import type { Form } from '../world/forms';
import type { Label } from '../world/label';
import type { Aim } from './aim';
import { type Position, positionOf, setBox } from './position';
import type { CandidateSink } from './sink';

/** Of one label. */
const MOST_CANDIDATES = 100_000;

/** Of all labels together. Past that, those found so far are dropped, so that a large scene stays small in memory. */
const MOST_REMEMBERED = 200_000;

/** `along` is the length of the edge that the position is level with. */
type Offer = { position: Position; along: number };

/** The candidates of labels that name a model. A model is asked once for each label, as that is slow. */
export class FromModel {
  /** The number of candidates offered so far: the measure of work. */
  offered = 0;
  readonly #offers = new Map<Label, Offer[]>();
  #remembered = 0;
  readonly #box = new Box();

  offerAll(label: Label, model: LabelModel, aim: Aim, sink: CandidateSink): void {
    for (const { position, along } of this.#offersFor(label, model, aim)) {
      const { form, origin } = position;
      const bound = formCost(label, form, false) + aim.costAlong(Math.abs(along - aim.along));
      if (bound >= sink.limit) continue;
      this.offered++;
      sink.offer(setBox(this.#box, position), form, origin, bound);
    }
  }

  /** Nearest to the aim first. */
  #offersFor(label: Label, model: LabelModel, aim: Aim): Offer[] {
    let offers = this.#offers.get(label);
    if (offers) return offers;
    const { owner } = label;
    // A model lists the places at a node in the order that it prefers.
    const alongOf = ({ cx, cy }: Position): number =>
      owner.kind === 'edge' ? owner.path.nearestPoint(cx, cy).along : aim.along;
    offers = label.forms
      .flatMap((form) => candidatesOf(label, form, model))
      .map((position) => ({ position, along: alongOf(position) }))
      .sort((a, b) => Math.abs(a.along - aim.along) - Math.abs(b.along - aim.along));
    this.#remembered += offers.length;
    if (this.#remembered > MOST_REMEMBERED) {
      this.#offers.clear();
      this.#remembered = offers.length;
    }
    this.#offers.set(label, offers);
    return offers;
  }
}

/** At least one: a model that has no candidates gives its default. */
export function candidatesOf(label: Label, form: Form, model: LabelModel): Position[] {
  const field = `getCandidates() for label ${describe(label.spec.id)}`;
  const given = model.getCandidates({ width: form.width, height: form.height }, geometryOf(label));
  const positions = Array.from(readArray(given, field, MOST_CANDIDATES), (candidate) => {
    const { box, parameter } = readObject(candidate, `a result of ${field}`);
    return checkedPosition(form, model, parameter, box, `${field}: box`);
  });
  return positions.length > 0 ? positions : [positionFor(label, form, model, model.createDefaultParameter())];
}

/** Where `model` puts the label for a parameter. */
export function positionFor(label: Label, form: Form, model: LabelModel, parameter: unknown): Position {
  const box = model.getGeometry({ width: form.width, height: form.height }, geometryOf(label), parameter);
  return checkedPosition(form, model, parameter, box, 'getGeometry()');
}

/** What the label's model is given. A model is always of the kind that suits its label's owner. */
export function geometryOf({ owner }: Label): EdgeGeometry & NodeGeometry {
  return owner.geometry as EdgeGeometry & NodeGeometry;
}

/** A user's model is checked like any other input, so that no NaN gets into a layout. */
function checkedPosition(form: Form, model: LabelModel, parameter: unknown, box: unknown, field: string): Position {
  return positionOf(readLabelBox(box, field), form, {
    model,
    parameter,
    flipped: readObject(box, field).flipped === true,
  });
}
