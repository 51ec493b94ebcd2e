import { fail } from '../errors';
import { MODEL_VERSION } from './options';
import type { ModelJSON } from './types';

/** What the built-in models share: options that never change, and their JSON. */
export abstract class BuiltInModel<Options extends object> {
  /** The model's name in JSON. */
  abstract readonly type: string;
  /** Every option, with the defaults filled in. */
  readonly options: Readonly<Required<Options>>;

  constructor(options: Required<Options>) {
    this.options = Object.freeze(options);
    for (const name in options) refuseAssignment(this, name);
  }

  toJSON(): ModelJSON {
    return { type: this.type, version: MODEL_VERSION, ...this.options };
  }
}

/** By option. Models share these, since a scene may have a model for each label. */
const setters: Record<string, PropertyDescriptor> = {};

/** In plain JavaScript, `model.distance = 20` would pass and do nothing. A user's subclass may have such a field. */
export function refuseAssignment(model: object, name: string): void {
  if (Object.getPrototypeOf(model.constructor) !== BuiltInModel) return;
  setters[name] ??= { set: (value) => fail(`model.${name}`, value, 'a new model') };
  Object.defineProperty(model, name, setters[name]);
}
