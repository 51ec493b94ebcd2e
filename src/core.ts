// Placement without the default measurer, for callers who bring sizes or a measurer of their own.
export { EdgeLabelError } from './errors';
export type { TextMeasurer } from './measure/types';
export { placeLabels } from './placement/core-edition';
export type { PlaceOptions } from './placement/options';
export type * from './scene';
