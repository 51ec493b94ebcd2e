import { LED } from '../rules/flaws';
import * as PRICE from '../rules/prices';
import type { Label } from '../world/label';
import type { Chains } from './chains';
import { districtsOf } from './districts';
import type { LabelState } from './labeling';

/** What a place may cost in a round, the flaws that it must not have, and whether only labels that may be led take part. */
type Round = { allowance: number; refused: number; isForLeaders?: boolean };

/**
 * For a clean place, a legible one, one that a leader makes legible, one where the label can be read, and any place.
 * A leader takes much room, so it waits until the labels that need none have theirs.
 */
const ROUNDS: Round[] = [
  { allowance: PRICE.crossed, refused: LED },
  { allowance: PRICE.misread, refused: LED },
  { allowance: PRICE.misread, refused: 0, isForLeaders: true },
  { allowance: PRICE.hidden, refused: 0 },
  { allowance: Infinity, refused: 0 },
];

/**
 * Gives each label a first place, priority by priority. A label with no good place would only take that of another, so it
 * waits for a later round.
 */
export function placeGreedily(states: LabelState[], chains: Chains, onPlaced: () => void): void {
  const priorityOf = (state: LabelState): number => state.label.preferences.priority;
  const byNeed = states.toSorted((a, b) => priorityOf(b) - priorityOf(a) || compareNeed(a.label, b.label));
  for (let first = 0, end = 0; first < byNeed.length; first = end) {
    const priority = priorityOf(byNeed[first]);
    while (end < byNeed.length && priorityOf(byNeed[end]) === priority) end++;
    for (const district of districtsOf(byNeed.slice(first, end))) placeInRounds(district, priority, chains, onPlaced);
  }
}

function placeInRounds(states: LabelState[], priority: number, chains: Chains, onPlaced: () => void): void {
  let waiting = states;
  for (const { allowance, refused, isForLeaders } of ROUNDS) {
    waiting = waiting.filter((state) => {
      if (isForLeaders && state.label.preferences.leader !== 'auto') return true;
      const isPlaced = chains.insert(state, allowance * priority, refused);
      if (isPlaced) onPlaced();
      return !isPlaced;
    });
  }
}

/**
 * Labels of nodes and of short edges have the least choice, so they choose first. Nodes take turns from the side that
 * their labels want, so that each label packs against those before it and leaves the other side free.
 */
function compareNeed(a: Label, b: Label): number {
  if (a.owner.kind !== b.owner.kind) return a.owner.kind === 'node' ? -1 : 1;
  return turnOf(a) - turnOf(b);
}

function turnOf({ owner, wanted }: Label): number {
  if (owner.kind === 'edge') return owner.path.length;
  const { minX, minY, maxX, maxY } = owner.shape.bounds;
  return -(minX + maxX) * Math.cos(wanted) - (minY + maxY) * Math.sin(wanted);
}
