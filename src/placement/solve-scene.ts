import type { TextMeasurer } from '../measure/types';
import type { ModelFactories } from '../models/types';
import { resolveScene } from '../scene/resolve-scene';
import type { SceneReaders } from '../scene/resolved';
import type { Scene } from '../scene/types';
import { Drawing, type MeasureLabel } from './drawing';
import { PLANS } from './effort';
import { type PlaceOptions, readPlaceOptions } from './options';
import { Solver } from './solver';
import { putAtStart } from './start';

/** What differs between the main entry and `edgelabel/core`. */
export type Edition = {
  readers(factories: ModelFactories | undefined): SceneReaders;
  measure(measurer: TextMeasurer | undefined): MeasureLabel | undefined;
};

/** The scene as a drawing with no label in it yet. `options` have been read. */
export function openDrawing(scene: Scene, options: PlaceOptions, edition: Edition): Drawing {
  const { effort = 'balanced', models, preferences, measurer } = options;
  return new Drawing(
    resolveScene(scene, edition.readers(models), preferences),
    PLANS[effort],
    edition.measure(measurer),
  );
}

/** The scene as a drawing in which every label has its place. */
export function solveScene(scene: Scene, options: PlaceOptions | undefined, edition: Edition): Drawing {
  const read = readPlaceOptions(options);
  const drawing = openDrawing(scene, read, edition);
  const { restless, settled } = putAtStart(drawing, read.previous?.labels);
  new Solver(drawing).solve(restless, settled, read.onProgress);
  return drawing;
}
