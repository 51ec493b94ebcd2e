import * as PRICE from '../rules/prices';
import type { Chains } from './chains';
import type { Plan } from './effort';
import type { LabelState } from './labeling';

/** What a place may cost in each round but the last: enough for a clean one, for a legible one, for one that can be read. */
const ALLOWANCES = [PRICE.crossed, PRICE.misread, PRICE.hidden];

/**
 * Gives each label a first place, priority by priority. A label with no good place would only take that of another, so it
 * waits for a later round. Labels on short edges have the least choice, so they choose first.
 */
export function placeGreedily(states: LabelState[], chains: Chains, plan: Plan, onPlaced: () => void): void {
  const priorityOf = (state: LabelState): number => state.label.preferences.priority;
  const byNeed = states.toSorted(
    (a, b) => priorityOf(b) - priorityOf(a) || a.label.owner.path.length - b.label.owner.path.length,
  );
  for (let first = 0, end = 0; first < byNeed.length; first = end) {
    const priority = priorityOf(byNeed[first]);
    while (end < byNeed.length && priorityOf(byNeed[end]) === priority) end++;
    let waiting = byNeed.slice(first, end);
    for (const allowance of [...(plan.inRounds ? ALLOWANCES : [PRICE.hidden]), Infinity]) {
      waiting = waiting.filter((state) => {
        const isPlaced = chains.insert(state, allowance * priority, 0);
        if (isPlaced) onPlaced();
        return !isPlaced;
      });
    }
  }
}
