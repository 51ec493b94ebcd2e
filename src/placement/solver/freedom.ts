import type { Aim } from '../candidates/aim';
import type { Position } from '../candidates/position';

/** How free a label is to move. `home` is where it was when the run began, and leaving that has a cost. */
export type Freedom =
  /** Never moves: the scene or a pin fixes it. */
  | { readonly kind: 'fixed' }
  /** Gets the best place that the search can find. It is new, or has just been spoilt, or is being refined. */
  | { readonly kind: 'free'; readonly home?: Position }
  /** Has a place of ours. It moves to a better class of place, for a clear gain, or to make way. */
  | { readonly kind: 'settled'; readonly home: Position }
  | Kept;

/** Has a place that a host chose. It moves only to mend a flaw, as little as it can, and never into a worse state. */
export type Kept = {
  readonly kind: 'kept';
  readonly home: Position;
  /** The label has been moved already, so `home` is no longer the host's own. */
  readonly isAdjusted: boolean;
  /** It is one of a row or fan of labels that all sit alike, so it is the last to give way. */
  readonly isInPattern: boolean;
  /** The flaws that do not count at home. */
  readonly excused: number;
  /** The flaws that a new place must not have. */
  readonly refused: number;
  /** How far the label may move, in pixels. 0 if there is nothing to mend. */
  readonly range: number;
  readonly aim: Aim;
};

export const FIXED: Freedom = { kind: 'fixed' };
export const FREE: Freedom = { kind: 'free' };

export function canMove(freedom: Freedom): boolean {
  return freedom.kind === 'kept' ? freedom.range > 0 : freedom.kind !== 'fixed';
}

export function homeOf(freedom: Freedom): Position | undefined {
  return freedom.kind === 'fixed' ? undefined : freedom.home;
}
