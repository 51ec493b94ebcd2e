import { LED } from '../rules/flaws';
import * as PRICE from '../rules/prices';
import type { Chains } from './chains';
import type { Plan } from './effort';
import type { LabelState } from './labeling';

/** What a place may cost in a round, and the flaws that it must not have. */
type Round = { allowance: number; refused: number };

/** For a clean place, and for a legible one. A leader takes much room, so it waits until the others have theirs. */
const EARLY_ROUNDS: Round[] = [
  { allowance: PRICE.crossed, refused: LED },
  { allowance: PRICE.misread, refused: LED },
];

/** For a place where the label can be read, and for any place. */
const LAST_ROUNDS: Round[] = [
  { allowance: PRICE.hidden, refused: 0 },
  { allowance: Infinity, refused: 0 },
];

/**
 * Gives each label a first place, priority by priority. A label with no good place would only take that of another, so it
 * waits for a later round. Labels of nodes and of short edges have the least choice, so they choose first.
 */
export function placeGreedily(states: LabelState[], chains: Chains, plan: Plan, onPlaced: () => void): void {
  const priorityOf = (state: LabelState): number => state.label.preferences.priority;
  const roomOf = ({ label: { owner } }: LabelState): number => (owner.kind === 'edge' ? owner.path.length : 0);
  const byNeed = states.toSorted((a, b) => priorityOf(b) - priorityOf(a) || roomOf(a) - roomOf(b));
  for (let first = 0, end = 0; first < byNeed.length; first = end) {
    const priority = priorityOf(byNeed[first]);
    while (end < byNeed.length && priorityOf(byNeed[end]) === priority) end++;
    let waiting = byNeed.slice(first, end);
    for (const { allowance, refused } of plan.inRounds ? [...EARLY_ROUNDS, ...LAST_ROUNDS] : LAST_ROUNDS) {
      waiting = waiting.filter((state) => {
        const isPlaced = chains.insert(state, allowance * priority, refused);
        if (isPlaced) onPlaced();
        return !isPlaced;
      });
    }
  }
}
