import { Box } from '../../geometry/box';
import { Station } from '../../models/path-station';
import { LED, TIGHT } from '../rules/flaws';
import { mostGap } from '../rules/gaps';
import { MOST_OFF_CENTRE, mindsItsEdge } from '../rules/own-edge';
import { hasRivalByCentre, OwnershipRules } from '../rules/ownership';
import * as PRICE from '../rules/prices';
import { sideCost } from '../rules/wish-cost';
import type { EdgeLabel } from '../world/label';
import type { Outcome } from './closed-stations';
import type { FreeSpace } from './free-space';
import { airOf, GapChooser, GRAIN, type Ray, toGrain } from './gaps';
import type { Density, Pass } from './passes';
import { type PathPlace, positionOf, setBox } from './position';
import { widestGap } from './reach';
import type { Request, Spread, Track } from './track';

/** A label on its edge has at least this much of its box past the edge, in pixels. */
const LEAST_OVERLAP = 1.5;

/** A label with a leader may be this many pixels further past an end of its edge than one without. */
const LED_PAST_END = 24;

/** A segment this long, in pixels, is a place for a label even if the stations are so far apart that they miss it. */
const NOTABLE_SEGMENT = 24;

/**
 * The candidates of an edge's label that names no model: positions of the path model. Those at one station all lie on
 * the edge's normal there, whatever the shape of the edge, and so on two rays.
 */
export class AlongEdge implements Track<EdgeLabel>, Ray {
  contact = Number.NaN;
  /** 1 on the right of the edge and -1 on its left. */
  perPixel = 1;
  readonly #station = new Station();
  readonly #bent = new Box();
  readonly #gaps: GapChooser;
  readonly #ownership: OwnershipRules;
  readonly #place: PathPlace = { along: Number.NaN, side: 0, pixels: Number.NaN, turn: false };

  constructor(readonly space: FreeSpace) {
    this.#gaps = new GapChooser(space.ranges, this);
    this.#ownership = new OwnershipRules(space.world.index);
  }

  spreadOf(
    { label, aim, form }: Request<EdgeLabel>,
    { stations, spacing }: Density,
    pass: Pass,
    stride: number,
  ): Spread {
    const { path, isCurve } = label.owner;
    // A wide label beside a slanted edge touches it with a corner, while its centre is well past the end.
    const overshoot = (form.width + form.height) / 4 + (pass.flaw === LED ? LED_PAST_END : 1e-6);
    const span = Math.max(aim.along, path.length - aim.along) + overshoot - 1e-6;
    const step = aim.isExact ? spacing / 2 : Math.max(span / stations, spacing);
    const cube = stations * stations * stations;
    const growth = Math.max(span - step * stations, 0) / (cube * stations);
    const spread: Spread = {
      count: stations,
      step,
      growth,
      min: -overshoot,
      max: path.length + overshoot,
      extra: undefined,
    };
    // The leg of a long orthogonal edge may be the only part of it that no other edge shares.
    const widestStep = stride * (step + 4 * growth * cube);
    if (widestStep > NOTABLE_SEGMENT && !isCurve && path.segments.length > 1 && path.segments.length <= stations) {
      const short = path.segments.filter(({ length }) => length >= NOTABLE_SEGMENT && length <= 2 * widestStep);
      spread.extra = short.map(({ start, length }) => start + length / 2);
    }
    return spread;
  }

  offerWanted(request: Request<EdgeLabel>): void {
    const { label, aim } = request;
    const { ux, uy } = this.#moveTo(request, aim.along);
    const side = sideCost(label, 1, ux, uy) < sideCost(label, -1, ux, uy) ? 1 : -1;
    if (label.preferences.side === 'on') this.#offer(request, 0, 0, aim.costAlong(0));
    else this.#offer(request, side, aim.gap, aim.costAlong(0));
  }

