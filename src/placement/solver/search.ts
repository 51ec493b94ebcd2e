import type { Box } from '../../geometry/box';
import { norm } from '../../geometry/scalar';
import type { Extent, Point } from '../../geometry/types';
import { WantedAim } from '../candidates/aim';
import { hiddenPosition } from '../candidates/anchors';
import { FromModel } from '../candidates/from-model';
import { type Density, PASSES } from '../candidates/passes';
import { type Position, positionOf } from '../candidates/position';
import type { CandidateSink, Occupant } from '../candidates/sink';
import { Walker } from '../candidates/walker';
import { labelsOverlap } from '../rules/contact';
import { leastMisreadCost } from '../rules/flaw-cost';
import {
  BLEMISHES,
  FORBIDDEN,
  HIDDEN,
  ignoredBy,
  LED,
  MISREAD,
  ON_AREA,
  ON_LABEL,
  OUT_OF_BOUNDS,
} from '../rules/flaws';
import * as PRICE from '../rules/prices';
import type { Form } from '../world/forms';
import type { Costs } from './costs';
import { canMove } from './freedom';
import type { LabelState } from './labeling';

/** A position, and what it adds to the cost of the drawing. */
export type Move = { position: Position; cost: number };

/** A move that has that cost once `victim` is out of the way. */
export type Ejection = Move & { victim: LabelState };

/** For each label, the places that it has just left and may not hop back to. */
export type Taboos = ReadonlyMap<LabelState, readonly Point[]>;

/** A candidate within this many pixels of a taboo is the same place to the eye. */
const SAME_PLACE = 6;

export function isTaboo(taboos: Taboos, state: LabelState, { cx, cy }: Pick<Box, 'cx' | 'cy'>): boolean {
  return taboos.get(state)?.some(({ x, y }) => norm(cx - x, cy - y) < SAME_PLACE) ?? false;
}

/** Only so many labels at one station are looked at, which bounds the work in a pile. */
const MOST_IN_THE_WAY = 48;
const FIRST_FEW = 4;

/** A rating with which a label pays nothing more for being covered. */
const COVERED_ALREADY = { flaws: ON_AREA, leader: undefined };

/** Finds one label's best candidate, given where all the others are. The label itself is in no one's way. */
export class Search implements CandidateSink {
  limit = Number.NaN;
  refused = 0;
  stride = 1;
  /** The labels that the ejection chain now being built has placed. They are not pushed aside again. */
  readonly inChain = new Set<LabelState>();
  readonly #walker: Walker;
  readonly #fromModel = new FromModel();
  #searches = 0;
  #labelsSelected = 0;
  #isInPile = false;
  // The search in progress.
  #isHopeless = false;
  #state!: LabelState;
  #best: Position | undefined;
  #ejections: Ejection[] | undefined;

  constructor(
    readonly costs: Costs,
    density: Density,
    readonly taboos?: Taboos,
  ) {
    this.#walker = new Walker(costs.labeling.world, density);
  }

  /** The work done so far, in stations or the like. */
  get work(): number {
    return this.#searches + this.#walker.stations + this.#fromModel.offered;
  }

  /**
   * The cheapest new position that costs under `allowance`, and has none of the flaws `refused`. It includes no toll.
   * `stride` is as for a sink.
   */
  bestMove(state: LabelState, allowance: number, refused: number, stride = 1): Move | undefined {
    const { label } = state;
    const { priority, hide } = label.preferences;
    this.#run(state, allowance, refused, undefined, stride);
    if (hide && !(this.refused & HIDDEN) && PRICE.hidden < this.limit) {
      return { position: hiddenPosition(label), cost: PRICE.hidden * priority };
    }
    return this.#best && { position: this.#best, cost: this.limit * priority };
  }

  /** The same, but for positions that one other label is in the way of: the cheapest for each such label. */
  bestEjections(state: LabelState, allowance: number, refused: number): Ejection[] {
    const ejections: Ejection[] = [];
    this.#run(state, allowance, refused, ejections, 1);
    return ejections;
  }

  get canEject(): boolean {
    return this.#ejections !== undefined;
  }

  selectLabels(extent: Extent, most: number): number {
    const { grid, leaders } = this.costs.labeling;
    this.#labelsSelected = grid.select(extent, 0, most);
    this.#isInPile = this.#labelsSelected >= most;
    return this.#labelsSelected + (leaders.isEmpty ? 0 : leaders.select(extent, 0, most));
  }

