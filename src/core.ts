// Placement for callers who bring sizes or a measurer of their own.
import { FreeNodeLabelModel } from './models/node/free';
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
 * - The JSON of models other than the path model and the free one of nodes. Give them as objects, or through factories.
 */
export function placeLabels(scene: Scene, options?: PlaceOptions): PlacedLayout {
  const read = readPlaceOptions(options);
  return placeScene(scene, read, {
    edge: { builtIn: { path: EdgePathLabelModel }, factories: read.models },
    node: { builtIn: { 'free-node': FreeNodeLabelModel }, factories: read.nodeModels },
  });
}
