import { CROSSED, ignoredBy, LED, ON_BORDER } from '../rules/flaws';
import { formCost } from '../rules/wish-cost';
import { isOfEdge, type Label } from '../world/label';
import type { World } from '../world/world';
import type { Aim } from './aim';
import { AlongEdge } from './along-edge';
import { ClosedStations, type Outcome } from './closed-stations';
import { FreeSpace } from './free-space';
import { type Density, PASSES, type Pass, type PassName } from './passes';
import type { Position } from './position';
import { RoundNode } from './round-node';
import type { CandidateSink } from './sink';
import type { Request, Track } from './track';

const TURNS = { never: [false], auto: [false, true], always: [true] };

/** Past this many labels, what is known of their closed stations is dropped, so that a large scene stays small in memory. */
const MOST_REMEMBERED = 10_000;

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
  /** The collisions for which the drawing has nothing to collide with. */
  readonly #impossible: number;
  readonly #passes: { pass: Pass; stride: number }[];

  constructor(
    world: World,
    readonly density: Density,
  ) {
    this.#space = new FreeSpace(world);
    this.#alongEdge = new AlongEdge(this.#space);
    this.#roundNode = new RoundNode(this.#space);
    this.#impossible = world.hasBorders ? 0 : ON_BORDER | (world.edges.size > 0 ? 0 : CROSSED);
    this.#passes = Object.entries(density.strides)
      .map(([name, stride]) => ({ pass: PASSES[name as PassName], stride }))
      .filter(({ pass }) => !(pass.flaw & this.#impossible));
  }

  offerAll(label: Label, aim: Aim, sink: CandidateSink): void {
    const { rotate } = label.preferences;
    const track = isOfEdge(label) ? this.#alongEdge : this.#roundNode;
    const harmless = ignoredBy(label.preferences) | this.#impossible;
    const request: Request = { label, aim, sink, harmless, form: label.forms[0], turn: rotate === 'always' };
    let closed = this.#closed.get(label);
    // Most labels of most diagrams can have what they want, and need look no further.
    if (!closed) track.offerWanted(request);
    if (sink.limit <= 0) return;
    if (!closed) {
      if (this.#closed.size >= MOST_REMEMBERED) this.#closed.clear();
      closed = new Array(this.#passes.length);
      this.#closed.set(label, closed);
    }
    this.#space.forget();
    const mayLead = label.preferences.leader === 'auto' && !(sink.refused & LED);
    let walk = 0;
    for (const { pass, stride } of this.#passes) {
      const floor = pass.floor(label, mayLead);
      for (const turn of TURNS[rotate]) {
        // A turned label packs badly, so where it is a choice it is worth it only if nothing crosses it.
        if (turn && rotate === 'auto' && pass.flaw !== 0) continue;
        for (const form of label.forms) {
          request.form = form;
          request.turn = turn;
          const least = floor + formCost(label, form, turn);
          if (least < sink.limit && !(pass.flaw & sink.refused)) {
            closed[walk] ??= new ClosedStations();
            this.#walk(track, request, pass, stride * sink.stride, least, closed[walk]);
          }
          walk++;
        }
      }
    }
  }

  #walk(track: Track, request: Request, pass: Pass, stride: number, floor: number, closed: ClosedStations): void {
    const { label, aim, sink } = request;
    const { count, step, growth, min, max, extra } = track.spreadOf(request, this.density, pass, stride);
    const limitBefore = sink.limit;
    const hurryAfter = sink.stride > 1 || aim.isExact || !isOfEdge(label) ? Infinity : this.density.hurryAfter;
    let left = this.#patienceOf(request, pass);
    // The number of closed stations in a row, ahead and behind.
    const closedInARow = [0, 0];
    const { canEject } = sink;
    closed.refresh();
    for (let k = 0, isOdd = false; k <= count && left > 0; k += stride, isOdd = !isOdd) {
      const away = step * k + growth * k * k * k * k;
      const bound = floor + aim.costAlong(away);
      if (bound >= sink.limit || (aim.along + away > max && aim.along - away < min)) break;
      for (let way = 0, sign = 1; way < (k === 0 ? 1 : 2); way++, sign = -1) {
        const along = aim.along + sign * away;
        if ((sign > 0 ? along > max : along < min) || (isOdd && closedInARow[way] >= hurryAfter)) continue;
        const station = sign * k;
        const isOpen =
          !closed.has(station, canEject) &&
          this.#record(closed, station, this.#visit(track, request, pass, along, bound));
        closedInARow[way] = isOpen ? 0 : closedInARow[way] + 1;
      }
      if (k === 0) closedInARow[1] = closedInARow[0];
      if (sink.limit < limitBefore) left--;
    }
    for (const along of extra ?? []) {
      this.#visit(track, request, pass, along, floor + aim.costAlong(Math.abs(along - aim.along)));
    }
  }

  /** Labels of nodes pack best if each takes the first clear place that it finds. */
  #patienceOf({ label, aim }: Request, pass: Pass): number {
    if (pass.flaw !== 0) return this.density.patience;
    return isOfEdge(label) || aim.isExact ? Infinity : 1;
  }

  #visit(track: Track, request: Request, pass: Pass, along: number, bound: number): Outcome {
    if (bound >= request.sink.limit) return 'open';
    this.stations++;
    this.#space.face(along >= request.aim.along);
    return track.offerAll(request, pass, along, bound);
  }

  /** Returns whether the station is open. */
  #record(closed: ClosedStations, station: number, outcome: Outcome): boolean {
    const { takers, takerCount } = this.#space;
    if (outcome === 'blocked') closed.block(station);
    for (let i = 0; outcome === 'taken' && i < takerCount; i++) closed.take(station, takers[i].position as Position);
    return outcome === 'open';
  }
}
