import { Box } from '../../geometry/box';
import { isVisible, type Position, setBox } from '../candidates/position';
import { Chains } from './chains';
import type { Costs } from './costs';
import { districtsOf } from './districts';
import type { Plan } from './effort';
import { canMove } from './freedom';
import { placeGreedily } from './greedy';
import { Improver } from './improve';
import type { LabelState } from './labeling';
import { Search, type Taboos } from './search';
import { settle } from './settle';

export type SolverOptions = { taboos?: Taboos; onProgress?: (share: number) => void };

/** Progress is reported after every so many labels. */
const PROGRESS_STEP = 256;

/** The share of a run that giving each label its first place usually takes. */
const GREEDY_SHARE = 0.7;

/**
 * Gives `states` their places, as far as each is free to move. Other labels may move to make way, or into space that
 * comes free. Returns each label that has moved, with the position that it had before.
 */
export function solve(
  states: LabelState[],
  costs: Costs,
  plan: Plan,
  { taboos, onProgress }: SolverOptions = {},
): Map<LabelState, Position | undefined> {
  const chains = new Chains(costs, new Search(costs, plan, taboos), plan.breadth);
  try {
    runStages(states, chains, plan, onProgress);
  } catch (error) {
    // A caller's model or cost has thrown, perhaps while other labels were out of the drawing.
    chains.undo(0);
    throw error;
  }
  return movesOf(chains);
}

function runStages(states: LabelState[], chains: Chains, plan: Plan, onProgress?: (share: number) => void): void {
  const { costs } = chains;
  const { labeling } = costs;
  const restless = states.filter(({ freedom }) => freedom.kind !== 'settled' && canMove(freedom));
  const unplaced = restless.filter(({ position }) => !position);
  const started = restless.filter(({ position }) => position);

  for (const state of inOrderOfYielding(started, costs)) chains.improve(state, 0, 0);
  let placed = 0;
  placeGreedily(unplaced, chains, () => {
    if (++placed % PROGRESS_STEP === 0) onProgress?.((GREEDY_SHARE * placed) / unplaced.length);
  });
  new Improver(chains, plan).improve(restless);

  const unsettled = new Set(districtsOf(states).flat());
  if (states.length < labeling.size) {
    const box = new Box();
    for (const [state, from] of movesOf(chains)) {
      if (isVisible(from)) labeling.findAffected(setBox(box, from), unsettled);
      if (isVisible(state.position)) labeling.findAffected(state.box, unsettled);
    }
  }
  settle(unsettled, chains);
}

/** Of two labels that overlap, the less important gives way, or else the one outside a pattern, or with more against it. */
function inOrderOfYielding(states: LabelState[], costs: Costs): LabelState[] {
  return states
    .map((state) => ({
      state,
      priority: state.label.preferences.priority,
      pattern: Number(state.freedom.kind === 'kept' && state.freedom.isInPattern),
      cost: costs.costAt(state, state.position as Position),
    }))
    .sort((a, b) => a.priority - b.priority || a.pattern - b.pattern || b.cost - a.cost)
    .map(({ state }) => state);
}

function movesOf({ journal }: Chains): Map<LabelState, Position | undefined> {
  const moves = new Map<LabelState, Position | undefined>();
  for (const { state, from } of journal) if (!moves.has(state)) moves.set(state, from);
  for (const [state, from] of moves) if (state.position === from) moves.delete(state);
  return moves;
}
