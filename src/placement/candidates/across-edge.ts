import type { Box } from '../../geometry/box';
import { Station } from '../../models/path-station';
import * as FLAW from '../rules/flaws';
import { MOST_OFF_CENTRE, mindsItsEdge, mostGap } from '../rules/own-edge';
import * as PRICE from '../rules/prices';
import { sideCost } from '../rules/wish-cost';
import type { Form } from '../world/forms';
import type { Label } from '../world/label';
import type { World } from '../world/world';
import type { Aim } from './aim';
import type { Outcome } from './closed-stations';
import { FreeSpace } from './free-space';
import type { Pass } from './passes';
import type { PathPlace } from './position';
import { FAR_RANGE } from './reach';
import type { CandidateSink } from './sink';

/** One label in one form, turned with its edge or not, and whom its candidates are for. */
export type Request = { label: Label; aim: Aim; form: Form; turn: boolean; sink: CandidateSink; harmless: number };

// All in pixels.

/** A label beside its edge is at least this far from it, unless it asks for less, and this much short of detached. */
const LEAST_GAP = 1;
const SHORT_OF_DETACHED = 2;

/** A label on its edge has at least this much of its box past the edge. */
const LEAST_OVERLAP = 1.5;

/** The gap that is tried when the wanted one leaves the label's owner in doubt, and the step that clears an arrowhead. */
const CLOSE_GAP = 1.5;
const STEP_OUT = 6;

/**
 * Distances that were not asked for lie halfway between multiples of this. So the numbers in a layout are short, and none
 * is right on the threshold of a rule, where rounding would decide.
 */
const GRAIN = 0.25;

/**
 * The candidates at one station. They all lie on the edge's normal there, whatever the shape of the edge. So it finds
 * the free stretches of that normal, and offers those points of them that are nearest to what the label wants.
 */
export class AcrossEdge {
  readonly #station = new Station();
  readonly #space: FreeSpace;
  readonly #place: PathPlace = { along: Number.NaN, side: 0, pixels: Number.NaN, turn: false };
  /** How far the label extends across the edge. */
  #reach = Number.NaN;

  constructor(world: World) {
    this.#space = new FreeSpace(world);
  }

  /** For a search that has another label to place, or the others in other places. */
  forget(): void {
    this.#space.forget();
  }

  /** Offers the one position that the label wants most at `along`, whatever is there. */
  offerWanted(request: Request, along: number, bound: number): void {
    const { label, aim } = request;
    const { ux, uy } = this.#moveTo(request, along);
    const side = sideCost(label, 1, ux, uy) < sideCost(label, -1, ux, uy) ? 1 : -1;
    if (label.preferences.side === 'on') this.#offer(request, 0, 0, bound);
    else this.#offer(request, side, aim.gap, bound);
  }

  /** `bound` is the least that a candidate of this pass costs at `along`. */
  offerAll(request: Request, pass: Pass, along: number, bound: number): Outcome {
    const { label, aim, sink } = request;
    const { box, ux, uy } = this.#moveTo(request, along);
    const most = mostGap(label);
    const widest = pass.far ? most + FAR_RANGE : pass.beside ? most : 0;
    const tolerated = pass.tolerated | request.harmless;
    const space = this.#space;
    this.#reach = box.reach(-uy, ux);
    space.open(box, -uy, ux, this.#reach + widest);
    // In a crowd, lines block the most and nodes the least.
    if (~tolerated & (FLAW.CROSSED | FLAW.ON_BORDER) && !space.avoidLines(label.owner, tolerated)) return 'blocked';
    if (!(tolerated & FLAW.ON_LABEL) && !space.avoidLabels(sink)) return 'taken';
    if (~tolerated & FLAW.ON_AREA && !space.avoidAreas(tolerated)) return 'taken';

    if (pass.on) this.#offerOn(request, bound + sideCost(label, 0, ux, uy) + (mindsItsEdge(label) ? PRICE.struck : 0));
    for (let side = -1; side <= 1; side += 2) {
      const sideBound = bound + sideCost(label, side, ux, uy);
      if (sideBound >= sink.limit) continue;
      if (pass.beside) this.#offerBeside(request, side, sideBound);
      if (pass.far) this.#offerNearest(request, side, aim.gap, most - SHORT_OF_DETACHED, widest, sideBound);
    }
    return 'open';
  }

  #moveTo({ label, form, turn }: Request, along: number): Station {
    this.#place.along = along;
    this.#place.turn = turn;
    return this.#station.set(label.owner.path, along, form, 0, turn);
  }

