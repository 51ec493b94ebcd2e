import { describe, EdgeLabelError, fail } from '../errors';
import { isObject, readChoice, readInteger } from '../fields';
import { isModel, MODEL_METHODS } from './is-model';
import { MODEL_VERSION } from './options';
import type { EdgeLabelModel, ModelFactories } from './types';

export type ModelClasses = Record<string, new (options: object) => EdgeLabelModel>;

/** The models whose JSON can be read. `edgelabel/core` knows fewer built-in ones than the main entry. */
export type KnownModels = { builtIn: ModelClasses; factories?: ModelFactories };

export function readModelJSON(json: unknown, path: string, { builtIn, factories }: KnownModels): EdgeLabelModel {
  const fields = typeof json === 'string' ? { type: json } : json;
  if (!isObject(fields)) fail(path, json, "a model's JSON or its type");
  const { type: name, version: givenVersion, ...options } = fields;
  const type = readChoice(name, json === name ? path : `${path}.type`, Object.keys({ ...builtIn, ...factories }));
  const version = readInteger(givenVersion ?? 1, `${path}.version`, 1);
  if (factories && Object.hasOwn(factories, type)) {
    const factory = factories[type];
    const model = typeof factory === 'function' && factory({ ...options, type, version });
    const expected = `a function that returns a model, with ${MODEL_METHODS.join(', ')}`;
    return isModel(model) ? model : fail(`the factory for ${describe(type)}`, factory, expected);
  }
  if (version > MODEL_VERSION) {
    fail(`${path}.version`, version, `at most ${MODEL_VERSION}; update edgelabel to read it`);
  }
  try {
    return new builtIn[type](options);
  } catch (error) {
    throw error instanceof EdgeLabelError ? new EdgeLabelError(error.message.replace(/^options/, () => path)) : error;
  }
}
