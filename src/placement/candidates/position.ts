import type { Box } from '../../geometry/box';
import type { Point } from '../../geometry/types';
import type { LabelModel } from '../../models/read-model';
import { HIDDEN } from '../rules/flaws';
import type { Form } from '../world/forms';

/** A model and its parameter. With `flipped`, the model has itself turned the box upright. */
export type Anchor = { readonly model: LabelModel; readonly parameter: unknown; readonly flipped?: boolean };

/**
 * A position of the path model: at a length `along` the edge, and `pixels` from it on its right (`side` 1) or its left
 * (-1), or on it (0) and shifted by that much to the right. Few are ever chosen, so only those get an `Anchor`.
 */
export type PathPlace = { along: number; side: number; pixels: number; turn: boolean };

/** A position of the free model of nodes, which can hold any box. */
export const AT_ITS_BOX = { isAtItsBox: true } as const;

/** A place for a label. */
export type Position = {
  readonly cx: number;
  readonly cy: number;
  readonly angle: number;
  readonly form: Form;
  /** What gives the box. */
  readonly origin: Anchor | Readonly<PathPlace> | typeof AT_ITS_BOX;
  /** Its label is there now, and visible. */
  isTaken: boolean;
  // The rest is set when the position is rated, and leaves other labels out.
  cost: number;
  flaws: number;
  /** These two are as in `Findings`. */
  side: number;
  leader: readonly Point[] | undefined;
};

export function positionOf(
  { cx, cy, angle }: Pick<Box, 'cx' | 'cy' | 'angle'>,
  form: Form,
  origin: Position['origin'],
): Position {
  return { cx, cy, angle, form, origin, isTaken: false, cost: Number.NaN, flaws: 0, side: 0, leader: undefined };
}

export function isVisible(position: Position | undefined): position is Position {
  return position !== undefined && (position.flaws & HIDDEN) === 0;
}

export function setBox(box: Box, { cx, cy, form, angle }: Position): Box {
  box.set(cx, cy, form.width, form.height, angle);
  return form.bend?.apply(box) ?? box;
}
