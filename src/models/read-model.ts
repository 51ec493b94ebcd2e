import { describe, EdgeLabelError, fail } from '../errors';
import { isObject, readChoice, readInteger } from '../fields';
import { MODEL_VERSION } from './options';
import type { EdgeLabelModel, ModelFactories } from './types';

export type ModelClasses = Record<string, new (options: object) => EdgeLabelModel>;

const METHODS = ['createDefaultParameter', 'getGeometry', 'getCandidates', 'findBestParameter'];

export function isModel(value: unknown): value is EdgeLabelModel {
  return isObject(value) && METHODS.every((method) => typeof value[method] === 'function');
}

/** `modelFromJSON` for a given set of built-in types, so that a bundle can leave some out. */
export function readModelJSON(
  json: unknown,
  path: string,
  builtIn: ModelClasses,
  factories?: ModelFactories,
): EdgeLabelModel {
  const fields = isObject(json)
    ? json
    : typeof json === 'string'
      ? { type: json }
      : fail(path, json, "a model's JSON or its type");
  const { type: name, version: givenVersion, ...options } = fields;
  const type = readChoice(name, json === name ? path : `${path}.type`, Object.keys({ ...builtIn, ...factories }));
  const version = readInteger(givenVersion ?? 1, `${path}.version`, 1);
  if (factories && Object.hasOwn(factories, type)) {
    const factory = factories[type];
    const model = typeof factory === 'function' && factory({ ...options, type, version });
    return isModel(model)
      ? model
      : fail(
          `the factory for ${describe(type)}`,
          factory,
          `a function that returns a model, with ${METHODS.join(', ')}`,
        );
  }
  if (version > MODEL_VERSION)
    fail(`${path}.version`, version, `at most ${MODEL_VERSION}; update edgelabel to read it`);
  try {
    return new builtIn[type](options);
  } catch (error) {
    throw error instanceof EdgeLabelError ? new EdgeLabelError(error.message.replace(/^options/, () => path)) : error;
  }
}
