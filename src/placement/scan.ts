import { Box } from '../geometry/box';
import { extentsMeet } from '../geometry/extent';
import { norm } from '../geometry/scalar';
import { createTiers, hiddenPosition } from './candidates';
import { COST } from './costs';
import type { Drawing } from './drawing';
import { BLEMISHED, DEFECTIVE, isVisible, type Label, type Position, setBox } from './label';
import { UNCOVERED } from './lanes';
import { labelsOverlap, overlapCost, pairCost } from './pair-cost';
import { FLAWS, FLOOR, PRICE, STRIDE, type Tier, UNRATED } from './tier';

/** A position, and its whole cost given where the other labels are. */
export type Move = { position: Position; cost: number };

/** A candidate, and its whole cost once one or two labels are out of the way. */
export type Ejection = { tier: Tier; offset: number; cost: number; first: Label; second: Label | undefined };

/** Which candidates a scan may choose: any, or only those with nothing at all against them. */
export type Standard = 'any' | 'flawless';

/** Pairs that cost less are put up with, rather than resolved by an ejection. */
const WORTH_EJECTING = 2 * COST.cramped - 1;

/** Neighbours past this many add nothing, which bounds the work in a pile. */
const MOST_NEIGHBOURS = 16;

/** What other steps count for in `Scanner.tests`, by their usual time. */
const TESTS_PER_RATING = 3;
const TESTS_PER_SCAN = 10;

/** A candidate within this many pixels of a shunned position is the same place to the eye. */
const SAME_PLACE = 6;

/** Searches one label's candidates, given where all the others are. */
export class Scanner {
  /** The number of candidates tested so far: the measure of work. */
  tests = 0;
  readonly #box = new Box();
  readonly #opened: Label[] = [];
  // What `#crowding` found: the labels to eject, the cost that would remain, and the last label that was overlapped.
  #first: Label | undefined;
  #second: Label | undefined;
  #remaining = 0;
  #blocker: Label | undefined;

  constructor(readonly drawing: Drawing) {}

