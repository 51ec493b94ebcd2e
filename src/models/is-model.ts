import { isObject } from '../fields';
import type { EdgeLabelModel } from './types';

export const MODEL_METHODS = ['createDefaultParameter', 'getGeometry', 'getCandidates', 'findBestParameter'];

export function isModel(value: unknown): value is EdgeLabelModel {
  return isObject(value) && MODEL_METHODS.every((method) => typeof value[method] === 'function');
}
