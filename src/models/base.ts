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
  }

  toJSON(): ModelJSON {
    return { type: this.type, version: MODEL_VERSION, ...this.options };
  }
}
