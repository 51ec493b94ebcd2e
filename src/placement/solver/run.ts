import type { Position } from '../candidates/position';
import { isVisible } from '../candidates/position';
import type { Costs } from './costs';
import type { Plan } from './effort';
import { assess, keptAt } from './keep';
import type { LabelState } from './labeling';
import { type SolverOptions, solve } from './solver';

/** Mending ends when no kept label moves. This limit is only a guard. */
const MOST_ROUNDS = 8;

/**
 * Solves until a further run would move nothing. The place to which a kept label has been moved is its new home, from
 * which another short move may be worth it, so that takes a few rounds. Afterwards every label is at home.
 * Returns each label that has moved, with the position that it had before.
 */
export function run(
  states: LabelState[],
  costs: Costs,
  plan: Plan,
  options?: SolverOptions,
): Map<LabelState, Position | undefined> {
  const before = new Map<LabelState, Position | undefined>();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const kept = states.filter(({ freedom }) => freedom.kind === 'kept');
    assess(kept, costs);

    const moves = solve(states, costs, plan, round === 0 ? options : { taboos: options?.taboos });
    for (const [state, from] of moves) if (!before.has(state)) before.set(state, from);
    for (const state of states) makeHome(state, costs);
    for (const state of moves.keys()) makeHome(state, costs);
    if (kept.length === 0 || moves.size === 0) break;
  }
  return before;
}

function makeHome(state: LabelState, costs: Costs): void {
  const { freedom } = state;
  const home = state.position as Position;
  if (freedom.kind === 'fixed' || (freedom.kind !== 'free' && freedom.home === home)) return;
  if (freedom.kind === 'kept' && isVisible(home)) {
    state.freedom = keptAt(state.label, home, true);
    costs.rater.rate(state, home);
  } else {
    state.freedom = { kind: 'settled', home };
  }
}
