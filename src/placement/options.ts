import { describe, fail } from '../errors';
import { choiceOf, readObject, readOptions } from '../fields';
import { readMeasurer } from '../measure/read-measurer';
import type { TextMeasurer } from '../measure/types';
import type { NodeModelFactories } from '../models/node/types';
import type { ModelFactories } from '../models/types';
import { readLayout } from '../scene/read-layout';
import { readPreferences } from '../scene/read-preferences';
import type { Effort, Layout, Preferences } from '../scene/types';
import { EFFORTS } from './solver/effort';
import type { CostFunction } from './solver/rater';

export type PlaceOptions = {
  /** How hard to search. Default `'balanced'`. */
  effort?: Effort;
  /** An earlier layout to stay close to, or boxes that a host chose, to improve on. Default: none. */
  previous?: Layout;
  /** Measures labels that give no size. Default: a `MetricsTextMeasurer`; in `edgelabel/core`, none. */
  measurer?: TextMeasurer;
  /** Override the preferences of the scene itself, but not those of its edges and labels. */
  preferences?: Preferences;
  /** A cost of your own, which is added to the built-in ones. Default: none. */
  cost?: CostFunction;
  /** Makes your own models from their JSON, in the scene and in `previous`. */
  models?: ModelFactories;
  /** The same for the labels of nodes. */
  nodeModels?: NodeModelFactories;
  /** Called with the share of the work that is done, every few hundred labels of a large scene, and with 1 at the end. */
  onProgress?: (share: number) => void;
};

function readFunction<T>(value: unknown, path: string): T {
  return typeof value === 'function' ? (value as T) : fail(path, value, 'a function');
}

export function readFactories<T extends ModelFactories | NodeModelFactories>(models: unknown, path: string): T {
  for (const [type, make] of Object.entries(readObject(models, path))) readFunction(make, `${path}[${describe(type)}]`);
  return models as T;
}

export function readPlaceOptions(value: unknown): PlaceOptions {
  return readOptions<PlaceOptions>(value, 'options', {
    effort: choiceOf(EFFORTS),
    previous: readLayout,
    measurer: readMeasurer,
    preferences: readPreferences,
    cost: readFunction,
    models: readFactories<ModelFactories>,
    nodeModels: readFactories<NodeModelFactories>,
    onProgress: readFunction,
  });
}
