// Placement for callers who bring sizes or a measurer of their own.
import { EdgePathLabelModel } from './models/path';
import { type PlaceOptions, readPlaceOptions } from './placement/options';
import { placeScene } from './placement/place';
import type { PlacedLayout, Scene } from './scene/types';

export { EdgeLabelError } from './errors';
export type { OrientedRect, Point, Rect } from './geometry/types';
export type { TextMeasurer } from './measure/types';
export type * from './scene';
export type { PlaceOptions };

/**
 * Places every label of a scene, as the main entry does, but leaves out two things:
 * - The default measurer. A label without a size needs `options.measurer`.
 * - The JSON of models other than the path model. Give them as objects, or through `options.models`.
 */
export function placeLabels(scene: Scene, options?: PlaceOptions): PlacedLayout {
  const read = readPlaceOptions(options);
  return placeScene(scene, read, { builtIn: { path: EdgePathLabelModel }, factories: read.models });
}
