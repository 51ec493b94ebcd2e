import { flattenPathData } from '../geometry/path-data';
import { modelFromJSON } from '../models/json';
import type { ModelFactories } from '../models/types';
import { LIMITS } from './limits';
import { resolveScene } from './resolve-scene';
import type { ResolvedScene, SceneReaders } from './resolved';

/** Readers that know every built-in model, and SVG path data. */
export function fullReaders(factories?: ModelFactories): SceneReaders {
  return {
    readModel: (json, path) => modelFromJSON(json, factories, path),
    readPath: (data, field) => flattenPathData(data, { field, maxPoints: LIMITS.pointsPerEdge }),
  };
}

/** Checks a scene and fills in what it leaves out. */
export function readScene(value: unknown, factories?: ModelFactories): ResolvedScene {
  return resolveScene(value, fullReaders(factories));
}
