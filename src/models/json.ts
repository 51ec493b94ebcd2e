import { DiscreteEdgeLabelModel } from './discrete';
import { FreeEdgeLabelModel } from './free';
import { EdgePathLabelModel } from './path';
import { type KnownModels, type ModelClasses, readModelJSON } from './read-model';
import { RotatedSliderEdgeLabelModel } from './rotated-slider';
import { EdgeSegmentLabelModel } from './segment';
import { SliderEdgeLabelModel } from './slider';
import { SmartEdgeLabelModel } from './smart';
import type { EdgeLabelModel, ModelFactories } from './types';

const BUILT_IN: ModelClasses = {
  path: EdgePathLabelModel,
  segment: EdgeSegmentLabelModel,
  smart: SmartEdgeLabelModel,
  'rotated-slider': RotatedSliderEdgeLabelModel,
  slider: SliderEdgeLabelModel,
  discrete: DiscreteEdgeLabelModel,
  free: FreeEdgeLabelModel,
};

/**
 * The model that `toJSON` described, or that a bare type names. `factories` make users' own types, and win over a
 * built-in type of the same name. `path` names the value in error messages.
 */
export function modelFromJSON(json: unknown, factories?: ModelFactories, path = 'model'): EdgeLabelModel {
  return readModelJSON(json, path, allModels(factories));
}

export function allModels(factories?: ModelFactories): KnownModels {
  return { builtIn: BUILT_IN, factories };
}