  labelInTheWay(index: number): Occupant | undefined {
    const { grid, leaders } = this.costs.labeling;
    if (index >= this.#labelsSelected) {
      const line = leaders.selected[index - this.#labelsSelected];
      return line.state === this.#state ? undefined : line;
    }
    const other = grid.selected[index];
    return other === this.#state || (this.#ejections && this.#canEject(other)) ? undefined : other;
  }

  offer(box: Box, form: Form, origin: Position['origin'], bound: number): number {
    if (this.#isHopeless) return 0;
    const state = this.#state;
    const { freedom, label } = state;
    const { rater, crowding } = this.costs;
    const { priority } = label.preferences;
    if (freedom.kind === 'kept' && norm(box.cx - freedom.home.cx, box.cy - freedom.home.cy) > freedom.range) return 0;
    if (this.taboos && isTaboo(this.taboos, state, box)) return 0;

    const victim = this.#ejections && this.#soleVictim(box);
    const rival = victim && this.#ejections?.find((ejection) => ejection.victim === victim);
    const limit = rival ? rival.cost : this.limit * priority;
    if ((this.#ejections && !victim) || bound * priority >= limit) return 0;

    // In a pile, the free space was worked out from only some of the labels. They are quicker to ask than the edges.
    if (this.#isInPile && !victim && !this.#mayBeCovered() && this.#overlapsAny(box)) return ON_LABEL;

    // For a last resort, what the box does to other labels mostly rules it out, and is quicker to find.
    const isLastResort = bound >= PRICE.covered && !victim;
    const floor = bound * priority;
    const least = isLastResort ? floor + crowding.costOf(state, box, COVERED_ALREADY, false, limit - floor) : 0;
    if (least >= limit) return 0;

    const mayBeMisread = !(this.refused & MISREAD) && least + leastMisreadCost(label) * priority < limit;
    const own = mayBeMisread
      ? rater.costOf(state, box, form, false)
      : rater.costUnlessMisread(state, box, form, !(this.refused & LED));
    const { flaws } = rater;
    if (own >= limit || flaws & this.refused) return flaws;
    const cost = own + crowding.costOf(state, box, rater, false, limit - own, victim);
    if (cost >= limit || crowding.flaws & this.refused) return flaws | crowding.flaws;

    const position = rater.describe(positionOf(box, form, { ...origin }), own);
    if (rival) {
      rival.position = position;
      rival.cost = cost;
    } else if (victim) {
      this.#ejections?.push({ position, cost, victim });
    } else {
      this.#best = position;
      this.limit = cost / priority;
      // One place in a pile is as bad as another.
      this.#isHopeless = isLastResort && crowding.joinsAPile && !(flaws & (FORBIDDEN | OUT_OF_BOUNDS | ON_AREA));
      // A label that can be fine gets no leader.
      if (!((flaws | crowding.flaws) & ~BLEMISHES)) this.refused |= LED;
    }
    return flaws | crowding.flaws;
  }

  #run(state: LabelState, allowance: number, refused: number, ejections: Ejection[] | undefined, stride: number): void {
    const { label, freedom } = state;
    this.#searches++;
    this.#state = state;
    this.stride = stride;
    this.#best = undefined;
    this.#isInPile = false;
    this.#isHopeless = false;
    this.#ejections = ejections;
    this.limit = allowance / label.preferences.priority;
    this.refused = (refused | (freedom.kind === 'kept' ? freedom.refused : 0)) & ~ignoredBy(label.preferences);
    const aim = freedom.kind === 'kept' ? freedom.aim : new WantedAim(label);
    if (label.spec.model) this.#fromModel.offerAll(label, label.spec.model, aim, this);
    else this.#walker.offerAll(label, aim, this);
  }

  /** The label that `box` overlaps, if that is the only one and can be pushed aside. */
  #soleVictim(box: Box): LabelState | undefined {
    const { grid } = this.costs.labeling;
    let victim: LabelState | undefined;
    for (let i = grid.select(box, 0, MOST_IN_THE_WAY) - 1; i >= 0; i--) {
      if (!labelsOverlap(box, grid.selected[i].box)) continue;
      if (victim) return undefined;
      victim = grid.selected[i];
    }
    return victim && this.#canEject(victim) ? victim : undefined;
  }

  #mayBeCovered(): boolean {
    return !(this.refused & ON_LABEL) && this.limit > PASSES.covered.floor(this.#state.label);
  }

  #overlapsAny(box: Box): boolean {
    const { grid } = this.costs.labeling;
    for (let i = grid.select(box, -1, FIRST_FEW) - 1; i >= 0; i--) {
      if (grid.selected[i] !== this.#state && labelsOverlap(box, grid.selected[i].box)) return true;
    }
    return false;
  }

  #canEject(state: LabelState): boolean {
    return canMove(state.freedom) && !this.inChain.has(state);
  }
}
