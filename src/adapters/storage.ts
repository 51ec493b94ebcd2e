// What a host's data can record of a label beyond its position. What it cannot is refused, never dropped.
import { describe, EdgeLabelError } from '../errors';
import { normalizeAngle } from '../geometry/scalar';
import type { LabelBox, Preferences } from '../scene/types';

/** By the preference that changes it: a label's angle, its bending, whether it is shown, its line breaks, and its leader. */
export type Storable = 'rotate' | 'bend' | 'hide' | 'rewrap' | 'leader';

export const EVERYTHING: readonly Storable[] = ['rotate', 'bend', 'hide', 'rewrap', 'leader'];
export const POSITION_AND_LEADER: readonly Storable[] = ['leader'];
export const POSITION_ONLY: readonly Storable[] = [];

/** The first of `preferences` whose effect would be lost. */
export function findUnstorable(stores: readonly Storable[], preferences: Preferences): Storable | undefined {
  return EVERYTHING.find((name) => !stores.includes(name) && preferences[name] && preferences[name] !== 'never');
}

export function refuseUnstorableBox(stores: readonly Storable[], box: LabelBox, host: string): void {
  const refuse = (state: string, remedy: string): never => {
    throw new EdgeLabelError(`the label ${describe(box.id)} is ${state}, which ${host} cannot store; ${remedy}`);
  };
  const isTurned = Math.abs(normalizeAngle(box.angle)) > 1e-9;
  if (box.hidden && !stores.includes('hide')) refuse('hidden', 'place it without preferences.hide');
  if (box.leader && !stores.includes('leader')) refuse('tied by a leader', 'place it without preferences.leader');
  if (isTurned && !stores.includes('rotate')) refuse('turned', 'place it without rotation');
}
