import { Box } from '../geometry/box';
import { norm } from '../geometry/scalar';
import { countTiers, hiddenPosition, tierAt } from './candidates';
import * as COST from './costs';
import type { Drawing } from './drawing';
import { BLEMISHED, DEFECTIVE, FORBIDDEN, isVisible, type Label, type Position, setBox } from './label';
import { CLEAN, UNCOVERED } from './lanes';
import { labelsOverlap, overlapCost, pairCost } from './pair-cost';
import type { Tier } from './tier';

/** A position, and its whole cost given where the other labels are. */
export type Move = { position: Position; cost: number };

/** A move that has that cost once one or two labels are out of the way. */
export type Ejection = Move & { first: Label; second: Label | undefined };

/**
 * Which candidates a scan looks at: all; those that can be read; those with nothing at all against them; or, when
 * an earlier scan has found no better one, only the unclean or the unreadable ones.
 */
export type Standard = 'any' | 'readable' | 'flawless' | 'unclean' | 'unreadable';

/** Pairs that cost less are put up with, rather than resolved by an ejection. */
const WORTH_EJECTING = 2 * COST.cramped - 1;

/** Neighbours past this many add nothing, which bounds the work in a pile. */
const MOST_NEIGHBOURS = 16;

/** Once it has a place, a walk ends after looking at this many lines, which bounds the work in a pile of edges. */
const MOST_LINES = 6000;

/** What the rest of a scan counts for in `Scanner.tests`, by its usual time. */
const TESTS_PER_SCAN = 6;

/** A candidate within this many pixels of a shunned position is the same place to the eye. */
const SAME_PLACE = 6;

/** Searches one label's candidates, given where all the others are. */
export class Scanner {
  /** The number of candidates tested so far: the measure of work. */
  tests = 0;
  /** The labels that have been given up, and on which others may pile. */
  readonly unreadable = new Set<Label>();
  readonly #box = new Box();
  readonly #opened: Label[] = [];
  // The scan in progress: the best so far, and what a candidate must cost less than, without the toll that all pay.
  #best: Position | undefined;
  #least = Number.NaN;
  // What `#crowding` found: the labels to eject, and the cost that would remain.
  #first: Label | undefined;
  #second: Label | undefined;
  #remaining = Number.NaN;

  constructor(readonly drawing: Drawing) {}

