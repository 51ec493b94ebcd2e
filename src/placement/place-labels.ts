import { allReaders } from '../scene/all-readers';
import type { PlacedLayout, Scene } from '../scene/types';
import { readMeasuredOptions } from './measured-options';
import type { PlaceOptions } from './options';
import { placeScene } from './place';

/** Places every label of a scene, so that it can be read and is plainly its edge's wherever that can be done. */
export function placeLabels(scene: Scene, options?: PlaceOptions): PlacedLayout {
  const read = readMeasuredOptions(options);
  return placeScene(scene, read, allReaders(read.models, read.nodeModels));
}
