import { ignoredBy, ON_BORDER } from '../rules/flaws';
import { formCost } from '../rules/wish-cost';
import { isOfEdge, type Label } from '../world/label';
import type { World } from '../world/world';
import type { Aim } from './aim';
import { AlongEdge } from './along-edge';
import { ClosedStations, type Outcome } from './closed-stations';
import { FreeSpace } from './free-space';
import { type Density, PASSES, type Pass, type PassName } from './passes';
import { RoundNode } from './round-node';
import type { CandidateSink } from './sink';
import type { Request, Track } from './track';

const TURNS = { never: [false], auto: [false, true], always: [true] };

/**
 * Offers the candidates of a label that names no model, pass by pass, from stations that spread both ways from its aim.
 * They come about cheapest first, and end where none can be cheap enough.
 */
export class Walker {
  /** The number of stations looked at so far: the measure of work. */
  stations = 0;
  readonly #space: FreeSpace;
  readonly #alongEdge: Track;
  readonly #roundNode: Track;
  /** For each label that could not have what it wants, one entry for each of its walks. */
  readonly #closed = new Map<Label, ClosedStations[]>();
  readonly #passes: { pass: Pass; stride: number }[];

  constructor(
    readonly world: World,
    readonly density: Density,
  ) {
    this.#space = new FreeSpace(world);
    this.#alongEdge = new AlongEdge(this.#space);
    this.#roundNode = new RoundNode(this.#space);
    this.#passes = Object.entries(density.strides)
      .map(([name, stride]) => ({ pass: PASSES[name as PassName], stride }))
      .filter(({ pass }) => world.hasBorders || pass.flaw !== ON_BORDER);
  }

  offerAll(label: Label, aim: Aim, sink: CandidateSink): void {
    const { rotate } = label.preferences;
    const track = isOfEdge(label) ? this.#alongEdge : this.#roundNode;
    const harmless = ignoredBy(label.preferences) | (this.world.hasBorders ? 0 : ON_BORDER);
    const request: Request = { label, aim, sink, harmless, form: label.forms[0], turn: rotate === 'always' };
    let closed = this.#closed.get(label);
    // Most labels of most diagrams can have what they want, and need look no further.
    if (!closed) track.offerWanted(request);
    if (sink.limit <= 0) return;
    if (!closed) {
      closed = [];
      this.#closed.set(label, closed);
    }
    this.#space.forget();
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
            closed[walk] ??= new ClosedStations();
            this.#walk(track, request, pass, stride, least, closed[walk].at(sink.epoch));
          }
          walk++;
        }
      }
    }
  }

  #walk(track: Track, request: Request, pass: Pass, stride: number, floor: number, closed: ClosedStations): void {
    const { aim, sink } = request;
    const { count, step, growth, min, max, extra } = track.spreadOf(request, this.density, pass, stride);
    const limitBefore = sink.limit;
    let left = pass.flaw === 0 ? Infinity : this.density.patience;
    for (let k = 0; k <= count && left > 0; k += stride) {
      const away = step * k + growth * k * k * k * k;
      const bound = floor + aim.costAlong(away);
      const [ahead, behind] = [aim.along + away, aim.along - away];
      if (bound >= sink.limit || (ahead > max && behind < min)) break;
      if (ahead <= max && !closed.has(k)) closed.record(k, this.#visit(track, request, pass, ahead, bound));
      if (k > 0 && behind >= min && !closed.has(-k))
        closed.record(-k, this.#visit(track, request, pass, behind, bound));
      if (sink.limit < limitBefore) left--;
    }
    for (const along of extra ?? []) {
      this.#visit(track, request, pass, along, floor + aim.costAlong(Math.abs(along - aim.along)));
    }
  }

  #visit(track: Track, request: Request, pass: Pass, along: number, bound: number): Outcome {
    if (bound >= request.sink.limit) return 'open';
    this.stations++;
    return track.offerAll(request, pass, along, bound);
  }
}
