import { describe, EdgeLabelError, fail } from '../errors';
import { isObject, readChoice, readInteger } from '../fields';
import { DiscreteEdgeLabelModel } from './discrete';
import { FreeEdgeLabelModel } from './free';
import { MODEL_VERSION } from './options';
import { EdgePathLabelModel } from './path';
import { RotatedSliderEdgeLabelModel } from './rotated-slider';
import { EdgeSegmentLabelModel } from './segment';
import { SliderEdgeLabelModel } from './slider';
import { SmartEdgeLabelModel } from './smart';
import type { EdgeLabelModel, ModelFactories } from './types';

const BUILT_IN: Record<string, new (options: object) => EdgeLabelModel> = {
  path: EdgePathLabelModel,
  segment: EdgeSegmentLabelModel,
  smart: SmartEdgeLabelModel,
  'rotated-slider': RotatedSliderEdgeLabelModel,
  slider: SliderEdgeLabelModel,
  discrete: DiscreteEdgeLabelModel,
  free: FreeEdgeLabelModel,
};

const METHODS = ['createDefaultParameter', 'getGeometry', 'getCandidates', 'findBestParameter'];

export function isModel(value: unknown): value is EdgeLabelModel {
  return isObject(value) && METHODS.every((method) => typeof value[method] === 'function');
}

/**
 * The model that `toJSON` described, or that a bare type names. `factories` make users' own types, and win over a
 * built-in type of the same name. `path` names the value in error messages.
 */
export function modelFromJSON(json: unknown, factories?: ModelFactories, path = 'model'): EdgeLabelModel {
  const fields = isObject(json)
    ? json
    : typeof json === 'string'
      ? { type: json }
      : fail(path, json, "a model's JSON or its type");
  const { type: name, version: givenVersion, ...options } = fields;
  const type = readChoice(name, json === name ? path : `${path}.type`, Object.keys({ ...BUILT_IN, ...factories }));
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
    return new BUILT_IN[type](options);
  } catch (error) {
    throw error instanceof EdgeLabelError ? new EdgeLabelError(error.message.replace(/^options/, () => path)) : error;
  }
}
