import { Box } from '../../geometry/box';
import { overlapsBox } from '../../geometry/overlap';
import type { Position } from '../candidates/position';
import { boxesMeet, coveredShare, isCrampedBy, labelsOverlap, ROUNDING, setInk } from '../rules/contact';
import { airCost } from '../rules/flaw-cost';
import { BLOCKED_LEADER, CRAMPED, ignoredBy, ON_AREA, ON_LABEL, TANGLED, TIGHT } from '../rules/flaws';
import { setToLine } from '../rules/leaders';
import * as PRICE from '../rules/prices';
import type { Label } from '../world/label';
import { resultList } from '../world/result-list';
import type { Labeling, LabelState } from './labeling';

/** Neighbours past this many add nothing, which bounds the work in a pile. */
const MOST_NEIGHBOURS = 16;

/** The least number of labels under one that make a pile. */
const SMALLEST_PILE = 4;

/** The bounds of a slanted leader hold many labels that it does not touch. */
const MOST_BY_LEADER = 256;

/** Between a leader and any label or other leader, in pixels. */
const LEADER_AIR = 0.75;

/**
 * What labels cost each other. A label pays for being covered once, however much lies on it. So a label for which there
 * is no room joins those that cannot be read anyway, and spares the rest.
 */
export class Crowding {
  /** Of the box that was looked at last. */
  flaws = 0;
  /** It lies on several labels, none of which could be read anyway. */
  joinsAPile = false;
  #sparesAll = true;
  readonly #neighbours = resultList<LabelState>();
  readonly #line = new Box();
  readonly #ink = new Box();
  readonly #otherInk = new Box();

  constructor(readonly labeling: Labeling) {}

  /**
   * How much more the drawing costs with the label at `box` than without the label. `rating` is that of the position,
   * and `isHome` says that a host chose it. It stops counting at `limit`. Overlaps with `ejected` are left out.
   */
  costOf(
    state: LabelState,
    box: Box,
    rating: Pick<Position, 'flaws' | 'leader'>,
    isHome: boolean,
    limit = Infinity,
    ejected?: LabelState,
  ): number {
    const { label } = state;
    const { grid, mostClearance } = this.labeling;
    const { clearance } = label.preferences;
    const neighbours = this.#neighbours;
    const count = grid.select(box, (clearance + mostClearance) * Math.SQRT2, MOST_NEIGHBOURS);
    // Asking about a neighbour searches the grid again.
    for (let i = 0; i < count; i++) neighbours[i] = grid.selected[i];
    let cost = 0;
    let found = 0;
    let overlaps = 0;
    this.#sparesAll = true;
    for (let i = 0; i < count && cost < limit; i++) {
      const other = neighbours[i];
      if (other === state || other === ejected) continue;
      if (!boxesMeet(box, other.box, clearance - ROUNDING, other.label.preferences.clearance - ROUNDING)) continue;
      if (this.#overlap(state, box, isHome, other)) {
        found |= ON_LABEL;
        overlaps++;
        cost += this.#overlapCost(state, box, isHome, other);
      } else {
        const air = isCrampedBy(box, other.box) ? TIGHT | CRAMPED : TIGHT;
        found |= air;
        cost += airCost(air) * (airWeight(label) + airWeight(other.label));
      }
    }
    this.flaws = found;
    this.joinsAPile = overlaps >= SMALLEST_PILE && this.#sparesAll;
    if (rating.leader || !this.labeling.leaders.isEmpty) cost += this.#leaderCost(state, box, rating.leader, ejected);
    return found & ON_LABEL ? cost + coverCost(state, rating.flaws, isHome) : cost;
  }