  /**
   * The cheapest move under `bound` for a label that is out of the drawing. If `ejections` is given, it receives the
   * cheapest move for each set of labels in the way.
   */
  scan(label: Label, bound: number, standard: Standard, ejections?: Ejection[]): Move | undefined {
    const { toll, wishes } = label;
    const ceiling = standard === 'flawless' ? COST.grazed : standard === 'readable' ? UNCOVERED : Infinity;
    const home = standard === 'any' || standard === 'readable' ? this.#homeMove(label, bound) : undefined;
    this.#least = Math.min((home?.cost ?? bound) - toll, ceiling * wishes.priority);
    const passed = standard === 'unclean' ? CLEAN : standard === 'unreadable' ? UNCOVERED : 0;
    this.#best = undefined;
    this.tests += TESTS_PER_SCAN;
    if (!label.tiers) this.#opened.push(label);
    label.tiers ??= [];
    for (let i = 0, count = countTiers(label); i < count; i++) {
      const tier = tierAt(this.drawing, label, i, this.#least);
      if (tier && tier.range.to > passed) this.#walk(tier, standard, ejections);
    }
    const hiding = COST.hidden * wishes.priority;
    if (wishes.hide && hiding < this.#least) return { position: hiddenPosition(label), cost: hiding + toll };
    return this.#best ? { position: this.#best, cost: this.#least + toll } : home;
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
    this.unreadable.clear();
    for (const label of this.#opened.splice(0)) {
      label.tiers = undefined;
      label.least = Infinity;
      label.culprits = undefined;
      label.hopeless = false;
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

  #walk(tier: Tier, standard: Standard, ejections: Ejection[] | undefined): void {
    const { label, range } = tier;
    const box = this.#box;
    const refused = standard === 'flawless' ? DEFECTIVE | BLEMISHED : label.refused;
    // Overlaps with labels are left to the last resort, like those with nodes.
    const tolerated = range.to === Infinity ? Infinity : UNCOVERED * label.wishes.priority;
    const mostCrowding = standard === 'flawless' ? Number.MIN_VALUE : tolerated;
    let patience = Infinity;
    const { obstacles } = this.drawing;
    obstacles.linesSelected = 0;
    for (tier.open(); patience > 0 && tier.next(this.#least, box); ) {
      const isSlow = obstacles.linesSelected > MOST_LINES;
      if (isSlow && this.#best) return;
      // A clean candidate most often fails on an edge, and any other on a label. The likelier test goes first.
      const ratesFirst = range.to === CLEAN && !isSlow;
      this.tests++;
      let position = tier.rated ?? (ratesFirst ? tier.rate(box) : undefined);
      if (ratesFirst && !position) continue;
      const price = position?.cost ?? tier.bound;
      const room = Math.min(this.#least - price, mostCrowding);
      const crowding =
        room > 0 ? this.#crowding(tier, box, room, ejections !== undefined, standard === 'unreadable') : Infinity;
      if (crowding < Infinity) position ??= tier.rate(box);
      if (position || crowding === Infinity) label.least = Math.min(label.least, position?.cost ?? price);
      if (position) patience--;
      if (!position || crowding === Infinity || position.flaws & refused) continue;
      // A label that has no place yet takes one, shunned or not.
      if (label.shunned && label.home && isAmong(label.shunned, box)) continue;
      if (position.cost + crowding < this.#least && crowding < mostCrowding) {
        this.#least = position.cost + crowding;
        this.#best = position;
        const isBlemished = ratesFirst && (position.flaws & BLEMISHED || crowding > 0);
        if (!(position.flaws & FORBIDDEN)) patience = Math.min(patience, tier.persistence * (isBlemished ? 6 : 1));
      }
      if (ejections && position.cost + this.#remaining < this.#least) this.#note(ejections, label, position);
    }
  }

  #note(ejections: Ejection[], { toll }: Label, position: Position): void {
    const first = this.#first;
    const second = this.#second;
    if (!first) return;
    const cost = position.cost + this.#remaining + toll;
    const known = ejections.find((ejection) => isSamePair(ejection, first, second));
    if (!known) ejections.push({ position, cost, first, second });
    else if (cost < known.cost) Object.assign(known, { position, cost });
  }

  /** The cost of the other labels round `box`, or Infinity once what no ejection would remove reaches `room`. */
  #crowding(tier: Tier, box: Box, room: number, mayEject: boolean, mayPile: boolean): number {
    const { grid } = this.drawing;
    const { label } = tier;
    // One overlap usually settles it.
    if (!mayEject && !mayPile && grid.select(box, -1, 1) > 0 && blocks(label, grid.selected[0], room)) {
      const blocker = grid.selected[0].box;
      if (labelsOverlap(box, blocker)) {
        tier.skipOverlapping(blocker, blocker);
        return Infinity;
      }
    }
    let total = 0;
    let remaining = 0;
    let first: Label | undefined;
    let second: Label | undefined;
    for (let i = grid.select(box, this.#airOf(label), MOST_NEIGHBOURS) - 1; i >= 0 && remaining < room; i--) {
      const other = grid.selected[i];
      const cost =
        pairCost(label, box, false, other) * (mayPile && this.unreadable.has(other) ? COST.alreadyUnreadable : 1);
      total += cost;
      if (!mayEject || cost < WORTH_EJECTING || other.locked || other.inChain || second) remaining += cost;
      else if (first) second = other;
      else first = other;
    }
    // The first candidate to meet the same labels is about the cheapest, so the walk skips the rest.
    if (first && blocks(label, first, room) && blocks(label, second ?? first, room)) {
      tier.skipOverlapping(first.box, (second ?? first).box);
    }
    this.#first = first;
    this.#second = second;
    this.#remaining = remaining;
    return remaining < room ? total : Infinity;
  }
}

/** Whether overlapping the bounds of `other` is sure to cost `label` more than it has room for. */
function blocks(label: Label, other: Label, room: number): boolean {
  return other.box.sin === 0 && overlapCost(label, other) >= room;
}

function isAmong(positions: Position[], box: Box): boolean {
  return positions.some(({ cx, cy }) => norm(cx - box.cx, cy - box.cy) < SAME_PLACE);
}

function isSamePair({ first, second }: Ejection, a: Label, b: Label | undefined): boolean {
  return (first === a && second === b) || (first === b && second === a);
}
