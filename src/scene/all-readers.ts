import { flattenPathData } from '../geometry/path-data';
import { readCssOptions } from '../measure/css-lengths';
import { allModels } from '../models/json';
import type { NodeModelFactories } from '../models/node/types';
import type { ModelFactories } from '../models/types';
import { LIMITS } from './limits';
import { readStyledText } from './read-styled-text';
import type { SceneReaders } from './resolved';

/** For every entry but `edgelabel/core`. */
export function allReaders(models?: ModelFactories, nodeModels?: NodeModelFactories): SceneReaders {
  return {
    ...allModels(models, nodeModels),
    readPath: (data, field) => flattenPathData(data, { field, maxPoints: LIMITS.pointsPerEdge }),
    readTextOptions: readCssOptions,
    readStyledText,
  };
}
