import type { FreeRanges } from '../../geometry/free-ranges';
import { leastMisreadCost } from '../rules/flaw-cost';
import * as FLAW from '../rules/flaws';
import { mostGap } from '../rules/gaps';
import { SHORTEST_LEADER } from '../rules/leaders';
import * as PRICE from '../rules/prices';
import type { Label } from '../world/label';
import type { Aim } from './aim';
import type { Pass } from './passes';
import { widestGap } from './reach';
import type { Request } from './track';

// All in pixels.

/** A label is at least this far from its owner, unless it asks for less, and this much short of detached. */
const LEAST_GAP = 1;
const SHORT_OF_DETACHED = 2;

/** The gap that is tried when the wanted one leaves the label's owner in doubt, and the step that clears an arrowhead. */
const CLOSE_GAP = 2.25;
const STEP_OUT = 6;

/**
 * Distances that were not asked for lie halfway between multiples of this. So the numbers in a layout are short, and none
 * is right on the threshold of a rule, where rounding would decide.
 */
export const GRAIN = 0.25;

/** A ray that leads away from a label's owner. */
export interface Ray {
  /** The offset at which the label touches its owner, and how much that changes for each pixel of gap. */
  readonly contact: number;
  readonly perPixel: number;
  /** Whether a rival is found at once that makes the label misread at about this gap. */
  isMisreadAt(request: Request, gap: number): boolean;
  /** Offers the position at this gap, and returns the flaws found there. */
  offerAtGap(request: Request, gap: number, bound: number): number;
}

/** Of the free offsets on a ray, offers those that are nearest to what the label wants. */
export class GapChooser {
  constructor(
    readonly free: FreeRanges,
    readonly ray: Ray,
  ) {}

  /** Whether any of the gaps is free that the pass may offer. */
  hasRoom({ label, aim }: Request, pass: Pass): boolean {
    const { contact, perPixel } = this.ray;
    const least = pass.flaw === FLAW.LED ? SHORTEST_LEADER + 1 : leastGap(label, aim);
    const first = contact + perPixel * least;
    const last = contact + perPixel * (pass.far ? widestGap(label) : mostGapBeside(label, aim));
    return this.free.meets(Math.min(first, last), Math.max(first, last));
  }

  /** A label that is misread even close to its owner is so further out too. The ray is then left to a pass that gives in to that. */
  isAllMisread(request: Request, pass: Pass): boolean {
    const { label, aim } = request;
    if (pass.far || leastMisreadCost(label) < PRICE.misread) return false;
    const closest =
      label.owner.kind === 'node' ? leastGap(label, aim) : Math.min(CLOSE_GAP + label.owner.halfStroke, aim.gap);
    return this.ray.isMisreadAt(request, closest);
  }

  /** Further away than is proper, or with a leader. */
  offerFar(request: Request, pass: Pass, bound: number): void {
    const { label, aim } = request;
    const least = pass.flaw === FLAW.LED ? SHORTEST_LEADER + 1 : mostGap(label) - SHORT_OF_DETACHED;
    const flaws = this.#offerNearest(request, aim.gap, least, widestGap(label), bound);
    // A leader that short is drawn only where the label would be misread. Past that gap, any label has one.
    if (pass.flaw === FLAW.LED && flaws !== 0) {
      this.#offerNearest(request, aim.gap, mostGap(label) + 1, widestGap(label), bound);
    }
  }

  /** At the wanted gap, and then closer or further if that might mend what is wrong there. */
  offerBeside(request: Request, bound: number): void {
    const { label, aim } = request;
    const { halfStroke } = label.owner;
    const least = leastGap(label, aim);
    const most = mostGapBeside(label, aim);
    const flaws = this.#offerNearest(request, aim.gap, least, most, bound);
    if (flaws & FLAW.MISREAD && aim.gap > CLOSE_GAP + halfStroke) {
      const closer = this.#offerNearest(request, CLOSE_GAP + halfStroke, least, aim.gap - GRAIN, bound);
      // Points stand so close together that the last pixel decides which is nearest.
      if (closer & FLAW.MISREAD && label.owner.kind === 'node')
        this.#offerNearest(request, least, least, CLOSE_GAP, bound);
    }
    if (flaws & FLAW.ON_ARROWHEAD) this.#offerNearest(request, aim.gap + STEP_OUT, aim.gap, most, bound);
  }

  /** Offers the free gap from `least` to `most` that is nearest to `target`. Returns the flaws found there. */
  #offerNearest(request: Request, target: number, least: number, most: number, bound: number): number {
    const snug = this.#nearestGap(target, least, most, 0);
    if (Number.isNaN(snug)) return 0;
    const { label } = request;
    let flaws = 0;
    if (snug === target) {
      flaws = this.#offer(request, target, bound);
      if (!(flaws & FLAW.TIGHT)) return flaws;
    }
    const roomy = this.#nearestGap(target, least, most, airOf(label));
    if (roomy === target) return flaws;
    flaws |= this.#offer(request, roomy, bound);
    // Air is not worth being detached for.
    if (flaws & FLAW.DETACHED && snug < mostGap(label)) this.#offer(request, snug + GRAIN, bound);
    return flaws;
  }

  #offer(request: Request, gap: number, bound: number): number {
    const least = bound + request.aim.costAcross(Math.abs(gap - request.aim.gap));
    return least < request.sink.limit ? this.ray.offerAtGap(request, gap, least) : 0;
  }

  /** It takes the gap to grow evenly along the ray. Near a bend or an end it may not, and the rules then have the last word. */
  #nearestGap(target: number, least: number, most: number, margin: number): number {
    const { contact, perPixel } = this.ray;
    const wanted = contact + perPixel * target;
    const first = contact + perPixel * least;
    const last = contact + perPixel * most;
    const found = this.free.nearest(wanted, Math.min(first, last), Math.max(first, last), margin * Math.abs(perPixel));
    return found === wanted ? target : toGrain((found - contact) / perPixel);
  }
}

function leastGap({ owner }: Label, aim: Aim): number {
  return Math.min(LEAST_GAP + owner.halfStroke, aim.gap);
}

function mostGapBeside(label: Label, aim: Aim): number {
  return Math.max(mostGap(label) - SHORT_OF_DETACHED, aim.gap);
}

/** What a label leaves to whatever it has to dodge: enough for another label's clearance as well as its own. */
export function airOf({ preferences }: Label): number {
  return 2 * preferences.clearance + GRAIN;
}

export function toGrain(pixels: number): number {
  return pixels === 0 ? 0 : (Math.floor(pixels / GRAIN) + 0.5) * GRAIN;
}
