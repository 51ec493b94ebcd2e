import { fail } from '../../errors';
import { choiceOf, type Fields, readOptions } from '../../fields';
import { readCssOptions } from '../../measure/css-lengths';
import { warnOnce } from '../editor/warn-once';
import { withBuiltInDefaults } from './built-in-label';
import { readPair } from './nodes';
import type { ReactFlowOptions } from './types';

type Options = ReactFlowOptions<Fields, Fields>;

/** The options once they have been checked, with their defaults. */
export type FlowSettings = Options & Required<Pick<Options, 'labelDefaults' | 'nodeOrigin' | 'onWarning'>>;

export function readFunction<F>(value: unknown, path: string): F {
  return typeof value === 'function' ? (value as F) : fail(path, value, 'a function');
}

const READERS = {
  getPath: readFunction,
  getLabels: readFunction,
  getShape: readFunction,
  labelDefaults: readCssOptions,
  nodeOrigin: readPair,
  connectionMode: /* @__PURE__ */ choiceOf(['strict', 'loose']),
  onWarning: readFunction,
};

export const FLOW_OPTION_NAMES: string[] = /* @__PURE__ */ Object.keys(READERS);

export function readSettings(options: unknown): FlowSettings {
  const given = readOptions<Options>(options, 'options', READERS);
  const labelDefaults = withBuiltInDefaults(given.labelDefaults);
  return { nodeOrigin: [0, 0], ...given, labelDefaults, onWarning: warnOnce(given.onWarning) };
}
