import type { KnownModels } from '../models/read-model';
import { labelsById, type ReadLayout } from '../scene/read-layout';
import { readScene } from '../scene/read-scene';
import type { ResolvedScene } from '../scene/resolved';
import type { Effort, PlacedLayout, Scene } from '../scene/types';
import type { PlaceOptions } from './options';
import { layoutOf } from './report/results';
import { Costs } from './solver/costs';
import { EFFORTS, PLANS, type Plan } from './solver/effort';
import { Labeling } from './solver/labeling';
import { run } from './solver/run';
import { putAtStart } from './solver/start';
import { World } from './world/world';

/** Gives every label of the scene its place. `options` have been read. */
export function solveScene(scene: ResolvedScene, options: PlaceOptions, plan?: Plan): Labeling {
  const { effort = 'balanced', measurer, cost, onProgress } = options;
  const previous = options.previous as ReadLayout | undefined;
  const labels = labelsById(previous);
  const labeling = new Labeling(new World(scene, measurer, (id) => labels.get(id)));
  const costs = new Costs(labeling, cost);
  const { states } = labeling;
  const isRefined = EFFORTS.indexOf(effort) > EFFORTS.indexOf((previous?.effort ?? 'balanced') as Effort);
  putAtStart(states, costs, { labels, inheritance: scene.inheritance, isRefined });
  run(states, costs, plan ?? PLANS[effort], { onProgress });
  onProgress?.(1);
  return labeling;
}

/** `options` have been read. */
export function placeScene(scene: Scene, options: PlaceOptions, models: KnownModels): PlacedLayout {
  return layoutOf(solveScene(readScene(scene, models, options.preferences), options), options.effort);
}
