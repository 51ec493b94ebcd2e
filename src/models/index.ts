export { turnUpright, type UprightRect } from '../geometry/oriented-rect';
export type { AttachedLabel } from './attached-label';
export { carryOverParameter } from './carry-over';
export {
  DiscreteEdgeLabelModel,
  type DiscreteOptions,
  type DiscreteParameter,
  type DiscretePosition,
} from './discrete';
export { type DragOptions, type DragResult, LabelDrag } from './drag';
export { FreeEdgeLabelModel, type FreeOptions, type FreeParameter } from './free';
export { findLabelAt, type HitTestOptions } from './hit-test';
export { modelFromJSON } from './json';
export type { SideOptions } from './options';
export { EdgePathLabelModel, type PathParameter } from './path';
export { RotatedSliderEdgeLabelModel, type RotatedSliderOptions, type RotatedSliderParameter } from './rotated-slider';
export { EdgeSegmentLabelModel, type SegmentParameter } from './segment';
export { SliderEdgeLabelModel, type SliderOptions, type SliderParameter } from './slider';
export { SmartEdgeLabelModel, type SmartOptions, type SmartParameter } from './smart';
export type { SnapGuide } from './snapping';
export type { Candidate, EdgeGeometry, EdgeLabelModel, ModelFactories, ModelJSON, Side } from './types';
export type { SliderPosition } from './upright-rail';
