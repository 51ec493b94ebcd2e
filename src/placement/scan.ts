import { Box } from '../geometry/box';
import { extentsMeet } from '../geometry/extent';
import { norm } from '../geometry/scalar';
import { createTiers, hiddenPosition } from './candidates';
import { COST } from './costs';
import type { Drawing } from './drawing';
import { BLEMISHED, COVERING, DEFECTIVE, isVisible, type Label, type Position, setBox } from './label';
import { labelsOverlap, pairCost } from './pair-cost';
import { promote } from './surroundings';
import { ANGLE, CX, CY, FLAWS, FLOOR, PRICE, STRETCH, STRIDE } from './tier';

/** A position, and its whole cost given where the other labels are. */
export type Move = { position: Position; cost: number };

/** A move that has that cost once one or two labels are out of the way. */
export type Ejection = Move & { first: Label; second: Label | undefined };

/** Which candidates a scan may choose: any, those that overlap no label, or those with nothing at all against them. */
export type Standard = 'any' | 'free' | 'flawless';

/** Pairs that cost less are put up with, rather than resolved by an ejection. */
const WORTH_EJECTING = 2 * COST.cramped - 1;

/** Overlaps past this many add nothing, which bounds the work in a pile. */
const MOST_OVERLAPS = 4;

/** A candidate within this many pixels of a shunned position is the same place to the eye. */
const SAME_PLACE = 6;

/** Searches one label's candidates, given where all the others are. */
export class Scanner {
  /** The number of scans so far: the measure of work. */
  scans = 0;
  readonly #box = new Box();
  readonly #opened: Label[] = [];
  readonly #found: Label[] = [];
  // What `#crowding` found: the labels to eject, and the cost that would remain.
  #first: Label | undefined;
  #second: Label | undefined;
  #remaining = 0.5;

  constructor(readonly drawing: Drawing) {}

  /**
   * The cheapest move under `bound` for a label that is out of the drawing. If `ejections` is given, it receives the
   * cheapest move for each set of labels in the way.
   */
  scan(label: Label, bound: number, standard: Standard, ejections?: Ejection[]): Move | undefined {
    const { grid } = this.drawing;
    const { toll, home, shunned, wishes } = label;
    const air = this.#airOf(label);
    const box = this.#box;
    const keepsOffNodes = label.guarded && !((home as Position).flaws & COVERING);
    const refused = standard === 'flawless' ? DEFECTIVE | BLEMISHED : keepsOffNodes ? COVERING : 0;
    const highestFloor = standard === 'flawless' ? COST.grazed * wishes.priority : Infinity;
    let best = standard === 'any' ? this.#homeMove(label, bound) : undefined;
    // Candidates are compared without the toll, which they all pay.
    let least = (best?.cost ?? bound) - toll;
    this.scans++;
    if (!label.tiers) this.#opened.push(label);
    label.tiers ??= createTiers(this.drawing, label);

    for (const tier of label.tiers) {
      const { data, form, stretches } = tier;
      for (let i = 0; ; i += STRIDE) {
        while (i === data.length && tier.nextFloor < Math.min(least, highestFloor)) tier.extend();
        if (i === data.length || data[i + FLOOR] >= least) break;
        const price = data[i + PRICE];
        if (price >= least || data[i + FLAWS] & refused) continue;
        box.set(data[i + CX], data[i + CY], form.width, form.height, data[i + ANGLE]);
        if (shunned?.some(({ cx, cy }) => norm(cx - box.cx, cy - box.cy) < SAME_PLACE)) continue;
        const neighbours = stretches[data[i + STRETCH]].neighbours(grid, air);
        const room = standard === 'flawless' ? Number.MIN_VALUE : least - price;
        const crowding = this.#crowding(label, box, neighbours, room, ejections !== undefined);
        if (crowding < room && (standard !== 'free' || !neighbours.some((other) => labelsOverlap(box, other.box)))) {
          least = price + crowding;
          best = { position: tier.positionAt(i), cost: least + toll };
        }
        if (ejections && this.#first && price + this.#remaining < least) {
          const cost = price + this.#remaining + toll;
          const [first, second] = [this.#first, this.#second];
          const known = ejections.find((ejection) => isSamePair(ejection, first, second));
          if (!known) ejections.push({ position: tier.positionAt(i), cost, first, second });
          else if (cost < known.cost) Object.assign(known, { position: tier.positionAt(i), cost });
        }
      }
    }
    const hiding = COST.hidden * wishes.priority;
    return wishes.hide && hiding < least ? { position: hiddenPosition(label), cost: hiding + toll } : best;
  }

  /** The whole cost of a position, which the label may be at now or not. */
  costOf(label: Label, position: Position): number {
    let cost = label.costAt(position);
    if (!isVisible(position)) return cost;
    const box = setBox(this.#box, position);
    for (const other of this.drawing.grid.search(box, this.#airOf(label), this.#found, 4 * MOST_OVERLAPS)) {
      if (other !== label) cost += pairCost(label, box, position === label.home, other);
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

  /** The cost of the other labels round `box`. It may stop counting at `room`, unless ejecting some would help. */
  #crowding(label: Label, box: Box, neighbours: Label[], room: number, mayEject: boolean): number {
    const air = this.#airOf(label);
    let total = 0;
    let remaining = 0;
    let heavy = 0;
    this.#first = undefined;
    this.#second = undefined;
    for (let i = 0; i < neighbours.length; i++) {
      const other = neighbours[i];
      if (!extentsMeet(box, other.box, air)) continue;
      const cost = pairCost(label, box, false, other);
      const ejects = mayEject && cost >= WORTH_EJECTING && !other.locked && !other.inChain && !this.#second;
      total += cost;
      if (!ejects) remaining += cost;
      else if (this.#first) this.#second = other;
      else this.#first = other;
      if (remaining >= room || (cost >= COST.overlapping && ++heavy === MOST_OVERLAPS)) {
        promote(neighbours, i);
        this.#first = undefined;
        break;
      }
    }
    this.#remaining = remaining;
    return total;
  }
}

function isSamePair({ first, second }: Ejection, a: Label, b: Label | undefined): boolean {
  return (first === a && second === b) || (first === b && second === a);
}
