import { Box } from '../../geometry/box';
import { atWantedGap } from '../candidates/anchors';
import { isVisible, type Position, setBox } from '../candidates/position';
import { asBadAs, BLEMISHES, ON_LABEL } from '../rules/flaws';
import * as PRICE from '../rules/prices';
import type { Chains } from './chains';
import { tollOf } from './costs';
import { homeOf } from './freedom';
import type { LabelState } from './labeling';
import { isTaboo } from './search';

/** Settling ends when nothing moves. This limit is only a guard. */
const MOST_ROUNDS = 32;

/** A label that is new to its place needs a little less gain, so that a gain too small now is too small in the next run. */
const NEWCOMER_TOLL = 0.9;

/** A label looks at every so many stations for a move of its own accord, and at fewer if it has no more than a blemish. */
const STRIDE = 2;
const STRIDE_WHEN_FINE = 3;

/**
 * Makes the moves that a label of ours makes of its own accord, until there are none. They are all that happens to an
 * undisturbed label of an earlier layout, which is why a layout that is given back to the solver stays as it is.
 */
export function settle(states: Iterable<LabelState>, chains: Chains): void {
  const { labeling } = chains.costs;
  const left = new Box();
  let waiting = new Set(states);
  for (let round = 0; round < MOST_ROUNDS && waiting.size > 0; round++) {
    // Of two labels that overlap, the less important one gives way.
    const queue = [...waiting].sort((a, b) => a.label.preferences.priority - b.label.preferences.priority);
    const moves = queue.flatMap((state) => {
      const from = state.position;
      return stepOf(state, chains) ? { state, from } : [];
    });
    waiting = new Set();
    for (const { state, from } of moves) {
      waiting.add(state);
      if (isVisible(from)) labeling.findAffected(setBox(left, from), waiting);
      if (isVisible(state.position)) labeling.findAffected(state.box, waiting);
    }
  }
}

/** Moves the label to a better class of place, or to a flawless one that is clearly better, or to its wanted gap. */
function stepOf(state: LabelState, chains: Chains): boolean {
  const { costs, search } = chains;
  const { label, freedom, position } = state;
  if (!position || freedom.kind === 'fixed' || freedom.kind === 'kept') return false;
  const cost = costs.costAt(state, position);
  const { flaws } = costs;
  const share = position === homeOf(freedom) ? 1 : NEWCOMER_TOLL;
  let next: Position | undefined;
  if (cost > share * tollOf(label)) {
    next = search.bestMove(
      state,
      cost - share * tollOf(label),
      asBadAs(flaws),
      flaws & ~BLEMISHES ? STRIDE : STRIDE_WHEN_FINE,
    )?.position;
  }
  // In a pile, the cost counts only some of the neighbours, and is too rough for so small a step.
  if (!next && cost > 0 && isVisible(position) && !(flaws & ON_LABEL)) {
    const level = atWantedGap(label, position);
    const isOpen = level && !(search.taboos && isTaboo(search.taboos, state, level));
    const gain = isOpen ? cost - costs.costAt(state, costs.rater.rate(state, level)) : 0;
    const leastGain = (share * PRICE.deviation * tollOf(label)) / PRICE.movement;
    if (gain > leastGain && !(costs.flaws & ~flaws)) next = level;
  }
  if (next) chains.put(state, next);
  return next !== undefined;
}