  /** For lying on the leaders of others, and for a leader of its own that runs through a label or crosses another. */
  #leaderCost(state: LabelState, box: Box, leader: Position['leader'], ejected: LabelState | undefined): number {
    const { grid, leaders } = this.labeling;
    let cost = 0;
    const add = (other: LabelState, flaw: number, price: number): void => {
      if (other === state || other === ejected) return;
      this.flaws |= flaw;
      cost += price * Math.max(state.label.preferences.priority, other.label.preferences.priority);
    };
    for (let i = leaders.select(box, LEADER_AIR, MOST_BY_LEADER) - 1; i >= 0; i--) {
      const line = leaders.selected[i];
      if (overlapsBox(box, line.box, LEADER_AIR)) add(line.state, BLOCKED_LEADER, PRICE.onLeader);
    }
    if (!leader) return cost;
    const line = setToLine(this.#line, leader[0], leader[1]);
    for (let i = grid.select(line, LEADER_AIR, MOST_BY_LEADER) - 1; i >= 0; i--) {
      if (overlapsBox(grid.selected[i].box, line, LEADER_AIR)) add(grid.selected[i], BLOCKED_LEADER, PRICE.onLeader);
    }
    for (let i = leaders.select(line, LEADER_AIR, MOST_BY_LEADER) - 1; i >= 0; i--) {
      if (overlapsBox(line, leaders.selected[i].box, LEADER_AIR))
        add(leaders.selected[i].state, TANGLED, PRICE.tangled);
    }
    return cost;
  }

  /** Two labels that are where a host put them overlap only if their letters do, and not just their empty margins. */
  #overlap({ label }: LabelState, box: Box, isHome: boolean, other: LabelState): boolean {
    if (!labelsOverlap(box, other.box)) return false;
    if (!isHome || !isAtHostPlace(other)) return true;
    return labelsOverlap(setInk(this.#ink, label, box), setInk(this.#otherInk, other.label, other.box));
  }

  /** What an overlap costs, apart from the first label's being covered. */
  #overlapCost(state: LabelState, box: Box, isHome: boolean, other: LabelState): number {
    const isGuarded = state.freedom.kind === 'kept' || other.freedom.kind === 'kept';
    const wasSo =
      (isHome || state.freedom.kind === 'fixed') && (isAtHostPlace(other) || other.freedom.kind === 'fixed');
    if (isGuarded) this.#sparesAll = false;
    if (isGuarded && !wasSo) return PRICE.harm;
    const depth = (coveredShare(box, other.box) + coveredShare(other.box, box)) / 2;
    const cost = PRICE.deepOnLabel * depth * (labelWeight(state.label) + labelWeight(other.label));
    if (this.#overlapsAny(other, state)) return cost;
    this.#sparesAll = false;
    return cost + coverCost(other, other.position?.flaws ?? 0, isAtHostPlace(other));
  }

  #overlapsAny(state: LabelState, except: LabelState): boolean {
    const { grid } = this.labeling;
    const isHome = isAtHostPlace(state);
    for (let i = grid.select(state.box, 0, MOST_NEIGHBOURS) - 1; i >= 0; i--) {
      const other = grid.selected[i];
      if (other !== state && other !== except && this.#overlap(state, state.box, isHome, other)) return true;
    }
    return false;
  }
}

export function isAtHostPlace({ freedom, position }: LabelState): boolean {
  return freedom.kind === 'kept' && position === freedom.home;
}

/** What overlapping a label costs one with these flaws: nothing more, if it is on a node or an obstacle already. */
function coverCost({ label, freedom }: LabelState, flaws: number, isHome: boolean): number {
  const excused = isHome && freedom.kind === 'kept' ? freedom.excused : 0;
  return flaws & ON_AREA & ~excused & ~ignoredBy(label.preferences) ? 0 : PRICE.covered * labelWeight(label);
}

function labelWeight({ preferences }: Label): number {
  return preferences.priority * preferences.weights.label;
}

/** A label that does not mind overlapping others does not mind being near them. */
function airWeight({ preferences: { priority, weights } }: Label): number {
  return priority * weights.clearance * Math.min(weights.label, 1);
}