  /**
   * The cheapest move under `bound` for a label that is out of the drawing. If `ejections` is given, it receives the
   * cheapest move for each set of labels in the way.
   */
  scan(label: Label, bound: number, standard: Standard, ejections?: Ejection[]): Move | undefined {
    const { toll, shunned, wishes } = label;
    const box = this.#box;
    const refused = standard === 'flawless' ? DEFECTIVE | BLEMISHED : label.refused;
    const ceiling = standard === 'flawless' ? COST.grazed * wishes.priority : Infinity;
    const best = standard === 'any' ? this.#homeMove(label, bound) : undefined;
    // Candidates are compared without the toll, which they all pay.
    let least = Math.min((best?.cost ?? bound) - toll, ceiling);
    let bestTier: Tier | undefined;
    let bestOffset = 0;
    if (!label.tiers) this.#opened.push(label);
    label.tiers ??= createTiers(this.drawing, label);
    this.#blocker = undefined;
    this.tests += TESTS_PER_SCAN;

    for (const tier of label.tiers) {
      const { data } = tier;
      // Overlaps with labels are left to the last resort, like those with nodes.
      const isLast = tier.range.to === Infinity && standard === 'any';
      const mostCrowding = standard === 'flawless' ? Number.MIN_VALUE : isLast ? Infinity : UNCOVERED * wishes.priority;
      for (let i = 0; ; i += STRIDE) {
        while (i === data.length && tier.nextFloor < least) {
          tier.extend();
          this.tests += TESTS_PER_RATING;
        }
        if (i === data.length || data[i + FLOOR] >= least) break;
        if (data[i + PRICE] >= least) continue;
        this.tests++;
        if (!tier.load(i, box)) continue;
        // Other labels are quicker to test than the rest, so a candidate is rated only if they leave it a chance.
        const room = Math.min(least - data[i + PRICE], mostCrowding);
        const crowding = this.#crowding(label, box, room, ejections !== undefined);
        if (this.#remaining >= room) {
          label.least = Math.min(label.least, data[i + PRICE]);
          continue;
        }
        if (data[i + FLAWS] === UNRATED) {
          tier.rate(i, box);
          this.tests += TESTS_PER_RATING;
        }
        const price = data[i + PRICE];
        label.least = Math.min(label.least, price);
        if (data[i + FLAWS] & refused || (shunned && isAmong(shunned, box))) continue;
        if (price + crowding < least) {
          least = price + crowding;
          bestTier = tier;
          bestOffset = i;
        }
        if (ejections && price + this.#remaining < least)
          this.#note(ejections, tier, i, price + this.#remaining + toll);
      }
    }
    const hiding = COST.hidden * wishes.priority;
    if (wishes.hide && hiding < least) return { position: hiddenPosition(label), cost: hiding + toll };
    return bestTier ? { position: bestTier.positionAt(bestOffset), cost: least + toll } : best;
  }

  /** The whole cost of a position, which the label may be at now or not. */
  costOf(label: Label, position: Position): number {
    const { grid } = this.drawing;
    let cost = label.costAt(position);
    if (!isVisible(position)) return cost;
    const box = position === label.position ? label.box : setBox(this.#box, position);
    for (let i = grid.select(box, this.#airOf(label), MOST_NEIGHBOURS + 1) - 1; i >= 0; i--) {
      if (grid.selected[i] !== label) cost += pairCost(label, box, position === label.home, grid.selected[i]);
    }
    return cost;
  }

  /** Frees the candidates found so far. They are stale once an obstacle changes, and large for a large scene. */
  forget(): void {
    for (const label of this.#opened.splice(0)) {
      label.tiers = undefined;
      label.least = Infinity;
    }
  }

  /** No label further from the box than this costs anything. */
  #airOf(label: Label): number {
    return (label.wishes.clearance + this.drawing.mostClearance) * Math.SQRT2;
  }

  #homeMove(label: Label, bound: number): Move | undefined {
    const cost = label.home ? this.costOf(label, label.home) : Infinity;
    return label.home && cost < bound ? { position: label.home, cost } : undefined;
  }

  #note(ejections: Ejection[], tier: Tier, offset: number, cost: number): void {
    const first = this.#first;
    const second = this.#second;
    if (!first) return;
    const known = ejections.find((ejection) => isSamePair(ejection, first, second));
    if (!known) ejections.push({ tier, offset, cost, first, second });
    else if (cost < known.cost) Object.assign(known, { tier, offset, cost });
  }

  /** The cost of the other labels round `box`. It stops once what no ejection would remove reaches `room`. */
  #crowding(label: Label, box: Box, room: number, mayEject: boolean): number {
    const { grid } = this.drawing;
    this.#remaining = Infinity;
    if (!mayEject) {
      // One overlap usually settles it, and the label that blocked the last candidate is the likeliest.
      let blocker = this.#blocker;
      if (!blocker || !extentsMeet(box, blocker.box, -1))
        blocker = grid.select(box, -1, 1) ? grid.selected[0] : undefined;
      this.#blocker = blocker;
      if (blocker && overlapCost(label, blocker) >= room && labelsOverlap(box, blocker.box)) return Infinity;
    }
    let total = 0;
    let remaining = 0;
    this.#first = undefined;
    this.#second = undefined;
    for (let i = grid.select(box, this.#airOf(label), MOST_NEIGHBOURS) - 1; i >= 0; i--) {
      const other = grid.selected[i];
      const cost = pairCost(label, box, false, other);
      const ejects = mayEject && cost >= WORTH_EJECTING && !other.locked && !other.inChain && !this.#second;
      total += cost;
      if (!ejects) remaining += cost;
      else if (this.#first) this.#second = other;
      else this.#first = other;
      if (remaining >= room) return Infinity;
    }
    this.#remaining = remaining;
    return total;
  }
}

function isAmong(positions: Position[], box: Box): boolean {
  return positions.some(({ cx, cy }) => norm(cx - box.cx, cy - box.cy) < SAME_PLACE);
}

function isSamePair({ first, second }: Ejection, a: Label, b: Label | undefined): boolean {
  return (first === a && second === b) || (first === b && second === a);
}
