import { labelsById, type ReadLayout } from '../scene/read-layout';
import { readScene } from '../scene/read-scene';
import type { ResolvedScene, SceneReaders } from '../scene/resolved';
import type { Effort, PlacedLayout, Scene } from '../scene/types';
import type { PlaceOptions } from './options';
import { layoutOf } from './report/results';
import { Costs } from './solver/costs';
import { EFFORTS, PLANS, type Plan } from './solver/effort';
import { Labeling } from './solver/labeling';
import { run } from './solver/run';
import { putAtStart } from './solver/start';
import type { FormMeasurer } from './world/forms';
import { World } from './world/world';

/** Options that have been read, with the entry's way to measure a label. */
export type ReadOptions = PlaceOptions & { measure?: FormMeasurer };

/** Gives every label of the scene its place. */
export function solveScene(scene: ResolvedScene, options: ReadOptions, plan?: Plan): Labeling {
  const { effort = 'balanced', measure, cost, onProgress } = options;
  const previous = options.previous as ReadLayout | undefined;
  const labels = labelsById(previous);
  const labeling = new Labeling(new World(scene, measure, (id) => labels.get(id)));
  const costs = new Costs(labeling, cost);
  const { states } = labeling;
  const isRefined = EFFORTS.indexOf(effort) > EFFORTS.indexOf((previous?.effort ?? 'balanced') as Effort);
  putAtStart(states, costs, { labels, inheritance: scene.inheritance, isRefined });
  run(states, costs, plan ?? PLANS[effort], { onProgress });
  onProgress?.(1);
  return labeling;
}

export function placeScene(scene: Scene, options: ReadOptions, readers: SceneReaders): PlacedLayout {
  return layoutOf(solveScene(readScene(scene, readers, options.preferences), options), options.effort);
}
