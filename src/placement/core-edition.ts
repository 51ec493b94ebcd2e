import { fail } from '../errors';
import { EdgePathLabelModel } from '../models/path';
import { readModelJSON } from '../models/read-model';
import type { PlacedLayout, Scene } from '../scene/types';
import type { PlaceOptions } from './options';
import { layoutOf } from './results';
import { type Edition, solveScene } from './solve-scene';

const CORE: Edition = {
  readers: (factories) => ({
    readModel: (json, path) => readModelJSON(json, path, { path: EdgePathLabelModel }, factories),
    readPath: (data, field) => fail(field, data, 'points in edgelabel/core; flattenPath from edgelabel gives them'),
  }),
  measurer: (given) => given,
};

/**
 * Places every label of a scene, as the main entry does. It brings no measurer, no parser of path data, and reads the
 * JSON of the path model only: give other models as objects, or through `options.models`.
 */
export function placeLabels(scene: Scene, options?: PlaceOptions): PlacedLayout {
  return layoutOf(solveScene(scene, options, CORE));
}
