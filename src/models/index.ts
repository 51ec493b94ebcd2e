export { turnUpright, type UprightRect } from '../geometry/oriented-rect';
export type { AttachedLabel } from './attached-label';
export { carryOverParameter } from './carry-over';
export {
  DiscreteEdgeLabelModel,
  type DiscreteOptions,
  type DiscreteParameter,
  type DiscretePosition,
} from './discrete';
export { LabelDrag } from './drag';
export type { DragOptions, DragResult } from './drag-options';
export { FreeEdgeLabelModel, type FreeOptions, type FreeParameter } from './free';
export { findLabelAt, type HitTestOptions } from './hit-test';
export { modelFromJSON, nodeModelFromJSON } from './json';
export { type AttachedNodeLabel, NodeLabelDrag } from './node/drag';
export { ExteriorNodeLabelModel, type ExteriorOptions, type ExteriorParameter } from './node/exterior';
export { FreeNodeLabelModel, type FreeNodeParameter } from './node/free';
export { InteriorNodeLabelModel, type InteriorOptions, type InteriorParameter } from './node/interior';
export type { NodeGeometry, NodeLabelModel } from './node/types';
export type { SideOptions } from './options';
export { EdgePathLabelModel, type PathParameter } from './path';
export { RotatedSliderEdgeLabelModel, type RotatedSliderOptions, type RotatedSliderParameter } from './rotated-slider';
export { EdgeSegmentLabelModel, type SegmentParameter } from './segment';
export { SliderEdgeLabelModel, type SliderOptions, type SliderParameter } from './slider';
export { SmartEdgeLabelModel, type SmartOptions, type SmartParameter } from './smart';
export type { Candidate, EdgeGeometry, EdgeLabelModel, ModelFactories, ModelJSON, Side, SnapGuide } from './types';
export type { SliderPosition } from './upright-rail';
