import type { PlacedLayout, Scene } from '../scene/types';
import type { Drawing } from './drawing';
import { type ChooseMeasurer, openDrawing, type PlaceOptions, readPlaceOptions } from './options';
import { layoutOf } from './results';
import { Solver } from './solver';
import { putAtStart } from './start';

/** The scene as a drawing in which every label has its place. */
export function solveScene(scene: Scene, options?: PlaceOptions, choose?: ChooseMeasurer): Drawing {
  const read = readPlaceOptions(options);
  const drawing = openDrawing(scene, read, choose);
  const { restless, settled } = putAtStart(drawing, read.previous?.labels);
  new Solver(drawing).solve(restless, settled, read.onProgress);
  return drawing;
}

/** Places every label of a scene. A label without a size needs `options.measurer`. */
export function placeLabels(scene: Scene, options?: PlaceOptions): PlacedLayout {
  return layoutOf(solveScene(scene, options));
}
