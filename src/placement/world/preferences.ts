import { DEFAULT_DISTANCE, WEIGHT_NAMES } from '../../scene/read-preferences';
import type { Preferences, Weights } from '../../scene/types';

/** A label's preferences with every default filled in. */
export type FullPreferences = Readonly<
  Required<Omit<Preferences, 'along' | 'weights'>> & { along: number | undefined; weights: Required<Weights> }
>;

const OVERLAPS: readonly (keyof Weights)[] = ['label', 'node', 'obstacle'];

/** Every result has its fields in one order. With a spread it would not, and engines would compile the solver again for each. */
export function fillPreferences(preferences: Preferences): FullPreferences {
  const weights = Object.fromEntries(
    WEIGHT_NAMES.map((name) => [name, preferences.weights?.[name] ?? 1]),
  ) as Required<Weights>;
  // Hiding must stay cheaper than any overlap that counts at all.
  if (preferences.hide) for (const name of OVERLAPS) if (weights[name] > 0) weights[name] = Math.max(weights[name], 1);
  const defaults: FullPreferences = {
    along: undefined,
    side: 'beside',
    strictSide: false,
    distance: DEFAULT_DISTANCE,
    clearance: 2,
    priority: 1,
    rotate: 'never',
    bend: false,
    upright: true,
    rewrap: false,
    hide: false,
    background: true,
    leader: 'never',
    weights,
  };
  return Object.assign(defaults, preferences, preferences.bend && { rotate: 'always' }, { weights });
}