  offerAll(request: Request<EdgeLabel>, pass: Pass, along: number, bound: number): Outcome {
    const { label, sink } = request;
    const { box, ux, uy } = this.#moveTo(request, along);
    const reach = box.reach(-uy, ux);
    const furthest = reach + (pass.far ? widestGap(label) : pass.beside ? mostGap(label) : 0);
    this.space.open(box, -uy, ux, -furthest, furthest);
    const outcome = this.space.avoidAll(label.owner, pass.tolerated | request.harmless, sink);
    if (outcome !== 'open') return outcome;
    const onRange = Math.max(reach - LEAST_OVERLAP, 0);
    let hasRoom = pass.on && this.space.ranges.meets(-onRange, onRange);
    if (hasRoom) {
      this.#offerOn(request, onRange, bound + sideCost(label, 0, ux, uy) + (mindsItsEdge(label) ? PRICE.struck : 0));
    }
    for (let side = -1; side <= 1 && (pass.beside || pass.far); side += 2) {
      const sideBound = bound + sideCost(label, side, ux, uy);
      this.contact = side * reach;
      this.perPixel = side;
      if (!this.#gaps.hasRoom(request, pass)) continue;
      if (sideBound < sink.limit && this.#gaps.isAllMisread(request, pass)) continue;
      hasRoom = true;
      if (pass.beside && sideBound < sink.limit) this.#gaps.offerBeside(request, sideBound);
      if (pass.far && sideBound < sink.limit) this.#gaps.offerFar(request, pass, sideBound);
    }
    return hasRoom ? 'open' : this.space.closure;
  }

  isMisreadAt({ label }: Request<EdgeLabel>, gap: number): boolean {
    // Trunks are rare but on the buses of edges with bends, so only those are worth the look.
    const mayHaveBus = label.owner.path.segments.length > 1 && !label.owner.isCurve;
    if (mayHaveBus && this.#ownership.isOnTrunk(label, this.#place.along)) return true;
    const box = this.#station.shift(this.contact + this.perPixel * gap);
    return hasRivalByCentre(label.owner, box, this.#station, gap, this.space.world.index);
  }

  offerAtGap(request: Request, gap: number, bound: number): number {
    return this.#offer(request, this.perPixel, gap, bound);
  }

  #moveTo({ label, form, turn }: Request<EdgeLabel>, along: number): Station {
    this.#place.along = along;
    this.#place.turn = turn;
    const station = this.#station.set(label.owner.path, along, form, 0, turn);
    // Of text that bends, only the middle slides along the normal.
    if (form.bend) station.box.set(station.x, station.y, form.height, form.height, station.box.angle);
    return station;
  }

  /** Centred if that is free, and otherwise as little off centre as can be, each way. It may be `most` pixels off. */
  #offerOn(request: Request, most: number, bound: number): void {
    const { ranges } = this.space;
    if (bound >= request.sink.limit) return;
    const isCentreFree = ranges.meets(0, 0);
    if (isCentreFree && !(this.#offer(request, 0, 0, bound) & TIGHT)) return;
    for (let side = -1; side <= 1; side += 2) {
      const min = side < 0 ? -most : 0;
      const roomy = toGrain(ranges.nearest(0, min, min + most, airOf(request.label)));
      const snug = isCentreFree ? 0 : toGrain(ranges.nearest(0, min, min + most, GRAIN));
      if (roomy) this.#offerOffCentre(request, roomy, bound);
      if (snug && snug !== roomy) this.#offerOffCentre(request, snug, bound + PRICE.tight);
    }
  }

  #offerOffCentre(request: Request, offset: number, bound: number): void {
    const away = Math.abs(offset);
    this.#offer(request, 0, offset, bound + request.aim.costAcross(away) + (away > MOST_OFF_CENTRE ? PRICE.grazed : 0));
  }

  #offer({ sink, form }: Request, side: number, pixels: number, bound: number): number {
    if (bound >= sink.limit) return 0;
    const station = this.#station;
    const place = this.#place;
    // The model would hold the ends of the straight box off the edge, so a bent one is given by its offset.
    place.side = form.bend ? 0 : side;
    place.pixels = form.bend && side ? side * (pixels + form.height / 2) : pixels;
    const box = place.side === 0 ? station.shift(place.pixels) : station.beside(side, pixels);
    return sink.offer(form.bend ? setBox(this.#bent, positionOf(box, form, place)) : box, form, place, bound);
  }
}