  /** Centred if that is free, and otherwise as little off centre as can be, each way. */
  #offerOn(request: Request, bound: number): void {
    const { ranges } = this.#space;
    if (bound >= request.sink.limit) return;
    const most = Math.max(this.#reach - LEAST_OVERLAP, 0);
    const isCentreFree = ranges.nearest(0, 0, 0, 0) === 0;
    if (isCentreFree && !(this.#offer(request, 0, 0, bound) & FLAW.TIGHT)) return;
    for (let side = -1; side <= 1; side += 2) {
      const [min, max] = side < 0 ? [-most, 0] : [0, most];
      const roomy = toGrain(ranges.nearest(0, min, max, airOf(request.label)));
      const snug = isCentreFree ? 0 : toGrain(ranges.nearest(0, min, max, GRAIN));
      if (roomy) this.#offerOffCentre(request, roomy, bound);
      if (snug && snug !== roomy) this.#offerOffCentre(request, snug, bound + PRICE.tight);
    }
  }

  #offerOffCentre(request: Request, offset: number, bound: number): void {
    const away = Math.abs(offset);
    this.#offer(request, 0, offset, bound + request.aim.costAcross(away) + (away > MOST_OFF_CENTRE ? PRICE.grazed : 0));
  }

  /** At the wanted gap, and then closer or further if that might mend what is wrong there. */
  #offerBeside(request: Request, side: number, bound: number): void {
    const { label, aim } = request;
    const { halfStroke } = label.owner;
    const least = Math.min(LEAST_GAP + halfStroke, aim.gap);
    const most = Math.max(mostGap(label) - SHORT_OF_DETACHED, aim.gap);
    const flaws = this.#offerNearest(request, side, aim.gap, least, most, bound);
    if (flaws & FLAW.MISREAD && aim.gap > CLOSE_GAP + halfStroke) {
      this.#offerNearest(request, side, CLOSE_GAP + halfStroke, least, aim.gap - GRAIN, bound);
    }
    if (flaws & FLAW.ON_ARROWHEAD) this.#offerNearest(request, side, aim.gap + STEP_OUT, aim.gap, most, bound);
  }

  /** Offers the free gap from `least` to `most` that is nearest to `target`. Returns the flaws found there. */
  #offerNearest(request: Request, side: number, target: number, least: number, most: number, bound: number): number {
    const snug = this.#nearestGap(side, target, least, most, 0);
    if (Number.isNaN(snug)) return 0;
    const { label, aim } = request;
    let flaws = 0;
    if (snug === target) {
      flaws = this.#offer(request, side, target, bound + aim.costAcross(Math.abs(target - aim.gap)));
      if (!(flaws & FLAW.TIGHT)) return flaws;
    }
    const roomy = this.#nearestGap(side, target, least, most, airOf(label));
    if (roomy === target) return flaws;
    flaws |= this.#offer(request, side, roomy, bound + aim.costAcross(Math.abs(roomy - aim.gap)));
    // Air is not worth being detached for.
    if (flaws & FLAW.DETACHED && snug < mostGap(label)) this.#offer(request, side, snug + GRAIN, bound);
    return flaws;
  }

  /** It takes the edge to be straight here. Near a bend or an end the model may disagree, and its word is final. */
  #nearestGap(side: number, target: number, least: number, most: number, margin: number): number {
    const reach = this.#reach;
    const { ranges } = this.#space;
    const wanted = side * (reach + target);
    const found =
      side > 0
        ? ranges.nearest(wanted, reach + least, reach + most, margin)
        : ranges.nearest(wanted, -reach - most, -reach - least, margin);
    return found === wanted ? target : toGrain(side * found - reach);
  }

  #offer({ sink, form }: Request, side: number, pixels: number, bound: number): number {
    if (bound >= sink.limit) return 0;
    const box: Box = side === 0 ? this.#station.shift(pixels) : this.#station.beside(side, pixels);
    this.#place.side = side;
    this.#place.pixels = pixels;
    return sink.offer(box, form, this.#place, bound);
  }
}

/** What a label leaves to whatever it has to dodge: enough for another label's clearance as well as its own. */
function airOf({ preferences }: Label): number {
  return 2 * preferences.clearance + GRAIN;
}

function toGrain(pixels: number): number {
  return pixels === 0 ? 0 : (Math.floor(pixels / GRAIN) + 0.5) * GRAIN;
}
