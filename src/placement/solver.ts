import { Box } from '../geometry/box';
import { growExtent } from '../geometry/extent';
import { overlapsSegment } from '../geometry/overlap';
import { batchesOf } from './batches';
import { Chains } from './chains';
import * as COST from './costs';
import type { Drawing } from './drawing';
import { isVisible, type Label, type Position, setBox, wantedPoint } from './label';
import { Scanner } from './scan';

/** Relaxing ends when nothing moves. This limit is only a guard. */
const MOST_RELAXATIONS = 32;

/** The most neighbours that are taken out with a label, to be put back in another order. */
const MOST_REORDERED = 6;

/**
 * Gives labels their places: greedily, then by ejection chains and by reordering, for as long as the plan's budget
 * lasts. It ends in a state that `relax` leaves alone, which is why a layout given back to it does not move.
 */
export class Solver {
  readonly #scanner: Scanner;
  readonly #chains: Chains;
  #seed = 1;

  constructor(readonly drawing: Drawing) {
    this.#scanner = new Scanner(drawing);
    this.#chains = new Chains(drawing, this.#scanner);
  }

  /**
   * `restless` labels have no place, or one that they should try hard to better. `settled` ones move only for a clear
   * gain, or to make way. Returns the labels that left their homes, if only for a while.
   */
  solve(restless: Label[], settled: Label[], onProgress?: (share: number) => void): Set<Label> {
    const { journal } = this.#chains;
    const moved = new Set<Label>();
    const waiting = new Set(settled);
    const batches = batchesOf(restless, wantedPoint);
    const isAlone = batches.length === 1 && restless.length === this.drawing.labels.length;
    const conclude = (batch: Label[]): void => {
      if (!isAlone) this.#wakeOthers(batch, waiting);
      for (const { label, from } of journal.splice(0)) if (from && from === label.home) moved.add(label);
      this.#scanner.forget();
    };
    batches.forEach((batch, i) => {
      this.#place(batch, 1 / batches.length);
      this.#relax(batch);
      conclude(batch);
      onProgress?.((i + 1) / (batches.length + 1));
    });
    for (let round = 0; round < MOST_RELAXATIONS && waiting.size > 0; round++) {
      const woken = batchesOf(
        [...waiting].filter((label) => this.#mightRelax(label)),
        wantedPoint,
      );
      waiting.clear();
      for (const batch of woken) {
        this.#relax(batch);
        conclude(batch);
      }
    }
    onProgress?.(1);
    return moved;
  }

  /** Adds to `woken` the labels that could be put where `box` is: those whose edge passes near enough. */
  wakeAround(box: Box, woken: Set<Label>): void {
    const { obstacles, mostDiagonal, mostMargin } = this.drawing;
    for (const { route, segments } of obstacles.tree.search(growExtent(box, mostDiagonal + 2 * mostMargin))) {
      for (const label of route?.labels ?? []) {
        if (label.locked || woken.has(label)) continue;
        const reach = label.forms[0].width + label.forms[0].height + 2 * mostMargin;
        if (segments?.some((segment) => overlapsSegment(box, segment, reach))) woken.add(label);
      }
    }
  }

  /** `share` is the batch's part of the scene's budget. */
  #place(batch: Label[], share: number): void {
    const { depth, regret, testsPerLabel, testsPerScene } = this.drawing.plan;
    this.#placeGreedily(batch);
    const lastTest = this.#scanner.tests + testsPerLabel * batch.length + testsPerScene * share;
    const tryAll = (least: number, attempt: (label: Label) => boolean): boolean => {
      let improved = false;
      for (const label of this.#scanner.tests < lastTest ? this.#byRegret(batch, least) : []) {
        if (this.#scanner.tests >= lastTest) return false;
        if (this.#regretOf(label) > least && attempt(label)) improved = true;
      }
      return improved;
    };
    for (let deep = 1; deep <= depth; deep++) tryAll(regret, (label) => this.#chains.improve(label, deep, 'readable'));
    for (let fruitless = 0; fruitless < this.drawing.plan.patience && this.#scanner.tests < lastTest; fruitless++) {
      if (tryAll(Math.max(regret, COST.cramped - 1), (label) => this.#reorderRound(label))) fruitless = -1;
    }
    tryAll(0.5, (label) => this.#chains.improve(label, 0));
  }

  /**
   * Priority by priority: first the labels that can be clean, then those that can be read, and last those that cannot,
   * which would only take the others' places. Labels on short edges have the least choice, so they choose first.
   */
  #placeGreedily(batch: Label[]): void {
    const byNeed = [...batch].sort(
      (a, b) => b.wishes.priority - a.wishes.priority || a.route.path.length - b.route.path.length,
    );
    let unclean: Label[] = [];
    byNeed.forEach((label, i) => {
      const { priority } = label.wishes;
      if (label.position) this.#chains.improve(label, 0);
      else if (!this.#chains.insert(label, COST.crossed * priority, 'any')) unclean.push(label);
      if (byNeed[i + 1]?.wishes.priority === priority) return;
      for (const other of unclean) other.hopeless = other.least === Infinity;
      const unreadable = unclean.filter((other) => !this.#chains.insert(other, COST.hidden * priority, 'unclean'));
      for (const other of unreadable) this.#sacrifice(other);
      unclean = [];
    });
  }

  /** Gives a label for which there is no room the place where it spoils the fewest others. */
  #sacrifice(label: Label): void {
    this.#chains.insert(label, Infinity, 'unreadable');
    if (!isVisible(label.position)) return;
    for (const other of this.drawing.grid.search(label.box, -1, 16)) this.#scanner.unreadable.add(other);
  }

  /** Puts the label back first, and then some of its neighbours, in a seeded random order. */
  #reorderRound(label: Label): boolean {
    const { grid } = this.drawing;
    const reach = label.box.halfWidth + label.box.halfHeight + this.#random() * 40;
    const others = grid
      .search(label.box, reach, 4 * MOST_REORDERED)
      .filter((other) => other !== label && !other.locked)
      .map((other) => ({ other, key: this.#random() }))
      .sort((a, b) => a.key - b.key)
      .slice(0, MOST_REORDERED);
    return this.#chains.reorder([label, ...others.map(({ other }) => other)], 1);
  }

  /**
   * The only move that a settled label makes of its own accord: for a clear gain, to a flawless place. A place that
   * a small edit would spoil again is passed up.
   */
  #relax(labels: Label[]): void {
    for (let round = 0, moved = true; moved && round < MOST_RELAXATIONS; round++) {
      moved = false;
      for (const label of labels) {
        if (!this.#mightRelax(label)) continue;
        // A label away from home, or without one, would pay its toll in the next run.
        const margin = label.position === label.home ? 0 : clearGain(label);
        if (this.#chains.improve(label, 0, 'flawless', margin)) moved = true;
      }
    }
  }

  #mightRelax(label: Label): boolean {
    const { position } = label;
    if (label.locked || label.hopeless || !position || position === label.kept) return false;
    return this.#scanner.costOf(label, position) > clearGain(label);
  }

  /** How much less the label would cost with no other label in the drawing, as far as is known, before priority. */
  #regretOf(label: Label): number {
    const cost = this.#scanner.costOf(label, label.position as Position);
    return (label.tiers ? cost - label.least - label.toll : cost) / label.wishes.priority;
  }

  /** The labels whose regret is over `least`, the greatest first. */
  #byRegret(labels: Label[], least: number): Label[] {
    const found: { label: Label; regret: number }[] = [];
    for (const label of labels) {
      const regret = this.#regretOf(label);
      if (regret > least) found.push({ label, regret: regret * label.wishes.priority });
    }
    return found.sort((a, b) => b.regret - a.regret).map(({ label }) => label);
  }

  /** Adds to `woken` the labels outside the batch for which its moves have changed something. */
  #wakeOthers(batch: Label[], woken: Set<Label>): void {
    const { grid, mostClearance } = this.drawing;
    const inside = new Set(batch);
    const touched = new Set<Label>();
    const seen = new Set<Label>();
    const box = new Box();
    for (const { label, from } of this.#chains.journal) {
      if (seen.has(label)) continue;
      seen.add(label);
      if (from === label.position) continue;
      if (isVisible(from)) this.wakeAround(setBox(box, from), touched);
      for (const other of grid.search(label.box, 3 * mostClearance, 64)) touched.add(other);
    }
    for (const label of touched) if (label.position && !inside.has(label)) woken.add(label);
  }

  /** From 0 to 1, by the minimal standard generator of Park and Miller. */
  #random(): number {
    this.#seed = (this.#seed * 48271) % 0x7fffffff;
    return this.#seed / 0x7fffffff;
  }
}

/** Just under the toll for leaving a previous position, so that a gain too small here is too small there. */
function clearGain({ wishes }: Label): number {
  return 0.9 * COST.movement * wishes.weights.movement * wishes.priority;
}
