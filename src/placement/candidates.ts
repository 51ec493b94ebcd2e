import { Box } from '../geometry/box';
import type { OrientedRect } from '../geometry/types';
import { EdgePathLabelModel } from '../models/path';
import * as COST from './costs';
import type { Drawing } from './drawing';
import { HIDDEN, type Label, type Position } from './label';
import { CLEAN, LANE_CLASSES } from './lanes';
import { ModelTier, positionFor } from './model-tier';
import { parameterOf } from './path-position';
import { PathTier } from './path-tier';
import type { Tier } from './tier';

/** The number of tiers that hold a label's candidates. */
export function countTiers({ source, forms, wishes }: Label): number {
  return source.model ? forms.length : forms.length * (wishes.rotate === 'auto' ? 2 : 1) * LANE_CLASSES;
}

/** One of a label's tiers, which is made when it is first needed. Nothing if no candidate in it can cost under `limit`. */
export function tierAt(drawing: Drawing, label: Label, index: number, limit: number): Tier | undefined {
  const { forms, source, wishes } = label;
  const tiers = label.tiers as (Tier | undefined)[];
  const form = forms[index % forms.length];
  if (source.model) {
    if (form.cost * wishes.priority >= limit) return undefined;
    tiers[index] ??= new ModelTier(drawing, label, form, source.model);
    return tiers[index];
  }
  // Every form and rotation is tried in one class of lanes before any in the next.
  const variant = Math.floor(index / forms.length);
  const isOptionalTurn = wishes.rotate === 'auto' && variant % 2 === 1;
  const classes = drawing.laneClasses(wishes, isOptionalTurn || wishes.rotate === 'always');
  const laneClass = classes[wishes.rotate === 'auto' ? variant >> 1 : variant];
  // A turned label packs badly, so it is worth it only where it is clean.
  if (isOptionalTurn && laneClass.to !== CLEAN) return undefined;
  const surcharge = form.cost + (isOptionalTurn ? COST.turned : 0);
  if ((laneClass.floor + surcharge) * wishes.priority >= limit || laneClass.lanes.length === 0) return undefined;
  tiers[index] ??= new PathTier(drawing, label, form, surcharge, laneClass);
  return tiers[index];
}

/** All of a named model's candidates, or else the first class of lanes, whatever they collide with. */
export function firstCandidates(drawing: Drawing, label: Label): OrientedRect[] {
  const { source, forms, wishes } = label;
  const [first] = drawing.laneClasses(wishes, wishes.rotate === 'always');
  const tier = source.model
    ? new ModelTier(drawing, label, forms[0], source.model)
    : new PathTier(drawing, label, forms[0], 0, { ...first, stride: 2 });
  const boxes: OrientedRect[] = [];
  const box = new Box();
  for (tier.open(); tier.next(Infinity, box); ) boxes.push(box.toRect());
  return boxes;
}

/** Where the label goes with no thought for anything else: its model's default, or on the edge. Not yet rated. */
export function plainPosition(label: Label): Position {
  const { model } = label.source;
  if (model) return positionFor(label, label.forms[0], model, model.createDefaultParameter());
  const onEdge = new EdgePathLabelModel({ autoRotation: label.wishes.rotate === 'always' });
  return positionFor(label, label.forms[0], onEdge, parameterOf(label, label.wanted, 'on'));
}

export function hiddenPosition(label: Label): Position {
  return { ...plainPosition(label), cost: COST.hidden * label.wishes.priority, flaws: HIDDEN };
}
