// How far a label may be from its owner, in pixels.
import type { Label } from '../world/label';

/** A label is detached if it is further than this from its owner, and further than that past its wanted distance. */
const MOST_GAP = 16;
const MOST_PAST_WANTED = 4;

/** The gap that the label wants, from the middle line of its edge or the outline of its node. */
export function wantedGap({ preferences, owner }: Label): number {
  return preferences.distance + owner.halfStroke;
}

/** The widest gap at which the label is not detached. */
export function mostGap({ preferences, owner }: Pick<Label, 'preferences' | 'owner'>): number {
  return Math.max(MOST_GAP, preferences.distance + MOST_PAST_WANTED) + owner.halfStroke;
}
