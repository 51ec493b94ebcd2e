import type { Position } from '../candidates/position';
import { COVERED } from '../rules/flaws';
import * as PRICE from '../rules/prices';
import type { Chains } from './chains';
import type { Plan } from './effort';
import { canMove } from './freedom';
import type { LabelState } from './labeling';

/** The most neighbours that are taken out with a label, and how far from it they may be, in pixels. */
const MOST_REORDERED = 5;
const NEIGHBOURHOOD = 40;

/** Betters the labels that cost most, by ejection chains and then by reordering, for as long as the plan's budget lasts. */
export class Improver {
  #lastWork = 0;
  #seed = 1;

  constructor(
    readonly chains: Chains,
    readonly plan: Plan,
  ) {}

  improve(states: LabelState[]): void {
    const { chains } = this;
    const { depth, worthImproving, reorderings, workPerLabel, workPerScene } = this.plan;
    // Free space for leaders is scarce. It makes the most labels clean if those that are nearly so choose first.
    const mayLead = states.filter(({ label }) => label.preferences.leader === 'auto');
    for (const state of this.#dearerThan(worthImproving, mayLead).reverse()) chains.improve(state, 0, COVERED);

    this.#lastWork = chains.search.work + workPerScene + workPerLabel * states.length;
    // Labels that are not legible have the first call on the budget.
    for (const price of [PRICE.misread, worthImproving]) {
      for (let deep = 1; deep <= depth; deep++)
        this.#tryEach(states, price, (state) => chains.improve(state, deep, COVERED));
    }
    for (let round = 0; round < reorderings; round++)
      this.#tryEach(states, worthImproving, (state) => this.#reorder(state));
  }

  /** Of the labels that cost more than `price`. */
  #tryEach(states: LabelState[], price: number, attempt: (state: LabelState) => void): void {
    const { search } = this.chains;
    if (search.work >= this.#lastWork) return;
    for (const state of this.#dearerThan(price, states)) {
      if (search.work >= this.#lastWork) return;
      if (this.#costOf(state) > price * state.label.preferences.priority) attempt(state);
    }
  }

  /** Dearest first. */
  #dearerThan(price: number, states: LabelState[]): LabelState[] {
    return states
      .map((state) => ({ state, cost: this.#costOf(state) }))
      .filter(({ state, cost }) => cost > price * state.label.preferences.priority)
      .sort((a, b) => b.cost - a.cost)
      .map(({ state }) => state);
  }

  #costOf(state: LabelState): number {
    return this.chains.costs.costAt(state, state.position as Position);
  }

  /** Puts the label back first, and then some of its neighbours, in a seeded random order. */
  #reorder(state: LabelState): void {
    const { box } = state;
    const reach = box.halfWidth + box.halfHeight + this.#random() * NEIGHBOURHOOD;
    const others = this.chains.costs.labeling.grid
      .search(box, reach, 4 * MOST_REORDERED)
      .filter((other) => other !== state && canMove(other.freedom))
      .map((other) => ({ other, key: this.#random() }))
      .sort((a, b) => a.key - b.key)
      .slice(0, MOST_REORDERED);
    this.chains.reorder([state, ...others.map(({ other }) => other)], 0);
  }

  /** From 0 to 1, by the minimal standard generator of Park and Miller. */
  #random(): number {
    this.#seed = (this.#seed * 48271) % 0x7fffffff;
    return this.#seed / 0x7fffffff;
  }
}
