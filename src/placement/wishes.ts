import { WEIGHT_NAMES } from '../scene/read-preferences';
import type { Preferences, Weights } from '../scene/types';
import { MOST_GAP } from './rules';

/** A label's preferences with every default filled in. */
export type Wishes = Required<Omit<Preferences, 'along' | 'weights'>> & {
  along: number | undefined;
  weights: Required<Weights>;
  /** Further than this from its edge, the label is detached. */
  mostGap: number;
};

export function resolveWishes(preferences: Preferences): Wishes {
  const { along, side = 'beside', strictSide = false, distance = 4, clearance = 2, priority = 1 } = preferences;
  const { rotate = 'never', upright = true, rewrap = false, hide = false } = preferences;
  const entries = WEIGHT_NAMES.map((name) => {
    const weight = preferences.weights?.[name] ?? 1;
    // Hiding must stay cheaper than any overlap that counts at all.
    const outranksHiding = hide && weight > 0 && (name === 'label' || name === 'node' || name === 'obstacle');
    return [name, outranksHiding ? Math.max(weight, 1) : weight];
  });
  const weights = Object.fromEntries(entries) as Required<Weights>;
  const mostGap = Math.max(MOST_GAP, distance + 4);
  return { along, side, strictSide, distance, clearance, priority, rotate, upright, rewrap, hide, weights, mostGap };
}
