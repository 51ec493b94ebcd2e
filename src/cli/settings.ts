// Flags as the library's options. The library's own readers check them, before any file is read.
import { ENGINES, type Engine } from '../adapters/saved-svg/open-run';
import { EdgeLabelError, fail } from '../errors';
import { type Fields, readChoice } from '../fields';
import { readCssOptions, readCssStyle } from '../measure/css-lengths';
import type { TextOptions } from '../measure/types';
import { modelFromJSON } from '../models/json';
import type { ModelJSON } from '../models/types';
import { type RenderOptions, readSceneSettings } from '../render/options';
import { readPreferences, WEIGHT_NAMES } from '../scene/read-preferences';
import type { Preferences } from '../scene/types';
import type { Values } from './arguments';
import { inFile } from './file-errors';
import { type Flags, PREFERENCES, SVG, TEXT } from './flags';
import { parseJson } from './json';
import { FORMATS } from './recognize';

export type InputSettings = {
  from?: string;
  engine?: Engine;
  encoding?: string;
  nodeLabels?: boolean;
  page?: string;
  textOptions: TextOptions;
  /** Those that were given, for messages. */
  textFlags: string[];
};

export function stringFlag(values: Values, name: string): string | undefined {
  return values[name] as string | undefined;
}

export function choiceFlag<T extends string>(values: Values, name: string, choices: readonly T[]): T | undefined {
  return values[name] === undefined ? undefined : readChoice(values[name], `--${name}`, choices);
}

export function givenFlags(values: Values, flags: Flags): string[] {
  return Object.keys(flags)
    .filter((name) => values[name] !== undefined)
    .map((name) => `--${name}`);
}

/** The given ones of `flags`, under the names that the library has for them. */
function fieldsOf(values: Values, flags: Flags): Fields {
  const entries = Object.keys(flags).map((name) => {
    const value = values[name];
    const isSides = (name === 'margin' || name === 'padding') && typeof value === 'string' && /\S\s+\S/.test(value);
    return [name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()), isSides ? value.trim().split(/\s+/) : value];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Runs a reader of `options`, and makes its errors name the flag instead of the field. */
function namingFlags<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof EdgeLabelError)) throw error;
    const message = error.message
      .replace(/^options\.weights\./, '--weight ')
      .replace(/^options\.(\w+)/, (_, field) => `--${field.replace(/[A-Z]/g, '-$&').toLowerCase()}`);
    throw new EdgeLabelError(message);
  }
}

export function readInputSettings(values: Values): InputSettings {
  const { fontFamily, fontSize, ...others } = fieldsOf(values, TEXT);
  const style = namingFlags(() => readCssStyle({ fontFamily, fontSize }, 'options'));
  const textOptions = namingFlags(() => readCssOptions({ ...others, style }, 'options'));
  return {
    from: choiceFlag(values, 'from', FORMATS),
    engine: choiceFlag(values, 'engine', ENGINES),
    encoding: stringFlag(values, 'encoding'),
    nodeLabels: readNodeLabelFlags(values),
    page: stringFlag(values, 'page'),
    textOptions,
    textFlags: givenFlags(values, TEXT),
  };
}

/** With neither flag, the format decides. */
function readNodeLabelFlags({ 'node-labels': on, 'no-node-labels': off }: Values): boolean | undefined {
  if (on && off) throw new EdgeLabelError('--no-node-labels contradicts --node-labels; give one of them');
  return on || off ? !off : undefined;
}

export function readPreferenceFlags(values: Values): Preferences {
  const { weight, noBackground, leader, ...fields } = fieldsOf(values, PREFERENCES);
  if (noBackground) fields.background = false;
  if (leader) fields.leader = 'auto';
  const weights = (weight as string[] | undefined)?.map((pair) => {
    const [cost, factor, ...rest] = pair.split('=');
    if (factor === undefined || rest.length > 0) fail('--weight', pair, 'a cost and a factor, as in edge=2');
    return [readChoice(cost, 'the cost of --weight', WEIGHT_NAMES), factor];
  });
  return namingFlags(() => readPreferences({ ...fields, weights: weights && Object.fromEntries(weights) }, 'options'));
}

function readCropFlag(value: string): Fields {
  const [x, y, width, height, ...rest] = value.trim().split(/[\s,]+/);
  return height && rest.length === 0
    ? { x, y, width, height }
    : fail('--crop', value, "four numbers, as in '0 0 800 600'");
}

/** It leaves out the options that come from files. */
export function readRenderFlags(values: Values, preferences: Preferences): RenderOptions {
  const { crop, css, outlines, ...fields } = fieldsOf(values, SVG);
  if (outlines && !values.font) throw new EdgeLabelError('--outlines needs the files of the fonts; add --font FILE');
  const options = {
    ...fields,
    crop: crop && readCropFlag(crop as string),
    ...(values.debug && { debug: { preferences } }),
  };
  if (values.scale && (values.width ?? values.height)) {
    throw new EdgeLabelError('--scale contradicts --width and --height; give one of them');
  }
  namingFlags(() => readSceneSettings(options, true));
  return options as RenderOptions;
}

export function readModelFlag(values: Values): ModelJSON | string | undefined {
  const given = stringFlag(values, 'model');
  if (given === undefined) return undefined;
  const json = given.trimStart().startsWith('{') ? inFile('--model', () => parseJson(given) as ModelJSON) : given;
  modelFromJSON(json, undefined, '--model');
  return json;
}
