import { norm } from '../geometry/scalar';
import type { Point } from '../geometry/types';
import { carryOverParameter } from '../models/carry-over';
import { EdgePathLabelModel } from '../models/path';
import { type Anchor, isVisible, type Label, type Position } from './label';
import { positionFor } from './model-tier';
import { anchorOf } from './path-position';
import { fixedPosition, formLike, positionAtBox, suits } from './start';

/** A label may move this many times as far as its edge did, and this many pixels more. */
const MOST_LEVERAGE = 2;
const SLACK = 2;

/**
 * Where a label starts after its edge was replaced: at its pin or fixed parameter, or else following `old`, its
 * earlier self. Nothing for a label that is to be placed anew.
 */
export function followEdge(label: Label, old: Label | undefined, pin: Anchor | undefined): Position | undefined {
  const named = label.source.model;
  const form = formLike(label, old?.position?.form);
  if (!pin && label.source.parameter !== undefined) return fixedPosition(label, form);
  if (!old?.position || !(pin || (isVisible(old.position) && wantsSamePlace(old, label)))) return undefined;
  const { model, parameter } = pin ?? anchorOf(old, old.position);
  const stay = (): Position => positionAtBox(label, form, old.box.toRect());
  if (!suits(label, model) && (named || !pin)) return pin && stay();

  // A parameter that counts segments means something else once bends have come or gone.
  const [from, to] = [old.route.geometry, label.route.geometry];
  const isRerouted = from.points.length !== to.points.length;
  const size = { width: form.width, height: form.height };
  const carries = isRerouted && !(model instanceof EdgePathLabelModel);
  const followed = positionFor(
    label,
    form,
    model,
    carries ? carryOverParameter({ model, size, edge: from, parameter }, to) : parameter,
  );
  if (named || pin || isRerouted || label.wishes.rotate !== 'never') return followed;
  // A wide label on a short edge swings far when the edge turns a little. The solver would keep pulling it back.
  const swing = norm(followed.cx - old.box.cx, followed.cy - old.box.cy);
  return swing > MOST_LEVERAGE * greatestShift(from.points, to.points) + SLACK ? stay() : followed;
}

function wantsSamePlace(a: Label, b: Label): boolean {
  return a.end === b.end && (['along', 'side', 'distance'] as const).every((name) => a.wishes[name] === b.wishes[name]);
}

function greatestShift(from: Point[], to: Point[]): number {
  return from.reduce((most, { x, y }, i) => Math.max(most, norm(to[i].x - x, to[i].y - y)), 0);
}
