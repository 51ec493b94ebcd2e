import { DiscreteEdgeLabelModel } from './discrete';
import { FreeEdgeLabelModel } from './free';
import { ExteriorNodeLabelModel } from './node/exterior';
import { FreeNodeLabelModel } from './node/free';
import { InteriorNodeLabelModel } from './node/interior';
import type { NodeLabelModel, NodeModelFactories } from './node/types';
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
  return readModelJSON(json, path, { builtIn: BUILT_IN, factories }) as EdgeLabelModel;
}

const BUILT_IN_OF_NODES: ModelClasses = {
  exterior: ExteriorNodeLabelModel,
  interior: InteriorNodeLabelModel,
  'free-node': FreeNodeLabelModel,
};

/** The same as `modelFromJSON`, for the label of a node. */
export function nodeModelFromJSON(json: unknown, factories?: NodeModelFactories): NodeLabelModel {
  return readModelJSON(json, 'model', { builtIn: BUILT_IN_OF_NODES, factories }) as NodeLabelModel;
}

export function allModels(factories?: ModelFactories, nodeFactories?: NodeModelFactories): KnownModels {
  return { edge: { builtIn: BUILT_IN, factories }, node: { builtIn: BUILT_IN_OF_NODES, factories: nodeFactories } };
}
