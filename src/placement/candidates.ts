import { Box } from '../geometry/box';
import { EdgePathLabelModel } from '../models/path';
import { COST } from './costs';
import type { Drawing } from './drawing';
import { HIDDEN, type Label, type Position } from './label';
import { ModelTier, positionFor } from './model-tier';
import { parameterOf } from './path-position';
import { PathTier } from './path-tier';
import { STRIDE, type Tier } from './tier';

/** All the candidates of a label, in tiers of rising floors. None has been rated yet. */
export function createTiers(drawing: Drawing, label: Label): Tier[] {
  const { model } = label.source;
  const { rotate } = label.wishes;
  if (model) return label.forms.map((form) => new ModelTier(drawing, label, form, model));
  const tiers: Tier[] = [];
  for (const form of label.forms) {
    for (const turn of rotate === 'auto' ? [false, true] : [rotate === 'always']) {
      const surcharge = form.cost + (turn && rotate === 'auto' ? COST.turned : 0);
      for (const laneClass of drawing.laneClasses(label.wishes, turn)) {
        tiers.push(new PathTier(drawing, label, form, surcharge, laneClass));
      }
    }
  }
  return rotate === 'auto' || label.forms.length > 1 ? tiers.sort((a, b) => a.nextFloor - b.nextFloor) : tiers;
}

/** All of a named model's candidates, or else the first class of lanes, whatever they collide with. */
export function firstPositions(drawing: Drawing, label: Label): Position[] {
  const [first] = drawing.laneClasses(label.wishes, label.wishes.rotate === 'always');
  const tier = label.source.model
    ? createTiers(drawing, label)[0]
    : new PathTier(drawing, label, label.forms[0], 0, { ...first, to: Infinity, stride: 1 });
  while (tier.nextFloor < Infinity) tier.extend();
  const box = new Box();
  return Array.from({ length: tier.data.length / STRIDE }, (_, i) => {
    tier.load(i * STRIDE, box);
    return tier.positionAt(i * STRIDE);
  });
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
