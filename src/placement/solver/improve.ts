import type { Position } from '../candidates/position';
import { COVERED } from '../rules/flaws';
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
    const { depth, reorderings, workPerLabel, workPerScene } = this.plan;
    const budget = states.reduce((sum, { label }) => sum + workPerLabel[label.owner.kind], workPerScene);
    // A search that may end in a leader looks at twice the stations.
    const mayLead = states.some(({ label }) => label.preferences.leader === 'auto');
    this.#lastWork = chains.search.work + (mayLead ? 2 : 1) * budget;
    for (let deep = 1; deep <= depth; deep++) this.#tryEach(states, (state) => chains.improve(state, deep, COVERED));
    for (let round = 0; round < reorderings; round++) this.#tryEach(states, (state) => this.#reorder(state));
  }

  #tryEach(states: LabelState[], attempt: (state: LabelState) => void): void {
    const { costs, search } = this.chains;
    const costOf = (state: LabelState): number => costs.costAt(state, state.position as Position);
    const isWorthIt = (state: LabelState, cost: number): boolean =>
      cost > this.plan.worthImproving * state.label.preferences.priority;
    if (search.work >= this.#lastWork) return;
    const dearest = states
      .map((state) => ({ state, cost: costOf(state) }))
      .filter(({ state, cost }) => isWorthIt(state, cost))
      .sort((a, b) => b.cost - a.cost);
    for (const { state } of dearest) {
      if (search.work >= this.#lastWork) return;
      if (isWorthIt(state, costOf(state))) attempt(state);
    }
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
