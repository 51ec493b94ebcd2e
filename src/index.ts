export { EdgeLabelError } from './errors';
export { containsPoint, getBounds, getCorners } from './geometry/oriented-rect';
export type { NodeShape } from './geometry/outline';
export { flattenPath } from './geometry/path-data';
export type { OrientedRect, Point, Rect, Size } from './geometry/types';
export * from './measure';
export * from './models';
export * from './placement';
export type * from './scene';
