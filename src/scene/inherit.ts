// A label takes its model and preferences from its edge, and an edge from the scene, unless it has its own.
import { fail } from '../errors';
import { type Fields, isObject } from '../fields';
import { isModel, MODEL_METHODS } from '../models/is-model';
import { type LabelModel, type ModelTypes, readModelJSON } from '../models/read-model';
import { mergePreferences, readPreferences } from './read-preferences';
import { isAmong, type KnownFields } from './read-values';
import type { Inheritance } from './resolved';

const isModelType = isAmong(['path', 'segment', 'smart', 'rotated-slider', 'slider', 'discrete', 'free']);

export const INHERITED_FIELDS: KnownFields = {
  model: (value) => isModel(value) || isModelType(isObject(value) ? value.type : value),
  preferences: isObject,
};

export function inherit(from: Inheritance, { model, preferences }: Fields, path: string): Inheritance {
  if (model == null && preferences == null) return from;
  return {
    ...from,
    model: model == null ? from.model : readModel(model, `${path}.model`, from.models),
    preferences:
      preferences == null
        ? from.preferences
        : mergePreferences(from.preferences, readPreferences(preferences, `${path}.preferences`)),
  };
}

function readModel(value: unknown, path: string, models: ModelTypes): LabelModel {
  if (isModel(value)) return value;
  if (isObject(value) && 'getGeometry' in value) {
    fail(path, value, `a model with ${MODEL_METHODS.join(', ')}`);
  }
  return readModelJSON(value, path, models);
}
