import { describe, EdgeLabelError, fail } from '../errors';
import { isObject, readChoice, readInteger } from '../fields';
import { isModel, MODEL_METHODS } from './is-model';
import type { NodeLabelModel, NodeModelFactories } from './node/types';
import { MODEL_VERSION } from './options';
import type { EdgeLabelModel, ModelFactories } from './types';

/** A model of either kind. It is given the geometry of whatever owns its label. */
export type LabelModel = EdgeLabelModel | NodeLabelModel;

export type ModelClasses = Record<string, new (options: never) => LabelModel>;

/** The models of one kind whose JSON can be read. */
export type ModelTypes = { builtIn: ModelClasses; factories?: ModelFactories | NodeModelFactories };

/** For labels of edges and of nodes. `edgelabel/core` knows fewer built-in models than the main entry. */
export type KnownModels = { edge: ModelTypes; node: ModelTypes };

export function readModelJSON(json: unknown, path: string, { builtIn, factories }: ModelTypes): LabelModel {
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
    return new builtIn[type](options as never);
  } catch (error) {
    throw error instanceof EdgeLabelError ? new EdgeLabelError(error.message.replace(/^options/, () => path)) : error;
  }
}
