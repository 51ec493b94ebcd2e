import { ignoredBy, ON_BORDER } from '../rules/flaws';
import { formCost } from '../rules/wish-cost';
import type { Label } from '../world/label';
import type { World } from '../world/world';
import { AcrossEdge, type Request } from './across-edge';
import type { Aim } from './aim';
import { ClosedStations, type Outcome } from './closed-stations';
import { type Density, PASSES, type Pass, type PassName } from './passes';
import type { CandidateSink } from './sink';

/** A segment this long, in pixels, is a place for a label even if the stations are so far apart that they miss it. */
const NOTABLE_SEGMENT = 24;

const TURNS = { never: [false], auto: [false, true], always: [true] };

/**
 * The candidates of a label that names no model: positions of the path model, at stations that spread both ways from
 * where the label is wanted. They come about cheapest first, and end where none can be cheap enough.
 */
export class AlongEdge {
  /** The number of stations looked at so far: the measure of work. */
  stations = 0;
  readonly #across: AcrossEdge;
  readonly #known = new Map<Label, ClosedStations[]>();
  readonly #passes: { pass: Pass; stride: number }[];

  constructor(
    readonly world: World,
    readonly density: Density,
  ) {
    this.#across = new AcrossEdge(world);
    this.#passes = Object.entries(density.strides)
      .map(([name, stride]) => ({ pass: PASSES[name as PassName], stride }))
      .filter(({ pass }) => world.hasBorders || pass.flaw !== ON_BORDER);
  }

  offerAll(label: Label, aim: Aim, sink: CandidateSink): void {
    const { rotate } = label.preferences;
    const harmless = ignoredBy(label.preferences) | (this.world.hasBorders ? 0 : ON_BORDER);
    const request: Request = { label, aim, form: label.forms[0], turn: rotate === 'always', sink, harmless };
    // Most labels of most diagrams can have what they want, and need look no further.
    let known = this.#known.get(label);
    if (!known) this.#across.offerWanted(request, aim.along, aim.costAlong(0));
    if (sink.limit <= 0) return;
    if (!known) {
      known = [];
      this.#known.set(label, known);
    }
    this.#across.forget();
    let walk = 0;
    for (const { pass, stride } of this.#passes) {
      const floor = pass.floor(label);
      for (const turn of TURNS[rotate]) {
        // A turned label packs badly, so where it is a choice it is worth it only if nothing crosses it.
        if (turn && rotate === 'auto' && pass.flaw !== 0) continue;
        for (const form of label.forms) {
          request.form = form;
          request.turn = turn;
          const least = floor + formCost(label, form, turn);
          if (least < sink.limit && !(pass.flaw & sink.refused)) {
            known[walk] ??= new ClosedStations();
            this.#walk(request, pass, stride, least, known[walk].at(sink.epoch));
          }
          walk++;
        }
      }
    }
  }

  #walk(request: Request, pass: Pass, stride: number, floor: number, closed: ClosedStations): void {
    const { label, aim, form, sink } = request;
    const { stations, spacing, patience } = this.density;
    const { length } = label.owner.path;
    // A wide label beside a slanted edge touches it with a corner, while its centre is well past the end.
    const overshoot = (form.width + form.height) / 4;
    const span = Math.max(aim.along, length - aim.along) + overshoot;
    // Station k is `step * k + growth * k⁴` away: evenly spaced at first, and then so that the last ends the span.
    const step = aim.isExact ? spacing / 2 : Math.max(span / stations, spacing);
    const growth = Math.max(span - step * stations, 0) / stations ** 4;
    const limitBefore = sink.limit;
    let left = pass.flaw === 0 ? Infinity : patience;
    for (let k = 0; k <= stations && left > 0; k += stride) {
      const away = step * k + growth * k * k * k * k;
      const bound = floor + aim.costAlong(away);
      if (bound >= sink.limit || away > span + 1e-6) break;
      if (aim.along + away <= length + overshoot + 1e-6 && !closed.has(k)) {
        closed.record(k, this.#visit(request, pass, aim.along + away, bound));
      }
      if (k > 0 && aim.along - away >= -overshoot - 1e-6 && !closed.has(-k)) {
        closed.record(-k, this.#visit(request, pass, aim.along - away, bound));
      }
      if (sink.limit < limitBefore) left--;
    }
    const widestStep = stride * (step + 4 * growth * stations ** 3);
    if (widestStep > NOTABLE_SEGMENT && !label.owner.isCurve)
      this.#visitShortSegments(request, pass, floor, widestStep);
  }

  /** The leg of a long orthogonal edge may be the only part of it that no other edge shares. */
  #visitShortSegments(request: Request, pass: Pass, floor: number, widestStep: number): void {
    const { label, aim } = request;
    const { segments } = label.owner.path;
    if (segments.length > this.density.stations) return;
    for (const { start, length } of segments) {
      if (length < NOTABLE_SEGMENT || length > 2 * widestStep) continue;
      const along = start + length / 2;
      this.#visit(request, pass, along, floor + aim.costAlong(Math.abs(along - aim.along)));
    }
  }

  #visit(request: Request, pass: Pass, along: number, bound: number): Outcome {
    if (bound >= request.sink.limit) return 'open';
    this.stations++;
    return this.#across.offerAll(request, pass, along, bound);
  }
}
