import { COST } from './costs';
import type { Drawing } from './drawing';
import { HIDDEN, type Label, type Position } from './label';
import { Lane } from './lanes';
import { ModelTier, positionFor } from './model-tier';
import { PathTier, wantedPosition } from './path-tier';
import type { Surroundings } from './surroundings';
import { STRIDE, type Tier } from './tier';

/** All the candidates of a label, in tiers of rising floors. None has been rated yet. */
export function createTiers(drawing: Drawing, label: Label): Tier[] {
  const { model } = label.source;
  const { rotate } = label.wishes;
  const stretches: Surroundings[] = [];
  if (model) return label.forms.map((form) => new ModelTier(drawing, label, form, stretches, model));
  const tiers: Tier[] = [];
  for (const form of label.forms) {
    for (const turn of rotate === 'auto' ? [false, true] : [rotate === 'always']) {
      const surcharge = form.cost + (turn && rotate === 'auto' ? COST.turned : 0);
      for (const laneClass of drawing.laneClasses(label.wishes, turn)) {
        tiers.push(new PathTier(drawing, label, form, stretches, laneClass, surcharge));
      }
    }
  }
  return rotate === 'auto' || label.forms.length > 1 ? tiers.sort((a, b) => a.nextFloor - b.nextFloor) : tiers;
}

/** All of a named model's candidates, or else the first class of lanes, whatever they collide with. */
export function firstPositions(drawing: Drawing, label: Label): Position[] {
  const [{ lanes }] = drawing.laneClasses(label.wishes, label.wishes.rotate === 'always');
  const everything = { lanes, floor: 0, from: 0, to: Infinity, stride: 1 };
  const tier = label.source.model
    ? createTiers(drawing, label)[0]
    : new PathTier(drawing, label, label.forms[0], [], everything, 0);
  while (tier.nextFloor < Infinity) tier.extend();
  return Array.from({ length: tier.data.length / STRIDE }, (_, i) => tier.positionAt(i * STRIDE));
}

/** Where the label goes with no thought for anything else: its model's default, or on the edge. Not yet rated. */
export function plainPosition(label: Label): Position {
  const { model } = label.source;
  if (model) return positionFor(label, label.forms[0], model, model.createDefaultParameter());
  return wantedPosition(label, new Lane('on', 0, label.wishes.rotate === 'always'));
}

export function hiddenPosition(label: Label): Position {
  return { ...plainPosition(label), cost: COST.hidden * label.wishes.priority, flaws: HIDDEN };
}
