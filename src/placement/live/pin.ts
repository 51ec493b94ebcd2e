// A pin fixes a label to its node, or to a part of its edge.
import { Box } from '../../geometry/box';
import { shapeOf } from '../../geometry/shape';
import { EdgePathLabelModel, type PathParameter } from '../../models/path';
import type { ResolvedNode } from '../../scene/resolved';
import { anchorOf, parameterOf, positionAtBox, suits } from '../candidates/anchors';
import { positionFor } from '../candidates/from-model';
import { type Position, setBox } from '../candidates/position';
import type { Edge } from '../world/edge';
import { formLike } from '../world/forms';
import { type EdgeLabel, isOfEdge, type Label } from '../world/label';
import { carriedOver, hasSegmentUnder, isReversed } from './follow';

export type Pin = {
  /** The label as it was when the pin last followed its edge, and where the pin then put it. */
  readonly label: Label;
  readonly position: Position;
  /** Where the label is shown. It differs from `position` only while that is on the node at the label's end. */
  readonly shown: Position;
  /** The label names a model. Otherwise the model of `position` only serves the pin. */
  readonly hasOwnModel: boolean;
  /** The label was clear of that node when it was pinned, and is to stay so. */
  readonly avoidsNode: boolean;
};

/** Finds the node at a label's end, if the label belongs to an end and there is a node. */
export type EndNodeFinder = (label: Label) => ResolvedNode | undefined;

/** A label slides off its node in steps of this many pixels. */
const STEP = 1;
const MOST_STEPS = 400;

export function pinAt(label: Label, position: Position, hasOwnModel: boolean, endNodeOf: EndNodeFinder): Pin {
  const node = endNodeOf(label);
  const avoidsNode = !!node && !node.group && !shapeOf(node).overlaps(setBox(new Box(), position), 0);
  return { label, position, shown: position, hasOwnModel, avoidsNode };
}

/** The pin of the label's earlier self, moved with the part of the edge that is under it. */
export function followPin(pin: Pin, label: Label, endNodeOf: EndNodeFinder): Pin {
  const position = followedPosition(pin, label);
  const node = pin.avoidsNode ? endNodeOf(label) : undefined;
  const shown = (node && isOfEdge(label) && clearOf(node, label, position)) || position;
  return { label, position, shown, hasOwnModel: label.spec.model !== undefined, avoidsNode: pin.avoidsNode };
}

function followedPosition({ label: old, position }: Pin, label: Label): Position {
  const form = formLike(label.forms, position.form);
  const anchor = anchorOf(old, position);
  const box = setBox(new Box(), position);
  const stay = (): Position => positionAtBox(label, form, box.toRect());
  if (label.spec.model && !suits(label, anchor.model)) return stay();
  if (!isOfEdge(label) || !isOfEdge(old)) return positionFor(label, form, anchor.model, anchor.parameter);
  const [from, to] = [old.owner.path, label.owner.path];
  if (isReversed(from, to)) return stay();
  const followed = carriedOver(label, form, anchor, old.owner);
  if (!(anchor.model instanceof EdgePathLabelModel) || label.end) return followed;

  // The path model holds a share of the whole length, so by itself it would slide whenever any part of that changes.
  const { ratio, side } = anchor.parameter as PathParameter;
  if (ratio === undefined || ratio < 0 || ratio > 1 || from.length === to.length) return followed;
  if (from.segments.length !== to.segments.length) return hasSegmentUnder(box, from, to) ? stay() : followed;
  const along = onSameSegment(old.owner, label.owner, ratio * from.length);
  return positionFor(label, form, anchor.model, parameterOf(label, along, side));
}

/** For two edges with as many segments: the length along the second that has the same share of the same segment. */
function onSameSegment({ path: from }: Edge, { path: to }: Edge, along: number): number {
  const index = from.indexAt(along);
  const [old, fresh] = [from.segments[index], to.segments[index]];
  return fresh.start + (old.length > 0 ? ((along - old.start) / old.length) * fresh.length : 0);
}

/** The nearest position further along the edge that is clear of the node, if `position` is not and there is one. */
function clearOf(node: ResolvedNode, label: EdgeLabel, position: Position): Position | undefined {
  const shape = shapeOf(node);
  const box = new Box();
  const { model, parameter } = anchorOf(label, position);
  if (!shape.overlaps(setBox(box, position), 0) || !(model instanceof EdgePathLabelModel)) return undefined;
  const { path } = label.owner;
  const { side, ratio = 0, fromSource, fromTarget } = parameter as PathParameter;
  const start = fromSource ?? (fromTarget === undefined ? ratio * path.length : path.length - fromTarget);
  const step = label.end === 'source' ? STEP : -STEP;
  for (let i = 1; i <= MOST_STEPS && i * STEP <= path.length; i++) {
    const moved = positionFor(label, position.form, model, parameterOf(label, start + i * step, side));
    if (!shape.overlaps(setBox(box, moved), 0)) return moved;
  }
  return undefined;
}
