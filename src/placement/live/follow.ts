// Where a label starts after its owner has been replaced.
import type { Box } from '../../geometry/box';
import type { Path } from '../../geometry/path';
import { norm } from '../../geometry/scalar';
import type { Point } from '../../geometry/types';
import { carryOverParameter } from '../../models/carry-over';
import { EdgePathLabelModel } from '../../models/path';
import type { EdgeLabelModel } from '../../models/types';
import { isSameData } from '../../plain-data';
import { anchorOf, hiddenPosition, positionAtBox, suits } from '../candidates/anchors';
import { positionFor } from '../candidates/from-model';
import { type Anchor, isVisible, type Position } from '../candidates/position';
import type { LabelState } from '../solver/labeling';
import type { Edge } from '../world/edge';
import { type Form, formLike } from '../world/forms';
import { type EdgeLabel, idsOf, isOfEdge, type Label } from '../world/label';

/** A label may move this many times as far as its edge did, and this many pixels more. */
const MOST_LEVERAGE = 2;
const SLACK = 2;

/** Points this close, in pixels, are the same. */
const SAME_POINT = 1e-6;

/** For a label that is not fixed. `old` is its earlier self. Nothing if it is to be placed anew. */
export function followOwner(label: Label, old: LabelState): Position | undefined {
  if (!old.position || !wantsSamePlace(old.label, label)) return undefined;
  if (!isVisible(old.position)) return label.preferences.hide ? hiddenPosition(label) : undefined;
  const form = formLike(label.forms, old.position.form);
  const anchor = anchorOf(old.label, old.position);
  if (!suits(label, anchor.model)) return undefined;
  if (!isOfEdge(label) || !isOfEdge(old.label)) return positionFor(label, form, anchor.model, anchor.parameter);
  const [from, to] = [old.label.owner, label.owner];
  const stay = (): Position => positionAtBox(label, form, old.box.toRect());
  if (isReversed(from.path, to.path)) return dependsOnDirection(label) ? undefined : stay();

  const followed = carriedOver(label, form, anchor, from);
  const isRerouted = from.spec.points.length !== to.spec.points.length;
  if (label.spec.model || isRerouted || label.preferences.rotate !== 'never') return followed;
  // A wide label on a short edge swings far when the edge turns a little. The solver would keep pulling it back.
  const swing = norm(followed.cx - old.box.cx, followed.cy - old.box.cy);
  return swing > MOST_LEVERAGE * greatestShift(from.spec.points, to.spec.points) + SLACK ? stay() : followed;
}

/** The position that `anchor`, which is one on the edge `from`, gives on the label's own edge. */
export function carriedOver(label: EdgeLabel, form: Form, anchor: Anchor, from: Edge): Position {
  const { parameter } = anchor;
  const model = anchor.model as EdgeLabelModel;
  const to = label.owner.geometry;
  // A parameter that counts segments means something else once bends have come or gone.
  const isRerouted = from.geometry.points.length !== to.points.length && !(model instanceof EdgePathLabelModel);
  const size = { width: form.width, height: form.height };
  const carried = isRerouted ? carryOverParameter({ model, size, edge: from.geometry, parameter }, to) : parameter;
  return positionFor(label, form, model, carried);
}

/** Whether the segment of `from` that is nearest to the box is also one of `to`, in either direction. */
export function hasSegmentUnder(box: Box, from: Path, to: Path): boolean {
  const { x1, y1, x2, y2 } = from.nearestPoint(box.cx, box.cy).segment;
  return to.segments.some(
    (other) =>
      (isAt(other.x1, other.y1, x1, y1) && isAt(other.x2, other.y2, x2, y2)) ||
      (isAt(other.x1, other.y1, x2, y2) && isAt(other.x2, other.y2, x1, y1)),
  );
}

function isAt(x: number, y: number, otherX: number, otherY: number): boolean {
  return Math.abs(x - otherX) + Math.abs(y - otherY) <= SAME_POINT;
}

export function isReversed({ segments: a, length }: Path, { segments: b }: Path): boolean {
  return (
    length > 0 &&
    a.length === b.length &&
    a.every(({ x1, y1, x2, y2 }, i) => {
      const other = b[b.length - 1 - i];
      return isAt(other.x2, other.y2, x1, y1) && isAt(other.x1, other.y1, x2, y2);
    })
  );
}

function dependsOnDirection({ end, preferences: { side, along = 0.5 } }: Label): boolean {
  return end !== undefined || along !== 0.5 || side === 'left' || side === 'right';
}

function wantsSamePlace(a: Label, b: Label): boolean {
  const isAlike = (['along', 'side', 'distance'] as const).every((name) => a.preferences[name] === b.preferences[name]);
  return isAlike && a.end === b.end && isSameData(idsOf(a), idsOf(b));
}

function greatestShift(from: Point[], to: Point[]): number {
  return from.reduce((most, { x, y }, i) => Math.max(most, norm(to[i].x - x, to[i].y - y)), 0);
}
