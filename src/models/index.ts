export {
  DiscreteEdgeLabelModel,
  type DiscreteOptions,
  type DiscreteParameter,
  type DiscretePosition,
} from './discrete';
export { FreeEdgeLabelModel, type FreeOptions, type FreeParameter } from './free';
export { modelFromJSON } from './json';
export type { SideOptions } from './options';
export { EdgePathLabelModel } from './path';
export { RotatedSliderEdgeLabelModel, type RotatedSliderOptions, type RotatedSliderParameter } from './rotated-slider';
export { EdgeSegmentLabelModel, type SegmentParameter } from './segment';
export { SliderEdgeLabelModel, type SliderOptions, type SliderParameter } from './slider';
export { SmartEdgeLabelModel, type SmartOptions, type SmartParameter } from './smart';
export type { Candidate, EdgeGeometry, EdgeLabelModel, ModelFactories, ModelJSON, Side } from './types';
export type { SliderPosition } from './upright-rail';
