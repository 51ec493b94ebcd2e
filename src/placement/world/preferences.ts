import { DEFAULT_DISTANCE, WEIGHT_NAMES } from '../../scene/read-preferences';
import type { Preferences, Weights } from '../../scene/types';

/** A label's preferences with every default filled in. */
export type FullPreferences = Readonly<
  Required<Omit<Preferences, 'along' | 'weights'>> & { along: number | undefined; weights: Required<Weights> }
>;

const OVERLAPS: readonly (keyof Weights)[] = ['label', 'node', 'obstacle'];

export function fillPreferences(preferences: Preferences): FullPreferences {
  const {
    along,
    side = 'beside',
    strictSide = false,
    distance = DEFAULT_DISTANCE,
    clearance = 2,
    priority = 1,
  } = preferences;
  const { rotate = 'never', upright = true, rewrap = false, hide = false, background = true } = preferences;
  const { leader = 'never' } = preferences;
  // A spread would give copies of changing layouts, for each of which an engine compiles the solver again.
  const weights = Object.fromEntries(
    WEIGHT_NAMES.map((name) => [name, preferences.weights?.[name] ?? 1]),
  ) as Required<Weights>;
  // Hiding must stay cheaper than any overlap that counts at all.
  if (hide) for (const name of OVERLAPS) if (weights[name] > 0) weights[name] = Math.max(weights[name], 1);
  return {
    along,
    side,
    strictSide,
    distance,
    clearance,
    priority,
    rotate,
    upright,
    rewrap,
    hide,
    background,
    leader,
    weights,
  };
}
